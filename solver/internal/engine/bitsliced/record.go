package bitsliced

import (
	"slices"

	"slotwise/solver/internal/bound"
	"slotwise/solver/model"
)

// record is the best timetable so far: the least missing, and then the least cost.
type record struct {
	best        model.Timetable
	bestMissing int64
	bestCost    int
	// floor is a proven lower bound on missing, once proven is set.
	floor  int64
	proven bool
}

func newRecord(b *board, cost int) record {
	return record{best: b.Current(), bestMissing: b.missing, bestCost: cost}
}

// consider keeps the board's timetable if it is the best so far.
func (r *record) consider(b *board, cost int) bool {
	if b.missing > r.bestMissing || b.missing == r.bestMissing && cost >= r.bestCost {
		return false
	}
	r.bestMissing, r.bestCost = b.missing, cost
	for _, event := range b.changed {
		e := &b.events[event]
		r.best[event], e.changed = model.Place{Slot: int(e.slot), Room: int(e.room)}, false
	}
	b.changed = b.changed[:0]
	return true
}

// noteChange spares each new best timetable a copy of all the events.
func (b *board) noteChange(event int) {
	if e := &b.events[event]; !e.changed {
		e.changed, b.changed = true, append(b.changed, int32(event))
	}
}

// stepsBeforeProof spares easy problems the work of a lower bound.
const stepsBeforeProof = 2_000_000

// placedAll reports whether the best timetable places all that can be placed.
func (r *record) placedAll(w *walk) bool {
	if r.bestMissing > r.floor && !r.proven && w.steps >= stepsBeforeProof {
		r.floor, r.proven = w.provenFloor(), true
	}
	return r.bestMissing <= r.floor
}

// provenFloor turns the lower bound on unplaced events into one on missing,
// which leaves out the events that have nowhere to go.
func (b *board) provenFloor() int64 {
	proof := bound.Of(b.in)
	floor := int64(proof.Events)
	if b.in.Problem.RankByDistance {
		floor += int64(proof.Distance) * distanceRank
	}
	for event, e := range b.in.Events {
		if e.Starts.Len() == 0 {
			floor -= b.absence(event)
		}
	}
	return max(0, floor)
}

// Best implements [search.Algorithm].
func (r *record) Best() model.Timetable { return slices.Clone(r.best) }
