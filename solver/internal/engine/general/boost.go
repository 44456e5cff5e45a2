package general

// A student who stays strained counts for more and more, until mending their week
// is worth disturbing a whole cohort's. Boosts last for one settling cycle.
const (
	// fewSuspects is how few must be left before they are told apart.
	fewSuspects = 300
	// One draw of a suspect in pressOdds boosts them or, beyond mostBoost, uproots a class.
	pressOdds        = 8
	pressesPerEasing = 200
	mostBoost        = 500
)

// press boosts a strained student, and now and then eases off those who no longer are.
func (w *walk) press(strained *student) {
	if strained.boost < mostBoost {
		w.boost(strained, 1+strained.boost/4)
	} else {
		w.stuck = strained
	}
	if w.boosts++; w.boosts%pressesPerEasing != 0 {
		return
	}
	for i := range w.students {
		if s := &w.students[i]; s.boost > 0 && !s.suspected {
			w.boost(s, -1-s.boost/4)
		}
	}
}

// boost changes how many times over a student's broken musts count.
func (b *board) boost(s *student, by int) {
	b.cost -= b.strain(s) * s.boost
	s.boost += by
	if s.weight >= strictCost {
		s.weight += by * strictCost
		for i := 1; i < len(s.events); i++ {
			b.relink(s.events[i], s.events[:i], by*strictCost)
		}
	}
	for _, t := range s.tallies {
		t.boost = s.boost
	}
	b.cost += b.strain(s) * s.boost
	b.committed = b.cost
	b.steps += int64(len(s.events))
}

// strain returns the cost of a student's broken musts, without their boost.
func (b *board) strain(s *student) int {
	broken := 0
	for _, t := range s.tallies {
		if t.strict && t.price(t.broken, t.placed) > 0 {
			broken++
		}
	}
	for i := 1; i < len(s.events) && s.weight >= strictCost; i++ {
		broken += b.clashes(s.events[i], s.events[:i])
	}
	return broken * strictCost
}

// considerUnboosted offers the record the board at its true cost.
func (w *walk) considerUnboosted() {
	boosted := w.cost
	for _, s := range w.suspects {
		if s.boost > 0 {
			w.cost -= w.strain(s) * s.boost
		}
	}
	w.consider(w.board)
	w.cost = boosted
}
