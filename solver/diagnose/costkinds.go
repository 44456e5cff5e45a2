package diagnose

import (
	"maps"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// costLabels name the kinds of cost whose own names do not say what is counted.
var costLabels = map[string]string{
	TimesCost:             "Less wanted times",
	otherWishes:           "Broken wishes",
	RoomsCost:             "Less wanted rooms",
	rule.InARow.Name:      words.InARow,
	rule.SingleClass.Name: words.SingleClass,
	rule.LastPeriod.Name:  words.LastPeriod,
	rule.Overfull.Name:    "Too few seats",
	rule.MinDays.Name:     "Courses on too few days",
	rule.Isolated.Name:    "Classes with none next to them",
	rule.FewRooms.Name:    "Courses in more than one room",
}

func costLabel(p *model.Problem, kind string) string {
	if kind == rule.Clash.Name {
		return strings.TrimSuffix(words.Sentence(words.StudentNoun(p)+" clashes"), ".")
	}
	if label, known := costLabels[kind]; known {
		return label
	}
	return "Wishes: " + kind
}

// otherWishes stands for every wish in [model.Problem.Rules] but clashes, where they are not told apart.
const otherWishes = "wishes"

// CostsOf splits a score's soft cost as far as the score itself can, with the
// problem's wishes as one. It takes no time, so it suits a search in progress.
func CostsOf(p *model.Problem, score model.Score) []Cost {
	emphasis := p.Emphases()
	costs := map[string]int{
		TimesCost: score.TimeCost * emphasis.Times, RoomsCost: score.RoomCost * emphasis.Rooms, otherWishes: score.RuleCost * emphasis.Rules,
		rule.InARow.Name: score.InARow * p.Weights.InARow, rule.SingleClass.Name: score.Single * p.Weights.Single, rule.LastPeriod.Name: score.EndOfDay * p.Weights.EndOfDay,
	}
	rest, restKind := score.Soft, rule.Clash.Name
	for _, cost := range costs {
		rest -= cost
	}
	// What is left is the clashes' price, with any rounding of the means over the weeks.
	if score.StudentConflicts == 0 {
		restKind = otherWishes
	}
	costs[restKind] += rest
	return listCosts(p, costs)
}

func listCosts(p *model.Problem, costs map[string]int) []Cost {
	list := []Cost{}
	for _, kind := range slices.Sorted(maps.Keys(costs)) {
		if costs[kind] > 0 {
			list = append(list, Cost{Kind: kind, Label: costLabel(p, kind), Cost: costs[kind]})
		}
	}
	slices.SortStableFunc(list, func(a, b Cost) int { return b.Cost - a.Cost })
	return list
}
