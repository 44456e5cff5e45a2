package tabular

import (
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// holder is something that can be unavailable.
type holder struct {
	group       format.Group
	name        string
	unavailable *model.SlotSet
}

func holderOf(p *model.Problem, group format.Group, i int) holder {
	switch group {
	case format.Teachers:
		return holder{group, p.Teachers[i].Name, &p.Teachers[i].Unavailable}
	case format.Rooms:
		return holder{group, p.Rooms[i].Name, &p.Rooms[i].Unavailable}
	case format.Courses:
		return holder{group, p.Courses[i].Name, &p.Courses[i].Unavailable}
	default:
		return holder{group, p.Students[i].Name, &p.Students[i].Unavailable}
	}
}

func (b *builder) readUnavailable() {
	for r := range b.rows(b.sources, sheet.Unavailable) {
		holders, days := b.readWho(r), r.days()
		from, to, ok := r.span("from", "to", 0, endOfDay)
		if !ok || days == nil {
			continue
		}
		var barred model.SlotSet
		for slot, period := range b.problem.Week {
			if slices.Contains(days, period.Day) && period.Start < to && from < period.End {
				barred.Add(slot)
			}
		}
		if barred.Len() == 0 && holders != nil {
			r.note("check the day and the times", "%s %s–%s overlaps no period of the week, so the row bars nothing", r.text("day"), from, to)
		}
		for _, h := range holders {
			*h.unavailable = h.unavailable.Union(barred)
		}
	}
}

// readWho returns what the row's who cell names, or each thing that it lists.
func (b *builder) readWho(r row) []holder {
	cell, ok := r.name("who")
	if !ok || len(Missing(b.sources)) > 0 {
		return nil
	}
	names := typed.List(cell)
	if b.holdersNamed(cell) != nil || !slices.ContainsFunc(names, func(name string) bool { return b.holdersNamed(name) != nil }) {
		names = []string{cell}
	}
	var holders []holder
	for _, name := range names {
		named := b.holdersNamed(name)
		if named == nil {
			r.unknown("teacher, room, course or student", name, "spell it as in the other tables, or delete the row", &b.teachers, &b.rooms, &b.courses, &b.students)
		}
		holders = append(holders, r.settle(named)...)
	}
	return holders
}

func (b *builder) holdersNamed(name string) []holder {
	var holders []holder
	groups := []format.Group{format.Teachers, format.Students, format.Rooms, format.Courses}
	for i, index := range []*text.Index{&b.teachers, &b.students, &b.rooms, &b.courses} {
		if number, ok := index.Find(name); ok {
			holders = append(holders, holderOf(b.problem, groups[i], number))
		}
	}
	return holders
}

// settle picks among things of one name, by the type column or the who column's own header.
func (r row) settle(named []holder) []holder {
	if len(named) < 2 {
		return named
	}
	said := r.text("type")
	if layout := r.source.Layout; said == "" && layout.Columns["who"] < len(layout.Header) {
		said = layout.Header[layout.Columns["who"]]
	}
	for _, h := range named {
		if strings.HasPrefix(headerKey(said), string(h.group)) {
			return []holder{h}
		}
	}
	remedy := `add a column "type" that says teacher, room, course or student`
	if len(named) == 2 && named[0].group == format.Teachers && named[1].group == format.Students {
		r.note("for only one of them, "+remedy, "%s is both a teacher and a student, and is barred as both", named[0].name)
		return named
	}
	r.fail(remedy, "%s is both a %s and a %s", named[0].name, named[0].group, named[1].group)
	return nil
}
