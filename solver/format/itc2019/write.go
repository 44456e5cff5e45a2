package itc2019

import (
	"bufio"
	"errors"
	"fmt"
	"html"
	"io"
	"slices"
	"strings"

	"slotwise/solver/model"
)

// Fits returns nil if an ITC-2019 solution can hold the problem's timetables,
// which needs the ids and times that [Read] gives.
func Fits(p *model.Problem) error {
	offSlot := func(option model.TimeOption) bool { return option.Start%slotMinutes != 0 }
	if p.Weeks == 0 || len(p.Offerings) == 0 ||
		slices.ContainsFunc(p.Rooms, func(r model.Room) bool { return !strings.HasPrefix(r.Name, roomPrefix) }) ||
		slices.ContainsFunc(p.Students, func(s model.Student) bool { return !strings.HasPrefix(s.Name, studentPrefix) || s.Count != 1 }) ||
		slices.ContainsFunc(p.Courses, func(c model.Course) bool {
			return !strings.HasPrefix(c.Name, classPrefix) || c.Meetings != 1 || len(c.Times) == 0 || !c.NoRoom && len(c.Rooms) == 0 || slices.ContainsFunc(c.Times, offSlot)
		}) {
		return errors.New("an .xml solution is only for a problem that came from an ITC-2019 file; use .csv, or a project file")
	}
	return nil
}

// WriteSolution writes the timetable, with the students that the problem's
// sections have. An unplaced class is listed only if it has students, and with no time.
func WriteSolution(w io.Writer, p *model.Problem, t model.Timetable) error {
	if err := Fits(p); err != nil {
		return err
	}
	id := func(name, prefix string) string { return html.EscapeString(strings.TrimPrefix(name, prefix)) }
	out := bufio.NewWriter(w)
	// The writer keeps its first error for Flush.
	write := func(layout string, args ...any) { _, _ = fmt.Fprintf(out, layout, args...) }
	write(header, html.EscapeString(p.Name))
	for event, place := range t {
		class := p.CourseOf(event)
		if !place.Placed() && len(class.Students) == 0 {
			continue
		}
		write(`  <class id="%s"`, id(class.Name, classPrefix))
		if place.Placed() {
			when := p.When(event, place.Slot)
			write(` days="%s" start="%d" weeks="%s"`, digits(uint64(when.Days), model.MaxDays), when.Start/slotMinutes, digits(uint64(when.Weeks), p.Weeks))
		}
		if place.Room != model.None {
			write(` room="%s"`, id(p.Rooms[place.Room].Name, roomPrefix))
		}
		if len(class.Students) == 0 {
			write("/>\n")
			continue
		}
		write(">\n")
		for _, student := range class.Students {
			write("    <student id=\"%s\"/>\n", id(p.Students[student].Name, studentPrefix))
		}
		write("  </class>\n")
	}
	write("</solution>\n")
	return out.Flush()
}

// header leaves blank what the competition asks of an entrant, so that a timetable always gives the same bytes.
const header = `<?xml version="1.0" encoding="UTF-8"?>
<solution name="%s" runtime="0" cores="1" technique="Slotwise" author="" institution="" country="">
`

func digits(set uint64, count int) []byte {
	written := make([]byte, count)
	for i := range written {
		written[i] = '0' + byte(set>>i&1)
	}
	return written
}
