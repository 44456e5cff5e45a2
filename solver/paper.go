package solver

import (
	"fmt"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/paper/baseline"
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/paper/memetic"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// maxPopulationBytes keeps a population within what a browser gives one worker.
const maxPopulationBytes = 1 << 30

// checkPaperAlgorithm refuses a problem beyond the paper's model, and a
// population that would not fit in memory.
func checkPaperAlgorithm(o Options, p *model.Problem) error {
	if !p.OnPeriods() {
		return fmt.Errorf("%s works on one repeating week of periods, and cannot handle this problem's sections, rules or own times and rooms; use %s", o.Algorithm, Auto)
	}
	var timetables, slots int
	switch o.Algorithm {
	case Memetic:
		timetables, slots = o.Memetic.Population+grid.Share(o.Memetic.RecombinationRate, o.Memetic.Population), len(p.Week)
	case Grouping:
		timetables, slots = baseline.GroupingDefaults(len(p.Events)).Population, 2*len(p.Week)
	}
	if bytes := int64(timetables) * grid.Bytes(len(p.Events), len(p.Rooms), slots); bytes > maxPopulationBytes {
		return fmt.Errorf("the population of %s would take %d MB on a problem of this size, and the limit is %d MB; use %s, or a smaller population",
			o.Algorithm, bytes>>20, maxPopulationBytes>>20, Auto)
	}
	return nil
}

func newPaperAlgorithm(in *compiled.Instance, config search.Config, options Options) search.Algorithm {
	rules := grid.NewRules(in)
	switch options.Algorithm {
	case Grouping:
		return baseline.NewGrouping(rules, config, baseline.GroupingDefaults(len(in.Events)))
	case Heuristic:
		return baseline.NewHeuristic(rules, config)
	case HybridSA:
		return baseline.NewHybridSA(rules, config)
	default:
		m := options.Memetic
		return memetic.New(rules, config, memetic.Parameters{
			Population: m.Population, RecombinationRate: m.RecombinationRate, MutationSlots: m.MutationSlots, LocalSearchRate: m.LocalSearchRate,
		})
	}
}
