package general

import "slices"

// pruner dooms, to a fixed point, each time that would leave a neighbour under a must with none.
type pruner struct {
	*board
	// queue lists the events whose neighbours have yet to be looked at.
	queue  []int32
	queued []bool
	common []uint16
}

func newPruner(b *board) *pruner {
	p := &pruner{board: b, queued: make([]bool, len(b.events))}
	for e := range b.events {
		p.enqueue(int32(e))
	}
	return p
}

func (p *pruner) enqueue(e int32) {
	if !p.queued[e] && len(p.events[e].options) > 0 {
		p.queue, p.queued[e] = append(p.queue, e), true
	}
}

// next prunes one event against its neighbours.
func (p *pruner) next() {
	e := p.queue[0]
	p.queue, p.queued[e] = p.queue[1:], false
	ev, changed := &p.events[e], false
	for _, other := range ev.apart {
		changed = p.prune(ev, ev.overlaps, other) || changed
	}
	for _, ban := range ev.bans {
		changed = p.prune(ev, ban.table, ban.other) || changed
	}
	p.steps += int64(1 + (len(ev.apart)+len(ev.bans))/8)
	if changed {
		for _, other := range ev.apart {
			p.enqueue(other)
		}
		for _, ban := range ev.bans {
			p.enqueue(ban.other)
		}
	}
}

// prune dooms the options that break a rule with every time left to another event, unless that is all of them.
func (p *pruner) prune(ev *event, t *table, other int32) bool {
	first := true
	p.common = p.common[:0]
	for _, theirs := range p.events[other].options {
		if theirs.doomed {
			continue
		}
		breaking := p.breaking(t, theirs.time)
		if first {
			p.common, first = append(p.common, breaking...), false
		}
		p.common = slices.DeleteFunc(p.common, func(i uint16) bool {
			_, found := slices.BinarySearch(breaking, i)
			return !found || ev.options[i].doomed
		})
		if len(p.common) == 0 {
			return false
		}
	}
	left := 0
	for _, option := range ev.options {
		if !option.doomed {
			left++
		}
	}
	if len(p.common) == 0 || len(p.common) == left {
		return false
	}
	for _, i := range p.common {
		ev.options[i].doomed = true
	}
	return true
}

// reprieve undoes all pruning and leeways, which hold only if every event can be placed.
func (b *board) reprieve() {
	for e := range b.events {
		b.events[e].tallies = slices.DeleteFunc(b.events[e].tallies, func(t *tally) bool { return t.leeway != nil })
		for i := range b.events[e].options {
			b.events[e].options[i].doomed = false
		}
	}
}
