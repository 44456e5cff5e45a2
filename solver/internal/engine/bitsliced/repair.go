package bitsliced

import (
	"slices"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const (
	// movePrice is the energy of an event's being away from home, that is, from
	// its place in the timetable under repair.
	movePrice = meanPrice / 2
	// A round starts afresh from home and cools through these temperatures.
	repairHot, repairCold = movePrice * 3 / 10, movePrice / 10
	firstRoundSteps       = 40_000
	// patientRounds is how many rounds without progress end a repair that has placed everything.
	patientRounds = 12
)

// Repairer makes a timetable feasible while moving as few events as it can. A
// change of room counts as a move, so here rooms are searched rather than matched.
type Repairer struct {
	walk
	record
	home model.Timetable
	// fewestMoves counts the events whose home is no longer allowed at all.
	fewestMoves int

	roundStart, roundSteps int64
	idleRounds             int
	finished               bool
	// away lists the events that may be placed away from home.
	away   []int32
	listed []bool
}

// NewRepairer starts a repair of config.From.
func NewRepairer(in *compiled.Instance, config search.Config) *Repairer {
	r := &Repairer{walk: newWalk(in, config), home: config.From, roundSteps: firstRoundSteps}
	r.away, r.listed = make([]int32, 0, len(in.Events)), make([]bool, len(in.Events))
	for event, place := range r.home {
		if place.Placed() && !r.allows(event, place) {
			r.fewestMoves++
		}
	}
	r.startRound()
	r.record = newRecord(&r.board, r.moves())
	r.checkFinished()
	return r
}

func (r *Repairer) startRound() {
	for event := range r.events {
		r.setPrice(event, meanPrice)
	}
	r.load(r.home)
	r.roundStart = r.steps
	for event := range r.events {
		r.noteAway(event)
	}
}

func (r *Repairer) place(event int) model.Place {
	return model.Place{Slot: int(r.events[event].slot), Room: int(r.events[event].room)}
}

// awayCost is what the event pays for having the place.
func (r *Repairer) awayCost(event int, place model.Place) int {
	if home := r.home[event]; home.Placed() && home != place {
		return movePrice
	}
	return 0
}

func (r *Repairer) noteAway(event int) {
	if !r.listed[event] && r.place(event) != r.home[event] {
		r.listed[event] = true
		r.away = append(r.away, int32(event))
	}
}

// moves counts the events that have left home, and drops the others from away.
func (r *Repairer) moves() int {
	count, kept := 0, r.away[:0]
	for _, event := range r.away {
		if r.listed[event] = r.place(int(event)) != r.home[event]; r.listed[event] {
			kept = append(kept, event)
			count += r.awayCost(int(event), r.place(int(event))) / movePrice
		}
	}
	r.away = kept
	return count
}

// Advance implements [search.Algorithm].
func (r *Repairer) Advance(limit int64, _ float64) int64 {
	start := r.steps
	cooled := int((r.steps - r.roundStart) * 1024 / r.roundSteps)
	r.temperature = repairHot - (repairHot-repairCold)*cooled/1024
	for end := start + min(limit, firstRoundSteps/8); r.steps < end && !r.finished; {
		if r.step() && r.missing <= r.bestMissing && r.consider(&r.board, r.moves()) {
			r.idleRounds = 0
			r.checkFinished()
		}
	}
	if !r.finished && r.steps-r.roundStart >= r.roundSteps {
		r.endRound()
	}
	return min(limit, max(1, r.steps-start))
}

func (r *Repairer) endRound() {
	r.idleRounds++
	if r.checkFinished(); r.finished {
		return
	}
	// Rounds lengthen until they are long enough to place everything.
	if !r.placedAll(&r.walk) {
		r.roundSteps *= 2
	} else {
		r.roundSteps += r.roundSteps / 4
	}
	r.startRound()
}

func (r *Repairer) checkFinished() {
	if r.placedAll(&r.walk) && (r.bestCost <= r.fewestMoves || r.idleRounds >= patientRounds) {
		r.finished = true
		r.polish()
	}
}

func (r *Repairer) step() bool {
	r.steps++
	if len(r.waiting) > 0 && r.random.Below(4) != 0 {
		event := r.pick(r.waiting)
		if r.random.Below(64) == 0 {
			r.setPrice(event, int(r.events[event].price)+movePrice/10)
		}
		return r.tryPlace(event, r.proposal(event), int(r.events[event].price))
	}
	if len(r.away) == 0 {
		return false
	}
	event := r.pick(r.away)
	was := r.place(event)
	if !was.Placed() || was == r.home[event] {
		return false
	}
	r.take(event)
	if r.tryPlace(event, r.proposal(event), r.awayCost(event, was)) {
		return true
	}
	r.putIn(event, was.Slot, was.Room)
	return false
}

// proposal draws a place for an event: sometimes home, and if it can, a free room.
func (r *Repairer) proposal(event int) model.Place {
	place, draw := r.home[event], r.random.Below(16)
	if draw == 0 {
		return place
	}
	if draw > 1 || !place.Placed() {
		slots := r.scan(event, draw%(mostCounted+2))
		if slots.rest == 0 {
			return model.Nowhere()
		}
		place.Slot = slots.next()
	}
	rooms := r.in.Events[event].Rooms
	turn := r.random.Below(len(rooms))
	for i := range len(rooms) + 1 {
		place.Room = int(rooms[(i+turn)%len(rooms)])
		if r.rooms.row(r.rooms.free, place.Slot).Has(place.Room) {
			break
		}
	}
	return place
}

// tryPlace gives a waiting event the place if the Metropolis rule allows, given
// the energy that placing it saves.
func (r *Repairer) tryPlace(event int, place model.Place, saved int) bool {
	if !r.allows(event, place) {
		return false
	}
	rise := r.awayCost(event, place) - saved
	for _, other := range r.evictions(event, place) {
		rise += int(r.events[other].price) - r.awayCost(int(other), r.place(int(other)))
	}
	if rise > r.tolerance() {
		return false
	}
	r.takeLeavers()
	r.putIn(event, place.Slot, place.Room)
	r.noteAway(event)
	for _, other := range r.leavers {
		r.noteAway(int(other))
	}
	return true
}

// polish sends each event that had to move to the free place of least soft cost.
func (r *Repairer) polish() {
	r.load(r.best)
	r.trackSoftCost()
	r.softPrice = 1 << softScale
	for event := range r.events {
		best := r.place(event)
		if !best.Placed() || best == r.home[event] {
			continue
		}
		r.take(event)
		r.leavers = r.leavers[:0]
		lowest := r.softRise(event, best.Slot)
		for slot := range r.in.Events[event].Starts.All() {
			r.leavers = r.leavers[:0]
			cost := r.softRise(event, slot)
			if cost >= lowest {
				continue
			}
			rooms := r.in.Events[event].Rooms
			isFree := func(room int32) bool { return r.isFree(event, model.Place{Slot: slot, Room: int(room)}) }
			if i := slices.IndexFunc(rooms, isFree); i >= 0 {
				best, lowest = model.Place{Slot: slot, Room: int(rooms[i])}, cost
			}
		}
		r.putIn(event, best.Slot, best.Room)
	}
	r.copyTo(r.best)
}

// Finished implements [search.Algorithm].
func (r *Repairer) Finished() bool { return r.finished }
