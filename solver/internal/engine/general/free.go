package general

// shortlist fills eligible with the surveyed options that push out at most most and could cost at most limit.
func (w *walk) shortlist(e int32, limit, most int) {
	ev := &w.events[e]
	limit -= ev.choices[0].cost
	w.eligible = w.eligible[:0]
	for i := range ev.options {
		if w.blocks[i] <= most && w.costs[i] <= limit {
			w.eligible = append(w.eligible, int32(i))
		}
	}
}

// drawEligible takes a random option off the shortlist.
func (w *walk) drawEligible() int32 {
	i, last := w.random.Below(len(w.eligible)), len(w.eligible)-1
	option := w.eligible[i]
	w.eligible[i], w.eligible = w.eligible[last], w.eligible[:last]
	return option
}

// affordable counts an event's rooms, cheapest first, whose own cost is at most limit.
func (ev *event) affordable(limit int) int {
	count := 0
	for count < len(ev.choices) && ev.choices[count].cost <= limit {
		count++
	}
	return count
}

// tries returns how many of an event's times are worth approaching for one move.
func (ev *event) tries() int {
	if ev.lazy() {
		return lazyTries
	}
	return len(ev.options)
}

const lazyTries = 6

// anyFree returns a random free place of a surveyed event, other than one, that costs at most limit.
func (w *walk) anyFree(e int32, limit int, except place) (place, int) {
	ev := &w.events[e]
	// What a lazy event's tallies save it now, they may well save it elsewhere.
	hopeful, tries := limit-min(0, w.deferredCost), ev.tries()
	for w.shortlist(e, hopeful, 0); len(w.eligible) > 0 && tries > 0; {
		option := w.drawEligible()
		time, count := &w.times[ev.options[option].time], ev.affordable(hopeful-w.costs[option])
		approached := false
		for i, c := 0, w.random.Below(count); i < count; i, c = i+1, c+1 {
			if c == count {
				c = 0
			}
			at := place{option, int32(c)}
			if !w.vacant(time, ev.choices[c].books) || at == except || !w.open(e, at) {
				continue
			}
			if !approached {
				w.approach(e, option)
				approached, tries = true, tries-1
			}
			if cost, block := w.roomCost(e, at); block == 0 && w.costs[option]+cost <= limit {
				return at, w.costs[option] + cost
			}
		}
	}
	return nowhere, 0
}

// bestFree returns the cheapest free place of a surveyed event, if it costs at most limit.
func (w *walk) bestFree(e int32, limit int) (best place, lowest int) {
	ev := &w.events[e]
	best, lowest = nowhere, limit+1
	tries := ev.tries()
	for w.shortlist(e, limit, 0); len(w.eligible) > 0 && tries > 0; {
		option := w.drawEligible()
		time, approached := &w.times[ev.options[option].time], false
		for c := 0; c < len(ev.choices) && w.costs[option]+ev.choices[c].cost < lowest; c++ {
			at := place{option, int32(c)}
			if !w.vacant(time, ev.choices[c].books) || !w.open(e, at) {
				continue
			}
			if !approached {
				w.approach(e, option)
				approached, tries = true, tries-1
			}
			if cost, block := w.roomCost(e, at); block == 0 && w.costs[option]+cost < lowest {
				best, lowest = at, w.costs[option]+cost
			}
		}
	}
	return best, lowest
}
