package general

import "slotwise/solver/model"

// offer is another worker's best.
type offer struct {
	timetable model.Timetable
	sections  model.Sectioning
}

// Offer takes note of another worker's result, to build on if it is better. With
// no sectioning, the students stay where this worker's best has them.
func (s *Solver) Offer(t model.Timetable, sections model.Sectioning) { s.offered = &offer{t, sections} }

// takeOffer makes the offer the record if it is better. It leaves the board anywhere.
func (s *Solver) takeOffer() {
	o := s.offered
	if o == nil {
		return
	}
	s.offered = nil
	s.restore()
	if o.sections != nil && !s.adopt(o.sections) {
		return
	}
	s.load(s.placesOf(o.timetable))
	s.keep()
}

// adopt seats the students as in a sectioning, if that is whole and keeps the limits.
func (b *board) adopt(sections model.Sectioning) bool {
	if p := b.p.WithSections(sections); len(p.OverLimit())+len(p.Misenrolments()) > 0 {
		return false
	}
	var last *offering
	var seats map[int][]*section
	b.loadSeats(func(r *request) []*section {
		if r.offering != last {
			last, seats = r.offering, seatsIn(r.offering, func(course int) []int { return sections[course] })
		}
		return seats[int(r.who)]
	})
	return true
}
