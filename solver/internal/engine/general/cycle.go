package general

import "math"

// stage says what a cycle is for.
type stage uint8

const (
	// placing inserts waiting events by force.
	placing stage = iota
	// settling anneals away the broken musts of students who could change section.
	settling
	// improving anneals the cost.
	improving
)

// cycle is one stretch of a search. It ends after some steps or at a share of the budget, whichever is first.
type cycle struct {
	stage
	hot, cold     float64
	start, length int64
	from, until   float64
}

// progress returns how much of the cycle is gone, from 0 to 1.
func (c *cycle) progress(steps int64, spent float64) float64 {
	share := 1.0
	if spent < c.until {
		share = (spent - c.from) / (c.until - c.from)
	}
	return min(1, max(share, float64(steps-c.start)/float64(c.length)))
}

// temperatureAt falls geometrically. Square roots and products are exact in a way
// that math.Pow is not, so a run is the same on every platform.
func (c *cycle) temperatureAt(progress float64) float64 {
	const digits = 12
	temperature, factor := c.hot, c.cold/c.hot
	for bits, digit := int(min(progress*(1<<digits), 1<<digits-1)), digits-1; digit >= 0; digit-- {
		if factor = math.Sqrt(factor); bits>>digit&1 != 0 {
			temperature *= factor
		}
	}
	return temperature
}

// work runs a cycle until the steps reach end, and reports whether it is over.
func (p *placer) work(c *cycle, end int64, spent float64) bool {
	progress := c.progress(p.steps, spent)
	if progress >= 1 {
		return true
	}
	if c.stage == placing {
		for p.steps < end && len(p.waiting) > 0 {
			p.insert()
		}
		return len(p.waiting) == 0
	}
	p.temperature = c.temperatureAt(progress)
	for p.steps < end {
		if c.stage == settling && p.cost < strictCost {
			return true
		}
		p.step()
	}
	return false
}

// focusOnStrain makes the walk dwell on the events in a student's broken must.
func (w *walk) focusOnStrain() {
	w.focus = w.focus[:0]
	for e := range w.events {
		if w.strained(int32(e)) {
			w.focus = append(w.focus, int32(e))
		}
	}
}

func (b *board) strained(e int32) bool {
	ev := &b.events[e]
	for _, l := range ev.links {
		if l.weight >= strictCost && b.clash(&b.at[e], &b.at[l.other]) {
			return true
		}
	}
	for _, tallies := range [...][]*tally{ev.tallies, ev.roomTallies} {
		for _, t := range tallies {
			if t.strict && t.broken > 0 {
				return true
			}
		}
	}
	return false
}
