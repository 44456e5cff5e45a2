package general

// walk makes the moves that keep every placed event placed, by the Metropolis rule.
type walk struct {
	*board
	record
	regrouper
	temperature float64
	// mobile lists the events that have more than one place.
	mobile []int32
	// focus lists the events to dwell on, and strays the requests. If repairing is set, they are all that moves start from.
	focus     []int32
	strays    []*request
	repairing bool
	// moved lists the events that the chain under way has placed, and pending those that it has yet to.
	moved   marks
	pending []pending
	// hopeful is set while a chain leaves out the clashes that students could escape.
	hopeful          bool
	hoped            int
	eligible, others []int32
}

// pending is an event that has been pushed out of a place where it cost so much.
type pending struct {
	event int32
	cost  int
}

func newWalk(b *board) *walk {
	w := &walk{board: b, moved: newMarks(len(b.events))}
	for e := range b.events {
		if ev := &b.events[e]; len(ev.options)*len(ev.choices) > 1 {
			w.mobile = append(w.mobile, int32(e))
		}
	}
	w.record = newRecord(b)
	return w
}

// tolerance draws the largest rise in cost that the Metropolis rule accepts.
func (w *walk) tolerance() int { return int(w.random.Exponential() * w.temperature) }

func (w *walk) keep() {
	w.commit()
	w.consider(w.board)
}

// step makes one move.
func (w *walk) step() {
	e, mobile := w.pick()
	students := 100
	if len(w.movable) > 0 {
		students = w.random.Below(100)
	}
	switch {
	case students < int(tDrift):
		w.drift()
	case students < int(tDrift+tSoothe):
		w.soothe(e)
	case !mobile:
		w.steps++
	case w.random.Below(100) < int(tChain) || !w.at[e].placed():
		w.chain(e)
	default:
		w.shift(e)
	}
}

// pick draws an event, and reports whether it could go elsewhere.
func (w *walk) pick() (int32, bool) {
	e := int32(w.random.Below(len(w.events)))
	if len(w.focus) > 0 && (w.repairing || w.random.Below(4) != 0) {
		e = w.focus[w.random.Below(len(w.focus))]
	}
	places := len(w.events[e].options) * len(w.events[e].choices)
	return e, places > 1 || places == 1 && !w.at[e].placed()
}

// shift moves an event to a random one of the free places that the Metropolis rule allows.
func (w *walk) shift(e int32) {
	from := w.at[e].place
	w.unset(e)
	w.look(e, 0)
	was := w.costs[from.option]
	if w.blocks[from.option] > 0 {
		was = w.costAt(e, from)
	} else {
		w.approach(e, from.option)
		room, _ := w.roomCost(e, from)
		was += room
	}
	to, cost := w.anyFree(e, was+w.tolerance(), from)
	if to == nowhere {
		w.set(e, from)
		return
	}
	w.moves = append(w.moves, move{e, from})
	w.cost -= was
	w.put(e, to, cost)
	if w.faults > 0 {
		w.undo()
		return
	}
	w.keep()
}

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
			if !w.vacant(time, ev.choices[c].room) || at == except || !w.open(e, at) {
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
			if !w.vacant(time, ev.choices[c].room) || !w.open(e, at) {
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
