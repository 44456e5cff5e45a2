package compiled

import (
	"math/bits"
	"slices"
)

// Set is a read-only set of events: a row of bits or, where that is smaller, a rising list.
type Set struct {
	row  Bitset
	list []int32
}

// alwaysDense is the most events whose rows are so short that lists gain nothing.
const alwaysDense = 2048

// Sparse reports whether a set of so many among all the events is better kept as a list.
func Sparse(members, events int) bool { return events > alwaysDense && members*32 <= events }

func newSet(members Bitset, events int) Set {
	if size := members.Len(); Sparse(size, events) {
		return Set{list: members.AppendTo(make([]int32, 0, size))}
	}
	return Set{row: slices.Clone(members)}
}

// Has reports whether the event is in the set.
func (s *Set) Has(event int) bool {
	if s.row != nil {
		return s.row.Has(event)
	}
	_, found := slices.BinarySearch(s.list, int32(event))
	return found
}

// Len counts the members.
func (s *Set) Len() int { return s.row.Len() + len(s.list) }

// Reads is the number of words that one pass over the set reads.
func (s *Set) Reads() int { return len(s.row) + len(s.list) }

// AddTo puts the members into b.
func (s *Set) AddTo(b Bitset) {
	for i, word := range s.row {
		b[i] |= word
	}
	for _, event := range s.list {
		b.Add(int(event))
	}
}

// AppendTo appends the members in rising order.
func (s *Set) AppendTo(list []int32) []int32 { return append(s.row.AppendTo(list), s.list...) }

// Filter drops from the events, in place, those that are not members.
func (s *Set) Filter(events []int32) []int32 {
	if s.row == nil {
		return slices.DeleteFunc(events, func(event int32) bool { return !s.Has(int(event)) })
	}
	kept := 0
	for _, event := range events {
		events[kept] = event
		kept += int(s.row[event>>6] >> (event & 63) & 1)
	}
	return events[:kept]
}

// CountIn counts the members that are in b too.
func (s *Set) CountIn(b Bitset) int {
	n := 0
	for i, word := range b[:len(s.row)] {
		n += bits.OnesCount64(word & s.row[i])
	}
	for _, event := range s.list {
		n += int(b[event>>6] >> (event & 63) & 1)
	}
	return n
}
