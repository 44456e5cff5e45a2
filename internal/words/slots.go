package words

import (
	"strings"

	"slotwise/solver/model"
)

// Slots names a set of slots: "Monday; Tue 09:00–12:00".
func Slots(week model.Week, slots model.SlotSet) string {
	if slots.Len() == len(week) {
		return "All week"
	}
	var parts []string
	for _, day := range week.Days() {
		end := day.First + day.Periods
		for first := day.First; first < end; first++ {
			if !slots.Has(first) {
				continue
			}
			last := first
			for last+1 < end && slots.Has(last+1) {
				last++
			}
			if last-first+1 == day.Periods {
				parts = append(parts, day.Weekday.String())
			} else {
				parts = append(parts, week.Label(first)+"–"+week[last].End.String())
			}
			first = last
		}
	}
	return strings.Join(parts, "; ")
}
