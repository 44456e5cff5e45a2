//go:build js && wasm

package board

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// studentSections shows a student's clashes, and their sections with the ways to change them.
func (b *Board) studentSections(student int) []app.UI {
	parts := []app.UI{b.studentClashes()}
	for _, enrolment := range b.Workspace.Enrolments(student) {
		sections := enrolment.Courses
		if len(sections) == 0 {
			sections = []int{model.None}
		}
		var rows []app.UI
		for _, section := range sections {
			rows = append(rows, b.enrolmentRow(student, enrolment, section))
		}
		parts = append(parts, app.Div().Body(
			app.H4().Body(b.subjectLink(workspace.Offering, enrolment.Offering)),
			app.Ul().Class("board-rows", "board-enrolments").Body(rows...),
		))
	}
	return parts
}

func (b *Board) studentClashes() app.UI {
	box := app.Div().Class("board-own-clashes")
	if b.facts.solving {
		return box.Body(app.P().Class("muted").Text("The search may still change these. Stop it to see the clashes, or to move someone."))
	}
	clashes := b.facts.indexed().ClashesAmong(b.Workspace.EventsOf(b.view, nil))
	if len(clashes) == 0 {
		return box.Body(app.H3().Text("No clashes"))
	}
	row := func(clash diagnose.Clash) app.UI { return app.Li().Body(b.clashPair(clash), b.clashNote(clash)) }
	return box.Body(app.H3().Class("warn").Text(words.Count(len(clashes), "clash")), app.Ul().Class("board-rows").Body(each(b, clashes, 10, row)...))
}

// enrolmentRow shows one of a student's sections, or None for an offering in which they have none.
func (b *Board) enrolmentRow(student int, enrolment workspace.Enrolment, section int) app.UI {
	var name app.UI = app.Span().Class("muted").Text("Not in a section yet")
	key, verb, about, choice := fold{"join", enrolment.Offering}, "Choose", "", true
	label := "Choose a section of " + b.loaded.Offerings[enrolment.Offering].Name
	if section != model.None {
		at, _ := b.Workspace.PositionOf(section)
		name, key, verb, about, label = b.courseLink(section), fold{"leave", section}, "Change", b.courseTimes(section), "Change from "+b.courseName(section)
		choice = len(b.loaded.PartAt(at).Sections) > 1 || len(b.loaded.Offerings[at.Offering].Configurations) > 1
	}
	var options []app.UI
	if b.panel.open == key && !b.facts.solving {
		options = each(b, b.facts.alternativesTo(student, enrolment, section), 30, b.alternativeRow)
		if len(options) == 0 {
			options = []app.UI{app.Li().Class("muted").Text("No other section goes with the rest of the course.")}
		}
	}
	return app.Li().Body(
		app.Div().Class("board-line").Body(name, b.foldButton(verb, key).Aria("label", label).Hidden(!choice).Disabled(b.facts.solving)),
		app.P().Class("muted").Text(about),
		app.Ul().Class("board-alternatives").Hidden(len(options) == 0).Body(options...),
	)
}

func (b *Board) alternativeRow(a workspace.Alternative) app.UI {
	p, section := b.problem(), a.Joins[0]
	at, _ := b.Workspace.PositionOf(section)
	effect, tone := clashChange(a.Clashes), when(a.Clashes < 0, "good")+when(a.Clashes > 0, "warn")
	others := slices.DeleteFunc(slices.Clone(a.Full), func(course int) bool { return course == section })
	verb := "Move here"
	if len(a.Full) > 0 {
		verb = "Full"
	}
	if len(a.Kept) > 0 {
		verb, effect, tone = "Kept", "The enrolments keep them in "+b.courseNames(a.Kept)+". Change that table to move them.", "warn"
	}
	return app.Li().Body(
		app.Div().Class("board-line").Body(
			app.Strong().Text(b.courseName(section)),
			b.button(verb, func() { b.regroup(a) }).Class("small").Aria("label", verb+": "+b.courseName(section)).Disabled(len(a.Full)+len(a.Kept) > 0),
		),
		app.P().Class("muted").Text(b.courseTimes(section)),
		app.P().Body(
			app.Span().Class(tone).Text(effect),
			app.Span().Class("muted").Text(" · "+fill(p.Enrolment(&p.Courses[section]), p.SectionAt(at).Limit)),
		),
		app.P().Class("muted").Text(when(len(a.Joins) > 1, "Comes with "+b.courseNames(a.Joins[1:])+".")+
			when(len(others) > 0, " "+b.courseNames(others)+words.Agree(len(others), " is full.", " are full."))),
	)
}

func clashChange(change int) string {
	switch {
	case change < 0:
		return words.Count(-change, "clash") + " fewer"
	case change > 0:
		return words.Count(change, "clash") + " more"
	}
	return "No change in clashes"
}

func (b *Board) regroup(a workspace.Alternative) {
	if !b.editable() {
		return
	}
	before := b.Workspace.Score()
	b.Workspace.Regroup(a.Regrouping)
	after := b.Workspace.Score()
	text := fmt.Sprintf("%s is now in %s. %s", b.loaded.Students[a.Student].Name, b.courseNames(a.Joins), b.costChange(after.Soft-before.Soft))
	if b.say(text); after.Hard-after.Misenrolled > before.Hard-before.Misenrolled {
		b.warn(text + " That breaks a rule; Undo takes it back.")
	}
	b.panel.open = fold{}
	b.focus(".board-panel")
}
