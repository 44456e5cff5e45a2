//go:build js && wasm

package board

import (
	"slices"
	"strconv"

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

// addFiled gives a class's size and limit, and says where the file has it.
func (b *Board) addFiled(rows *factList, event int) {
	s, class := b.loaded.Schedule(), b.loaded.Events[event].Course
	own := slices.DeleteFunc(slices.Clone(s.Rows), func(row model.ScheduleRow) bool { return !slices.Contains(row.Classes, class) })
	if len(own) == 0 {
		return
	}
	if size, known := b.classSize(event); known {
		limit := s.Sections[own[0].Section].Limit
		alone := !slices.ContainsFunc(own, func(row model.ScheduleRow) bool { return row.Section != own[0].Section })
		rows.add("Students", app.Span().Text(words.Thousands(size)), aside(when(alone && limit > 0, "limit "+words.Thousands(limit))))
	}
	const named = 3
	rows.add("In the file", app.Text(words.Agree(len(own), "Row ", "Rows ")+words.List(own, named, func(row model.ScheduleRow) string { return strconv.Itoa(row.Number) })))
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
	from, sections, heading := b.facts.repairedFrom, b.facts.sectionsBefore, " moved"
	if from == nil || b.panel.sinceFile {
		from, sections, heading = filed, nil, " since the file"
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
		parts = append(parts, b.seatsCaution(events, from))
		parts = append(parts, b.moveList(words.Thousands(len(events))+heading, events, from, sections)...)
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

// seatsCaution counts the classes that have moved to a room that is not known to seat them.
func (b *Board) seatsCaution(moved []int, from model.Timetable) app.UI {
	t, unsure := b.Workspace.Timetable(), 0
	for _, event := range moved {
		room := t[event].Room
		if _, known := b.classSize(event); room != model.None && room != from[event].Room && (!known || b.loaded.Seating(room) == model.SeatsUnknown) {
			unsure++
		}
	}
	return app.P().Class("muted").Hidden(unsure == 0).Text("Check the new room of " + b.count(unsure) + ": the size or the seats are not known.")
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
