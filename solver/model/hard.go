package model

func (c HardCounts) total() int {
	return c.UnsuitableRooms + c.UnsuitableSlots + c.Order + c.RoomClashes +
		c.StudentClashes + c.TeacherClashes + c.SameDay + c.BrokenPins +
		c.BrokenRules + c.OverLimit + c.Misenrolled
}

// bookings records when each of some rooms or people is in use.
type bookings struct {
	busy []SlotSet
	// extra counts the bookings beyond the first, by holder and slot.
	extra map[[2]int]int
	// clashes counts the pairs of bookings that coincide, by holder.
	clashes []int
}

func newBookings(holders int) *bookings {
	return &bookings{busy: make([]SlotSet, holders), extra: map[[2]int]int{}, clashes: make([]int, holders)}
}

func (b *bookings) book(holder, start, end int) {
	for slot := start; slot < end; slot++ {
		if b.busy[holder].Has(slot) {
			b.extra[[2]int{holder, slot}]++
			b.clashes[holder] += b.extra[[2]int{holder, slot}]
		}
		b.busy[holder].Add(slot)
	}
}

func (b *bookings) totalClashes() int {
	total := 0
	for _, clashes := range b.clashes {
		total += clashes
	}
	return total
}

// end is the slot after a placed event's last one.
func (p *Problem) end(t Timetable, event int) int {
	return min(t[event].Slot+p.CourseOf(event).Length, len(p.Week))
}

func (p *Problem) bookAll(t Timetable, holders int, of func(event int) []int) *bookings {
	all := newBookings(holders)
	for event, place := range t {
		if !place.Placed() {
			continue
		}
		end := p.end(t, event)
		for _, holder := range of(event) {
			all.book(holder, place.Slot, end)
		}
	}
	return all
}

func (p *Problem) studentAttendance(t Timetable) *bookings {
	return p.bookAll(t, len(p.Students), func(event int) []int { return p.CourseOf(event).Students })
}

// countMisplaced counts the events that may not be where they are, whatever the others do.
func (j *Judge) countMisplaced(t Timetable, counts *HardCounts) {
	p := j.p
	for event, place := range t {
		if !place.Placed() {
			continue
		}
		if !j.RoomSuits(p.Events[event].Course, place.Room) {
			counts.UnsuitableRooms++
		}
		if !j.TimeSuits(event, place.Slot) || !p.RoomOpen(event, place) {
			counts.UnsuitableSlots++
		}
	}
	for _, pin := range p.Pins {
		if place := t[pin.Event]; place.Placed() && !pin.Allows(place) {
			counts.BrokenPins++
		}
	}
}

func (p *Problem) countClashes(t Timetable, students *bookings, counts *HardCounts) {
	for student, clashes := range students.clashes {
		counts.StudentClashes += clashes * p.Students[student].Count
	}
	counts.TeacherClashes = p.bookAll(t, len(p.Teachers), func(event int) []int { return p.CourseOf(event).Teachers }).totalClashes()
	counts.RoomClashes = p.bookAll(t, len(p.Rooms), func(event int) []int { return []int{t[event].Room} }).totalClashes()
	meetings := p.EventsByCourse()
	counts.Order = p.brokenOrders(t, meetings)
	counts.SameDay = p.sameDayPairs(t, meetings)
}

// Allows reports whether an event at the place would keep to the pin.
func (pin Pin) Allows(place Place) bool {
	return (pin.Slot == None || pin.Slot == place.Slot) && (pin.Room == None || pin.Room == place.Room)
}

// brokenOrders counts the pairs of courses that are the wrong way round. An
// earlier course with an unplaced meeting breaks nothing: that one may yet go first.
func (p *Problem) brokenOrders(t Timetable, meetings [][]int) int {
	broken := 0
	for later := range p.Courses {
		start := len(p.Week)
		for _, event := range meetings[later] {
			if t[event].Placed() {
				start = min(start, t[event].Slot)
			}
		}
		for _, earlier := range p.Courses[later].After {
			inOrder := false
			for _, event := range meetings[earlier] {
				inOrder = inOrder || !t[event].Placed() || p.end(t, event) <= start
			}
			if !inOrder {
				broken++
			}
		}
	}
	return broken
}

func (p *Problem) sameDayPairs(t Timetable, meetings [][]int) int {
	days, pairs := len(p.Week.Days()), 0
	for _, events := range meetings {
		for i, a := range events {
			for _, b := range events[:i] {
				if !t[a].Placed() || !t[b].Placed() {
					continue
				}
				sameDay := p.Week[t[a].Slot].Day == p.Week[t[b].Slot].Day
				overlap := t[a].Slot < p.end(t, b) && t[b].Slot < p.end(t, a)
				if overlap || sameDay && len(events) <= days {
					pairs++
				}
			}
		}
	}
	return pairs
}
