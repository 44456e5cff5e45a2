package schedule

import (
	"cmp"
	"iter"
	"slices"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// builder makes a problem of a table's records.
type builder struct {
	*rowReader
	records  []*record
	order    order
	problem  *model.Problem
	schedule *model.Schedule
	// classes are those of the problem, and ofRow those of each record before any were folded.
	classes []*class
	ofRow   [][]*class
	// given holds the seats of each room that a column gives them for.
	given map[int]int
	notes format.Errors
}

// Read returns the problem and the timetable of a table that lacks nothing. The
// notes say what was assumed, and name the rows that are set aside.
func Read(l *Layout) (p *model.Problem, t model.Timetable, notes format.Errors, err error) {
	b := &builder{rowReader: newRowReader(l), given: map[int]int{}}
	b.schedule = &model.Schedule{
		File: text.Base(l.table.File), Sheet: l.table.Sheet, Separator: l.table.Separator, CRLF: l.table.CRLF,
		Cells: l.table.Rows, HeaderRow: l.headerRow, Columns: l.columns(),
	}
	b.problem = &model.Problem{Name: text.Stem(l.table.File), Sheets: &model.Sheets{Schedule: b.schedule}}
	b.records = b.rowReader.records()
	b.settleHours()
	b.settleWeeks()
	b.gather()
	if err := b.check(); err != nil {
		return nil, nil, nil, err
	}
	t = b.makeCourses()
	b.makeOfferings()
	b.seatRooms()
	b.account()
	b.report()
	return b.problem, t, b.notes, nil
}

// meetings yields the meetings that have a time, of the rows that are in use.
func (b *builder) meetings() iter.Seq2[*record, *meeting] {
	return func(yield func(*record, *meeting) bool) {
		for _, x := range b.records {
			for i := range x.meetings {
				if x.aside == "" && x.meetings[i].timed() && !yield(x, &x.meetings[i]) {
					return
				}
			}
		}
	}
}

// settleHours takes 2:00 for the afternoon, unless the file is on the 24-hour clock.
func (b *builder) settleHours() {
	on24, guessed := false, false
	for _, m := range b.meetings() {
		on24 = on24 || m.hours.on24
	}
	for _, m := range b.meetings() {
		r := m.hours.Range
		if later := r.Daytime(); (!on24 || !r.Padded && r.Start < typed.Dawn-2*60) && later != r && later.End <= 24*60 {
			r, guessed = later, true
		}
		m.when = model.Time{Days: m.days, Start: r.Start, End: r.End}
	}
	if guessed {
		b.note("if that is wrong, add AM and PM", "times with no AM or PM that start before %v are taken for the afternoon", typed.Dawn)
	}
}

// gather finds the sections, teachers, rooms and classes in the records.
func (b *builder) gather() {
	var teachers, rooms typed.Index
	sections, section := map[sectionID]int{}, model.None
	b.ofRow = make([][]*class, len(b.records))
	for i, x := range b.records {
		row := model.ScheduleRow{Number: x.number, Fate: model.RowSetAside, Section: model.None, Reason: x.aside}
		if x.aside == "" {
			if !x.continued || section == model.None {
				section = b.sectionOf(x, sections)
			}
			row.Fate, row.Section = model.RowUntimed, section
			b.ofRow[i] = b.classesOf(x, section, &teachers, &rooms)
			b.classes = append(b.classes, b.ofRow[i]...)
		} else if x.aside != noClass && !x.continued {
			section = model.None
		}
		b.schedule.Rows = append(b.schedule.Rows, row)
	}
	for _, name := range teachers.Names {
		b.problem.Teachers = append(b.problem.Teachers, model.Teacher{Name: name})
	}
	b.classes = foldClasses(b.classes)
}

func (b *builder) sectionOf(x *record, known map[sectionID]int) int {
	id := x.section()
	number, ok := known[id]
	if !ok {
		number, known[id] = len(b.schedule.Sections), len(b.schedule.Sections)
		b.schedule.Sections = append(b.schedule.Sections, model.ScheduleSection{
			Course: x.course, Title: x.title, Part: x.kind, Name: x.name, Key: x.key, Enrolled: model.None, Limit: model.None,
		})
	}
	s := &b.schedule.Sections[number]
	s.Enrolled, s.Limit = max(s.Enrolled, x.enrolled), max(s.Limit, x.limit)
	return number
}

// classesOf returns a class for each room of each of a row's meetings that has a time.
func (b *builder) classesOf(x *record, section int, teachers, rooms *typed.Index) (classes []*class) {
	s := &b.schedule.Sections[section]
	size := cmp.Or(max(0, x.enrolled), max(0, s.Enrolled), max(0, x.limit), max(0, s.Limit))
	for i := range x.meetings {
		m := &x.meetings[i]
		if !m.timed() {
			continue
		}
		var own []int
		for _, name := range x.teachers {
			if teacher, _ := teachers.Add(name); !slices.Contains(own, teacher) {
				own = append(own, teacher)
			}
		}
		for at := range max(1, len(m.places)) {
			c := &class{row: x, meeting: m, when: m.when, room: model.None, teachers: own, shares: []share{{section, size}}}
			if m.places != nil {
				c.room = b.roomOf(m.places[at], rooms)
			}
			if len(m.places) == 1 && len(x.meetings) == 1 {
				b.given[c.room] = max(b.given[c.room], b.count(b.table.Rows[x.number-1], roomSeatsColumn))
			}
			classes = append(classes, c)
		}
	}
	return classes
}

func (b *builder) roomOf(p place, known *typed.Index) int {
	room, isNew := known.Add(p.name())
	if isNew {
		b.problem.Rooms = append(b.problem.Rooms, model.Room{Name: known.Names[room], Building: p.building})
	}
	return room
}

// seatRooms gives each room the seats of the largest class held in it, unless a column gives them.
func (b *builder) seatRooms() {
	rooms := b.problem.Rooms
	guessBuildings(rooms)
	for _, c := range b.classes {
		if c.room != model.None {
			rooms[c.room].Capacity = max(rooms[c.room].Capacity, c.size())
		}
	}
	for i := range rooms {
		seating := model.SeatsGuessed
		if b.given[i] > 0 {
			rooms[i].Capacity, seating = b.given[i], model.SeatsGiven
		} else if rooms[i].Capacity == 0 {
			seating = model.SeatsUnknown
		}
		b.schedule.Seats = append(b.schedule.Seats, seating)
	}
}

// account gives each row its classes and its fate, and each section its classes.
func (b *builder) account() {
	placed, attends := make([]bool, len(b.classes)), map[[2]int]bool{}
	for i, classes := range b.ofRow {
		row := &b.schedule.Rows[i]
		if classes != nil {
			row.Fate = model.RowRepeated
		}
		for _, c := range classes {
			course := c.final().course
			if row.Classes = append(row.Classes, course); attends[[2]int{row.Section, course}] {
				continue
			}
			if !placed[course] {
				row.Fate = model.RowPlaced
			} else if row.Fate != model.RowPlaced {
				row.Fate = model.RowCrossListed
			}
			placed[course], attends[[2]int{row.Section, course}] = true, true
			b.schedule.Sections[row.Section].Classes = append(b.schedule.Sections[row.Section].Classes, course)
		}
	}
}
