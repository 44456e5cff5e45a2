package general

const (
	// locked is the price of an event that the chain under way has moved.
	locked = 1 << 20
	// A chain moves at most longestChain events. Its first may push out more than the later ones.
	longestChain, mostPushedFirst, mostPushedLater = 12, 4, 3
	// pushTries is how many times an event tries before a push fails.
	pushTries = 3
	// boldShare of the chains, in percent, start with a bold push, which adds at most mostDear neighbours.
	boldShare, mostDear = 15, 2
	// hopefulShare of the chains count on students' escaping all but one in hopelessOdds of their clashes.
	hopefulShare, hopelessOdds = 40, 10
)

// chain gives an event a place that may be taken, and finds each event that it
// pushes out another, which may push out more. It stands or falls as a whole.
// This is what moves classes that rules tie together, and what makes room.
func (w *walk) chain(e int32) {
	limit, missing, from := w.cost+w.tolerance(), w.missing, w.at[e].place
	w.hopeful = len(w.movable) > 0 && w.random.Below(100) < hopefulShare
	if from == nowhere {
		limit += strictCost / 2
	} else {
		w.lift(e)
	}
	w.pending = w.pending[:0]
	w.size(e, mostPushedFirst)
	if home := w.events[e].home; home != nowhere && home != from && w.random.Below(3) == 0 && w.open(e, home) {
		w.findBlockers(e, home)
		w.hoped = 0
		w.displace(e, home)
	}
	done := len(w.moved.list) > 0 || w.push(e, limit-w.cost, from, w.random.Below(100) < boldShare)
	for done && len(w.pending) > 0 {
		done = w.rehouse(limit)
	}
	if done && w.faults == 0 && w.hopeful && w.cost > limit {
		w.regroup(limit)
	}
	for _, moved := range w.moved.list {
		w.prices[moved] = 1
	}
	w.moved.clear()
	if done && w.faults == 0 && w.missing <= missing && w.cost <= limit {
		w.keep()
	} else {
		w.undo()
	}
}

// size surveys an event for a chain.
func (w *walk) size(e int32, most int) {
	w.look(e, most)
	if !w.hopeful {
		return
	}
	ev := &w.events[e]
	for _, l := range ev.links {
		if w.loose(e, l.other) {
			for _, i := range w.breaking(ev.overlaps, w.at[l.other].time) {
				w.costs[i] -= l.weight - l.weight/hopelessOdds
			}
		}
	}
}

// rehouse places the next pending event: in the best free place if that is good
// enough, or else where it pushes out others.
func (w *walk) rehouse(limit int) bool {
	next := w.pending[0]
	w.pending = append(w.pending[:0], w.pending[1:]...)
	// The others are likely to cost what they did, and cannot cost less than their least.
	likely, utmost := limit-w.cost+w.hoped, limit-w.cost+w.hoped
	for _, p := range w.pending {
		likely, utmost = likely-p.cost, utmost-min(p.cost, w.events[p.event].least)
	}
	e := next.event
	spare := longestChain - len(w.moved.list) - len(w.pending) - 1
	w.size(e, min(spare, mostPushedLater))
	free, cost := w.bestFree(e, utmost)
	if (free == nowhere || cost > likely) && spare > 0 && w.push(e, likely, nowhere, false) {
		return true
	}
	if free == nowhere {
		return false
	}
	if w.hopeful {
		exact := w.costAt(e, free)
		w.hoped, cost = w.hoped+exact-cost, exact
	}
	w.settle(e, free, cost)
	return true
}

func (w *walk) settle(e int32, at place, cost int) {
	w.put(e, at, cost)
	w.moved.add(e)
	w.prices[e] = locked
}

// push gives a surveyed event a random place, other than one, where it costs at
// most allowance, and makes the events in the way pending. A bold push takes any
// time, and pushes out the neighbours that make it dear too.
func (w *walk) push(e int32, allowance int, except place, bold bool) bool {
	ev := &w.events[e]
	most := min(mostPushedFirst, longestChain-len(w.moved.list)-len(w.pending)-1)
	if len(w.moved.list) == 0 {
		w.hoped = 0
	} else {
		most = min(most, mostPushedLater)
	}
	if w.shortlist(e, allowance, most); bold {
		w.shortlist(e, endless, most)
	}
	for tries := pushTries; tries > 0 && len(w.eligible) > 0; tries-- {
		option := w.drawEligible()
		spent := w.costs[option]
		if bold {
			spent = ev.options[option].cost
		}
		at := place{option, w.pickRoom(e, option, allowance-spent, except)}
		if at.choice == none {
			continue
		}
		w.findBlockers(e, at)
		if bold {
			w.addDearest(e, option, w.costs[option]+ev.choices[at.choice].cost-allowance)
		}
		price := 0
		for _, blocker := range w.blockers {
			price += w.prices[blocker]
		}
		if price > most || price == 0 && len(w.moved.list) > 0 {
			continue
		}
		if cost := w.displace(e, at); w.hopeful && !bold {
			w.hoped += max(0, cost-w.costs[option]-ev.choices[at.choice].cost)
		}
		return true
	}
	return false
}

// displace makes the blockers pending, puts the event in their place, and returns what it costs there.
func (w *walk) displace(e int32, at place) int {
	for _, blocker := range w.blockers {
		w.pending = append(w.pending, pending{blocker, w.lift(blocker)})
	}
	cost := w.costAt(e, at)
	w.settle(e, at, cost)
	return cost
}

// pickRoom draws an open room that costs at most allowance, or returns none. It
// takes a vacant one if the time already pushes something out.
func (w *walk) pickRoom(e, option int32, allowance int, except place) int32 {
	ev := &w.events[e]
	time, count := &w.times[ev.options[option].time], ev.affordable(allowance)
	picked, lowest := int32(none), endless
	w.near, w.deferredCost, w.deferredBlock = w.near[:0], 0, 0
	for i, c := 0, w.random.Below(count); i < count; i, c = i+1, c+1 {
		if c == count {
			c = 0
		}
		at := place{option, int32(c)}
		if at == except || !w.open(e, at) {
			continue
		}
		cost, block := w.roomCost(e, at)
		if cost > allowance || block >= locked {
			continue
		}
		if w.blocks[option] == 0 {
			return at.choice
		}
		if !w.vacant(time, ev.choices[c].books) {
			// A guest who has to leave anyway costs nothing more.
			block++
		}
		if block < lowest {
			if picked, lowest = at.choice, block; block == 0 {
				break
			}
		}
	}
	return picked
}

// addDearest adds to the blockers the neighbours that cost an option most, until they make up an excess.
func (w *walk) addDearest(e, option int32, excess int) {
	ev := &w.events[e]
	time := &w.times[ev.options[option].time]
	for added := 0; excess > 0 && added < mostDear; added++ {
		dearest, highest := int32(none), 0
		weigh := func(other int32, weight int) {
			for _, blocker := range w.blockers {
				if blocker == other {
					return
				}
			}
			dearest, highest = other, weight
		}
		for _, l := range ev.links {
			if l.weight > highest && time.gap(&w.at[l.other].span) < 0 {
				weigh(l.other, l.weight)
			}
		}
		for _, wish := range ev.wishes {
			if other := w.at[wish.other].time; wish.weight > highest && other != 0 && !wish.table.holds(&time.meeting, &w.times[other].meeting) {
				weigh(wish.other, wish.weight)
			}
		}
		if dearest == none {
			return
		}
		w.blockers, excess = append(w.blockers, dearest), excess-highest
	}
}
