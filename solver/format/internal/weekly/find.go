package weekly

import (
	"slices"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// SlotAt returns the slot of a course that has a time's days, start and weeks, or
// [model.None]. The end only settles a tie, since the class may have grown longer.
// A time with no weeks stands for all of them, or else for the only ones on offer.
func SlotAt(p *model.Problem, c *model.Course, when model.Time) int {
	if len(c.Times) == 0 {
		return slices.IndexFunc(p.Week, func(period model.Period) bool {
			return model.DaysOf(period.Day) == when.Days && period.Start == when.Start
		})
	}
	starts := func(o model.TimeOption) bool { return o.Days == when.Days && o.Start == when.Start }
	first := slices.IndexFunc(c.Times, starts)
	if first == model.None {
		return model.None
	}
	if when.Weeks == 0 {
		when.Weeks = c.Times[first].Weeks
		if slices.ContainsFunc(c.Times, func(o model.TimeOption) bool { return starts(o) && o.Weeks != when.Weeks }) {
			when.Weeks = p.AllWeeks()
		}
	}
	if exact := slices.IndexFunc(c.Times, func(o model.TimeOption) bool { return o.Time == when }); exact != model.None {
		return exact
	}
	return slices.IndexFunc(c.Times, func(o model.TimeOption) bool { return starts(o) && o.Weeks == when.Weeks })
}

// Finder finds a problem's courses by their labels.
type Finder struct {
	names     *text.Index
	positions []model.Position
	// sections holds [model.None] for a label that several share.
	sections map[Label]int
}

// NewFinder indexes a problem.
func NewFinder(p *model.Problem) Finder {
	f := Finder{text.IndexOf(p.Courses, func(c model.Course) string { return c.Name }), p.Positions(), map[Label]int{}}
	for course, label := range Labels(p) {
		if f.positions[course].Offering == model.None {
			continue
		}
		if _, shared := f.sections[label.key()]; shared {
			course = model.None
		}
		f.sections[label.key()] = course
	}
	return f
}

func (l Label) key() Label {
	return Label{Course: text.Key(l.Course), Part: text.Key(l.Part), Section: text.Key(l.Section)}
}

// Find returns the course with a label. A section is also found by its own name alone.
func (f Finder) Find(label Label) (course int, ok bool) {
	if course, ok = f.sections[label.key()]; ok && course != model.None {
		return course, true
	}
	course, ok = f.names.Find(label.Course)
	return course, ok && (f.positions[course].Offering == model.None || label.Part+label.Section == "")
}
