package tabular

import (
	"slices"
	"strconv"

	"slotwise/internal/ruletext"
	"slotwise/solver/format"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// Tables writes a problem as sheets that [Build] reads back: one for each of
// [sheet.Kinds], and the other tables and columns where it has a use for them. It
// leaves out the weights of the comforts, the pins that no table gave, the sections
// that students were put in, and people who have no course. The problem must be one that [Holds] accepts.
func Tables(p *model.Problem) []format.Sheet {
	w := newWriter(p)
	// The courses may add patterns.
	sheets := []format.Sheet{w.roomsTable(), w.coursesTable(), w.enrolmentsTable(), w.unavailableTable(), w.weekTable()}
	for _, s := range []format.Sheet{w.patternsTable(), w.travelTable(), w.datesTable(), w.rulesTable()} {
		if len(s.Rows) > 1 {
			sheets = append(sheets, s)
		}
	}
	return sheets
}

type writer struct {
	p      *model.Problem
	sheets model.Sheets
	book   *ruletext.Book
	places *places
	// requests lists, for each student, the plain courses that they take and the first section of each offering.
	requests  [][]int
	positions []model.Position
	teaches   [][]int
	// numbersWeeks is set if only the weeks column can tell how long the term is, and no row does so yet.
	numbersWeeks bool
}

func newWriter(p *model.Problem) *writer {
	w := &writer{places: placesOf(p.Rooms), positions: p.Positions(), teaches: p.EventsByTeacher(), requests: make([][]int, len(p.Students))}
	if p.Sheets != nil {
		w.sheets = *p.Sheets
		w.sheets.Patterns = slices.Clone(w.sheets.Patterns)
	}
	for course, at := range w.positions {
		students := p.Courses[course].Students
		if at.Offering != model.None {
			if students = nil; at == (model.Position{Offering: at.Offering}) {
				students = p.Offerings[at.Offering].Students
			}
		}
		for _, student := range students {
			w.requests[student] = append(w.requests[student], course)
		}
	}
	w.numbersWeeks = p.Weeks > usualWeeks && p.Term == model.Dates{} && !slices.ContainsFunc(p.Courses, func(c model.Course) bool { return c.Entry != nil })
	w.p = w.withCohortsThatHold(p)
	w.book = ruletext.For(w.p)
	return w
}

// draft is a table being written. Its rows have a cell for each of its kind's columns, but for the last few, which are only read.
type draft struct {
	kind sheet.Kind
	rows [][]string
}

func (d *draft) add(cells ...string) { d.rows = append(d.rows, cells) }

// sheet leaves out the columns that are empty, if a plain problem does without them or they are optional.
func (d *draft) sheet(optional string, numbers ...string) format.Sheet {
	s, plain := format.Sheet{Name: string(d.kind), Rows: make([][]string, len(d.rows)+1)}, plainColumns(d.kind)
	for at, c := range d.kind.Columns() {
		if (c.Name == optional || !slices.Contains(plain, c.Name)) && !slices.ContainsFunc(d.rows, func(cells []string) bool { return at < len(cells) && cells[at] != "" }) {
			continue
		}
		if slices.Contains(numbers, c.Name) {
			s.Numbers = append(s.Numbers, len(s.Rows[0]))
		}
		s.Rows[0] = append(s.Rows[0], c.Name)
		for i, cells := range d.rows {
			// Cells only move to the left, so a row can be its own copy.
			s.Rows[i+1] = append(cells[:len(s.Rows[0])-1], cells[at])
		}
	}
	return s
}

// unless writes a number, or nothing if it is what an empty cell means.
func unless(value, usual int) string {
	if value == usual {
		return ""
	}
	return strconv.Itoa(value)
}

func featureList(p *model.Problem, features []int) string {
	return joinList(features, func(i int) string { return p.Features[i] })
}

func teacherList(p *model.Problem, c *model.Course) string {
	return joinList(c.Teachers, func(i int) string { return p.Teachers[i].Name })
}

func (w *writer) weekTable() format.Sheet {
	d, week := draft{kind: sheet.Week}, w.sheets.Week
	if week == nil {
		week = w.p.Week
	}
	for _, period := range week {
		d.add(period.Day.String(), period.Start.String(), period.End.String())
	}
	return d.sheet("")
}

func (w *writer) datesTable() format.Sheet {
	d := draft{kind: sheet.Dates}
	if term := w.p.Term; term != (model.Dates{}) {
		d.add("term", term.From, term.To, term.Name)
	}
	for _, holiday := range w.p.Holidays {
		d.add("holiday", holiday.From, holiday.To, holiday.Name)
	}
	return d.sheet("")
}

func (w *writer) rulesTable() format.Sheet {
	// A workbook's cell holds only so much.
	const mostInCell = 500
	d := draft{kind: sheet.Rules}
	for _, r := range w.p.Rules {
		lists := [][]int{r.Of}
		if r.For != model.ForCourses && len(r.Of) > 0 {
			lists = slices.Collect(slices.Chunk(w.written(r.For, r.Of), mostInCell))
		}
		for _, r.Of = range lists {
			if row, ok := w.book.RowOf(r); ok {
				d.add(row.Rule, row.For, row.Value, row.Weight)
			}
		}
	}
	return d.sheet("", "weight")
}

// written leaves out the people who have no course, and so are in no table.
func (w *writer) written(scope model.Scope, subjects []int) []int {
	return slices.DeleteFunc(slices.Clone(subjects), func(i int) bool {
		return scope == model.ForEachTeacher && w.teaches[i] == nil || scope == model.ForEachStudent && w.requests[i] == nil
	})
}
