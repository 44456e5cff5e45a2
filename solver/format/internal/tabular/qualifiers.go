package tabular

import (
	"maps"
	"slices"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

// Some columns say nothing of what a table holds, but complete a name, tell rows
// apart, or say which rows count. They are known by their cells as much as by their headers.

// qualifiersIn counts those that a row heads with their own names.
func (h heading) qualifiersIn(kind sheet.Kind, columns map[string]int) (count int) {
	for _, c := range kind.Columns() {
		_, usual := headersOf[kind][c.Name]
		if at := slices.Index(h.keys, c.Name); !usual && at >= 0 && !slices.Contains(slices.Collect(maps.Values(columns)), at) {
			count++
		}
	}
	return count
}

type qualifier struct {
	heading
	kind    sheet.Kind
	columns map[string]int
	rows    [][]string
}

// qualified adds such columns to those of a table of a kind.
func qualified(table format.Table, m sheet.Mapping, kind sheet.Kind) sheet.Mapping {
	if m.HeaderRow == 0 || m.Columns == nil {
		return m
	}
	m.Columns = maps.Clone(m.Columns)
	q := qualifier{headingOf(table.Rows[m.HeaderRow-1]), kind, m.Columns, table.Rows[m.HeaderRow:]}
	switch kind {
	case sheet.Rooms:
		q.findApart("building", "site", "room")
		q.findStatus()
	case sheet.Courses:
		q.findSubject("course")
		q.findForename("teachers")
		q.findBuilding("rooms")
		q.findStatus()
		q.findApart("part", "activity", "subject", "course", "section")
		q.findApart("section", "group", "subject", "course", "part")
	case sheet.Enrolments:
		q.findSubject("course")
		q.findForename("student")
		q.findStatus()
		q.findRole()
		q.add("section", q.unused("group"))
	case sheet.Unavailable:
		q.findSubject("who")
		q.findForename("who")
		q.findBuilding("who")
	}
	return m
}

func (q qualifier) unused(terms string) int {
	return q.find(terms, func(at int) bool { return slices.Contains(slices.Collect(maps.Values(q.columns)), at) })
}

func (q qualifier) add(column string, at int) {
	if _, found := q.columns[column]; !found && at >= 0 {
		q.columns[column] = at
	}
}

func cellAt(row []string, at int) string {
	if at < 0 || at >= len(row) {
		return ""
	}
	return unguard(text.Clean(row[at]))
}

// mostly reports whether at least half of a column's first cells fit.
func (q qualifier) mostly(at int, fits func(cell string) bool) bool {
	const enough = 200
	balance := 0
	for _, row := range q.rows[:min(len(q.rows), enough)] {
		if cell := cellAt(row, at); cell != "" && fits(cell) {
			balance++
		} else if cell != "" {
			balance--
		}
	}
	return balance >= 0
}

// catalogNumber matches the 101 of ENGL 101, and the likes of 101L and W4111.
var catalogNumber = lazy.Regexp(`^\pL?\d[\w.-]*$`)

// findSubject finds the two halves of a code such as ENGL 101. Either may have been taken for the course.
func (q qualifier) findSubject(column string) {
	const halves = "subject, department"
	at, found := q.columns[column]
	if !found || column == "who" && !q.is(at, "who, course, subject") {
		return
	}
	if number := q.unused("course number"); q.is(at, halves) && number >= 0 && q.mostly(number, catalogNumber().MatchString) &&
		q.mostly(at, func(cell string) bool { return !strings.ContainsAny(cell, digits) }) {
		q.columns[column], q.columns["subject"] = number, at
	} else if q.mostly(at, catalogNumber().MatchString) {
		q.add("subject", q.find(halves, func(i int) bool { return i == at }))
	}
}

const digits = "0123456789"

// findForename finds the two halves of a person's name. "Name" stands for whichever the other is not.
func (q qualifier) findForename(column string) {
	const forenames, surnames = "teacher forename, forename", "teacher surname, surname"
	at, found := q.columns[column]
	switch surname := q.unused(surnames); {
	case !found:
	case surname >= 0 && q.is(at, forenames+", name"):
		q.columns[column], q.columns["forename"] = surname, at
	case q.is(at, surnames) && column != "teachers":
		q.add("forename", q.unused(forenames+", name"))
	case q.is(at, forenames) && q.unused("name") >= 0:
		q.columns[column], q.columns["forename"] = q.unused("name"), at
	case surname < 0 && q.mostly(at, func(cell string) bool { return !strings.ContainsAny(cell, digits+"@") }):
		q.add("forename", q.unused(forenames))
	}
}

func (q qualifier) findBuilding(column string) {
	if at, found := q.columns[column]; found && q.is(at, "allowed rooms, room, who") {
		q.add("building", q.unused("building, site"))
	}
}

// findApart takes a column of some terms for another, if it tells apart rows that agree in the named columns.
func (q qualifier) findApart(column, terms string, names ...string) {
	if _, found := q.columns[column]; found {
		return
	}
	q.add(column, q.find(terms, func(at int) bool {
		return slices.Contains(slices.Collect(maps.Values(q.columns)), at) || !q.tellsApart(at, names...)
	}))
}

func (q qualifier) tellsApart(at int, names ...string) bool {
	first := map[string]string{}
	for _, row := range q.rows {
		var name string
		for _, column := range names {
			if i, found := q.columns[column]; found {
				name += text.Key(cellAt(row, i)) + "\n"
			}
		}
		cell := text.Key(cellAt(row, at))
		if other, seen := first[name]; seen && other != cell && strings.TrimSpace(name) != "" {
			return true
		}
		first[name] = cell
	}
	return false
}

// findStatus passes over a column with no status that is known, such as one of "Full-time" and "Part-time".
func (q qualifier) findStatus() {
	q.add("status", q.find("status, active, dropped", func(at int) bool {
		return !q.hasKnown(at, statusJudge(q.heading, at, q.kind))
	}))
}

func (q qualifier) findRole() {
	q.add("role", q.find("role", func(at int) bool { return !q.hasKnown(at, judgeRole) }))
}

func (q qualifier) hasKnown(at int, judge judge) bool {
	verdicts := verdictsOn(q.rows, at, judge)
	for _, v := range verdicts {
		if v != unknown {
			return true
		}
	}
	return len(verdicts) == 0
}
