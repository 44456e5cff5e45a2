package tabular

import (
	"cmp"
	"slices"

	"slotwise/internal/ruletext"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

type builder struct {
	report
	sources []Source
	problem *model.Problem
	sheets  model.Sheets

	places *places
	// courses numbers the subjects by their codes, and aliases holds their other codes.
	courses, aliases, students, teachers, features, patterns text.Index
	subjects, aliased                                        []*subject
	listings                                                 []*listing
	// teacherRows and featureRows hold the row that first names each.
	teacherRows, featureRows []row
	// teacherMentions and cohortMentions help to split joined names. The first roomFeatures features are those of rooms.
	teacherMentions, cohortMentions mentions
	roomFeatures                    int
	// joinsCodes is set if a table has subjects and numbers apart. closedUp then finds the courses in any spacing.
	joinsCodes bool
	closedUp   map[string]*subject
	// edges holds, for each weekday, the times at which the courses' own times start and end.
	edges [model.MaxDays][]model.Clock
	// book finds names once the courses and students are settled.
	book *ruletext.Book
	// incomplete is set if a table is missing, so that names cannot be checked.
	incomplete bool
	// meetings and options count the events and own times of the courses made so far.
	meetings, options int
}

// Missing lists the required kinds of table that are not among the sources.
func Missing(sources []Source) []sheet.Kind {
	return slices.DeleteFunc(sheet.Kinds(), func(kind sheet.Kind) bool {
		return !kind.Required() || has(sources, kind) || kind == sheet.Enrolments && uses(sources, sheet.Courses, "cohorts")
	})
}

func has(sources []Source, kind sheet.Kind) bool {
	return slices.ContainsFunc(sources, func(s Source) bool { return s.Layout.Kind == kind })
}

// unread reports whether a table of a kind could not be read, so that names in it cannot be checked.
func (b *builder) unread(kind sheet.Kind) bool {
	return slices.ContainsFunc(b.sources, func(s Source) bool { return s.Unread && s.Layout.Kind == kind })
}

func (b *builder) lacksTables() bool {
	return len(Missing(b.sources)) > 0 || slices.ContainsFunc(b.sources, func(s Source) bool { return s.Unread })
}

// Build makes a problem from tables; several of one kind are joined. The problem
// is nil if there are errors or a table is [Missing], and the tables at hand are
// checked all the same. The notes tell of anything that was not used.
func Build(name string, sources []Source) (p *model.Problem, errs, notes format.Errors) {
	p = &model.Problem{Name: name, Weights: model.DefaultWeights()}
	b := &builder{sources: slices.Clone(sources), problem: p, closedUp: map[string]*subject{}}
	learnDays(b.sources)
	for _, step := range []func(){
		b.readRooms, b.settleSubjects, b.settleLengths, b.setAsideColumns, b.readCourses, b.countStudents, b.readEnrolments, b.noteDoubts, b.noteBindings, b.settleSizes,
		b.readWeek, b.readPatterns, b.readTimes, b.makeCourses, b.readUnavailable, b.readTravel, b.readRules, b.checkNotEmpty,
	} {
		if !b.overLimit {
			step()
		}
	}
	if len(b.errors.listed) > 0 || b.lacksTables() {
		b.sortErrors()
		return nil, b.errors.list(), b.notes.list()
	}
	p.Features = b.features.Names
	if sheets := b.sheets; sheets.Week != nil || sheets.Patterns != nil || sheets.Unsized != nil {
		p.Sheets = &sheets
	}
	if err := p.Validate(); err != nil {
		return nil, format.ErrorsOf(err, name), b.notes.list()
	}
	return p, nil, b.notes.list()
}

// sortErrors brings each kind of table's errors together, though some show only once other tables are read.
func (b *builder) sortErrors() {
	order := []sheet.Kind{sheet.Rooms, sheet.Courses, sheet.Enrolments, sheet.Week, sheet.Unavailable, sheet.Patterns, sheet.Travel, sheet.Dates, sheet.Rules}
	ranks := map[[2]string]int{}
	for _, source := range b.sources {
		ranks[[2]string{source.Table.File, source.Table.Sheet}] = slices.Index(order, source.Layout.Kind)
	}
	slices.SortStableFunc(b.errors.listed, func(x, y *format.Error) int {
		return cmp.Compare(ranks[[2]string{x.File, x.Sheet}], ranks[[2]string{y.File, y.Sheet}])
	})
}

func (b *builder) checkNotEmpty() {
	for i, source := range b.sources {
		header := row{report: &b.report, source: &b.sources[i], number: source.Layout.HeaderRow}
		switch kind := source.Layout.Kind; {
		case source.Unread:
		case source.Layout.Rows > 0 && kind == sheet.Courses && len(b.subjects) == 0 && len(b.errors.listed) == 0:
			header.fail("add a course that meets", "every course is left out")
		case source.Layout.Rows > 0:
		case kind == sheet.Rooms && len(b.problem.Rooms) == 0, kind == sheet.Courses && len(b.subjects) == 0:
			header.fail("add a row for each", "there are no %s below the header", kind)
		case kind == sheet.Enrolments && len(b.problem.Students) == 0 || kind == sheet.Week:
			header.note("", "there are no rows below the header")
		}
	}
}

// numbers adds names to an index and returns their numbers, in order and without repeats.
func numbers(index *text.Index, names []string) []int {
	var list []int
	for _, name := range names {
		number, _ := index.Add(name)
		list = append(list, number)
	}
	return sortedSet(list)
}

func sortedSet(list []int) []int {
	slices.Sort(list)
	return slices.Compact(list)
}

func (b *builder) readFeatures(r row) []int {
	features := numbers(&b.features, splitKnown(r.list("features"), func(name string) bool {
		number, known := b.features.Find(name)
		return known && number < b.roomFeatures
	}))
	for len(b.featureRows) < len(b.features.Names) {
		b.featureRows = append(b.featureRows, r)
	}
	r.limit("features", len(b.features.Names), model.MaxFeatures)
	return features
}

// repeated reports a second row for one room or course, and any unused column that tells the two apart.
func (r row) repeated(what, name string, first row, same bool) {
	differs, remedy := r.unusedDifference(first), `if they are two, head that column "building"`
	if what == "course" {
		remedy = `if they are two classes, head that column "part" (a student takes both) or "section" (a student takes one)`
	}
	switch {
	case differs != "" && same:
		r.note(remedy, "%s %s repeats %s and counts once, though they differ under %s, which is not used", what, name, first.where(r), text.Quote(differs))
	case differs != "":
		r.fail(remedy+"; otherwise keep one of the rows", "%s %s is also on %s, with other details, and they differ under %s, which is not used", what, name, first.where(r), text.Quote(differs))
	case same:
		r.note("", "%s %s repeats %s and counts once", what, name, first.where(r))
	default:
		r.fail("keep one of the rows, or give them different names", "%s %s is also on %s, with other details", what, name, first.where(r))
	}
}

// unusedDifference returns the header of an unused column in which two rows of rooms or courses differ, or "".
func (r row) unusedDifference(other row) string {
	if layout := r.source.Layout; other.source == r.source && (layout.Kind == sheet.Rooms || layout.Kind == sheet.Courses) {
		for at, header := range layout.Header {
			if slices.Contains(layout.Unused, header) && text.Key(cellAt(r.cells, at)) != text.Key(cellAt(other.cells, at)) {
				return header
			}
		}
	}
	return ""
}
