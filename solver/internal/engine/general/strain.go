package general

import (
	"math/bits"
	"slices"
)

// While settling, suspectShare of the moves are for a suspect. Of those, bystanderShare are about any
// of their classes, and escapeShare move the student and not the class. All are in percent.
const suspectShare, bystanderShare, escapeShare = 90, 50, 40

// suspectAll makes the walk dwell on the students with a broken must, until acquitAll.
// Everyone is a suspect until they are drawn and found to have none.
func (w *walk) suspectAll() {
	w.suspecting = true
	for i := range w.students {
		w.suspect(&w.students[i])
	}
}

func (w *walk) acquitAll() {
	for _, s := range w.suspects {
		s.suspected = false
	}
	w.suspects, w.suspecting = w.suspects[:0], false
	for i := range w.students {
		if s := &w.students[i]; s.boost > 0 {
			w.boost(s, -s.boost)
		}
	}
}

func (w *walk) suspect(s *student) {
	if s.roams && !s.suspected {
		w.suspects, s.suspected = append(w.suspects, s), true
	}
}

// suspectMoved adds the students for whom the moves in the journal may have broken a must.
func (w *walk) suspectMoved() {
	for _, r := range w.reseats {
		w.suspect(r.request.student)
	}
	for _, m := range w.moves {
		if m.from == nowhere {
			for _, s := range w.events[m.event].attendees {
				if !s.suspected && (w.clashes(m.event, s.events) > 0 || s.tallied() >= strictCost) {
					w.suspect(s)
				}
			}
		}
	}
}

// culprit draws one of a student's events that has a part in a broken must, or returns none.
func (w *walk) culprit(s *student) int32 {
	first := w.random.Below(len(s.events))
	for i := range s.events {
		e := s.events[(first+i)%len(s.events)]
		if s.weight >= strictCost && w.clashes(e, s.events) > 0 {
			return e
		}
		for _, t := range s.tallies {
			if at := &w.at[e]; t.strict && t.price(t.broken, t.placed) > 0 && at.placed() {
				for _, parts := w.key(t, e, at.time, at.room); parts != 0; parts &= parts - 1 {
					if t.parts[bits.TrailingZeros8(parts)] > 0 {
						return e
					}
				}
			}
		}
	}
	return none
}

// unstrain makes a move for a student with a broken must: of the student, or of one of their classes.
func (w *walk) unstrain() {
	w.steps++
	i, last := w.random.Below(len(w.suspects)), len(w.suspects)-1
	s := w.suspects[i]
	e := w.culprit(s)
	if e == none {
		w.suspects[i], w.suspects, s.suspected = w.suspects[last], w.suspects[:last], false
		return
	}
	if len(w.suspects) <= fewSuspects && w.random.Below(pressOdds) == 0 {
		w.press(s)
	}
	// Their other classes may have to make way.
	if w.random.Below(100) < bystanderShare {
		e = s.events[w.random.Below(len(s.events))]
	}
	from := w.events[e].section
	if from == nil || w.random.Below(100) >= escapeShare {
		w.move(e)
		return
	}
	if w.escape(s.requestFor(from), from, w.tolerance()) {
		w.keep()
	}
}

// requestFor returns the student's request for the offering that a section belongs to.
func (s *student) requestFor(section *section) *request {
	return s.requests[slices.IndexFunc(s.requests, func(r *request) bool { return r.offering == section.offering })]
}
