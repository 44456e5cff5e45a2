package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// Index holds a timetable, valid or not, arranged for questions about what
// blocks an event. It is not safe for concurrent use.
type Index struct {
	names
	timetable model.Timetable
	pins      []model.Pin
	days      int
	// meetings lists each course's events.
	meetings [][]int

	// On periods: the courses that must follow each course, and those of each student and teacher.
	followers, studying, teaching [][]int
	// bySlot and byCell list the events that take up each period, and each period of each room.
	bySlot, byCell [][]int

	// rules is nil on periods. Otherwise at holds each placed event as the rules
	// see it, and byRoom lists the events in each room, in rising order.
	rules  *rulebook
	at     []model.Meeting
	byRoom [][]int
	// unpriced is set where any way in will do, since pricing them is most of the work.
	unpriced bool
}

// NewIndex indexes a copy of a timetable, in time linear in the enrolments.
func NewIndex(p *model.Problem, t model.Timetable) *Index {
	x := &Index{names: namesOf(p), pins: pinsByEvent(p), days: len(p.Week.Days()), meetings: p.EventsByCourse()}
	if p.OnPeriods() {
		x.followers = coursesBy(p, len(p.Courses), func(c *model.Course) []int { return c.After })
		x.studying = coursesBy(p, len(p.Students), func(c *model.Course) []int { return c.Students })
		x.teaching = coursesBy(p, len(p.Teachers), func(c *model.Course) []int { return c.Teachers })
	} else {
		x.rules = newRulebook(p, x.judge)
	}
	return x.With(t)
}

// With indexes a copy of another timetable of the problem, in time linear in the
// events. The two indexes share their tables, so they are not for concurrent use either.
func (x *Index) With(t model.Timetable) *Index {
	other, p := *x, x.p
	other.timetable = model.NewTimetable(len(t))
	if x.rules == nil {
		other.bySlot, other.byCell = make([][]int, len(p.Week)), make([][]int, len(p.Week)*len(p.Rooms))
	} else {
		other.at, other.byRoom = make([]model.Meeting, len(t)), make([][]int, len(p.Rooms))
	}
	for event, place := range t {
		other.Move(event, place)
	}
	return &other
}

// coursesBy inverts a list that each course has. The results share one array.
func coursesBy(p *model.Problem, count int, list func(*model.Course) []int) [][]int {
	sizes, total := make([]int, count), 0
	for course := range p.Courses {
		for _, item := range list(&p.Courses[course]) {
			sizes[item]++
			total++
		}
	}
	lists, store := make([][]int, count), make([]int, total)
	for item, size := range sizes {
		lists[item], store = store[:0:size], store[size:]
	}
	for course := range p.Courses {
		for _, item := range list(&p.Courses[course]) {
			lists[item] = append(lists[item], course)
		}
	}
	return lists
}

// Move puts an event at a place, or [model.Nowhere], whatever that breaks.
// It ends the use of any [Held] from before.
func (x *Index) Move(event int, to model.Place) {
	x.eachList(event, func(list *[]int) {
		at := slices.Index(*list, event)
		*list = slices.Delete(*list, at, at+1)
	})
	if x.timetable[event] = to; x.rules != nil && to.Placed() {
		x.at[event] = x.judge.Meeting(event, to)
	}
	x.eachList(event, func(list *[]int) {
		at := len(*list)
		if x.rules != nil {
			at, _ = slices.BinarySearch(*list, event)
		}
		*list = slices.Insert(*list, at, event)
	})
}

func (x *Index) eachList(event int, change func(*[]int)) {
	switch place := x.timetable[event]; {
	case !place.Placed() || place.Room == model.None:
	case x.rules != nil:
		change(&x.byRoom[place.Room])
	default:
		for slot := place.Slot; slot < x.end(event); slot++ {
			change(&x.bySlot[slot])
			change(&x.byCell[x.cell(slot, place.Room)])
		}
	}
}

func (x *Index) cell(slot, room int) int { return room*len(x.p.Week) + slot }

// end is the slot after a placed event's last one.
func (x *Index) end(event int) int { return x.endFrom(event, x.timetable[event].Slot) }

func (x *Index) endFrom(event, start int) int {
	return min(start+x.p.CourseOf(event).Length, len(x.p.Week))
}

// firstOver returns the meeting of a course that ends soonest, leaving one event
// aside, or None. It is not ok if a meeting is unplaced: that one may yet go first,
// so the course holds no other back.
func (x *Index) firstOver(course, aside int) (first int, ok bool) {
	first = model.None
	for _, event := range x.meetings[course] {
		switch {
		case event == aside:
		case !x.timetable[event].Placed():
			return model.None, false
		case first == model.None || x.end(event) < x.end(first):
			first = event
		}
	}
	return first, true
}
