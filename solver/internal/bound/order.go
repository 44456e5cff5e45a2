package bound

import (
	"slices"

	"slotwise/solver/model"
)

// orderWalk goes depth first from each course to those that it must follow.
type orderWalk struct {
	*finder
	seen, onPath []bool
	path         []int
	// end is the soonest slot by which a course's first meeting can be over, if the
	// courses back along waitsFor are all placed. It is 0 where nothing is known.
	end, waitsFor []int
}

func (f *finder) findOrder() {
	courses := len(f.meetings)
	w := &orderWalk{
		finder: f, seen: make([]bool, courses), onPath: make([]bool, courses),
		end: make([]int, courses), waitsFor: make([]int, courses),
	}
	for course := range courses {
		w.visit(course)
	}
}

// visit leaves out the courses of each circle that it finds, so circles share no course.
func (w *orderWalk) visit(course int) {
	if w.seen[course] {
		return
	}
	w.seen[course], w.onPath[course], w.path = true, true, append(w.path, course)
	for _, earlier := range w.Problem.Courses[course].After {
		if w.onPath[earlier] {
			w.cutCircle(earlier)
		}
		w.visit(earlier)
		if !w.onPath[course] {
			return
		}
	}
	w.onPath[course], w.path = false, w.path[:len(w.path)-1]
	w.schedule(course)
}

func (w *orderWalk) cutCircle(from int) {
	at := slices.Index(w.path, from)
	circle := slices.Clone(w.path[at:])
	w.path = w.path[:at]
	for _, course := range circle {
		w.onPath[course] = false
	}
	slices.Reverse(circle[1:])
	w.addOrder(Circle, circle, w.meetingsOf(circle))
}

// schedule puts a course as early as the order allows, and reports a meeting with no slot left.
func (w *orderWalk) schedule(course int) {
	start := 0
	w.waitsFor[course] = model.None
	for _, earlier := range w.Problem.Courses[course].After {
		if w.end[earlier] > start {
			start, w.waitsFor[course] = w.end[earlier], earlier
		}
	}
	end := w.Slots
	for _, event := range w.meetings[course] {
		slot := firstFrom(w.Events[event].Starts, start)
		if slot == model.None {
			if w.hasPlace(event) {
				w.addChain(course, event)
			}
			return
		}
		end = min(end, slot+w.Events[event].Length)
	}
	w.end[course] = end
}

func firstFrom(slots model.SlotSet, start int) int {
	for slot := range slots.All() {
		if slot >= start {
			return slot
		}
	}
	return model.None
}

func (w *orderWalk) addChain(course, event int) {
	var chain []int
	for earlier := w.waitsFor[course]; earlier != model.None; earlier = w.waitsFor[earlier] {
		chain = append(chain, earlier)
	}
	slices.Reverse(chain)
	events := append(w.meetingsOf(chain), event)
	w.addOrder(Chain, append(chain, course), events)
}

func (w *orderWalk) meetingsOf(courses []int) []int {
	var events []int
	for _, course := range courses {
		events = append(events, w.meetings[course]...)
	}
	return events
}

// addOrder claims one event only: a course with an unplaced meeting holds no other course back.
func (w *orderWalk) addOrder(cause Cause, courses, events []int) {
	w.add(Proof{Cause: cause, Courses: courses, Events: events, Supply: len(events) - 1})
}
