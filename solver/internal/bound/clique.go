package bound

import (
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
	pool compiled.Bitset
	// listed holds the events that could join the members, and candidates is room for the same as a set.
	members    []int
	listed     []int32
	candidates compiled.Bitset
	told       explained
	budget     int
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
	seeds, pressure := s.pool.AppendTo(nil), make([]int, len(f.Events))
	for _, event := range seeds {
		pressure[event] = f.Events[event].Clashes.CountIn(s.pool) * model.MaxSlots / f.covers[event].Len()
	}
	slices.SortStableFunc(seeds, func(a, b int32) int { return pressure[b] - pressure[a] })
	for _, seed := range seeds {
		if f.covers[seed] != week {
			s.try(int(seed), f.covers[seed])
		}
		s.try(int(seed), week)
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
	s.members, s.listed = s.members[:0], s.Events[seed].Clashes.AppendTo(s.listed[:0])
	periods, weight := within.Len(), 0
	for next := seed; next != model.None; {
		s.members, weight = append(s.members, next), weight+s.weight(next)
		if weight+s.narrow(next, within) <= periods {
			return false
		}
		next = s.mostClashing()
	}
	return true
}

// weight is the most periods that an event can use up, counting those that it leaves too few to use.
func (s *cliqueSearch) weight(event int) int { return 2*s.Events[event].Length - 1 }

// narrow keeps the candidates that clash with a new member and cannot go outside the periods, and weighs them.
func (s *cliqueSearch) narrow(member int, within model.SlotSet) (weight int) {
	clashes, kept := &s.Events[member].Clashes, s.listed[:0]
	s.budget -= clashes.Reads()
	for _, listed := range clashes.Filter(s.listed) {
		if event := int(listed); event != member && s.pool.Has(event) {
			if s.budget--; isEmpty(without(s.covers[event], within)) {
				kept, weight = append(kept, listed), weight+s.weight(event)
			}
		}
	}
	s.listed = kept
	return weight
}

func (s *cliqueSearch) mostClashing() int {
	clear(s.candidates)
	for _, event := range s.listed {
		s.candidates.Add(int(event))
	}
	best, most := model.None, 0
	for _, event := range s.listed {
		clashes := &s.Events[event].Clashes
		s.budget -= clashes.Reads()
		if n := clashes.CountIn(s.candidates); n > most {
			best, most = int(event), n
		}
		if most == len(s.listed) {
			break
		}
	}
	return best
}
