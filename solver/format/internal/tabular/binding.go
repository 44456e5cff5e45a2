package tabular

import (
	"cmp"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

// A list of courses often has columns such as "day" and "room" only as a record
// of last term. They bind the timetable all the same, so this file says that they do.

var bindings = []struct{ column, effect string }{
	{"day", "keeps %s to the days that it gives"},
	{"start", "keeps %s to the starts that it gives"},
	{"rooms", "keeps %s to the rooms that it gives"},
	{"weeks", "keeps %s to the weeks that it gives"},
	{"minutes", "sets the length of %s"},
	{"limit", "limits the sections of %s"},
}

// noteBindings says what such columns do, where the tables are otherwise plain.
func (b *builder) noteBindings() {
	if !b.looksPlain() {
		return
	}
	for i := range b.sources {
		s := &b.sources[i]
		if s.Layout.Kind != sheet.Courses {
			continue
		}
		for _, binding := range bindings {
			if cells := slices.DeleteFunc(s.cells(binding.column), isUndecided); len(cells) > 0 && !s.headed(binding.column, "length, hours") {
				row{report: &b.report, source: s, number: s.Layout.HeaderRow}.note("if it is only a record, delete the column",
					"the column %s "+binding.effect, s.quoteHeader(binding.column), words.Count(len(cells), "course"))
			}
		}
	}
}

// looksPlain reports whether there are only the first five tables, with a row for each course.
func (b *builder) looksPlain() bool {
	if slices.ContainsFunc(b.sources, func(s Source) bool { return isRare(s.Layout.Kind) }) {
		return false
	}
	return len(b.listings) == len(b.subjects)
}

func (s *Source) quoteHeader(column string) string {
	return text.Quote(cmp.Or(s.header(column), column))
}

// orWithout returns the row so that each remedy also offers to do without those of the columns that it fills in.
func (r row) orWithout(columns ...string) row {
	var headers []string
	for _, column := range columns {
		if r.text(column) != "" {
			headers = append(headers, cmp.Or(r.source.header(column), column))
		}
	}
	if headers != nil {
		r.wayOut = " (or, to let Slotwise choose, empty the cells under " + quoteAll(headers, " and ") + ")"
	}
	return r
}
