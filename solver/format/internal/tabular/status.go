package tabular

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format/internal/language"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

// A verdict is what a row's status or role says of it.
type verdict int

const (
	unknown verdict = iota
	counts
	leftOut
)

type judge func(cell string) verdict

func means(cell, term string) bool { return language.Means(language.Values, language.Key(cell), term) }

func isCode(cell string) bool { return len(cell) <= 2 }

// says reports whether a cell, or a word of it that is no code, is one of a term's.
func says(cell, term string) bool {
	return means(cell, term) || slices.ContainsFunc(language.Split(cell), func(word string) bool { return !isCode(word) && means(word, term) })
}

func judgeRole(cell string) verdict {
	switch {
	case says(cell, "staff"):
		return leftOut
	case says(cell, "learner"):
		return counts
	}
	return unknown
}

// statusJudge goes by a column's header as well: "Yes" is one thing under Active, and another under Dropped.
func statusJudge(h heading, at int, kind sheet.Kind) judge {
	isActive, isDropped := h.is(at, "active"), h.is(at, "dropped")
	return func(cell string) verdict {
		negated := slices.ContainsFunc(language.Split(cell), func(word string) bool { return means(word, "not") })
		_, notNumber := strconv.Atoi(cell)
		switch {
		// The Enrolled and Dropped of a course are numbers of students.
		case notNumber == nil && kind == sheet.Courses:
			return unknown
		case isActive && means(cell, "no"), isDropped && (means(cell, "yes") || notNumber != nil && strings.ContainsAny(cell, digits)):
			return leftOut
		case isActive && means(cell, "yes"), isDropped && means(cell, "no"):
			return counts
		case says(cell, "gone") && !negated, says(cell, "current") && negated, kind == sheet.Rooms && says(cell, "shut"):
			return leftOut
		case says(cell, "current"):
			return counts
		}
		return unknown
	}
}

// verdictsOn judges each different cell of a column. A code such as D is trusted
// only if all the column's codes are known: beside I it may mean "domestic".
func verdictsOn(rows [][]string, at int, judge judge) map[string]verdict {
	const most = 1000
	verdicts, strangeCodes := map[string]verdict{}, false
	for _, row := range rows {
		cell := cellAt(row, at)
		if _, judged := verdicts[cell]; !judged && cell != "" && (len(verdicts) < most || judge(cell) == leftOut) {
			verdicts[cell] = judge(cell)
			strangeCodes = strangeCodes || len(cell) == 1 && verdicts[cell] == unknown
		}
	}
	for cell := range verdicts {
		if strangeCodes && len(cell) == 1 {
			verdicts[cell] = unknown
		}
	}
	return verdicts
}

// sieve leaves out the rows of one table that its status or role says do not count.
type sieve struct {
	header  row
	columns []sievedColumn
}

type sievedColumn struct {
	name     string
	at       int
	verdicts map[string]verdict
	// rows lists those that it has left out.
	rows []int
}

func sieveOf(header row) *sieve {
	s, layout := &sieve{header: header}, header.source.Layout
	for _, column := range []string{"status", "role"} {
		at, found := layout.Columns[column]
		if !found {
			continue
		}
		judge := judgeRole
		if column == "status" {
			judge = statusJudge(headingOf(layout.Header), at, layout.Kind)
		}
		s.columns = append(s.columns, sievedColumn{name: column, at: at, verdicts: verdictsOn(header.source.Table.Rows[header.number:], at, judge)})
	}
	return s
}

func (s *sieve) keeps(r row) bool {
	for i := range s.columns {
		if c := &s.columns[i]; c.verdicts[cellAt(r.cells, c.at)] == leftOut {
			c.rows = append(c.rows, r.number)
			return false
		}
	}
	return true
}

// note tells of the rows that were left out, and of those that were kept for want of knowing better.
func (s *sieve) note() {
	const few = 4
	for _, c := range s.columns {
		cells := func(v verdict) string {
			return words.List(slices.DeleteFunc(slices.Sorted(maps.Keys(c.verdicts)), func(cell string) bool { return c.verdicts[cell] != v }), few, text.Quote)
		}
		header := s.header.source.quoteHeader(c.name)
		if c.rows != nil {
			s.header.note("if they count, delete the column", "left out %s with %s under %s (%s)", words.Count(len(c.rows), "row"), cells(leftOut), header, rowList(c.rows))
		}
		if strange := cells(unknown); strange != "" {
			s.header.note("if they do not count, delete them", "kept the rows with %s under %s, which is no %s that is known", strange, header, c.name)
		}
	}
}

func rowList(numbers []int) string {
	const few = 5
	if len(numbers) == 1 {
		return "row " + strconv.Itoa(numbers[0])
	}
	return "rows " + words.List(numbers, few, strconv.Itoa)
}
