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
	// By course: its events, and the courses that must follow it.
	meetings, followers [][]int
	// The courses of each student and teacher.
	studying, teaching [][]int
	// bySlot and byCell list the events that take up each period, and each period of each room.
	bySlot, byCell [][]int
}

// NewIndex indexes a copy of a timetable, in time linear in the enrolments.
func NewIndex(p *model.Problem, t model.Timetable) *Index {
	x := &Index{
		names: names{p}, timetable: model.NewTimetable(len(t)), pins: pinsByEvent(p), days: len(p.Week.Days()), meetings: p.EventsByCourse(),
		followers: coursesBy(p, len(p.Courses), func(c *model.Course) []int { return c.After }),
		studying:  coursesBy(p, len(p.Students), func(c *model.Course) []int { return c.Students }),
		teaching:  coursesBy(p, len(p.Teachers), func(c *model.Course) []int { return c.Teachers }),
		bySlot:    make([][]int, len(p.Week)), byCell: make([][]int, len(p.Week)*len(p.Rooms)),
	}
	for event, place := range t {
		x.Move(event, place)
	}
	return x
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
	x.timetable[event] = to
	x.eachList(event, func(list *[]int) { *list = append(*list, event) })
}

func (x *Index) eachList(event int, change func(*[]int)) {
	if place := x.timetable[event]; place.Placed() {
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
