package tabular

import (
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// Updates reports whether tables are a new version of some of a problem's own,
// rather than part of another problem: of the rooms, and of the courses, that
// each table names, the problem has at least half.
func Updates(sources []Source, p *model.Problem) bool {
	for _, check := range []struct {
		kind   sheet.Kind
		column string
		known  *text.Index
	}{{sheet.Rooms, "room", roomNamesOf(p)}, {sheet.Courses, "course", courseIndex(p)}, {sheet.Enrolments, "course", courseIndex(p)}} {
		balance := 0
		for r := range new(report).rows(sources, check.kind) {
			name := r.text(check.column)
			known := func(name string) bool { _, ok := check.known.Find(name); return ok }
			if known(name) || r.source.has("subject") && (known(r.fullName(check.column)) || known(r.text("subject")+name)) {
				balance++
			} else if name != "" {
				balance--
			}
		}
		if balance < 0 {
			return false
		}
	}
	return !p.Numbered
}

func roomIndex(p *model.Problem) *text.Index {
	return text.IndexOf(p.Rooms, func(r model.Room) string { return r.Name })
}

// courseIndex has the names that a table would give the courses.
func courseIndex(p *model.Problem) *text.Index {
	index := text.IndexOf(weekly.Labels(p), func(l weekly.Label) string { return l.Course })
	for i := range p.Courses {
		if entry := p.Courses[i].Entry; entry != nil {
			numbers(index, entry.Also)
		}
	}
	return index
}

// roomNamesOf has the names that a table would give the rooms.
func roomNamesOf(p *model.Problem) *text.Index {
	index := roomIndex(p)
	for _, room := range p.Rooms {
		index.Add(shortName(room))
	}
	return index
}

// Remaining returns a problem's own tables of the kinds that the sources lack.
func Remaining(sources []Source, p *model.Problem) []Source {
	var remaining []Source
	for _, s := range slices.DeleteFunc(Tables(p), func(s format.Sheet) bool { return has(sources, sheet.Kind(s.Name)) }) {
		table := format.Table{File: p.Name, Sheet: s.Name, Rows: s.Rows}
		remaining = append(remaining, Source{Table: table, Layout: Recognise(table), Lenient: true})
	}
	return remaining
}
