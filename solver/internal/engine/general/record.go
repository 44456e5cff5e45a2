package general

import (
	"slices"

	"slotwise/solver/model"
)

// record is the best state so far: the least missing, and then the least cost.
type record struct {
	places                []place
	seats                 [][]*section
	bestMissing, bestCost int
	// rosters is the sectioning of seats, once it has been asked for.
	rosters model.Sectioning
	// latest is the outcome, once it has been asked for, and banked an earlier one.
	latest, banked *result
}

func newRecord(b *board) record {
	r := record{places: slices.Repeat([]place{nowhere}, len(b.events)), bestMissing: b.missing, bestCost: b.cost}
	for i := range b.requests {
		r.seats = append(r.seats, slices.Clone(b.requests[i].seats))
	}
	return r
}

// consider keeps the board's committed state if it is the best so far.
func (r *record) consider(b *board) bool {
	merit := b.merit()
	if b.missing > r.bestMissing || b.missing == r.bestMissing && merit >= r.bestCost {
		return false
	}
	r.bestMissing, r.bestCost, r.latest = b.missing, merit, nil
	for _, e := range b.staleEvents.list {
		r.places[e] = b.at[e].place
	}
	for _, index := range b.staleRequests.list {
		r.seats[index], r.rosters = append(r.seats[index][:0], b.requests[index].seats...), nil
	}
	b.staleEvents.clear()
	b.staleRequests.clear()
	return true
}

// load puts the events at some places, leaving out those that would break a must.
func (b *board) load(places []place) {
	for e, to := range places {
		if at := &b.at[e]; at.placed() && at.place != to {
			b.lift(int32(e))
		}
	}
	for _, pinned := range [...]bool{true, false} {
		for index, to := range places {
			e := int32(index)
			if to == nowhere || b.at[e].placed() || b.events[e].pinned != pinned {
				continue
			}
			if b.findBlockers(e, to); len(b.blockers) == 0 {
				b.put(e, to, b.costAt(e, to))
			}
		}
	}
	b.mend(none, 0)
	b.commit()
}

// placesOf translates a timetable, which may be nil.
func (b *board) placesOf(t model.Timetable) []place {
	places := slices.Repeat([]place{nowhere}, len(b.events))
	for e, at := range t {
		places[e] = b.placeOf(int32(e), at)
	}
	return places
}

// loadSeats gives each request that could move some seats, which between them keep the limits.
func (b *board) loadSeats(seatsOf func(*request) []*section) {
	for _, r := range b.movable {
		if seats := seatsOf(r); !slices.Equal(seats, r.seats) {
			b.reseat(r, seats, b.seatRise(r, seats))
		}
	}
	b.commit()
}

// restore goes back to the record.
func (w *walk) restore() {
	w.load(w.places)
	w.loadSeats(func(r *request) []*section { return w.seats[r.index] })
}
