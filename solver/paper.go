package solver

import (
	"fmt"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// checkPaperAlgorithm names any feature of the problem that the algorithm cannot handle.
func checkPaperAlgorithm(algorithm Algorithm, _ *model.Problem) error {
	return fmt.Errorf("%s is not built yet", algorithm)
}

func newPaperAlgorithm(_ *compiled.Instance, _ search.Config, _ Options) search.Algorithm {
	return nil
}
