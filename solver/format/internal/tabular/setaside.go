package tabular

import (
	"maps"
	"slices"
	"strings"

	"slotwise/internal/ruletext"
	"slotwise/internal/typed"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// Headers such as "section", "rooms" and "weeks" are common in files that mean
// something else by them. This file leaves such columns out, with a note.

// header returns a column's header as it is written, or "".
func (s *Source) header(column string) string {
	if at, ok := s.Layout.Columns[column]; ok && at >= 0 && at < len(s.Layout.Header) {
		return s.Layout.Header[at]
	}
	return ""
}

// cells returns a column's cells that are not empty.
func (s *Source) cells(column string) (cells []string) {
	if _, ok := s.Layout.Columns[column]; !ok {
		return nil
	}
	for r := range new(report).rows([]Source{*s}, s.Layout.Kind) {
		if cell := r.optional(column); cell != "" || column == "rooms" && meansNoRoom(r.text(column)) {
			cells = append(cells, r.text(column))
		}
	}
	return cells
}

// uses reports whether some row of a kind of table fills in one of the columns.
func uses(sources []Source, kind sheet.Kind, columns ...string) bool {
	return slices.ContainsFunc(sources, func(s Source) bool {
		return s.Layout.Kind == kind && slices.ContainsFunc(columns, func(column string) bool { return s.cells(column) != nil })
	})
}

func (b *builder) setAside(s *Source, column, reason, remedy string) {
	if s.cells(column) != nil {
		row{report: &b.report, source: s, number: s.Layout.HeaderRow}.note(remedy, "the column %s is not used, since %s", s.quoteHeader(column), reason)
	}
	s.Layout.Columns = maps.Clone(s.Layout.Columns)
	delete(s.Layout.Columns, column)
}

func (b *builder) setAsideColumns() {
	for i := range b.sources {
		if s := &b.sources[i]; !s.Lenient && s.Layout.Kind == sheet.Courses {
			b.setAsideUnreadable(s)
			b.setAsideLookalikes(s)
		} else if s.Layout.Kind == sheet.Enrolments && s.headed("section", "group") && !b.namesSections(s.cells("section")) {
			s.drop("section")
		} else if !s.Lenient && s.Layout.Kind == sheet.Unavailable {
			b.setAsideUnless(s, "weight", "a weight", func(cell string) bool { _, _, err := ruletext.ParseWeight(cell); return err == nil })
		}
	}
	if b.goesBeyondPeriods() {
		return
	}
	for i := range b.sources {
		s := &b.sources[i]
		if s.Layout.Kind == sheet.Courses || s.Layout.Kind == sheet.Enrolments {
			for _, column := range []string{"part", "section", "with"} {
				b.setAside(s, column, "no course has several parts or sections", "")
			}
			if s.has("subject") && s.has("department") && s.Layout.Columns["subject"] == s.Layout.Columns["department"] {
				s.drop("department")
			}
			b.setAside(s, "department", "only a term with sections, patterns or rules shows departments", "")
		}
	}
}

// namesSections reports whether any of some cells is a section of the courses table. A "group" may as well be a student's year.
func (b *builder) namesSections(cells []string) bool {
	var named text.Index
	numbers(&named, cells)
	for r := range new(report).rows(b.sources, sheet.Courses) {
		if _, found := named.Find(r.text("section")); found {
			return true
		}
	}
	return false
}

// goesBeyondPeriods reports whether the tables need more than a week of periods with given enrolments.
func (b *builder) goesBeyondPeriods() bool {
	if !uses(b.sources, sheet.Courses, "part", "section", "with", "department") && !uses(b.sources, sheet.Enrolments, "section") {
		return true
	}
	if !has(b.sources, sheet.Courses) || uses(b.sources, sheet.Rules, "rule") || uses(b.sources, sheet.Courses, "limit", "pattern", "minutes") {
		return true
	}
	labels := map[string]string{}
	for r := range new(report).rows(b.sources, sheet.Courses) {
		course, label := text.Key(r.fullName("course")), text.Key(join(r.optional("part"), r.optional("section")))
		weeks, _, _ := parseWeekChoices(r.optional("weeks"))
		someWeeks := slices.ContainsFunc(weeks, func(w model.WeekSet) bool { return w&model.FirstWeeks(usualWeeks) != model.FirstWeeks(usualWeeks) })
		if other, seen := labels[course]; seen && other != label || someWeeks || b.places.roomsIn(r) != nil {
			return true
		}
		labels[course] = label
	}
	return false
}

func (b *builder) setAsideUnreadable(s *Source) {
	b.setAsideUnless(s, "limit", "a number of students", func(cell string) bool { _, ok := s.parseCount("limit", cell); return ok })
	b.setAsideUnless(s, "minutes", "a number of minutes", func(cell string) bool { _, ok := s.parseLength(cell); return ok })
	b.setAsideUnless(s, "weeks", "a list of weeks", func(cell string) bool { _, _, ok := parseWeekChoices(cell); return ok })
	b.setAsideUnless(s, "day", "a day of the week", func(cell string) bool { return s.days.Readings(cell) != nil })
	b.setAsideUnless(s, "start", "a time of day", func(cell string) bool { _, ok := typed.Clock(strings.Split(cell, ";")[0]); return ok })
	if len(b.problem.Rooms) > 0 {
		b.setAsideUnless(s, "rooms", "a room or building of the rooms table", b.namesPlace)
	}
}

func (b *builder) namesPlace(cell string) bool {
	return meansNoRoom(cell) || slices.ContainsFunc(append(typed.List(cell), cell), func(entry string) bool {
		name, _ := b.places.cutCost(entry)
		return b.places.find(name) != nil || b.isOmitted(name) || slices.ContainsFunc(b.problem.Rooms, func(room model.Room) bool { return text.Key(shortName(room)) == text.Key(name) })
	})
}

// setAsideUnless leaves out a column in which nothing reads. Under its own header,
// a cell or two that do not read are likelier to be slips, and are left to be reported.
func (b *builder) setAsideUnless(s *Source, column, what string, reads func(cell string) bool) {
	const slips = 2
	cells := slices.DeleteFunc(s.cells(column), isUndecided)
	if len(cells) == 0 || slices.ContainsFunc(cells, reads) {
		return
	}
	if len(cells) > slips || headerKey(s.header(column)) != column || !slices.ContainsFunc(cells, func(cell string) bool { return !meansOtherwise(column, cell) }) {
		b.setAside(s, column, "none of its cells is "+what, "if it is needed, correct its cells, such as "+text.Quote(cells[0]))
	}
}

// meansOtherwise reports whether a cell is plainly a number of rooms, or the date on which a course starts.
func meansOtherwise(column, cell string) bool {
	_, isDate := parseDate(cell, dayFirst)
	return column == "rooms" && len(cell) == 1 && cell[0] >= '0' && cell[0] <= '9' || column == "start" && isDate
}

// setAsideLookalikes leaves out columns that would read, but as something that was hardly meant.
func (b *builder) setAsideLookalikes(s *Source) {
	// Few courses meet in one late week only, but many last that many weeks.
	const shortestCourse = 5
	weeks, long := s.cells("weeks"), 0
	for _, cell := range weeks {
		if count, ok := typed.Count(cell); !ok {
			long = 0
			break
		} else if count >= shortestCourse {
			long++
		}
	}
	if 2*long > s.Layout.Rows {
		b.setAside(s, "weeks", "it seems to say how many weeks each course lasts", "for weeks 1 to 12 write 1-12, and for week 12 alone write week 12")
	}
	if !has(b.sources, sheet.Patterns) && len(s.cells("meetings")) == s.Layout.Rows {
		b.setAside(s, "pattern", "there is no patterns table, and every course has its meetings", `if it is needed, add a table headed "pattern, days, start, end"`)
	}
	if cohorts := s.cells("cohorts"); cohorts != nil && headerKey(s.header("cohorts")) != "cohorts" && b.enrolsOthersThan(cohorts) {
		b.setAside(s, "cohorts", "the enrolments name none of its cohorts", `if they take these courses too, head it "cohorts"`)
	}
}

// enrolsOthersThan reports whether there are enrolments, and none of them is of a cohort in the cells.
func (b *builder) enrolsOthersThan(cells []string) (enrols bool) {
	var cohorts text.Index
	for _, cell := range cells {
		numbers(&cohorts, typed.List(cell))
	}
	for r := range new(report).rows(b.sources, sheet.Enrolments) {
		if _, named := cohorts.Find(r.fullName("student")); named {
			return false
		}
		enrols = true
	}
	return enrols
}
