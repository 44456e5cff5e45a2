package tabular

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Holds reports what of a problem [Tables] has no columns for, or nil if they hold it all.
func Holds(p *model.Problem) error {
	if p.Schedule() != nil {
		return errors.New("the tables have no place for a class schedule, which is exported in its own columns")
	}
	// What a row of a table has made can be written as that row again.
	course := func(has func(int, *model.Course) bool) bool {
		for i := range p.Courses {
			if p.Courses[i].Entry == nil && has(i, &p.Courses[i]) {
				return true
			}
		}
		return false
	}
	var judge *model.Judge
	var beyond []string
	for _, feature := range []struct {
		name string
		used bool
	}{
		{"curricula", p.Curricula},
		{"weights of its own", p.Emphasis != nil},
		{"courses with several configurations", slices.ContainsFunc(p.Offerings, func(o model.Offering) bool { return len(o.Configurations) > 1 })},
		{"sections that take nobody", hasClosedSection(p)},
		{"lists of times that no pattern gives", course(func(_ int, c *model.Course) bool {
			_, _, ok := factorTimes(c.Times)
			return !ok || c.Times != nil && c.Meetings > 1
		})},
		{"rooms that suit a class in spite of its size or needs", course(func(i int, c *model.Course) bool {
			if judge == nil && c.Rooms != nil {
				judge = p.Judge()
			}
			return c.Within == nil && slices.ContainsFunc(c.Rooms, func(o model.RoomOption) bool {
				room := &p.Rooms[o.Room]
				return !room.Suits(0, c.Features) || room.Capacity < judge.Seats(i) && !judge.MayOverfill(i)
			})
		})},
		{"room bookings in only some weeks", slices.ContainsFunc(p.Rooms, func(r model.Room) bool {
			return slices.ContainsFunc(r.Closed, func(t model.Time) bool { return t.Weeks != p.AllWeeks() })
		})},
		{"term of " + words.Count(p.Weeks, "week"), !tellsWeeks(p)},
	} {
		if feature.used {
			beyond = append(beyond, feature.name)
		}
	}
	if beyond == nil {
		return nil
	}
	return fmt.Errorf("the tables have no place for this problem's %s", words.All(beyond))
}

func hasClosedSection(p *model.Problem) bool {
	for _, o := range p.Offerings {
		for section := range o.Sections() {
			if section.Limit == 0 && len(o.Students) > 0 && p.Courses[section.Course].Entry == nil {
				return true
			}
		}
	}
	return false
}

// tellsWeeks reports whether the term's length follows from its dates or its classes' weeks, or does not matter.
func tellsWeeks(p *model.Problem) bool {
	var used model.WeekSet
	differ := false
	for i := range p.Courses {
		if p.Courses[i].Times == nil {
			used = p.AllWeeks()
		}
		for _, option := range p.Courses[i].Times {
			used, differ = used|option.Weeks, differ || option.Weeks != p.AllWeeks()
		}
	}
	if p.Term != (model.Dates{}) {
		return !differ || p.Weeks == weeksOf(p.Term, p.Week)
	}
	return !differ || p.Weeks == max(usualWeeks, bits.Len64(uint64(used)))
}
