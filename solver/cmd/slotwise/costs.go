package main

import (
	"fmt"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/internal/rule"
)

// termCosts are given for a problem beyond the periods. The first three hide the
// score's own fields, which the JSON would leave out at 0.
type termCosts struct {
	Time         int             `json:"time"`
	Room         int             `json:"room"`
	Distribution int             `json:"distribution"`
	Costs        []diagnose.Cost `json:"costs"`
}

// curriculumCosts are the four weighted costs of ITC-2007 track 3.
type curriculumCosts struct {
	Overfull   int `json:"overfull"`
	TooFewDays int `json:"too_few_days"`
	Isolated   int `json:"isolated"`
	ExtraRooms int `json:"extra_rooms"`
}

func curriculumCostsOf(costs []diagnose.Cost) *curriculumCosts {
	byKind := map[string]int{}
	for _, c := range costs {
		byKind[c.Kind] = c.Cost
	}
	return &curriculumCosts{
		Overfull: byKind[rule.Overfull.Name], TooFewDays: byKind[rule.MinDays.Name],
		Isolated: byKind[rule.Isolated.Name], ExtraRooms: byKind[rule.FewRooms.Name],
	}
}

// describeCosts gives the soft cost by kind: on one line for a problem on periods
// and, if there is space, a line each for a term.
func (a assessment) describeCosts(space bool) string {
	switch {
	case a.termCosts == nil:
		return fmt.Sprintf("Soft cost %d (third or later class in a row %d, only class of a day %d, last period of a day %d).\n",
			a.Soft, a.InARow, a.Single, a.EndOfDay)
	case len(a.Costs) == 0:
		return "Soft cost 0.\n"
	case !space:
		return fmt.Sprintf("Soft cost %d.\n", a.Soft)
	}
	var text strings.Builder
	fmt.Fprintf(&text, "Soft cost %d:\n", a.Soft)
	for _, c := range a.Costs {
		label := c.Label
		if c.Kind == rule.Clash.Name {
			label += " (" + words.Thousands(a.StudentConflicts) + ")"
		}
		fmt.Fprintf(&text, "  %*d  %s\n", len(fmt.Sprint(a.Costs[0].Cost)), c.Cost, label)
	}
	return text.String()
}
