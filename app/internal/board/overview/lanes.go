package overview

import (
	"slices"

	"slotwise/solver/model"
)

// Lane is an event's share of its cells, which it splits with those it overlaps.
// The zero value is the whole of them.
type Lane struct {
	Index, Of int
}

// Lanes sets side by side those of some placed events that overlap in time. It
// writes each one's lane into lanes, by event.
func Lanes(p *model.Problem, t model.Timetable, events []int, lanes []Lane) {
	events = slices.Clone(events)
	slices.SortStableFunc(events, func(a, b int) int { return t[a].Slot - t[b].Slot })
	var ends []int
	first := 0
	closeGroup := func(upTo int) {
		for _, event := range events[first:upTo] {
			lanes[event].Of = len(ends)
		}
		first, ends = upTo, ends[:0]
	}
	for i, event := range events {
		start := t[event].Slot
		if len(ends) > 0 && slices.Max(ends) <= start {
			closeGroup(i)
		}
		lane := slices.IndexFunc(ends, func(end int) bool { return end <= start })
		if lane < 0 {
			lane, ends = len(ends), append(ends, 0)
		}
		lanes[event].Index, ends[lane] = lane, start+Periods(p.Week, start, p.CourseOf(event).Length)
	}
	closeGroup(len(events))
}

// RoomLanes returns the lane of every event within its room.
func RoomLanes(p *model.Problem, t model.Timetable) []Lane {
	byRoom := make([][]int, len(p.Rooms))
	for event, place := range t {
		if place.Placed() {
			byRoom[place.Room] = append(byRoom[place.Room], event)
		}
	}
	lanes := make([]Lane, len(t))
	for _, events := range byRoom {
		Lanes(p, t, events, lanes)
	}
	return lanes
}
