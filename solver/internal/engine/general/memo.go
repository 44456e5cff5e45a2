package general

import (
	"slices"

	"slotwise/solver/internal/rule"
)

// memo remembers how far the classes with a key break their rule.
type memo struct {
	memories []memory
	// Buffers for working that out.
	meetings, day []rule.Meeting
}

type memory struct {
	key    uint64
	broken int32
}

const memoBits = 16

func scramble(x uint64) uint64 {
	x = (x + 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>29) * 0x94d049bb133111eb
	return x ^ x>>32
}

// recall returns how far a part of a tally is broken if it has a key. If extra is
// not none, the key takes in that waiting event at a time and in a room.
func (b *board) recall(t *tally, part int, key uint64, extra, time, room int32) int32 {
	if t.leeway != nil {
		return b.shutsOut(t, time)
	}
	known := &b.memories[key>>(64-memoBits)]
	if known.key != key {
		*known = memory{key, int32(b.workOut(t, part, extra, time, room))}
	}
	return known.broken
}

func (b *board) workOut(t *tally, part int, extra, extraTime, extraRoom int32) int {
	b.meetings = b.meetings[:0]
	broken := 0
	for _, e := range *t.members {
		time, room := b.at[e].time, b.at[e].room
		if e == extra {
			time, room = extraTime, extraRoom
		}
		switch {
		case time == 0:
		case t.away != nil:
			options := b.events[e].options
			if slot := options[slices.IndexFunc(options, func(o option) bool { return o.time == time })].slot; b.p.Meets(int(e), int(slot), *t.away) {
				broken++
			}
		case t.looks != atEachDay:
			m := b.meetingOf(e, time, room)
			m.Rank = t.check.Rank(int(e))
			b.meetings = append(b.meetings, m)
		case b.times[time].days>>part&1 != 0:
			at := len(b.meetings)
			for at > 0 && b.meetings[at-1].Start > int(b.times[time].start) {
				at--
			}
			b.meetings = slices.Insert(b.meetings, at, b.times[time].meeting)
			b.meetings[at].Days = 1
		}
	}
	switch {
	case t.away != nil:
		return broken
	case t.looks == atEachDay:
		b.day = rule.EachDate(b.meetings, max(1, b.p.Weeks), b.day, func(day []rule.Meeting, dates int) { broken += dates * t.kind.Day(day, t.values) })
		return broken
	}
	return t.kind.Broken(b.meetings, t.values, max(1, b.p.Weeks), b.travel)
}

func (b *board) meetingOf(e, time, room int32) rule.Meeting {
	m := b.times[time].meeting
	b.judge.Furnish(&m, int(e), int(room))
	return m
}
