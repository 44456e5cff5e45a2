package compiled

import (
	"encoding/binary"
	"slices"

	"slotwise/solver/model"
)

// RoomSet is the rooms that suit some events. Events with like needs share one,
// so that nothing takes a pass over the rooms for each event.
type RoomSet struct {
	// Index numbers the sets of an instance from 0.
	Index int
	List  []int32
	Bits  Bitset
	// starts holds, by length, the slots from which one of the rooms is open for so long.
	starts [model.MaxPeriodsPerDay + 1]*model.SlotSet
}

// roomSets makes each set once.
type roomSets struct {
	*Instance
	capacities []int
	byNeeds    map[string]*RoomSet
	key        []byte
}

func newRoomSets(in *Instance) *roomSets {
	sets := &roomSets{Instance: in, byNeeds: map[string]*RoomSet{}}
	for _, room := range in.Problem.Rooms {
		sets.capacities = append(sets.capacities, room.Capacity)
	}
	slices.Sort(sets.capacities)
	return sets
}

// suiting returns the rooms with the seats and features, narrowed to the pinned one unless that is None.
func (s *roomSets) suiting(seats int, features []int, pinned int) *RoomSet {
	rooms := s.Problem.Rooms
	tooSmall, _ := slices.BinarySearch(s.capacities, seats)
	first, end := 0, len(rooms)
	if pinned != model.None {
		first, end = pinned, pinned+1
	}
	s.key = binary.AppendVarint(binary.AppendVarint(s.key[:0], int64(tooSmall)), int64(pinned))
	for _, feature := range features {
		s.key = binary.AppendVarint(s.key, int64(feature))
	}
	if set := s.byNeeds[string(s.key)]; set != nil {
		return set
	}
	set := &RoomSet{Index: s.RoomSets, Bits: NewBitset(len(rooms))}
	for room := first; room < end; room++ {
		if rooms[room].Suits(seats, features) {
			set.Bits.Add(room)
		}
	}
	set.List = set.Bits.AppendTo(make([]int32, 0, set.Bits.Len()))
	s.byNeeds[string(s.key)] = set
	s.RoomSets++
	return set
}

// openFrom returns the slots where a meeting of the length fits the week and finds one of the rooms open.
func (set *RoomSet) openFrom(p *model.Problem, length int) model.SlotSet {
	if set.starts[length] == nil {
		set.starts[length] = &model.SlotSet{}
		for slot := range p.Week {
			open := func(room int32) bool { return !p.Rooms[room].Unavailable.HasAny(slot, length) }
			if p.Week.Fits(slot, length) && slices.ContainsFunc(set.List, open) {
				set.starts[length].Add(slot)
			}
		}
	}
	return *set.starts[length]
}
