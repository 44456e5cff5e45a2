package ctt

import (
	"maps"
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// The competition's weights.
const (
	seatWeight     = 1
	dayWeight      = 5
	isolatedWeight = 2
	roomWeight     = 1
)

// wishes states the competition's four costs. Every course gets a least number of
// days, even of 0 or 1, since that lets its lectures share a day.
func wishes(courses []model.Course, minDays []int) []model.Rule {
	var sized, empty []int
	byDays := map[int][]int{}
	for i := range courses {
		byDays[minDays[i]] = append(byDays[minDays[i]], i)
		if courses[i].Size > 0 {
			sized = append(sized, i)
		} else {
			empty = append(empty, i)
		}
	}
	var rules []model.Rule
	add := func(kind *rule.Kind, of []int, weight int, values ...int) {
		if of != nil {
			rules = append(rules, model.Rule{Kind: kind.Name, Values: values, For: model.ForEachCourse, Of: of, Weight: weight})
		}
	}
	add(&rule.Overfull, sized, seatWeight)
	// With no size, the model would want a seat for each of a course's curricula.
	add(&rule.Overfull, empty, 0)
	for _, days := range slices.Sorted(maps.Keys(byDays)) {
		add(&rule.MinDays, byDays[days], dayWeight, days)
	}
	return append(rules,
		model.Rule{Kind: rule.Isolated.Name, For: model.ForEachStudent, Weight: isolatedWeight},
		model.Rule{Kind: rule.FewRooms.Name, For: model.ForEachCourse, Weight: roomWeight},
	)
}
