package diagnose

import (
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// costLabels name the kinds of cost whose own names do not say what is counted.
var costLabels = map[string]string{
	TimesCost:             "Less wanted times",
	RoomsCost:             "Less wanted rooms",
	rule.InARow.Name:      "A third or later class in a row",
	rule.SingleClass.Name: "A day with only one class",
	rule.LastPeriod.Name:  "A class in the day's last period",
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

// addComforts adds the costs of a problem on periods, which the scorer counts by kind.
func (x *Index) addComforts(costs map[string]int) {
	score, weights := x.p.Score(x.timetable), x.p.Weights
	costs[rule.InARow.Name] = score.InARow * weights.InARow
	costs[rule.SingleClass.Name] = score.Single * weights.Single
	costs[rule.LastPeriod.Name] = score.EndOfDay * weights.EndOfDay
}
