package ctt

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"slotwise/solver/format"
	"slotwise/solver/model"
)

// Fits returns nil if a .sol can hold the problem's timetables, as it can for one from [Read].
func Fits(p *model.Problem) error {
	isWord := func(name string) bool { return name != "" && !strings.ContainsFunc(name, unicode.IsSpace) }
	days := p.Week.Days()
	if !p.Curricula || p.Weeks > 0 || len(p.Offerings) > 0 ||
		slices.ContainsFunc(days, func(day model.Day) bool { return day.Periods != days[0].Periods }) ||
		slices.ContainsFunc(p.Rooms, func(r model.Room) bool { return !isWord(r.Name) }) ||
		slices.ContainsFunc(p.Courses, func(c model.Course) bool {
			return !isWord(c.Name) || c.Length != 1 || len(c.Times) > 0 || len(c.Rooms) > 0 || c.NoRoom
		}) {
		return errors.New("a .sol solution is only for a problem that came from a .ctt or .ectt file; use .csv, or a project file")
	}
	return nil
}

// ReadSolution reads a line "course room day period" for each placed lecture.
func ReadSolution(r io.Reader, name string, p *model.Problem) (format.Solution, error) {
	if Fits(p) != nil {
		return format.Solution{}, &format.Error{
			File: name, Message: "this is a curriculum solution, and " + p.Name + " is not a curriculum problem", Remedy: "give it together with its own .ctt or .ectt",
		}
	}
	courses, rooms := names{}, names{}
	for i := range p.Courses {
		courses[p.Courses[i].Name] = i
	}
	for i := range p.Rooms {
		rooms[p.Rooms[i].Name] = i
	}
	solution := format.Solution{Timetable: model.NewTimetable(len(p.Events))}
	l, days, events, taken := newLines(r, name), p.Week.Days(), p.EventsByCourse(), make([]model.SlotSet, len(p.Courses))
	for l.next() {
		if len(l.fields) != 4 {
			l.expect(`"course room day period"`)
			break
		}
		course, _ := l.refer(courses, 0, "a course of "+p.Name)
		room, _ := l.refer(rooms, 1, "a room of "+p.Name)
		slot := days[l.number(2, "a day", 0, len(days)-1)].First + l.number(3, "a period", 0, days[0].Periods-1)
		switch {
		case l.Failed():
		case taken[course].Has(slot):
			solution.Faults++
			l.Note("%s has a lecture in this period already, so this one is left out", l.fields[0])
		case taken[course].Len() == len(events[course]):
			solution.Faults++
			l.Note("%s has more lectures than its %d, so this one is left out", l.fields[0], len(events[course]))
		default:
			solution.Timetable[events[course][taken[course].Len()]] = model.Place{Slot: slot, Room: room}
			taken[course].Add(slot)
		}
	}
	var err error
	if solution.Notes, err = l.Result(); err != nil {
		return format.Solution{}, err
	}
	return solution, nil
}

// WriteSolution writes a line for each placed lecture.
func WriteSolution(w io.Writer, p *model.Problem, t model.Timetable) error {
	if err := Fits(p); err != nil {
		return err
	}
	var written []byte
	periods := p.Week.Days()[0].Periods
	for event, place := range t {
		if place.Placed() {
			written = fmt.Appendf(written, "%s %s %d %d\n", p.CourseOf(event).Name, p.Rooms[place.Room].Name, place.Slot/periods, place.Slot%periods)
		}
	}
	_, err := w.Write(written)
	return err
}
