package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

const (
	// mostFixed findings get a fix worked out, if they are about at most largestFixed events.
	mostFixed    = 20
	largestFixed = 500
	// mostStuck is how many events may fail to get in by moving others, before the rest try free places only.
	mostStuck = 5
)

// Advice says what to do about a problem that does not fit.
type Advice struct {
	// Findings are those of [Examine] with their fixes, and then any among the musts around the unplaced events.
	Findings []Finding
	// Allow is the least that would let more events in, of what the problem does not allow yet.
	Allow model.Allowance
	// Enough is set if nothing is known to keep any event out once that is allowed.
	Enough bool
}

// Advise looks further than [Examine], and takes several times as long. The
// timetable is the best that a search has found, or an empty one before any.
func Advise(p *model.Problem, t model.Timetable) Advice {
	unplaced := t.Unplaced()
	started := len(unplaced) < len(t)
	if !started {
		unplaced = nil
	}
	report, suspicions := examine(p, unplaced, func() {})
	advice := Advice{Findings: append(report.Findings, suspicions...)}
	addFixes(p, advice.Findings)
	if started {
		advice.weigh(p, leftOut(p, t, mostStuck), func(lenient *model.Problem) int {
			left := leftOut(lenient, t, 0)
			// A search will find places for the last few, unless there is proof against it.
			if left > 0 && left <= len(unplaced)/4 {
				return Examine(lenient).Unplaced
			}
			return left
		})
	} else {
		advice.weigh(p, report.Unplaced, func(lenient *model.Problem) int { return Examine(lenient).Unplaced })
	}
	return advice
}

// weigh picks the allowance that leaves the fewest events out. Both are offered
// only if they do better together, or as well apart.
func (a *Advice) weigh(p *model.Problem, strict int, left func(*model.Problem) int) {
	if strict == 0 {
		return
	}
	had := p.Allows()
	try := func(allowance model.Allowance, anew bool) int {
		if !anew {
			return strict
		}
		return left(p.Allowing(allowance))
	}
	both := model.Allowance{Clashes: !had.Clashes, Overfull: !had.Overfull}
	clashes, overfull := try(model.Allowance{Clashes: true}, both.Clashes), try(model.Allowance{Overfull: true}, both.Overfull)
	fewest := min(clashes, overfull)
	if together := try(both, both.Clashes && both.Overfull && fewest > 0); together < min(fewest, strict) {
		a.Allow, a.Enough = both, together == 0
	} else if fewest < strict {
		a.Allow, a.Enough = model.Allowance{Clashes: clashes == fewest, Overfull: overfull == fewest}, fewest == 0
	}
}

// leftOut counts the unplaced events that still find no place when each is let in as it can, the largest first.
func leftOut(p *model.Problem, t model.Timetable, stuck int) int {
	x, left := NewIndex(p, t), 0
	x.unpriced = true
	waiting := t.Unplaced()
	slices.SortStableFunc(waiting, func(a, b int) int { return x.judge.Seats(p.Events[b].Course) - x.judge.Seats(p.Events[a].Course) })
	for _, event := range waiting {
		left += count(!x.letIn(event, stuck+left < mostStuck))
	}
	return left
}

// letIn gives an event the smallest free room, or else one that it may move others for.
func (x *Index) letIn(event int, mayMove bool) bool {
	if free := x.Hold(event).FreePlaces(); len(free) > 0 {
		x.Move(event, slices.MinFunc(free, func(a, b model.Place) int { return x.capacity(a.Room) - x.capacity(b.Room) }))
		return true
	}
	if !mayMove {
		return false
	}
	moves := x.makeRoom(event)
	for _, move := range moves {
		x.Move(move.Event, move.To)
	}
	return moves != nil
}

// addFixes places each finding's events in an empty timetable, and proposes what would let in the first that stays out.
func addFixes(p *model.Problem, findings []Finding) {
	if len(findings) == 0 {
		return
	}
	empty := model.NewTimetable(len(p.Events))
	blank := NewIndex(withoutSectioning(p), empty)
	blank.unpriced = true
	for i := range findings[:min(len(findings), mostFixed)] {
		f := &findings[i]
		if len(f.Events) > largestFixed || len(f.Fixes) > 0 && f.Kind != Pins {
			continue
		}
		x, events := blank.With(empty), slices.Clone(f.Events)
		// The pinned go first, so that it is not they who are in the wrong.
		slices.SortStableFunc(events, func(a, b int) int { return count(isPinned(x.pins[b])) - count(isPinned(x.pins[a])) })
		if at := slices.IndexFunc(events, func(event int) bool { return !x.letIn(event, true) }); at >= 0 {
			if fix := x.Hold(events[at]).smallestRelaxation().Fix; fix != nil && !slices.ContainsFunc(f.Fixes, func(other Fix) bool { return other.Label == fix.Label }) {
				f.Fixes = append(f.Fixes, Fix{Label: fix.Label, Amendments: fix.Amendments})
			}
		}
	}
}
