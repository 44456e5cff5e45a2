package tabular

import (
	"iter"
	"slices"

	"slotwise/internal/ruletext"
	"slotwise/solver/format"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// Beside reads the tables that come for a class schedule, whose classes no courses table gives.
type Beside struct{ b *builder }

// NewBeside prepares to read some tables.
func NewBeside(sources []Source) Beside {
	sources = slices.Clone(sources)
	learnDays(sources)
	return Beside{&builder{sources: sources}}
}

// Has reports whether there is a table of a kind.
func (x Beside) Has(kind sheet.Kind) bool { return has(x.b.sources, kind) }

// Findings returns the errors and the notes so far.
func (x Beside) Findings() (errs, notes format.Errors) {
	return x.b.errors.list(), x.b.notes.list()
}

// Rooms reads the rooms. Their features index the list, which starts with those that are known already.
func (x Beside) Rooms(known []string) (rooms []model.Room, features []string) {
	x.b.problem = &model.Problem{}
	for _, name := range known {
		x.b.features.Add(name)
	}
	x.b.readRooms()
	return x.b.problem.Rooms, x.b.features.Names
}

// Enrolment is a row of enrolments.
type Enrolment struct {
	Student string
	// Count is 0 if it is not given.
	Count int
	Class ClassName
	// File, Sheet and Row say where it stands.
	File, Sheet string
	Row         int
}

// ClassName holds the cells in which a row of enrolments may name a class.
type ClassName struct {
	Key, Subject, Course, Part, Section string
}

// Enrolments yields the rows that name a student and a class.
func (x Beside) Enrolments() iter.Seq[Enrolment] {
	return func(yield func(Enrolment) bool) {
		x.b.countStudents()
		for r := range x.b.rows(x.b.sources, sheet.Enrolments) {
			student, named := r.name("student")
			if !named || r.isTotal(student) {
				continue
			}
			class, named := r.className()
			if !named {
				continue
			}
			if !yield(Enrolment{student, r.count("count", 1, model.MaxPeople, 0), class, r.source.Table.File, r.source.Table.Sheet, r.number}) {
				return
			}
		}
	}
}

func (r row) className() (ClassName, bool) {
	class := ClassName{r.optional("key"), r.optional("subject"), r.optional("course"), r.optional("part"), r.optional("section")}
	// A table with no column for the course has another in its place.
	standsIn := func(column string) bool {
		at, found := r.source.Layout.Columns[column]
		return found && at == r.source.Layout.Columns["course"]
	}
	if standsIn("subject") || standsIn("key") {
		class.Course = ""
	} else if standsIn("section") {
		class.Section = ""
	}
	if class.Key != "" {
		return class, true
	}
	_, named := r.name("course")
	return class, named
}

// Constrain adds what the unavailable, travel, dates and rules tables say to a
// problem. It writes to the problem's lists of rooms, people, courses and rules.
func (x Beside) Constrain(p *model.Problem) {
	b := x.b
	b.problem, b.places, b.book = p, placesOf(p.Rooms), ruletext.For(p)
	seen := map[model.Time]bool{}
	for i := range p.Courses {
		for _, option := range p.Courses[i].Times {
			if !seen[option.Time] {
				seen[option.Time] = true
				for day := range option.Days.All() {
					b.edges[day] = append(b.edges[day], option.Start, option.End)
				}
			}
		}
	}
	for _, step := range []func(){b.readDates, b.readUnavailable, b.readTravel, b.readRules} {
		if !b.overLimit {
			step()
		}
	}
}
