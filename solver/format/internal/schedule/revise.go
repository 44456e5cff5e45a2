package schedule

import (
	"errors"
	"fmt"
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/model"
)

// ErrNone is the error for a problem that did not come from a schedule.
var ErrNone = errors.New("this timetable was not read from a class schedule, so it has no columns of its own; export the CSV list instead")

// reviser rewrites the rows of the classes that have moved.
type reviser struct {
	*rowReader
	spellings
	problem   *model.Problem
	schedule  *model.Schedule
	timetable model.Timetable
	// events holds the event of each class.
	events [][]int
	order  order
}

// Revise returns the table that a problem was read from, with the timetable's changes made in the file's own style.
func Revise(p *model.Problem, t model.Timetable) (format.Table, error) {
	s := p.Schedule()
	if s == nil {
		return format.Table{}, ErrNone
	}
	l := storedLayout(s)
	r := &reviser{
		rowReader: newRowReader(l), problem: p, schedule: s, timetable: t, events: p.EventsByCourse(),
		spellings: spellings{votes: map[thing]map[string]int{}, best: map[thing]string{}, dates: map[string]bool{}},
	}
	revised := l.table
	revised.Rows = slices.Clone(s.Cells)
	if !slices.ContainsFunc(s.Rows, r.changed) {
		return revised, nil
	}
	records := make([]*record, len(s.Rows))
	for i, row := range s.Rows {
		if records[i] = r.study(row); records[i] == nil {
			return format.Table{}, fmt.Errorf("row %d of %s no longer reads as it did; open the schedule again, or export the list of changes instead", row.Number, s.File)
		}
	}
	r.order, _ = orderOf(l, records)
	for i, row := range s.Rows {
		if r.changed(row) {
			revised.Rows[row.Number-1] = r.rewrite(row, records[i])
		}
	}
	return revised, nil
}

// now returns where a class is, as the file would have it, and its room if it has one. A class with no place has no time.
func (r *reviser) now(class int) (at model.ScheduleClass, room *model.Room) {
	event := r.events[class][0]
	place := r.timetable[event]
	if !place.Placed() {
		return at, nil
	}
	if at.Time = r.problem.When(event, place.Slot); place.Room != model.None {
		room = &r.problem.Rooms[place.Room]
		at.Room = room.Name
	}
	return at, room
}

func (r *reviser) changed(row model.ScheduleRow) bool {
	return slices.ContainsFunc(row.Classes, func(class int) bool {
		at, _ := r.now(class)
		return at != r.schedule.Classes[class]
	})
}

// classesByMeeting shares a row's classes among its meetings, or returns nil if they do not add up.
func classesByMeeting(row model.ScheduleRow, x *record) [][]int {
	lists, rest := make([][]int, len(x.meetings)), row.Classes
	for i, m := range x.meetings {
		if !m.timed() || row.Fate == model.RowSetAside {
			continue
		}
		count := max(1, len(m.places))
		if count > len(rest) {
			return nil
		}
		lists[i], rest = rest[:count], rest[count:]
	}
	if len(rest) > 0 {
		return nil
	}
	return lists
}

// study reads a row's meetings again, and learns from their spellings.
func (r *reviser) study(row model.ScheduleRow) *record {
	x, lines := &record{}, r.linesOf(r.schedule.Cells[row.Number-1])
	r.readMeetings(x, lines)
	lists := classesByMeeting(row, x)
	if lists == nil {
		return nil
	}
	for i, classes := range lists {
		if row.Fate != model.RowSetAside {
			r.learnLacks(lines, i)
		}
		if classes != nil {
			r.learnMeeting(lines, i, &x.meetings[i], r.schedule.Classes[classes[0]].Time)
		}
	}
	return x
}

func (r *reviser) rewrite(row model.ScheduleRow, x *record) []string {
	cells := slices.Clone(r.schedule.Cells[row.Number-1])
	lines := r.linesOf(cells)
	written := make([][columnCount]string, lines.count)
	for i, classes := range classesByMeeting(row, x) {
		e := &editor{reviser: r, meeting: &x.meetings[i], line: &written[i], several: lines.count > 1}
		for c := range columnCount {
			e.line[c] = lines.of(c, i)
		}
		if classes != nil {
			e.follow(classes)
		}
	}
	put := func(at int, cell string) {
		for len(cells) <= at {
			cells = append(cells, "")
		}
		cells[at] = cell
	}
	for c := range columnCount {
		cell, changed := lines.joined(c, written)
		switch {
		case !changed || !r.has(c):
		case !lines.sideBySide[c]:
			put(r.at[c], cell)
		default:
			for i, at := range append([]int{r.at[c]}, r.further[c]...)[:min(lines.count, 1+len(r.further[c]))] {
				put(at, written[i][c])
			}
		}
	}
	return cells
}
