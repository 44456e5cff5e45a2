package tabular

import (
	"cmp"
	"slices"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// sectionCells are the cells that make a row a section.
type sectionCells struct{ course, title, part, section, limit, with, size string }

func (w *writer) coursesTable() format.Sheet {
	p, d := w.p, draft{kind: sheet.Courses}
	pins := make([][]model.Time, len(p.Courses))
	for _, pin := range p.Pins {
		if course := p.Events[pin.Event].Course; pin.Slot != model.None {
			pins[course] = append(pins[course], p.When(pin.Event, pin.Slot))
		}
	}
	rowOf := func(course int, s sectionCells) []string {
		c := &p.Courses[course]
		entry, when := cmp.Or(c.Entry, &model.Entry{}), w.timeCells(c, pins[course])
		return []string{
			s.course, cmp.Or(c.Title, s.title), teacherList(p, c), featureList(p, c.Features), when.meetings, when.length, cmp.Or(s.size, unless(c.Size, 0)),
			typed.Join(w.book.NamesOf(model.ForCourses, c.After)), s.part, s.section, s.limit, s.with, when.pattern, when.minutes, when.weeks,
			w.roomsCell(c), when.day, when.start, typed.Join(entry.Also), typed.Join(w.cohortsOf(course)), c.Department,
		}
	}
	for course, at := range w.positions {
		if at.Offering == model.None {
			d.add(rowOf(course, sectionCells{course: p.Courses[course].Name})...)
		} else if o := &p.Offerings[at.Offering]; at == (model.Position{Offering: at.Offering}) {
			for _, x := range o.Configurations[0].Parts {
				d.rows = append(d.rows, w.partRows(o, x, rowOf)...)
			}
		}
	}
	return d.sheet("", "meetings", "length", "size", "limit", "minutes")
}

// partRows writes the sections that a limit made as one row again, unless they have come to differ.
func (w *writer) partRows(o *model.Offering, x model.Part, rowOf func(int, sectionCells) []string) [][]string {
	var each, joined [][]string
	splits, alike := map[int][]string{}, true
	for _, section := range x.Sections {
		cells := w.sectionCells(o, x.Name, section)
		each = append(each, rowOf(section.Course, cells))
		entry := w.p.Courses[section.Course].Entry
		if entry == nil || !entry.Split {
			joined = append(joined, each[len(each)-1])
			continue
		}
		cells.section, cells.size = "", unless(entry.Size, 0)
		if row, first := rowOf(section.Course, cells), splits[section.Parent]; first == nil {
			splits[section.Parent], joined = row, append(joined, row)
		} else {
			alike = alike && slices.Equal(row, first)
		}
	}
	if alike {
		return joined
	}
	return each
}

func (w *writer) sectionCells(o *model.Offering, part string, section model.Section) sectionCells {
	cells := sectionCells{course: o.Name, title: o.Title, part: part, section: section.Name, limit: unless(section.Limit, 0)}
	switch entry := w.p.Courses[section.Course].Entry; {
	case entry != nil && entry.Share == section.Limit:
		cells.limit = unless(entry.Limit, 0)
	case section.Name == "" && section.Limit >= w.p.Enrolment(&model.Course{Students: o.Students}):
		cells.limit = ""
	case section.Name == "":
		// With no name, the limit would make more sections.
		cells.section = "1"
	}
	if section.Parent != model.None {
		at := w.positions[section.Parent]
		cells.with = join(w.p.PartAt(at).Name, w.p.SectionAt(at).Name)
	}
	return cells
}
