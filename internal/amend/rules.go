package amend

import (
	"slices"

	"slotwise/solver/model"
)

// wishWeight puts a wish that was a must ahead of the comforts, and behind anything that is allowed.
const wishWeight = 100

func (a Amendment) wish() model.Rule {
	wish := a.Rule
	wish.Must, wish.Weight = false, wishWeight
	return wish
}

func sameDemand(a, b *model.Rule) bool {
	return a.Kind == b.Kind && a.For == b.For && a.Periods == b.Periods &&
		slices.Equal(a.Values, b.Values) && slices.Equal(a.Of, b.Of) && slices.Equal(a.Sizes, b.Sizes)
}

func makeWish(a Amendment, p *model.Problem) Outcome {
	outcome := Stale
	p.Rules = slices.Clone(p.Rules)
	for i := range p.Rules {
		if r := &p.Rules[i]; sameDemand(r, &a.Rule) {
			if outcome = max(outcome, madeIf(r.Must)); r.Must {
				*r = a.wish()
			}
		}
	}
	return outcome
}

func addWish(a Amendment, p *model.Problem) Outcome {
	if outcome := makeWish(a, p); outcome != Stale {
		return outcome
	}
	p.Rules = append(p.Rules, a.wish())
	return Made
}

func allow(a Amendment, p *model.Problem) Outcome {
	had := p.Allows()
	*p = *p.Allowing(a.Allowance)
	return madeIf(p.Allows() != had)
}
