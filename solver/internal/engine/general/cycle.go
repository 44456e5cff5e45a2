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
	// patience, if it is not 0, ends it after so many steps since the one that gained its level.
	patience, gained int64
	level            int
	from, until      float64
	// standby takes over if the cycle turns out to have time to spare.
	standby *knockout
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
		return len(p.waiting) == 0 || c.stalled(p.bestMissing, p.steps)
	}
	p.temperature = c.temperatureAt(progress)
	for p.steps < end {
		if c.stage == settling && p.cost < strictCost {
			return true
		}
		if p.step(); p.stuck != nil {
			p.uproot(p.stuck)
			p.stuck = nil
		}
	}
	if c.stage != settling {
		return false
	}
	if len(p.suspects) <= fewSuspects {
		p.considerUnboosted()
	}
	return c.stalled(p.bestCost/strictCost, p.steps)
}

// stalled reports whether what the cycle is to bring down has stayed as it is for too long.
func (c *cycle) stalled(level int, steps int64) bool {
	if level != c.level {
		c.level, c.gained = level, steps
	}
	return c.patience > 0 && steps-max(c.gained, c.start) > c.patience
}
