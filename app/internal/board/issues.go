//go:build js && wasm

package board

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
)

// issues lists the rules that the timetable breaks, and the events that it leaves out.
func (b *Board) issues() []app.UI {
	var parts []app.UI
	if text := b.facts.unsectioned; text != "" && !b.facts.solving {
		parts = append(parts, app.P().Class("note", "board-unsectioned").Text(text+" Solving puts them there."))
	}
	if violations := b.facts.violations; len(violations) > 0 {
		// The status counts every rule, and one problem in the list can break several.
		broken := b.Workspace.Score().Hard - b.Workspace.Score().Misenrolled
		inAll := when(broken > len(violations), "That is "+words.Count(broken, "rule")+" broken in all. ")
		advice := inAll + "Press Repair to fix this with as few moves as possible, or move things yourself."
		if b.isSchedule() && !b.needsRepair() {
			advice = "Each stays as it is until you move a class, or press Improve to mend what can be."
		}
		parts = append(parts,
			app.H3().Class("bad").Text(words.Count(len(violations), "problem")+" to fix"),
			app.P().Class("muted").Text(advice),
			app.Ul().Class("board-rows", "board-violations").Body(each(b, violations, 20, b.violationRow)...),
		)
	}
	return append(parts, b.unplaced()...)
}

func (b *Board) violationRow(violation diagnose.Violation) app.UI {
	links := b.eventLinks(violation.Message, violation.Events)
	if len(links) > 0 && !slices.ContainsFunc(violation.Events, func(event int) bool { return b.facts.pinnings[event] == workspace.Unpinned }) {
		links = append(links, app.Span().Class("badge", "warn").Text("Pinned"),
			b.link("Unpin", func() { b.pin(violation.Events, workspace.Unpinned) }))
	}
	return app.Li().Body(app.P().Text(violation.Message), app.Div().Class("row").Body(links...))
}

func (b *Board) unplaced() []app.UI {
	// A few events each say why they are out without being asked, if the problem is small enough for that to be quick.
	const few, small = 6, 500
	events := b.Workspace.Timetable().Unplaced()
	if len(events) == 0 {
		return []app.UI{app.P().Class("note", "good").Hidden(len(b.facts.violations) > 0).Text("Every " + words.EventNoun(b.loaded) + " has a place.")}
	}
	hint, class, row, first := "Click one to see what blocks it, or drag it onto the grid.", "board-chips", b.chip, 60
	heading := b.count(len(events)) + " not placed"
	switch {
	case b.facts.solving:
		heading, hint, first = "Waiting for a place", "The search is making room for these.", 40
	case !b.Workspace.Started():
		hint = "Press Solve to place them, or drag one onto the grid."
	case len(events) <= few && len(b.loaded.Events) <= small:
		class, row = "board-rows", b.explainedRow
	}
	return []app.UI{
		app.H3().Text(heading),
		app.P().Class("muted").Text(hint),
		app.Ul().Class("board-unplaced", class).Body(each(b, events, first, row)...),
	}
}

func (b *Board) explainedRow(event int) app.UI {
	return app.Li().Body(b.chipButton(event), app.P().Text(b.facts.explain(event).Summary))
}

// whyNot says what keeps an unplaced event out, and what would let it in.
func (b *Board) whyNot(event int) app.UI {
	explanation := b.facts.explain(event)
	parts := []app.UI{app.P().Text(explanation.Summary)}
	for index, change := range explanation.Changes {
		heading := "Smallest change"
		if index > 0 {
			heading = "Or"
		}
		note := []app.UI{app.H4().Text(heading), app.P().Text(change.Message)}
		if len(change.Moves) > 0 {
			note = append(note, b.button("Do this", func() {
				b.apply(b.Workspace.Plan(change.Moves...))
				b.revealCursor()
				b.focus(".board-card")
			}).Class("small"))
		}
		if fix := change.Fix; fix != nil {
			note = append(note, app.Div().Class("fix").Body(
				app.P().Class("muted").Text(fix.Label+"."),
				b.button("Do this", func() { b.fix(event, *fix) }).Class("small").Aria("label", "Do this: "+fix.Label),
			))
		}
		parts = append(parts, app.Div().Class("note").Body(note...))
	}
	heading, rows := "What blocks it in each period", b.slotReasons
	if len(b.loaded.CourseOf(event).Times) > 0 {
		heading, rows = "What blocks it at each of its times", func(reasons []diagnose.SlotReason) []app.UI { return b.timeReasons(event, reasons) }
	}
	parts = append(parts, app.H4().Text(heading), app.Dl().Class("board-reasons").Body(rows(explanation.Slots)...))
	return app.Div().Class("stack", "board-why").Body(parts...)
}

// fix changes the data to let an event in.
func (b *Board) fix(event int, fix diagnose.Fix) {
	if b.editable() {
		b.Workspace.Fix(fix)
		b.inspect(event)
		b.say("Done: " + fix.Label + ". Undo takes that back.")
	}
}

// slotReasons gives one row to each run of a day's slots that have the same reason.
func (b *Board) slotReasons(reasons []diagnose.SlotReason) []app.UI {
	week := b.loaded.Week
	var rows []app.UI
	for first := 0; first < len(reasons); first++ {
		last := first
		for !week.EndsDay(last) && reasons[last+1].Message == reasons[first].Message {
			last++
		}
		label := week.Label(first) + when(last > first, "–"+week[last].End.String())
		rows = append(rows, app.Dt().Text(label), app.Dd().Text(reasons[first].Message))
		first = last
	}
	return rows
}

// timeReasons gives one row to all of an event's own times that have the same reason.
func (b *Board) timeReasons(event int, reasons []diagnose.SlotReason) []app.UI {
	const named = 3
	slots := map[string][]int{}
	for _, reason := range reasons {
		slots[reason.Message] = append(slots[reason.Message], reason.Slot)
	}
	var rows []app.UI
	for _, reason := range reasons {
		if alike := slots[reason.Message]; alike[0] == reason.Slot {
			label := words.List(alike, named, func(slot int) string { return b.loaded.TimeLabel(event, slot) })
			rows = append(rows, app.Dt().Text(label), app.Dd().Text(reason.Message))
		}
	}
	return rows
}
