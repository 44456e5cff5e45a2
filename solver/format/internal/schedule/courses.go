package schedule

import (
	"cmp"
	"maps"
	"slices"

	"slotwise/solver/model"
)

// makeCourses makes a course of each class, as yet without its name, and returns their places.
func (b *builder) makeCourses() model.Timetable {
	p, times := b.problem, newPatterns(b.classes)
	t := make(model.Timetable, len(b.classes))
	p.Courses, b.schedule.Classes = make([]model.Course, len(t)), make([]model.ScheduleClass, len(t))
	for i, c := range b.classes {
		course := model.Course{
			Title: c.row.title, Department: c.row.department, Teachers: c.teachers, Meetings: 1, Length: 1, Size: c.size(), NoRoom: c.room == model.None,
			Times: []model.TimeOption{{Time: c.when}},
		}
		// The rooms of one meeting would otherwise drift to different times.
		if c.rooms == 0 {
			course.Times = times.of(c.when)
		}
		if also := b.otherCodes(c); also != nil {
			course.Entry = &model.Entry{Also: also}
		}
		if b.schedule.Classes[i].Time = c.when; c.room != model.None {
			b.schedule.Classes[i].Room = p.Rooms[c.room].Name
		}
		c.course, p.Courses[i], t[i] = i, course, model.Place{Slot: slices.Index(course.Times, model.TimeOption{Time: c.when}), Room: c.room}
	}
	p.Events, p.Week = model.EventsOf(p.Courses), model.WeekCovering(p.Courses)
	return t
}

func (b *builder) otherCodes(c *class) (codes []string) {
	for _, s := range c.shares[1:] {
		if code := b.schedule.Sections[s.section].Course; code != c.row.course && !slices.Contains(codes, code) {
			codes = append(codes, code)
		}
	}
	return codes
}

// pattern is what the times that a class may move among have in common.
type pattern struct {
	days    int
	minutes model.Clock
}

func patternOf(t model.Time) pattern { return pattern{t.Days.Len(), t.End - t.Start} }

// patterns lists the times that a class may have.
type patterns struct {
	// common holds the times of each pattern, without weeks, that most classes use.
	common map[pattern][]model.Time
	lists  map[model.Time][]model.TimeOption
}

func newPatterns(classes []*class) patterns {
	// A large schedule gets shorter lists, since the problem is sent to every worker.
	const fewest, most, inAll = 12, 60, 120_000
	uses := map[model.Time]int{}
	for _, c := range classes {
		uses[c.weekly()]++
	}
	x, longest := patterns{map[pattern][]model.Time{}, map[model.Time][]model.TimeOption{}}, min(most, max(fewest, inAll/len(classes)))
	for _, t := range slices.SortedFunc(maps.Keys(uses), func(a, b model.Time) int { return cmp.Or(uses[b]-uses[a], compareTimes(a, b)) }) {
		if key := patternOf(t); len(x.common[key]) < longest {
			x.common[key] = append(x.common[key], t)
		}
	}
	return x
}

func compareTimes(a, b model.Time) int {
	return cmp.Or(cmp.Compare(a.Days, b.Days), cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End))
}

// of returns a time, and the common ones of its pattern in its weeks, in the order of the week.
func (x patterns) of(own model.Time) []model.TimeOption {
	list, ok := x.lists[own]
	if ok {
		return list
	}
	list = []model.TimeOption{{Time: own}}
	for _, t := range x.common[patternOf(own)] {
		if t.Weeks = own.Weeks; t != own {
			list = append(list, model.TimeOption{Time: t})
		}
	}
	slices.SortFunc(list, func(a, b model.TimeOption) int { return compareTimes(a.Time, b.Time) })
	x.lists[own] = slices.Clip(list)
	return x.lists[own]
}
