//go:build js && wasm

package board

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// offeringInView returns the offering on show, or that of the section on show, or None.
func (b *Board) offeringInView() int {
	switch b.view.Kind {
	case workspace.Offering:
		return b.view.Index
	case workspace.Course:
		at, _ := b.Workspace.PositionOf(b.view.Index)
		return at.Offering
	}
	return model.None
}

// hasSections reports whether the subject on show has anything for the Sections page.
func (b *Board) hasSections() bool {
	if b.view.Kind == workspace.Student {
		return len(b.loaded.Offerings) > 0 || b.Workspace.Score().StudentConflicts > 0
	}
	// A schedule's sections have nothing to show until it has students.
	return b.offeringInView() != model.None && (!b.isSchedule() || len(b.loaded.Students) > 0)
}

func (b *Board) sections() []app.UI {
	if b.view.Kind == workspace.Student {
		return b.studentSections(b.view.Index)
	}
	p, index := b.problem(), b.offeringInView()
	offering := &p.Offerings[index]
	asking := p.Enrolment(&model.Course{Students: offering.Students})
	ways := when(len(offering.Configurations) > 1, fmt.Sprintf(" Each takes it in one of %d ways.", len(offering.Configurations)))
	parts := []app.UI{
		app.H3().Text("Sections of " + offering.Name),
		app.P().Class("muted").Text(b.students(asking) + " asked for it." + ways),
	}
	for _, configuration := range offering.Configurations {
		for _, part := range configuration.Parts {
			name := when(len(offering.Configurations) > 1, configuration.Name+": ") + part.Name
			parts = append(parts, app.Div().Body(
				app.H4().Text(name),
				app.Ul().Class("board-rows", "board-sections").Body(each(b, part.Sections, 30, b.sectionRow)...),
			))
		}
	}
	return parts
}

func (b *Board) sectionRow(section model.Section) app.UI {
	p := b.problem()
	course := &p.Courses[section.Course]
	people, key := p.Enrolment(course), fold{"roster", section.Course}
	about := b.courseTimes(section.Course)
	if section.Parent != model.None {
		about += " · with " + p.Courses[section.Parent].Name
	}
	return app.Li().Body(
		app.Div().Class("board-line").Body(
			b.courseLink(section.Course),
			b.foldButton(fill(people, section.Limit), key).Title("List its students").Disabled(people == 0),
		),
		app.Div().Class("board-fill", when(people > section.Limit, "over")).
			Attr("style", fmt.Sprintf("--fill:%d%%", min(100, 100*people/max(1, section.Limit)))),
		app.P().Class("muted").Text(about),
		b.studentList(key, func() []int { return course.Students }),
	)
}

// fill says how full a section is: "18 of 24", or "24 of 24, full".
func fill(people, limit int) string {
	text := words.Thousands(people) + " of " + words.Thousands(limit)
	return text + when(people == limit, ", full") + when(people > limit, ", over")
}

// studentList leads to some students, while its fold is open.
func (b *Board) studentList(key fold, students func() []int) app.UI {
	if b.panel.open != key {
		return app.Div().Hidden(true)
	}
	return app.Ul().Class("board-names").Body(each(b, students(), 40, func(student int) app.UI {
		return app.Li().Body(b.subjectLink(workspace.Student, student))
	})...)
}

func (b *Board) students(people int) string { return words.Count(people, words.StudentNoun(b.loaded)) }

func (b *Board) meetingsOf(course int) []int {
	return b.Workspace.EventsOf(workspace.Subject{Kind: workspace.Course, Index: course}, nil)
}

func (b *Board) courseName(course int) string { return b.loaded.Courses[course].Name }

func (b *Board) courseNames(courses []int) string {
	return words.List(courses, len(courses), b.courseName)
}

// courseLink leads to the card of a course's first meeting.
func (b *Board) courseLink(course int) app.UI {
	return b.link(b.courseName(course), func() { b.inspect(b.meetingsOf(course)[0]) })
}

// courseTimes says when a course meets, and where if it meets once.
func (b *Board) courseTimes(course int) string {
	events, t := b.meetingsOf(course), b.timetable()
	if len(events) == 1 {
		return b.whenAndWhere(events[0])
	}
	return words.List(events, model.MaxDays, func(event int) string {
		if !t[event].Placed() {
			return "one not placed"
		}
		return b.loaded.TimeLabel(event, t[event].Slot)
	})
}
