package general

import (
	"math/bits"
	"slices"
)

// leeway is what a part needs of a student who may not clash: that their certain
// classes leave one of its times free. No rule says so, but it follows from them,
// and a placer that knows it does not spread lectures until no lab fits between.
type leeway struct {
	// covers holds, for each time, the part's times that it overlaps, of all that it has.
	covers []uint64
	all    uint64
	// most holds how many of them an event can overlap at once.
	most map[int32]int
}

// addLeeways adds a must for each part that a student's certain classes could
// shut them out of, unless the timetable on the board breaks it already.
func (b *board) addLeeways() {
	type key struct {
		leeway *leeway
		events string
	}
	leeways, seen := map[*section]*leeway{}, map[key]bool{}
	for who := range b.students {
		s := &b.students[who]
		if s.weight < strictCost {
			continue
		}
		certain := slices.DeleteFunc(slices.Clone(s.events), func(e int32) bool { return b.events[e].section != nil })
		for _, r := range s.requests {
			for _, part := range r.offering.configurations[0] {
				if len(part) == 1 || len(r.offering.configurations) > 1 {
					continue
				}
				if leeways[part[0]] == nil {
					leeways[part[0]] = b.newLeeway(part)
				}
				l := leeways[part[0]]
				if k := (key{l, listKey(certain)}); !seen[k] && b.atRisk(l, certain) {
					seen[k] = true
					b.addLeeway(l, certain)
				}
			}
		}
	}
}

func (b *board) newLeeway(part []*section) *leeway {
	var times []int32
	for _, s := range part {
		for _, option := range b.events[s.events[0]].options {
			times = append(times, option.time)
		}
	}
	slices.Sort(times)
	if times = slices.Compact(times); len(times) == 0 || len(times) > 64 {
		return &leeway{}
	}
	l := &leeway{covers: make([]uint64, len(b.times)), all: ^uint64(0) >> (64 - len(times)), most: map[int32]int{}}
	for time := range b.times {
		for bit, own := range times {
			if b.times[time].gap(&b.times[own].span) < 0 {
				l.covers[time] |= 1 << bit
			}
		}
	}
	return l
}

// atRisk reports whether some events might overlap all of a part's times.
func (b *board) atRisk(l *leeway, events []int32) bool {
	covered := 0
	for i := 0; i < len(events) && l.all != 0; i++ {
		most, known := l.most[events[i]]
		if !known {
			for _, option := range b.events[events[i]].options {
				most = max(most, bits.OnesCount64(l.covers[option.time]))
			}
			l.most[events[i]] = most
		}
		covered += most
	}
	return l.all != 0 && covered >= bits.OnesCount64(l.all)
}

func (b *board) addLeeway(l *leeway, members []int32) {
	t := &tally{leeway: l, members: &members, looks: atMembers, must: true}
	if b.shutsOut(t, 0) > 0 {
		return
	}
	for _, e := range members {
		if b.events[e].join(t); b.at[e].placed() {
			t.placed++
		}
	}
}

// shutsOut returns 1 if a leeway's placed members and one more time overlap all of its times.
func (b *board) shutsOut(t *tally, extra int32) int32 {
	covers := t.leeway.covers
	covered := covers[extra]
	for _, e := range *t.members {
		covered |= covers[b.at[e].time]
	}
	if covered == t.leeway.all {
		return 1
	}
	return 0
}
