//go:build js && wasm

package board

import (
	"cmp"
	"fmt"
	"strings"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

const (
	pinned  = overview.Pinned
	broken  = overview.Broken
	changed = overview.Changed
)

var pinNames = [...]string{workspace.PinTime: "time", workspace.PinRoom: "room", workspace.PinBoth: "time and room"}

func (b *Board) count(events int) string { return words.Count(events, words.EventNoun(b.loaded)) }

func (b *Board) where(event int, place model.Place) string {
	if !place.Placed() {
		return "Not placed"
	}
	return words.Place(b.loaded, event, place)
}

// timeOf gives an event's time as "Mon 09:00–10:50", or "Mon Wed 09:00–09:50 (weeks 1-6)".
func (b *Board) timeOf(event, slot int) string {
	at := b.loaded.When(event, slot)
	text := at.Days.String() + " " + at.Start.String() + "–" + at.End.String()
	if at.Weeks == b.loaded.AllWeeks() {
		return text
	}
	return text + " (" + weeksWords(at.Weeks) + ")"
}

func weeksWords(weeks model.WeekSet) string {
	return words.Agree(weeks.Len(), "week ", "weeks ") + weeks.String()
}

func (b *Board) whenAndWhere(event int) string {
	place := b.timetable()[event]
	if !place.Placed() {
		return "Not placed"
	}
	return b.timeOf(event, place.Slot) + ", " + words.Room(b.loaded, place.Room)
}

// notes puts an event's marks into words.
func (b *Board) notes(event int) []string {
	var notes []string
	if b.facts.marks[event]&broken != 0 {
		notes = append(notes, "Breaks a rule")
	}
	if pinning := b.facts.pinnings[event]; pinning != workspace.Unpinned {
		notes = append(notes, "Pinned: "+pinNames[pinning])
	}
	if b.facts.marks[event]&changed != 0 {
		notes = append(notes, cmp.Or(when(b.isSchedule(), "Moved"), "Moved by the repair"))
	}
	return notes
}

func (b *Board) describe(event int) string {
	return strings.Join(append([]string{b.loaded.EventName(event), b.whenAndWhere(event)}, b.notes(event)...), ". ") + "."
}

func (b *Board) describeEmpty(spot grid.Spot) string {
	subject, label := b.view, model.Week{spot.Period}.Label(0)
	if b.showsOverview() {
		subject, label = roomSubject(spot.Room), label+", "+words.Room(b.loaded, spot.Room)
	}
	if closed := grid.ClosedWeeks(b.closuresOf(subject), spot.Period); closed != 0 {
		return label + ": unavailable" + b.inWeeks(closed) + "."
	}
	return label + ": empty" + when(b.overlapsAny(spot.Period, b.avoided()), ", rather not") + "."
}

// closedWords says when a spot's room is closed, or nothing if it is open there or all weeks are alike.
func (b *Board) closedWords(spot grid.Spot) string {
	if !spot.Exists() || b.style.Weeks == 0 {
		return ""
	}
	closed := grid.ClosedWeeks(b.closuresOf(roomSubject(spot.Room)), spot.Period)
	return when(closed != 0, words.Room(b.loaded, spot.Room)+" is unavailable then"+b.inWeeks(closed))
}

// inWeeks gives " in weeks 1-6", or nothing for all the weeks that are in use.
func (b *Board) inWeeks(weeks model.WeekSet) string {
	return when(b.style.Weeks&^weeks != 0, " in "+weeksWords(weeks))
}

func (b *Board) costChange(change int) string {
	switch price := b.clashPrice(); {
	case b.costsNothing():
		return ""
	case price > 0:
		return "Student clashes " + cmp.Or(when(change == 0, "unchanged"), words.Signed(change/price)) + "."
	case change == 0:
		return "Soft cost unchanged."
	}
	return "Soft cost " + words.Signed(change) + "."
}

// effect says what a plan does to the cost, and to the clashes that students put up with.
func (b *Board) effect(before, after model.Score) string {
	text := b.costChange(after.Soft - before.Soft)
	if more := after.StudentConflicts - before.StudentConflicts; more != 0 && b.clashPrice() == 0 {
		text += " Student clashes " + words.Signed(more) + "."
	}
	return text
}

func (b *Board) teachersOf(event int) string {
	var names []string
	for _, teacher := range b.loaded.CourseOf(event).Teachers {
		names = append(names, b.loaded.Teachers[teacher].Name)
	}
	return strings.Join(names, ", ")
}

func (b *Board) featureNames(features []int) string {
	var names []string
	for _, feature := range features {
		names = append(names, b.loaded.Features[feature])
	}
	return strings.Join(names, ", ")
}

// kindOf says what a subject is: "Teacher", "Cohort of 30".
func (b *Board) kindOf(subject workspace.Subject) string {
	switch p := b.loaded; subject.Kind {
	case workspace.Room:
		room := &p.Rooms[subject.Index]
		return "Room" + when(room.Building != "", " in "+room.Building) + ", " + words.Seats(p, subject.Index)
	case workspace.Teacher:
		return "Teacher"
	case workspace.Student:
		if p.Curricula {
			return "Curriculum"
		}
		if people := p.Students[subject.Index].Count; people > 1 {
			return "Cohort of " + words.Thousands(people)
		}
		return "Student"
	case workspace.Offering:
		return cmp.Or(p.Offerings[subject.Index].Title, "Course")
	default:
		return cmp.Or(p.Courses[subject.Index].Title, "Course")
	}
}

// burdenWords breaks down one student's soft cost.
func (b *Board) burdenWords(counts model.SoftCounts) string {
	var parts []string
	for _, cost := range words.Comforts(counts, b.problem().Weights) {
		if cost.Count > 0 && cost.Weight > 0 {
			parts = append(parts, fmt.Sprintf("%d × %s", cost.Count, cost.Short))
		}
	}
	return strings.Join(parts, ", ")
}
