package protocol

import (
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// Sample generates the sample with an id.
var Sample = Job[string, *model.Problem]{Solver, "sample"}

// Diagnose finds what cannot work in a problem.
var Diagnose = Job[*model.Problem, diagnose.Report]{Solver, "diagnose"}
