package tabular

import (
	"slices"

	"slotwise/solver/format/sheet"
)

// match is how well one row serves as the header of one kind.
type match struct {
	kind    sheet.Kind
	row     int
	columns map[string]int
	// complete: it has the required columns. exact: and no unknown ones.
	complete, exact bool
	// telling counts the columns that a plain problem has too. The others have
	// headers, such as "day" or "room", that any table may have.
	telling int
}

// mayBe reports whether the kind is a fair guess for a table that is not recognised.
func (m match) mayBe(named sheet.Kind) bool {
	if named == "" && isRare(m.kind) {
		_, hasRule := m.columns["rule"]
		_, hasPattern := m.columns["pattern"]
		return hasRule || hasPattern
	}
	return m.kind != sheet.Timetable && (named == "" || m.kind == named)
}

// matchRow tries every kind, in order of precedence: the tables with the most
// telling columns first.
func matchRow(row []string, number int, named sheet.Kind) []match {
	h := headingOf(row)
	// Most rows are data, and need no closer look.
	anyKnown := h.isKnown()
	var matches []match
	for _, kind := range []sheet.Kind{
		sheet.Timetable, sheet.Enrolments, sheet.Unavailable, sheet.Week, sheet.Rooms, sheet.Courses, sheet.Patterns, sheet.Travel, sheet.Dates, sheet.Rules,
	} {
		m := match{kind: kind, row: number, columns: map[string]int{}}
		if !anyKnown {
			matches = append(matches, m)
			continue
		}
		m.columns, m.complete = h.columns(kind, kind == named), true
		for _, c := range kind.Columns() {
			if _, found := m.columns[c.Name]; c.Required && !found {
				m.complete = false
			}
		}
		m.exact = m.complete && len(m.columns)+h.qualifiersIn(kind, m.columns) == filled(row)
		for _, name := range plainColumns(kind) {
			if _, found := m.columns[name]; found {
				m.telling++
			}
		}
		matches = append(matches, m)
	}
	settleCourses(matches, h.keys, named)
	return matches
}

// settleCourses decides for or against a courses table whose further columns make
// it look like another kind. It wins if it heads them with their own names.
func settleCourses(matches []match, keys []string, named sheet.Kind) {
	courses := &matches[slices.IndexFunc(matches, func(m match) bool { return m.kind == sheet.Courses })]
	if !courses.exact || courses.telling == len(courses.columns) {
		return
	}
	ownNames, plain := named == "" || named == sheet.Courses, plainColumns(sheet.Courses)
	for name, at := range courses.columns {
		ownNames = ownNames && (keys[at] == name || slices.Contains(plain, name))
	}
	if ownNames {
		matches[0].exact = false
	} else {
		courses.exact = !slices.ContainsFunc(matches, func(m match) bool { return m.complete && m.kind != sheet.Courses })
	}
}

func choose(matches []match, named sheet.Kind) (match, bool) {
	for _, good := range []func(match) bool{
		func(m match) bool { return m.exact && m.kind == named },
		// Times of absence that have lost their who column look just like a week.
		func(m match) bool { return m.exact && (named != sheet.Unavailable || m.kind != sheet.Week) },
		func(m match) bool { return m.complete && m.kind == named },
		// A lone course column among unknown ones may as well be enrolments.
		func(m match) bool {
			return m.complete && len(m.columns) > 1 && !isRare(m.kind) && (named == "" || isRare(named) || m.kind == sheet.Timetable) &&
				(m.telling > 1 || len(m.columns) > 2)
		},
	} {
		if i := slices.IndexFunc(matches, good); i >= 0 {
			return matches[i], true
		}
	}
	return match{}, false
}
