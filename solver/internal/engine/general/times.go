package general

import (
	"slotwise/solver/internal/rule"
)

// span is a time, small enough to keep with each event.
type span struct {
	weeks      uint64
	start, end int16
	days       uint8
}

// far is the gap between times that share no date.
const far = 1 << 14

// gap returns the minutes between two times, which is negative if they overlap.
// Two classes clash if it is less than the way between their rooms.
func (s *span) gap(other *span) int {
	if s.days&other.days == 0 || s.weeks&other.weeks == 0 {
		return far
	}
	return max(int(s.start)-int(other.end), int(other.start)-int(s.end))
}

// moment is one of the different times that the events may have.
type moment struct {
	span
	meeting rule.Meeting
	// cells are the bits that it takes in a room's bookings.
	cells []cells
	// dayKey stands for all but its days, and daysKey for those alone.
	dayKey, daysKey uint64
}

// relation is a rule on two times, as one of the two events sees it.
type relation struct {
	kind   *rule.Kind
	values []int
	// second is set if the event is listed after the other.
	second bool
}

func (r *relation) holds(own, other *rule.Meeting) bool {
	if r.second {
		own, other = other, own
	}
	return r.kind.Pair(own, other, 0, r.values)
}

// table lists, for each time that another event may have, the options of an event
// that would break a relation with it. So one pass over an event's neighbours
// prices all of its times. Events with the same options share their tables, which
// are filled as they are needed.
type table struct {
	*relation
	options []option
	// lists holds a count and then that many options, at the offset that starts gives for a time.
	starts []uint32
	lists  []uint16
}

// mostTableBytes bounds the tables' memory; beyond it they start again.
const mostTableBytes = 96 << 20

// ready makes a table fit for use.
func (b *board) ready(t *table) {
	if b.tableBytes > mostTableBytes {
		for _, full := range b.tables {
			full.starts, full.lists = nil, nil
		}
		b.tableBytes = 0
	}
	if t.starts == nil {
		t.starts = make([]uint32, len(b.times))
		b.tableBytes += 4 * len(b.times)
	}
}

// breaking returns the options that break the table's relation with an event at a time.
func (b *board) breaking(t *table, time int32) []uint16 {
	if t.starts == nil {
		b.ready(t)
	}
	if t.starts[time] == 0 {
		b.fill(t, time)
	}
	return t.listFor(time)
}

// listFor is breaking for a time that has been filled. It is apart so that it inlines.
func (t *table) listFor(time int32) []uint16 {
	start := t.starts[time]
	return t.lists[start : start+uint32(t.lists[start-1])]
}

func (b *board) fill(t *table, time int32) {
	t.lists = append(t.lists, 0)
	start := len(t.lists)
	for i := 0; i < len(t.options) && time != 0; i++ {
		if !t.holds(&b.times[t.options[i].time].meeting, &b.times[time].meeting) {
			t.lists = append(t.lists, uint16(i))
		}
	}
	t.starts[time], t.lists[start-1] = uint32(start), uint16(len(t.lists)-start)
	b.tableBytes += 2 * (1 + len(t.lists) - start)
	b.steps += int64(len(t.options) / 128)
}
