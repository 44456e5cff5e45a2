package audit

import (
	"cmp"
	"slices"

	"slotwise/solver/model"
)

// mostBookings are listed. Thousands of classes in one room make millions of pairs.
const mostBookings = 50_000

// Bookings are the double bookings of the rooms, or of the teachers.
type Bookings struct {
	// Count is the scorer's: each pair of classes, once for each room or teacher that they share.
	Count int
	// Subjects counts the rooms or teachers that have any. Worst is the one with the Most.
	Subjects, Worst, Most int
	// Pairs come subject by subject, those with the fewest first. One with
	// many is often only a name on the rows, and would fill a list that is cut short.
	Pairs []Booking
}

// Booking is two events that one room or teacher cannot both have.
type Booking struct {
	Subject int
	Events  [2]int
}

// Clashes are the students' clashes, forbidden or tolerated.
type Clashes struct {
	// Count is the scorer's: each pair of classes, once for each person who has both.
	Count int
	// Students counts the people who have any, of the Enrolled who are in some class.
	Students, Enrolled int
	// Pairs come with the most students first.
	Pairs []Clash
}

// Clash is two events that so many people cannot both attend.
type Clash struct {
	Events   [2]int
	Students int
}

// findConflicts asks the judge about each pair of classes that share a room, a teacher or a student.
func (a *Audit) findConflicts(judge *model.Judge) {
	p := a.p
	at := make([]model.Meeting, len(a.t))
	for event, place := range a.t {
		if place.Placed() {
			at[event] = judge.Meeting(event, place)
		}
	}
	for room, events := range a.eventsByRoom() {
		a.Rooms.add(room, events, func(x, y int) bool { return at[x].Apart(&at[y], 0) })
	}
	shared, seen, checks := map[[2]int]int{}, make([]bool, len(p.Students)), judge.Checks()
	for i := range checks {
		c := &checks[i]
		holds := func(x, y int) bool { return judge.PairHolds(c, &at[x], &at[y]) }
		switch {
		case !c.Clash():
		case c.Rule.For == model.ForEachTeacher && c.Index == model.None:
			a.Teachers.add(c.Subject, a.placed(c.Events), holds)
		case c.Rule.For == model.ForEachStudent && !seen[c.Subject] && len(c.Events) > 0:
			// Several rules may be about one student, whose clashes still count once.
			seen[c.Subject] = true
			a.Clashes.add(p.Students[c.Subject].Count, a.placed(c.Events), holds, shared)
		}
	}
	a.Rooms.sort()
	a.Teachers.sort()
	a.Clashes.list(shared)
}

func (a *Audit) placed(events []int) []int {
	return slices.DeleteFunc(slices.Clone(events), func(event int) bool { return !a.t[event].Placed() })
}

// brokenPairs visits each pair of some events that does not hold, and counts them.
func brokenPairs(events []int, holds func(x, y int) bool, visit func([2]int)) (count int) {
	for i, x := range events {
		for _, y := range events[i+1:] {
			if !holds(x, y) {
				count++
				visit([2]int{x, y})
			}
		}
	}
	return count
}

func (b *Bookings) add(subject int, events []int, holds func(x, y int) bool) {
	count := brokenPairs(events, holds, func(pair [2]int) {
		if len(b.Pairs) < mostBookings {
			b.Pairs = append(b.Pairs, Booking{subject, pair})
		}
	})
	b.Count, b.Subjects = b.Count+count, b.Subjects+min(1, count)
	if count > b.Most {
		b.Worst, b.Most = subject, count
	}
}

func (b *Bookings) sort() {
	pairs := map[int]int{}
	for _, pair := range b.Pairs {
		pairs[pair.Subject]++
	}
	slices.SortStableFunc(b.Pairs, func(x, y Booking) int { return pairs[x.Subject] - pairs[y.Subject] })
}

func (c *Clashes) add(people int, events []int, holds func(x, y int) bool, shared map[[2]int]int) {
	count := brokenPairs(events, holds, func(pair [2]int) { shared[pair] += people })
	c.Count, c.Students, c.Enrolled = c.Count+people*count, c.Students+people*min(1, count), c.Enrolled+people
}

func (c *Clashes) list(shared map[[2]int]int) {
	for events, students := range shared {
		c.Pairs = append(c.Pairs, Clash{events, students})
	}
	slices.SortFunc(c.Pairs, func(x, y Clash) int {
		return cmp.Or(y.Students-x.Students, slices.Compare(x.Events[:], y.Events[:]))
	})
}
