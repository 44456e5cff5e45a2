package tabular

import (
	"slices"
	"strconv"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// Tables writes a problem as one sheet for each of [sheet.Kinds], which [Build] reads
// back. Pins, weights, and people who have no course are left out. The problem
// must be one that [Holds] accepts.
func Tables(p *model.Problem) []format.Sheet {
	return []format.Sheet{roomsTable(p), coursesTable(p), enrolmentsTable(p), unavailableTable(p), weekTable(p)}
}

func newSheet(kind sheet.Kind, numbers ...int) format.Sheet {
	var header []string
	for _, c := range kind.Columns() {
		header = append(header, c.Name)
	}
	return format.Sheet{Name: string(kind), Rows: [][]string{header}, Numbers: numbers}
}

// unless writes a number, or nothing if it is what an empty cell means.
func unless(value, usual int) string {
	if value == usual {
		return ""
	}
	return strconv.Itoa(value)
}

func featureList(p *model.Problem, features []int) string {
	return joinList(features, func(i int) string { return p.Features[i] })
}

func teacherList(p *model.Problem, c *model.Course) string {
	return joinList(c.Teachers, func(i int) string { return p.Teachers[i].Name })
}

func roomsTable(p *model.Problem) format.Sheet {
	s := newSheet(sheet.Rooms, 1)
	for _, room := range p.Rooms {
		s.Rows = append(s.Rows, []string{room.Name, strconv.Itoa(room.Capacity), featureList(p, room.Features)})
	}
	return s
}

func coursesTable(p *model.Problem) format.Sheet {
	s := newSheet(sheet.Courses, 4, 5, 6)
	for i := range p.Courses {
		c := &p.Courses[i]
		s.Rows = append(s.Rows, []string{
			c.Name, c.Title, teacherList(p, c), featureList(p, c.Features),
			strconv.Itoa(c.Meetings), strconv.Itoa(c.Length), unless(c.Size, 0),
			joinList(c.After, func(i int) string { return p.Courses[i].Name }),
		})
	}
	return s
}

func enrolmentsTable(p *model.Problem) format.Sheet {
	s := newSheet(sheet.Enrolments, 2)
	for student, events := range p.EventsByStudent() {
		for _, event := range events {
			if p.Events[event].Meeting == 0 {
				s.Rows = append(s.Rows, []string{p.Students[student].Name, p.CourseOf(event).Name, unless(p.Students[student].Count, 1)})
			}
		}
	}
	return s
}

func weekTable(p *model.Problem) format.Sheet {
	s := newSheet(sheet.Week)
	for _, period := range p.Week {
		s.Rows = append(s.Rows, []string{period.Day.String(), period.Start.String(), period.End.String()})
	}
	return s
}

// unavailableTable has the type column only if two things share a name.
func unavailableTable(p *model.Problem) format.Sheet {
	s := newSheet(sheet.Unavailable)
	var names text.Index
	shared := false
	for _, h := range holdersOf(p) {
		_, isNew := names.Add(h.name)
		shared = shared || !isNew
		if h.unavailable.Len() == 0 {
			continue
		}
		for _, day := range p.Week.Days() {
			for _, times := range barredTimes(p.Week, day, *h.unavailable) {
				s.Rows = append(s.Rows, []string{h.name, day.Weekday.String(), times[0], times[1], string(h.group)})
			}
		}
	}
	if !shared {
		for i, cells := range s.Rows {
			s.Rows[i] = slices.Clip(cells[:len(cells)-1])
		}
	}
	return s
}

// holdersOf lists everything that the other tables name.
func holdersOf(p *model.Problem) []holder {
	var holders []holder
	addPeople := func(group format.Group, events [][]int) {
		for i := range events {
			if len(events[i]) > 0 {
				holders = append(holders, holderOf(p, group, i))
			}
		}
	}
	addPeople(format.Teachers, p.EventsByTeacher())
	for i := range p.Rooms {
		holders = append(holders, holderOf(p, format.Rooms, i))
	}
	for i := range p.Courses {
		holders = append(holders, holderOf(p, format.Courses, i))
	}
	addPeople(format.Students, p.EventsByStudent())
	return holders
}

// barredTimes returns from and to for each run of barred periods in a day.
func barredTimes(week model.Week, day model.Day, barred model.SlotSet) [][2]string {
	var runs [][2]string
	end := day.First + day.Periods
	for slot := day.First; slot < end; slot++ {
		first := slot
		for slot < end && barred.Has(slot) {
			slot++
		}
		if slot-first == day.Periods {
			return [][2]string{{"", ""}}
		}
		if slot > first {
			runs = append(runs, [2]string{week[first].Start.String(), week[slot-1].End.String()})
		}
	}
	return runs
}
