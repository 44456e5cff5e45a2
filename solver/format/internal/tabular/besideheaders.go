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
		return Describe(table, withClassColumns(layout.Mapping, keysOf(layout.Header)))
	}
	if layout.Kind != "" && layout.Kind != sheet.Courses {
		return layout
	}
	for index, row := range table.Rows[:min(len(table.Rows), headerSearchRows)] {
		keys := keysOf(row[:min(len(row), headerSearchColumns)])
		mapping := sheet.Mapping{
			File: table.File, Sheet: table.Sheet, Kind: sheet.Enrolments, HeaderRow: index + 1,
			Columns: headingOf(row).columns(sheet.Enrolments, namedKind(table) == sheet.Enrolments),
		}
		mapping = withClassColumns(mapping, keys)
		// An "id" beside a course may as well be the course's own.
		_, keyed := mapping.Columns["key"]
		if lacks(mapping, sheet.Enrolments) == nil && (keyed || keys[mapping.Columns["student"]] != "id") {
			return Describe(table, qualified(table, mapping, sheet.Enrolments))
		}
	}
	return layout
}

func keysOf(header []string) []string {
	keys := make([]string, len(header))
	for i := range header {
		keys[i] = headerKey(header[i])
	}
	return keys
}

func withClassColumns(m sheet.Mapping, keys []string) sheet.Mapping {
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
	add("student", systemStudents)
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
