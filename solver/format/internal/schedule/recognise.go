package schedule

import (
	"slices"
	"strings"
	"unicode"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/model"
)

const (
	headerSearchRows    = 50
	headerSearchColumns = 500
	// sampleCells is how many of a column's cells tell what it holds, and sampleRows how far down they are sought.
	sampleCells, sampleRows = 40, 2_000
)

// Layout says where a table has the columns of a schedule.
type Layout struct {
	table format.Table
	// headerRow counts from 1.
	headerRow int
	// at holds each column's index in a row, or [model.None].
	at [columnCount]int
	// further holds the indexes of a column's numbered repeats.
	further [columnCount][]int
}

// Recognise finds the header of a table that has most of a schedule's columns. See [Layout.Lacks] for the rest.
func Recognise(table format.Table) (best *Layout, ok bool) {
	for index, row := range table.Rows[:min(len(table.Rows), headerSearchRows)] {
		if l := matchHeader(table, index+1, row); l != nil && (best == nil || len(l.columns()) > len(best.columns())) {
			best = l
		}
	}
	return best, best != nil
}

func matchHeader(table format.Table, number int, header []string) *Layout {
	m := matcher{Layout: &Layout{table: table, headerRow: number}}
	for c := range m.at {
		m.at[c] = model.None
	}
	m.keys = headerKeys(header[:min(len(header), headerSearchColumns)])
	// Most rows are data, and need no closer look.
	if !slices.ContainsFunc(m.keys, namesClasses) {
		return nil
	}
	m.matchAll()
	whole := slices.Clone(m.keys)
	for i, key := range m.keys {
		m.keys[i] = trimmedKey(key)
	}
	m.matchAll()
	if !m.hasDayColumns() {
		copy(m.at[mondayColumn:], slices.Repeat([]int{model.None}, model.MaxDays))
	}
	named := m.has(courseColumn, subjectColumn, numberColumn, sectionColumn, activityColumn, titleColumn, keyColumn)
	housed := m.has(roomColumn, patternColumn, keyColumn) || m.has(teacherColumn, surnameColumn) && m.has(courseColumn, numberColumn, sectionColumn)
	if !named || !housed || m.has(studentColumn) {
		return nil
	}
	m.matchByCells()
	if !m.hasDays() && !m.hasHours() && !m.has(startColumn) {
		return nil
	}
	m.settleBuilding()
	m.matchFurther(whole)
	return m.Layout
}

// has reports whether the table has any of some columns.
func (l *Layout) has(columns ...column) bool {
	return slices.ContainsFunc(columns, func(c column) bool { return l.at[c] != model.None })
}

func (l *Layout) hasDayColumns() bool {
	const weekdays = 5
	return !slices.Contains(l.at[mondayColumn:mondayColumn+weekdays], model.None)
}

func (l *Layout) hasDays() bool {
	return l.has(daysColumn, patternColumn, mondayColumn, datesColumn, fromColumn) ||
		l.holds(timeColumn, hasDays) || l.holds(startColumn, hasDate)
}

func (l *Layout) hasHours() bool {
	return l.has(patternColumn, timeColumn) || l.has(startColumn) && l.has(endColumn, durationColumn) || l.holds(daysColumn, hasHours)
}

// Lacks says what keeps the table from being a schedule, or is nil.
func (l *Layout) Lacks() *format.Error {
	lack := func(what, remedy string) *format.Error {
		return l.finding(l.headerRow, remedy, "this looks like a class schedule, but no column gives %s", what)
	}
	switch {
	case !l.hasDays():
		return lack("the days", `add a column headed "Days", with cells such as MWF or Tue`)
	case !l.hasHours() && l.has(startColumn):
		return lack("the end of a class", `add a column headed "End Time" or "Duration"`)
	case !l.hasHours():
		return lack("the times", `add a column headed "Time", with cells such as 9:00-9:50, or two headed "Start Time" and "End Time"`)
	}
	return nil
}

// Telling reports whether the table has columns that only a schedule has.
func (l *Layout) Telling() bool {
	return l.has(keyColumn, mondayColumn, partOfTermColumn) || l.has(subjectColumn) && l.has(numberColumn) ||
		l.holds(timeColumn, hasHours) || l.holds(patternColumn, hasHours)
}

// GivesEnds reports whether the table says by the clock when its classes end, as a table of courses does not.
func (l *Layout) GivesEnds() bool {
	return l.has(endColumn) || l.holds(durationColumn, func(cell string) bool { return strings.Contains(cell, ":") })
}

// NamesCourses reports whether a column holds courses, and not just names that may be those of any booking.
func (l *Layout) NamesCourses() bool { return l.has(courseColumn, subjectColumn, teacherColumn) }

// Mentions reports whether a row names one of a problem's courses.
func (l *Layout) Mentions(p *model.Problem) bool {
	names := typed.IndexOf(p.Courses, func(c model.Course) string { return c.Name })
	for _, offering := range p.Offerings {
		names.Add(offering.Name)
	}
	return slices.ContainsFunc(l.table.Rows[l.headerRow:], func(cells []string) bool {
		_, known := names.Find(l.text(cells, courseColumn))
		return known
	})
}

func (l *Layout) holds(c column, fits func(string) bool) bool {
	return l.has(c) && l.mostFit(l.at[c], fits)
}

// mostFit reports whether at least half of a column's first cells fit, of those that say anything, and at least one.
func (l *Layout) mostFit(at int, fits func(string) bool) bool {
	seen, fitting := 0, 0
	for _, cells := range l.table.Rows[l.headerRow:min(len(l.table.Rows), l.headerRow+sampleRows)] {
		if cell := l.cell(cells, at); !isNothing(cell) {
			if fits(cell) {
				fitting++
			}
			if seen++; seen == sampleCells {
				break
			}
		}
	}
	return fitting > 0 && 2*fitting >= seen
}

func hasDigit(cell string) bool { return strings.ContainsFunc(cell, unicode.IsDigit) }

func isCount(cell string) bool {
	_, ok := parseCount(cell)
	return ok
}
