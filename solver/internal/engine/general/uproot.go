package general

import (
	"slices"

	"slotwise/solver/internal/search"
)

// An uprooting takes the best of timesDrawn times, and gives up before it becomes an avalanche.
const timesDrawn, mostInsertions, mostWaiting = 4, 60, 10

// uproot forces one of a strained student's classes to a better time, whatever is
// in the way, for when no chain can. It is taken back unless what it pushes out is soon placed.
func (p *placer) uproot(s *student) {
	e := p.culprit(s)
	if e == none || p.events[e].pinned {
		return
	}
	p.forgive()
	p.begin()
	defer p.end()
	p.waiting = p.waiting[:0]
	from := p.at[e].option
	p.lift(e)
	p.mend(none, 0)
	p.collect(0)
	p.look(e, unpayable-1)
	p.shortlist(e, endless, unpayable-1)
	p.eligible = slices.DeleteFunc(p.eligible, func(option int32) bool { return option == from })
	search.Shuffle(&p.random, p.eligible)
	if len(p.eligible) > 0 {
		drawn := p.eligible[:min(len(p.eligible), timesDrawn)]
		p.eligible = append(p.eligible[:0], slices.MinFunc(drawn, func(x, y int32) int { return p.costs[x] - p.costs[y] }))
	}
	p.prices[e] += stubborn
	p.force(0)
	for i := 0; i < mostInsertions && len(p.waiting) > 0 && len(p.waiting) < mostWaiting; i++ {
		p.insertAny()
	}
	if p.steps += int64(len(p.events) / 16); len(p.waiting) > 0 {
		p.undo()
		return
	}
	p.keep()
}
