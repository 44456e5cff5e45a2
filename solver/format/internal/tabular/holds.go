package tabular

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Holds reports what of a problem [Tables] has no columns for, or nil if they hold it all.
func Holds(p *model.Problem) error {
	course := func(has func(model.Course) bool) bool { return slices.ContainsFunc(p.Courses, has) }
	room := func(has func(model.Room) bool) bool { return slices.ContainsFunc(p.Rooms, has) }
	var beyond []string
	for _, feature := range []struct {
		name string
		used bool
	}{
		{"sections", len(p.Offerings) > 0},
		{"curricula", p.Curricula},
		{"lists of times", course(func(c model.Course) bool { return len(c.Times) > 0 })},
		{"lists of rooms", course(func(c model.Course) bool { return len(c.Rooms) > 0 })},
		{"classes with no room", course(func(c model.Course) bool { return c.NoRoom })},
		{"weeks", p.Weeks > 0},
		{"rules", len(p.Rules) > 0},
		{"travel times", room(func(r model.Room) bool { return len(r.Trips) > 0 })},
		{"room bookings", room(func(r model.Room) bool { return len(r.Closed) > 0 })},
		{"buildings", room(func(r model.Room) bool { return r.Building != "" })},
		{"departments", course(func(c model.Course) bool { return c.Department != "" })},
		{"weights of its own", p.Emphasis != nil},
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
