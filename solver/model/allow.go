package model

import (
	"slices"

	"slotwise/solver/internal/rule"
)

// Allowance says what may be given up to place every class.
type Allowance struct {
	// Clashes lets students clash, and Overfull lets classes into rooms with too few seats.
	Clashes, Overfull bool
}

// allowanceWeight is how many times the dearest comfort a clash or a missing seat costs.
const allowanceWeight = 10_000

// Allows reports what the problem's rules tolerate of every student and every course.
func (p *Problem) Allows() Allowance {
	tolerated := func(kind *rule.Kind, scope Scope) bool {
		return slices.ContainsFunc(p.Rules, func(r Rule) bool { return r.Kind == kind.Name && r.For == scope && len(r.Of) == 0 && !r.Must })
	}
	return Allowance{Clashes: tolerated(&rule.Clash, ForEachStudent), Overfull: tolerated(&rule.Overfull, ForEachCourse)}
}

// Allowing returns a shallow copy of the problem in which what is allowed is a
// cost that outweighs every comfort. A weight that its rules give it already stands.
func (p *Problem) Allowing(a Allowance) *Problem {
	lenient, had := *p, p.Allows()
	weight := min(MaxCost, allowanceWeight*max(1, p.Weights.InARow, p.Weights.Single, p.Weights.EndOfDay))
	allow := func(kind *rule.Kind, scope Scope) {
		lenient.Rules = slices.DeleteFunc(slices.Clone(lenient.Rules), func(r Rule) bool { return r.Kind == kind.Name && r.For == scope && len(r.Of) == 0 })
		lenient.Rules = append(lenient.Rules, Rule{Kind: kind.Name, For: scope, Weight: weight})
	}
	if a.Clashes && !had.Clashes {
		allow(&rule.Clash, ForEachStudent)
	}
	if a.Overfull && !had.Overfull {
		allow(&rule.Overfull, ForEachCourse)
	}
	return &lenient
}
