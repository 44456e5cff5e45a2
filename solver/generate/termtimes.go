package generate

import (
	"time"

	"slotwise/solver/model"
)

const (
	allWeeks  model.WeekSet = 1<<termWeeks - 1
	oddWeeks                = allWeeks & 0x5555
	evenWeeks               = allWeeks &^ oddWeeks
)

// pattern lists the times that start at even steps from first to last. Early
// mornings, lunch, late afternoons and Friday afternoons cost more.
func pattern(days model.DaySet, weeks model.WeekSet, minutes, first, last, step model.Clock) []model.TimeOption {
	var options []model.TimeOption
	for start := first; start <= last; start += step {
		option := model.TimeOption{Time: model.Time{Days: days, Start: start, End: start + minutes, Weeks: weeks}}
		switch {
		case start < 9*60:
			option.Cost = 4
		case option.End > 17*60:
			option.Cost = 3
		case start/60 == 13:
			option.Cost = 1
		}
		if days.Has(time.Friday) && option.End > 15*60 {
			option.Cost += 2
		}
		options = append(options, option)
	}
	return options
}

func lectureTimes() []model.TimeOption {
	return append(
		pattern(model.DaysOf(time.Monday, time.Wednesday, time.Friday), allWeeks, 50, 8*60, 17*60, 60),
		pattern(model.DaysOf(time.Tuesday, time.Thursday), allWeeks, 75, 8*60, 17*60, 90)...)
}

func seminarTimes() (options []model.TimeOption) {
	for day := time.Monday; day <= time.Friday; day++ {
		options = append(options, pattern(model.DaysOf(day), allWeeks, 80, 9*60, 16*60+30, 90)...)
	}
	return options
}

func onlineTimes() []model.TimeOption {
	return append(
		pattern(model.DaysOf(time.Monday, time.Wednesday), allWeeks, 75, 11*60, 17*60, 90),
		pattern(model.DaysOf(time.Tuesday, time.Thursday), allWeeks, 75, 11*60, 17*60, 90)...)
}

// labTimes are in every other week.
func labTimes(minutes model.Clock, starts ...model.Clock) (options []model.TimeOption) {
	for day := time.Monday; day <= time.Friday; day++ {
		for _, start := range starts {
			for _, weeks := range []model.WeekSet{oddWeeks, evenWeeks} {
				options = append(options, pattern(model.DaysOf(day), weeks, minutes, start, start, minutes)...)
			}
		}
	}
	return options
}
