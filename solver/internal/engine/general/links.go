package general

import "slices"

// link is the cost of a clash with another event, which changes as students change section.
type link struct {
	other int32
	// twin is the index of the link back.
	twin   int32
	weight int
}

// relink adds a weight, which may be negative, to the links between an event and some others.
func (b *board) relink(e int32, others []int32, weight int) {
	if weight == 0 {
		return
	}
	for _, other := range others {
		b.wanted[other] = true
	}
	b.wanted[e] = false
	ev := &b.events[e]
	// Backwards, since removing a link brings the last one forward.
	for i := len(ev.links) - 1; i >= 0; i-- {
		l := &ev.links[i]
		if !b.wanted[l.other] {
			continue
		}
		b.wanted[l.other] = false
		l.weight += weight
		b.events[l.other].links[l.twin].weight = l.weight
		if l.weight == 0 {
			b.dropLink(l.other, l.twin)
			b.dropLink(e, int32(i))
		}
	}
	for _, other := range others {
		if b.wanted[other] {
			b.wanted[other] = false
			b.addLink(e, other, weight)
		}
	}
}

func (b *board) addLink(e, other int32, weight int) {
	own, theirs := &b.events[e].links, &b.events[other].links
	*own = append(*own, link{other, int32(len(*theirs)), weight})
	*theirs = append(*theirs, link{e, int32(len(*own) - 1), weight})
}

func (b *board) dropLink(e, index int32) {
	links := b.events[e].links
	last := int32(len(links) - 1)
	if moved := links[last]; index != last {
		links[index], b.events[moved.other].links[moved.twin].twin = moved, index
	}
	b.events[e].links = links[:last]
}

// clash reports whether one person could not attend two events.
func (b *board) clash(x, y *spot) bool {
	gap := x.gap(&y.span)
	return gap < 0 || gap < b.longestTrip && gap < b.travel.Between(int(x.room), int(y.room))
}

// clashes counts the events, other than itself, that an event clashes with.
func (b *board) clashes(e int32, others []int32) int {
	count, own := 0, &b.at[e]
	for _, other := range others {
		if other != e && b.clash(own, &b.at[other]) {
			count++
		}
	}
	return count
}

func remove[T comparable](list []T, item T) []T {
	list[slices.Index(list, item)] = list[len(list)-1]
	return list[:len(list)-1]
}
