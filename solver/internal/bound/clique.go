package bound

import (
	"math/bits"
	"slices"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

// The search for cliques is greedy, and reads at most this many words of the
// clash table. What it misses only leaves the bound lower.
const (
	cliqueBudget         = 20_000_000
	cliqueBudgetPerEvent = 15_000
	mostCliqueBudget     = 200_000_000
)

type cliqueSearch struct {
	*finder
	// pool holds the events that have a place and are in no clique yet.
	pool, candidates compiled.Bitset
	members, listed  []int
	told             explained
	budget           int
}

// findCliques grows a clique from each event, those with most clashes first:
// once within the event's own periods, and once within the whole week.
func (f *finder) findCliques() {
	s := &cliqueSearch{
		finder: f, pool: compiled.NewBitset(len(f.Events)), candidates: compiled.NewBitset(len(f.Events)),
		told: make(explained, len(f.Events)), budget: min(cliqueBudget+cliqueBudgetPerEvent*len(f.Events), mostCliqueBudget),
	}
	for _, proof := range f.proofs {
		if proof.Cause == Person || proof.Cause == Days {
			s.told.note(proof)
		}
	}
	var week model.SlotSet
	for event := range f.Events {
		if f.hasPlace(event) {
			s.pool.Add(event)
			week = week.Union(f.covers[event])
		}
	}
	seeds, pressure := appendMembers(nil, s.pool), make([]int, len(f.Events))
	for _, event := range seeds {
		pressure[event] = countBoth(s.pool, f.Events[event].Clashes) * model.MaxSlots / f.covers[event].Len()
	}
	slices.SortStableFunc(seeds, func(a, b int) int { return pressure[b] - pressure[a] })
	for _, seed := range seeds {
		if f.covers[seed] != week {
			s.try(seed, f.covers[seed])
		}
		s.try(seed, week)
	}
}

func (s *cliqueSearch) try(seed int, within model.SlotSet) {
	if s.budget < 0 || !s.pool.Has(seed) || !s.grow(seed, within) {
		return
	}
	proof, short := s.shortOfTime(s.members)
	if !short {
		return
	}
	for _, event := range proof.Events {
		s.pool.Remove(event)
	}
	if proof.Cause = Clique; s.told.isNews(proof) {
		s.add(proof)
	}
}

// grow keeps adding the candidate that clashes with most of the others. It
// reports false as soon as the clique is sure to be too small for the periods.
func (s *cliqueSearch) grow(seed int, within model.SlotSet) bool {
	copy(s.candidates, s.pool)
	s.members = s.members[:0]
	periods, weight := within.Len(), 0
	for next := seed; next != model.None; {
		s.members, weight = append(s.members, next), weight+s.weight(next)
		for i, word := range s.Events[next].Clashes {
			s.candidates[i] &= word
		}
		s.candidates.Remove(next)
		if weight+s.listCandidates(within) <= periods {
			return false
		}
		next = s.mostClashing()
	}
	return true
}

// weight is the most periods that an event can use up, counting those that it leaves too few to use.
func (s *cliqueSearch) weight(event int) int { return 2*s.Events[event].Length - 1 }

// listCandidates drops the candidates that can go outside the periods, and weighs the rest.
func (s *cliqueSearch) listCandidates(within model.SlotSet) (weight int) {
	all := appendMembers(s.listed[:0], s.candidates)
	s.budget -= len(all) + len(s.candidates)
	s.listed = all[:0]
	for _, event := range all {
		if isEmpty(without(s.covers[event], within)) {
			s.listed, weight = append(s.listed, event), weight+s.weight(event)
		} else {
			s.candidates.Remove(event)
		}
	}
	return weight
}

func (s *cliqueSearch) mostClashing() int {
	best, most := model.None, 0
	for _, event := range s.listed {
		s.budget -= len(s.candidates)
		if n := countBoth(s.candidates, s.Events[event].Clashes); n > most {
			best, most = event, n
		}
		if most == len(s.listed) {
			break
		}
	}
	return best
}

func countBoth(a, b compiled.Bitset) int {
	n := 0
	for i, word := range b[:len(a)] {
		n += bits.OnesCount64(word & a[i])
	}
	return n
}

func appendMembers(list []int, set compiled.Bitset) []int {
	for i, word := range set {
		for ; word != 0; word &= word - 1 {
			list = append(list, i<<6+bits.TrailingZeros64(word))
		}
	}
	return list
}
