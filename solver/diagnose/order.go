package diagnose

import (
	"fmt"
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// The judge says whether an order of courses holds. This file finds the two
// events to name when it does not.

// isOrder reports whether a check stands for an entry in a [model.Course.After].
// Its rule is of the earlier course and the later.
func isOrder(c *model.Check) bool { return c.Index == model.None && c.Rule.Kind == rule.After.Name }

// splitOrders leaves one meeting of the later course in each order that the event
// is tied to, so that each has one other event to blame.
func (h *Held) splitOrders() {
	x := h.x
	var parts []tie
	h.musts.ties = slices.DeleteFunc(h.musts.ties, func(t tie) bool {
		if !isOrder(t.check) {
			return false
		}
		earlier, later := t.check.Rule.Of[0], t.check.Rule.Of[1]
		followers := []int{h.event}
		switch earlier {
		case later:
			h.followsItself = h.musts.brokenAt(t.check, model.Place{Room: model.None}, &h.when[0]) > 0
			return true
		case h.own:
			followers = x.placed(x.meetings[later])
		}
		for _, follower := range followers {
			t.check = narrowed(t.check, append(slices.Clip(x.meetings[earlier]), follower))
			parts = append(parts, t)
		}
		return true
	})
	h.musts.ties = append(h.musts.ties, parts...)
}

// outOfOrderWith returns the event to blame for an order that an event breaks:
// the first meeting of the other course.
func (x *Index) outOfOrderWith(c *model.Check, event int) int {
	if x.p.Events[event].Course == c.Rule.Of[0] {
		return x.firstOf(c, c.Rule.Of[1])
	}
	return x.firstOf(c, c.Rule.Of[0])
}

// firstOf returns the first of a course's placed meetings in a check.
func (x *Index) firstOf(c *model.Check, course int) int {
	first := model.None
	for _, event := range c.Events {
		if x.p.Events[event].Course == course && x.timetable[event].Placed() && (first == model.None || x.at[event].Precedes(&x.at[first])) {
			first = event
		}
	}
	return first
}

func (a *audit) reportOrder(c *model.Check) {
	earlier, later := a.firstOf(c, c.Rule.Of[0]), a.firstOf(c, c.Rule.Of[1])
	a.report(func() string {
		return fmt.Sprintf("%s (%s) must come after %s (%s)", a.p.CourseOf(later).Name, a.time(later), a.p.CourseOf(earlier).Name, a.time(earlier))
	}, slices.Compact([]int{earlier, later})...)
}

func (n names) afterItself(course int) Finding {
	return Finding{Kind: Order, Message: n.course(course) + " must come after itself", Remedy: "Remove that rule of order."}
}
