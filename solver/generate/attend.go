package generate

import (
	"cmp"
	"fmt"
	"slices"

	"slotwise/solver/model"
)

// addStudents fills each slot's events with the students who still want the most
// events. No student is seated twice in a slot, which keeps the planted timetable valid.
//
// Students come in circles that mostly attend together. If each chose alone, an
// event would have three times the clashes of one in the paper's instances.
func (g *instance) addStudents() {
	circles := divideUp(g.Events, g.EventsPerStudent)
	circleOf, wanted := g.order(g.Students), make([]int, g.Students)
	loads := make([]int, circles)
	for circle := range loads {
		loads[circle] = g.EventsPerStudent + g.between(-g.EventsPerStudent/5, g.EventsPerStudent/5)
	}
	for student := range wanted {
		g.problem.Students = append(g.problem.Students, model.Student{Name: fmt.Sprint("Student ", student), Count: 1})
		circleOf[student] %= circles
		wanted[student] = loads[circleOf[student]]
	}
	for i, events := range g.bySlot {
		// Chance counts for less as the slots run out, so that everyone ends near their load.
		const unit, mostLuck, ownLuck = 16, 8, 6
		luck := make([]int, circles)
		for circle := range luck {
			luck[circle] = g.Below(1 + unit*min(mostLuck, (len(g.bySlot)-i)/2))
		}
		sizes, total := g.sizes(events)
		queue := g.lineUp(g.order(g.Students), func(student int) int { return -wanted[student]*unit - luck[circleOf[student]] - g.Below(ownLuck*unit) })[:total]
		turns := g.order(circles)
		for _, student := range g.lineUp(queue, func(student int) int { return turns[circleOf[student]] }) {
			wanted[student]--
		}
		for j, event := range events {
			g.problem.Courses[event].Students, queue = slices.Sorted(slices.Values(queue[:sizes[j]])), queue[sizes[j]:]
		}
	}
}

// lineUp sorts students in place by a key, and those with the same key at random.
func (g *instance) lineUp(students []int, key func(student int) int) []int {
	const ties = 1 << 20
	ranks := make([]int, g.Students)
	for _, student := range students {
		ranks[student] = key(student)*ties + g.Below(ties)
	}
	slices.SortFunc(students, func(a, b int) int { return cmp.Or(ranks[a]-ranks[b], a-b) })
	return students
}

// sizes draws the enrolment of each event of one slot.
func (g *instance) sizes(events []int) (sizes []int, total int) {
	spread := min(100-g.percentFull, g.percentFull/2)
	for _, event := range events {
		seats := g.problem.Rooms[g.planted[event].Room].Capacity
		size := min(g.divide(seats*(g.percentFull+g.between(-spread, spread)), 100), g.Students-total)
		sizes, total = append(sizes, size), total+size
	}
	return sizes, total
}
