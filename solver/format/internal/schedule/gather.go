package schedule

import (
	"cmp"
	"slices"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// gather finds the sections, teachers, rooms and classes in the records.
func (b *builder) gather() {
	var teachers, rooms typed.Index
	sections, section := make(map[sectionID]int, len(b.records)), model.None
	b.ofRow = make([][]*class, len(b.records))
	b.schedule.Rows, b.schedule.Sections = make([]model.ScheduleRow, 0, len(b.records)), make([]model.ScheduleSection, 0, len(b.records))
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
