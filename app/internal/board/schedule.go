//go:build js && wasm

package board

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// isSchedule reports whether the timetable is a class schedule in use, which may keep the faults that it came with.
func (b *Board) isSchedule() bool { return b.loaded.Schedule() != nil }

// needsRepair reports whether the timetable breaks something that Repair would mend.
func (b *Board) needsRepair() bool {
	if b.isSchedule() {
		return b.Workspace.Displaced() > 0
	}
	return b.Workspace.Score().Hard > b.Workspace.Score().Misenrolled
}

// classSize is the number of students in a class, if it is known. A schedule may give it without naming them.
func (b *Board) classSize(event int) (size int, known bool) {
	p := b.problem()
	if course := p.CourseOf(event); !b.isSchedule() {
		return p.Enrolment(course), true
	}
	size = p.Seats(p.CourseOf(event))
	return size, size > 0
}

// costsNothing reports whether the timetable is a schedule with no students and no wishes.
func (b *Board) costsNothing() bool { return b.isSchedule() && len(b.problem().Rules) == 0 }

// changesMatterMost reports whether a schedule has changes to show, or nothing else.
func (b *Board) changesMatterMost() bool {
	w := b.Workspace
	return b.isSchedule() && w.Score().Unplaced == 0 && (w.Score().Hard == 0 || b.facts.repairedFrom != nil || !slices.Equal(w.Timetable(), w.Filed()))
}

// clashPrice is what a clash costs in a schedule that has no other cost, and otherwise 0.
func (b *Board) clashPrice() int {
	if p := b.problem(); b.isSchedule() && len(p.Rules) == 1 && p.Allows().Clashes {
		return p.Rules[0].Weight
	}
	return 0
}

// scheduleChanges lists what the last run moved, or all that differs from the file.
func (b *Board) scheduleChanges() app.UI {
	w, result := b.Workspace, app.Div().Class("stack", "board-repair")
	if b.facts.solving {
		return result.Hidden(true)
	}
	t, filed := w.Timetable(), w.Filed()
	from, sections, heading := b.facts.repairedFrom, b.facts.sectionsBefore, "Last step"
	if from == nil || b.panel.sinceFile {
		from, sections, heading = filed, nil, "Since the file"
	}
	var parts []app.UI
	if displaced := w.Displaced(); displaced > 0 {
		parts = append(parts, b.toFix(b.count(displaced)+" must move. Press Repair."))
	}
	if unplaced := w.Score().Unplaced; unplaced > 0 {
		parts = append(parts, b.toFix(b.count(unplaced)+" found no place."))
	}
	if b.facts.repairedFrom == nil && slices.Equal(t, filed) {
		return result.Body(append(parts, app.P().Class("muted").Hidden(b.form.open).Text("Every class is where the file has it. Each change will be listed here."))...)
	}
	parts = append(parts, app.P().ID("gain").Class("note", when(w.Score().Unplaced == 0, "good")).Text(w.Gain(from, sections)))
	if events := differing(from, t); len(events) > 0 {
		parts = append(parts, b.moveList(heading+": "+words.Thousands(len(events))+" moved", events, from, sections)...)
	}
	if regrouped := b.facts.regrouped(); sections != nil && len(regrouped) > 0 {
		parts = append(parts, b.regroupedList(regrouped))
	}
	if last := b.facts.repairedFrom; last != nil && !slices.Equal(last, filed) {
		other := "Show all changes since the file"
		if b.panel.sinceFile {
			other = "Show the last step alone"
		}
		parts = slices.Insert(parts, 0, app.UI(app.P().Body(b.link(other, func() { b.panel.sinceFile = !b.panel.sinceFile }))))
	}
	return result.Body(parts...)
}

// differing lists the events that have another place than they had, which may have been none.
func differing(from, to model.Timetable) (events []int) {
	for event, was := range from {
		if to[event] != was {
			events = append(events, event)
		}
	}
	return events
}
