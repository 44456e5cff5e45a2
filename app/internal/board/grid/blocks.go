package grid

import (
	"cmp"
	"math/bits"
	"slices"
	"time"

	"slotwise/solver/model"
)

// Spot is a stretch of one day in a room, or in [model.None]. The zero value is no spot.
type Spot struct {
	model.Period
	Room int
}

// Exists tells a spot from the zero value.
func (s Spot) Exists() bool { return s.End > 0 }

// Block is an event on one of its days.
type Block struct {
	Spot
	Event int
	Weeks model.WeekSet
	Lane  Lane
}

// Lane is a block's share of its row, which it splits with those it overlaps.
// The zero value is the whole of it.
type Lane struct {
	Index, Of int
}

// Spots lists the days of an event at a real place.
func (g *Grid) Spots(event int, place model.Place) []Spot {
	var spots []Spot
	when := g.Problem.When(event, place.Slot)
	for day := range when.Days.All() {
		spots = append(spots, Spot{model.Period{Day: day, Start: when.Start, End: when.End}, place.Room})
	}
	return spots
}

// Blocks sets out those of some events that are placed and meet in a week, or in
// any if it is empty, in order of time. Blocks at the same hours get a lane
// each, whether they clash or take turns.
func (g *Grid) Blocks(t model.Timetable, events []int, week model.WeekSet) []Block {
	// A search has this done for every frame, and bare numbers sort fastest: day, start, first week, index.
	const dayShift, startShift, weekShift = 56, 40, 32
	keys, times := make([]uint64, 0, len(events)), make([]model.Time, len(events))
	for index, event := range events {
		if !t[event].Placed() {
			continue
		}
		when := g.Problem.When(event, t[event].Slot)
		if times[index] = when; week != 0 && when.Weeks&week == 0 {
			continue
		}
		key := uint64(when.Start)<<startShift | uint64(bits.TrailingZeros64(uint64(when.Weeks)))<<weekShift | uint64(index)
		for day := range when.Days.All() {
			keys = append(keys, key|uint64(g.rank(day))<<dayShift)
		}
	}
	slices.Sort(keys)
	blocks := make([]Block, len(keys))
	for i, key := range keys {
		event, when := events[uint32(key)], &times[uint32(key)]
		day := (g.Problem.Week[0].Day + time.Weekday(key>>dayShift)) % model.MaxDays
		blocks[i] = Block{Spot: Spot{model.Period{Day: day, Start: when.Start, End: when.End}, t[event].Room}, Event: event, Weeks: when.Weeks}
	}
	assignLanes(blocks)
	return blocks
}

// rank counts the days before one, in a week that need not begin on Monday.
func (g *Grid) rank(day time.Weekday) int {
	return int((day - g.Problem.Week[0].Day + model.MaxDays) % model.MaxDays)
}

// compare orders periods by their starts.
func (g *Grid) compare(a, b model.Period) int {
	return cmp.Or(g.rank(a.Day)-g.rank(b.Day), int(a.Start-b.Start))
}

func assignLanes(blocks []Block) {
	var ends []model.Clock
	first := 0
	closeGroup := func(upTo int) {
		for i := first; i < upTo; i++ {
			blocks[i].Lane.Of = len(ends)
		}
		first, ends = upTo, ends[:0]
	}
	for i := range blocks {
		block := &blocks[i]
		if i > 0 && (block.Day != blocks[i-1].Day || slices.Max(ends) <= block.Start) {
			closeGroup(i)
		}
		lane := slices.IndexFunc(ends, func(end model.Clock) bool { return end <= block.Start })
		if lane < 0 {
			lane, ends = len(ends), append(ends, 0)
		}
		block.Lane.Index, ends[lane] = lane, block.End
	}
	closeGroup(len(blocks))
}

// Depth is the most lanes that some blocks need on any of the days, and at least 1.
func Depth(blocks []Block, days model.DaySet) int {
	depth := 1
	for i := range blocks {
		if blocks[i].Lane.Of > depth && days.Has(blocks[i].Day) {
			depth = blocks[i].Lane.Of
		}
	}
	return depth
}

// EventsAt lists the events that meet during a period, those that start with it first.
func EventsAt(blocks []Block, period model.Period) []int {
	var starting, others []int
	for _, block := range blocks {
		switch {
		case !Overlap(block.Period, period):
		case block.Start == period.Start:
			starting = append(starting, block.Event)
		default:
			others = append(others, block.Event)
		}
	}
	return append(starting, others...)
}
