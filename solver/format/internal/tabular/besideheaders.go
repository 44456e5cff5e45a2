package tabular

import (
	"maps"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/sheet"
)

// The headers that student systems print, which mean something only beside a schedule.
const (
	classKeys      = "crn coursereferencenumber classnbr classnumber classno classnum callnumber callno sectionkey activityid"
	subjectCodes   = "subject subjectcode subj subjcode subjectarea courseprefix prefix coursesubject dept department"
	catalogNumbers = "catalognbr catalognumber catalogno catalog cataloguenumber coursenumber courseno coursenum crse crsenumb crsenum number"
	systemStudents = "emplid bannerid spridenid pidm uin netid studentemail id"
	systemSections = "sec sect classsection coursesection seqnumb"
	systemParts    = "type classtype sectiontype activitytype scheduletype instructionalformat"
)

// BesideSchedule returns the layout of a table that comes with a schedule. Its
// enrolments may name a class by its key, and have subject and number apart.
func BesideSchedule(table format.Table, layout sheet.Layout) sheet.Layout {
	if layout.Kind == sheet.Enrolments {
		return Describe(table, withClassColumns(table, layout.Mapping))
	}
	for index, row := range table.Rows[:min(len(table.Rows), headerSearchRows)] {
		mapping := withClassColumns(table, sheet.Mapping{
			File: table.File, Sheet: table.Sheet, Kind: sheet.Enrolments, HeaderRow: index + 1,
			Columns: headingOf(row).columns(sheet.Enrolments, namedKind(table) == sheet.Enrolments),
		})
		if lacks(mapping, sheet.Enrolments) != nil {
			continue
		}
		// A student beside a key is an enrolment, whatever else the row says. An "id" beside a course may be the course's own.
		_, keyed := mapping.Columns["key"]
		if keyed && layout.Kind != sheet.Ignored || (layout.Kind == "" || layout.Kind == sheet.Courses) && headerKey(row[mapping.Columns["student"]]) != "id" {
			return Describe(table, qualified(table, mapping, sheet.Enrolments))
		}
	}
	return layout
}

// repeats reports whether some cell of a column comes twice, as a student's id does and a row's does not.
func repeats(rows [][]string, at int) bool {
	seen := map[string]bool{}
	return slices.ContainsFunc(rows, func(cells []string) bool {
		cell := cellAt(cells, at)
		again := seen[cell]
		seen[cell] = cell != ""
		return again
	})
}

func withClassColumns(table format.Table, m sheet.Mapping) sheet.Mapping {
	if m.HeaderRow == 0 {
		return m
	}
	keys := headingOf(table.Rows[m.HeaderRow-1]).keys
	columns := map[string]int{}
	maps.Copy(columns, m.Columns)
	add := func(column, headers string) {
		for header := range strings.FieldsSeq(headers) {
			if _, found := columns[column]; found {
				return
			}
			if at := indexOfHeader(keys, header, func(i int) bool { return slices.Contains(slices.Collect(maps.Values(columns)), i) }); at >= 0 {
				columns[column] = at
			}
		}
	}
	// What was taken for the course may be only its subject.
	if at, found := columns["course"]; found && at >= 0 && at < len(keys) && slices.Contains(strings.Fields(subjectCodes), keys[at]) {
		columns["subject"] = at
		delete(columns, "course")
	}
	// Two students may have one name, so an id is better.
	add("id", systemStudents)
	if id, found := columns["id"]; found {
		at, named := columns["student"]
		if delete(columns, "id"); !named || at >= 0 && at < len(keys) && strings.HasSuffix(keys[at], "name") && repeats(table.Rows[m.HeaderRow:], id) {
			columns["student"] = id
			delete(columns, "forename")
		}
	}
	add("key", classKeys)
	add("subject", subjectCodes)
	add("course", catalogNumbers)
	add("section", systemSections)
	add("part", systemParts)
	for _, column := range []string{"subject", "key", "section"} {
		at, found := columns[column]
		if _, named := columns["course"]; found && !named {
			columns["course"] = at
		}
	}
	m.Columns = columns
	return m
}
