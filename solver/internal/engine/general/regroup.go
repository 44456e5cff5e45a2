package general

import "slices"

const (
	// Students move at a temperature studentChill times lower than the classes', so
	// that like students stay together, and leave the classes free to move.
	studentChill = 3
	// A student tries mostEscapes other sections, and mostPartners swaps in one that is full.
	mostEscapes, mostPartners = 8, 4
)

// regrouper holds the buffers of the moves of students.
type regrouper struct {
	own, theirs []*section
	troubled    []*request
}

// transfer tries to get a request into a section: into a spare place, or else by
// a swap with one of a few of its members. It does so if that costs at most allowance.
func (w *walk) transfer(r *request, to *section, allowance int) bool {
	if slices.Contains(r.seats, to) {
		return false
	}
	if to.admits(r) && w.drawUp(r, r.offering.configurations[to.configuration], to, r.seats, true) {
		rise := w.seatRise(r, w.draft)
		if rise > allowance {
			return false
		}
		w.reseat(r, w.draft, rise)
		return true
	}
	first := w.random.Below(len(to.members))
	for i := range min(mostPartners, len(to.members)) {
		other := to.members[(first+i*stride)%len(to.members)]
		w.own, w.theirs = exchange(r, other, to.part, w.own, w.theirs)
		if !roomForSwap(r, other, w.own) || !roomForSwap(other, r, w.theirs) || !r.accepts(w.own) || !other.accepts(w.theirs) {
			continue
		}
		rise := w.seatRise(r, w.own)
		// A swap that pays only through the partner is found when the partner is drawn.
		if rise > allowance {
			return false
		}
		if theirs := w.seatRise(other, w.theirs); rise+theirs <= allowance {
			w.reseat(r, w.own, rise)
			w.reseat(other, w.theirs, theirs)
			return true
		}
	}
	return false
}

// stride is a prime that takes a scan past neighbours in a list, who tend to be alike.
const stride = 7919

// roomForSwap reports whether some seats have room for a request once another has left them.
func roomForSwap(r, other *request, seats []*section) bool {
	grows := r.student.count - other.student.count
	return grows <= 0 || !slices.ContainsFunc(seats, func(s *section) bool { return s.spare < grows && !slices.Contains(r.seats, s) })
}

// drift offers a random student a random section.
func (w *walk) drift() {
	w.steps++
	r := w.movable[w.random.Below(len(w.movable))]
	sections := r.offering.sections
	if len(w.strays) > 0 {
		r = w.strays[w.random.Below(len(w.strays))]
		sections = r.home
	}
	allowance := w.tolerance() / studentChill
	if w.transfer(r, sections[w.random.Below(len(sections))], allowance) {
		w.keep()
	}
}

// escape tries to move a request out of a section, to another of the part or of another configuration.
func (w *walk) escape(r *request, from *section, allowance int) bool {
	sections := r.offering.sections
	first, tries := w.random.Below(len(sections)), mostEscapes
	for i := 0; i < len(sections) && tries > 0; i++ {
		to := sections[(first+i)%len(sections)]
		if to == from || to.configuration == from.configuration && to.part != from.part {
			continue
		}
		if tries--; w.transfer(r, to, allowance) {
			return true
		}
	}
	return false
}

// relieve looks for other sections for the students who have a clash between two
// events. It gives up once they have left more than lost unmended, and returns what is left of that.
func (w *walk) relieve(e, other int32, lost, allowance int) int {
	x, y := w.events[e].section, w.events[other].section
	if x == nil || y != nil && len(y.members) < len(x.members) {
		x, y, other = y, x, e
	}
	w.troubled = w.troubled[:0]
	for _, r := range x.members {
		if _, found := slices.BinarySearch(r.student.events, other); found {
			w.troubled = append(w.troubled, r)
		}
	}
	w.steps += int64(len(x.members) / 16)
	first := w.random.Below(len(w.troubled))
	for i := range w.troubled {
		r := w.troubled[(first+i)%len(w.troubled)]
		if !slices.Contains(r.seats, x) {
			continue
		}
		own, theirs := r, (*request)(nil)
		from, alternative := x, y
		if y != nil {
			theirs = r.student.requestFor(y)
			if !slices.Contains(theirs.seats, y) {
				continue
			}
			if w.random.Below(2) == 0 {
				own, theirs, from, alternative = theirs, own, y, x
			}
		}
		if w.escape(own, from, allowance) || theirs != nil && w.escape(theirs, alternative, allowance) {
			continue
		}
		if lost -= r.student.weight; lost < 0 {
			break
		}
	}
	return lost
}

// loose reports whether students could leave either of two events.
func (b *board) loose(e, other int32) bool {
	return b.events[e].section != nil || b.events[other].section != nil
}

// clashing appends the events that an event has a clash with, and that students could escape. It returns their cost too.
func (b *board) clashing(others []int32, e int32) ([]int32, int) {
	cost := 0
	for _, l := range b.events[e].links {
		if b.clash(&b.at[e], &b.at[l.other]) && b.loose(e, l.other) {
			others, cost = append(others, l.other), cost+l.weight
		}
	}
	return others, cost
}

// soothe looks for other sections for the students of one clash of an event.
func (w *walk) soothe(e int32) {
	w.steps++
	if w.others, _ = w.clashing(w.others[:0], e); len(w.others) > 0 {
		w.relieve(e, w.others[w.random.Below(len(w.others))], 0, w.tolerance()/studentChill)
		w.keep()
	}
}

// regroup finds other sections for the students whom the moved events have given
// a clash, for as long as the cost could yet come down to limit.
func (w *walk) regroup(limit int) {
	curable := 0
	for _, e := range w.moved.list {
		var cost int
		w.others, cost = w.clashing(w.others[:0], e)
		curable += cost
	}
	lost := limit - (w.cost - curable)
	for _, e := range w.moved.list {
		if lost < 0 {
			return
		}
		w.others, _ = w.clashing(w.others[:0], e)
		for _, other := range w.others {
			if lost = w.relieve(e, other, lost, -1); lost < 0 {
				return
			}
		}
	}
}
