package general

import (
	"slotwise/solver/internal/search"
)

// placer places waiting events by force: each takes the place that pushes out
// the least total price, and gets dearer for having had to.
type placer struct {
	*walk
	waiting []int32
	// dearness holds each event's price, and forced how often it has taken each of its times by force.
	dearness []int
	forced   [][]int32
}

const (
	// pinnedPrice keeps a pinned event in its place against all but another such.
	pinnedPrice = 1 << 40
	// A few events can outbid each other for ever, and never pay for the way out. So
	// one that is dearer than stubborn takes a random time once in wildOdds.
	stubborn, wildOdds = 8, 32
)

func newPlacer(w *walk) *placer {
	p := &placer{walk: w, dearness: make([]int, len(w.events)), forced: make([][]int32, len(w.events))}
	for e := range w.events {
		p.forced[e] = make([]int32, len(w.events[e].options))
	}
	p.forgive()
	return p
}

// forgive forgets what has been hard to place.
func (p *placer) forgive() {
	for e := range p.events {
		p.dearness[e] = 1
		clear(p.forced[e])
	}
}

// begin lists the waiting events, and prices them for placing.
func (p *placer) begin() {
	p.waiting, p.forcing = p.waiting[:0], true
	for e := range p.events {
		if !p.at[e].placed() && len(p.events[e].options) > 0 {
			p.waiting = append(p.waiting, int32(e))
		}
		if p.prices[e] = p.dearness[e]; p.events[e].pinned {
			p.prices[e] += pinnedPrice
		}
	}
	search.Shuffle(&p.random, p.waiting)
}

// end prices the events for a walk, which counts those that it pushes out.
func (p *placer) end() {
	p.forcing = false
	for e := range p.prices {
		p.prices[e] = 1
	}
}

// insert places one waiting event, and commits.
func (p *placer) insert() {
	p.insertAny()
	p.keep()
}

func (p *placer) insertAny() {
	i := p.random.Below(len(p.waiting))
	e := p.waiting[i]
	p.look(e, unpayable-1)
	p.shortlist(e, endless, unpayable-1)
	if p.dearness[e] > stubborn && p.random.Below(wildOdds) == 0 && len(p.eligible) > 0 {
		p.eligible = append(p.eligible[:0], p.drawEligible())
	}
	p.force(i)
}

// force gives a waiting event the cheapest place among its eligible options.
func (p *placer) force(i int) {
	e, last, before := p.waiting[i], len(p.waiting)-1, len(p.moves)
	at, price := p.cheapestPlace(e)
	if at == nowhere || price >= pinnedPrice && !p.events[e].pinned {
		return
	}
	p.waiting[i], p.waiting = p.waiting[last], p.waiting[:last]
	p.findBlockers(e, at)
	for _, blocker := range p.blockers {
		p.lift(blocker)
	}
	p.put(e, at, p.costAt(e, at))
	p.mend(e, before)
	if len(p.moves) > before+1 {
		p.dearness[e]++
		p.prices[e]++
		p.forced[e][at.option]++
	}
	p.collect(before)
}

// collect adds the events that were lifted, from some move on, to those that wait.
func (p *placer) collect(first int) {
	for _, m := range p.moves[first:] {
		if m.from != nowhere {
			p.waiting = append(p.waiting, m.event)
		}
	}
}

// cheapestPlace returns the place of least price and then of least cost, with that price.
func (p *placer) cheapestPlace(e int32) (best place, lowest int) {
	ev := &p.events[e]
	best, lowest = nowhere, unpayable
	lowestCost := endless
	for len(p.eligible) > 0 {
		option := p.drawEligible()
		charge := int(p.forced[e][option])
		if p.blocks[option] > 0 && p.blocks[option]+charge > lowest || lowest == 0 && p.costs[option]+ev.choices[0].cost >= lowestCost {
			continue
		}
		p.approach(e, option)
		time := &p.times[ev.options[option].time]
		for i, c := 0, p.random.Below(len(ev.choices)); i < len(ev.choices); i, c = i+1, (c+1)%len(ev.choices) {
			at, room := place{option, int32(c)}, ev.choices[c].books
			if lowest == 0 && (p.costs[option]+ev.choices[c].cost >= lowestCost || !p.vacant(time, room)) || !p.open(e, at) {
				continue
			}
			cost, price := p.roomCost(e, at)
			cost, price = cost+p.costs[option], price+p.blocks[option]+p.guestPrice(time, room)
			if price > 0 {
				price += charge
			}
			if price < lowest || price == 0 && cost < lowestCost {
				best, lowest, lowestCost = at, price, cost
			}
		}
		p.steps += int64(len(ev.choices) / 16)
	}
	return best, lowest
}

// mend lifts events until no tally that is a must is broken, sparing one if it can.
func (b *board) mend(spared int32, first int) {
	// Only a tally of an event that has moved since the first move can be broken, and each lift joins those.
	for i := first; i < len(b.moves) && b.faults > 0; i++ {
		ev := &b.events[b.moves[i].event]
		for _, tallies := range [...][]*tally{ev.tallies, ev.roomTallies} {
			for _, t := range tallies {
				for t.placed > 0 && t.fails(t.broken, t.placed) {
					b.lift(b.scapegoat(t, spared))
				}
			}
		}
	}
}

// scapegoat picks the member to lift from a broken tally: one that it is less broken without, and a cheap one.
func (b *board) scapegoat(t *tally, spared int32) int32 {
	picked, lowest, broken := int32(none), endless, t.broken
	for _, e := range *t.members {
		at := b.at[e].place
		if at == nowhere {
			continue
		}
		price := b.prices[e]*4 + b.random.Below(8)
		b.unset(e)
		if t.broken >= broken {
			price += 1 << 24
		}
		b.set(e, at)
		if e == spared {
			price += 1 << 25
		}
		if price < lowest {
			picked, lowest = e, price
		}
	}
	return picked
}
