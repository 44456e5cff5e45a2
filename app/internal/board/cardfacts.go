//go:build js && wasm

package board

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// factList gathers the rows of a card. A row with no values is left out.
type factList []app.UI

func (l *factList) add(name string, values ...app.UI) {
	if len(values) > 0 {
		*l = append(*l, app.Dt().Text(name), app.Dd().Body(values...))
	}
}

func aside(text string) app.UI { return app.Span().Class("muted").Text(text) }

func (b *Board) cardFacts(event int) app.UI {
	p, index := b.problem(), b.loaded.Events[event].Course
	course := &p.Courses[index]
	var rows factList
	b.addPlace(&rows, event)
	rows.add("Teachers", b.subjectLinks(workspace.Teacher, course.Teachers)...)
	at, isSection := b.Workspace.PositionOf(index)
	switch {
	case b.isSchedule():
		b.addFiled(&rows, event)
	case isSection:
		rows.add("Students", app.Text(fill(p.Enrolment(course), p.SectionAt(at).Limit)))
	case p.Curricula:
		const named = 6
		rows.add("Students", app.Text(words.Thousands(course.Size)))
		links := b.subjectLinks(workspace.Student, course.Students[:min(named, len(course.Students))])
		if rest := len(course.Students) - named; rest > 0 {
			links = append(links, aside(words.Thousands(rest)+" more"))
		}
		rows.add("Curricula", links...)
	default:
		rows.add("Students", app.Text(words.Thousands(p.Enrolment(course))))
	}
	if len(course.Features) > 0 {
		rows.add("Needs", app.Text(b.featureNames(course.Features)))
	}
	if isSection {
		part := p.PartAt(at)
		rows.add("Section of", b.subjectLink(workspace.Offering, at.Offering), aside(part.Name+", "+words.Count(len(part.Sections), "section")))
		if parent := p.SectionAt(at).Parent; parent != model.None {
			rows.add("Goes with", b.courseLink(parent))
		}
	}
	if course.Meetings > 1 {
		rows.add("Course", b.subjectLink(workspace.Course, index), aside(words.Count(course.Meetings, "meeting")))
	}
	return app.Dl().Class("facts").Body(rows...)
}

func (b *Board) addPlace(rows *factList, event int) {
	p, place := b.loaded, b.timetable()[event]
	course := p.CourseOf(event)
	if !place.Placed() {
		choice := words.Count(course.Length, "period")
		if len(course.Times) > 0 {
			choice = words.Count(len(course.Times), "time") + " to choose from"
		}
		rows.add("When", app.Span().Class("warn").Text("Not placed"), aside(choice))
	} else {
		at := p.When(event, place.Slot)
		timeCost, roomCost := p.OptionCosts(event, place)
		rows.add("When", app.Span().Text(at.Days.String()+" "+at.Start.String()+"–"+at.End.String()), costAside(timeCost*p.Emphases().Times))
		switch term := words.Thousands(p.Weeks); {
		case p.Weeks <= 1:
		case at.Weeks == p.AllWeeks():
			rows.add("Weeks", app.Span().Text("All "+term))
		default:
			rows.add("Weeks", app.Span().Text(at.Weeks.String()), aside("of "+term))
		}
		if place.Room != model.None {
			rows.add("Room", b.subjectLink(workspace.Room, place.Room), aside(words.Seats(p, place.Room)), costAside(roomCost*p.Emphases().Rooms))
		}
	}
	switch {
	case place.Room != model.None:
	case course.NoRoom:
		rows.add("Room", app.Text("None needed"))
	case place.Placed():
		rows.add("Room", app.Span().Class("warn").Text("None yet"))
	}
}

func costAside(cost int) app.UI {
	if cost == 0 {
		return nil
	}
	return aside("costs " + words.Thousands(cost))
}

func (b *Board) subjectLinks(kind workspace.Kind, indexes []int) []app.UI {
	var links []app.UI
	for _, index := range indexes {
		links = append(links, b.subjectLink(kind, index))
	}
	return links
}
