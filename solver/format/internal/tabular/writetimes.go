package tabular

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// timeCells are the cells of a course's row that say when it meets.
type timeCells struct{ meetings, length, pattern, minutes, weeks, day, start string }

func (w *writer) timeCells(c *model.Course, pins []model.Time) timeCells {
	cells, entry := timeCells{meetings: strconv.Itoa(c.Meetings), length: strconv.Itoa(c.Length)}, c.Entry
	if entry == nil {
		times, weeks, _ := factorTimes(c.Times)
		if times != nil {
			cells = timeCells{pattern: w.patternFor(times)}
		}
		cells.weeks = w.weeksCell(weeks)
		return cells
	}
	switch {
	case entry.Patterns != nil:
		cells = timeCells{pattern: typed.Join(entry.Patterns)}
	case entry.Minutes > 0:
		cells.length, cells.minutes = "", strconv.Itoa(entry.Minutes)
	case entry.Length > 0:
		cells.length = strconv.Itoa(entry.Length)
	}
	if cells.weeks, cells.day, cells.start = entry.Weeks, entry.Day, entry.Start; entry.Pinned {
		cells.day, cells.start = pinCells(pins)
	}
	return cells
}

// pinCells writes the pins as they are now, since they can be moved or lifted on the page.
func pinCells(pins []model.Time) (day, start string) {
	var days, starts []string
	for _, pin := range pins {
		days, starts = append(days, daysCell(pin.Days)), append(starts, pin.Start.String())
	}
	if len(slices.Compact(slices.Clone(starts))) == 1 {
		starts = starts[:1]
	}
	return strings.Join(days, "; "), strings.Join(starts, "; ")
}

func daysCell(days model.DaySet) string { return strings.ReplaceAll(days.String(), " ", "; ") }

// factorTimes parts a list of times into a pattern and choices of weeks, if it is each of the one in each of the other.
func factorTimes(options []model.TimeOption) (pattern []model.TimeOption, weeks []model.WeekSet, ok bool) {
	costs, distinct := map[model.Time]int{}, map[model.Time]bool{}
	for _, option := range options {
		if distinct[option.Time] = true; !slices.Contains(weeks, option.Weeks) {
			weeks = append(weeks, option.Weeks)
		}
		option.Weeks = 0
		if cost, known := costs[option.Time]; !known {
			costs[option.Time], pattern = option.Cost, append(pattern, option)
		} else if cost != option.Cost {
			return nil, nil, false
		}
	}
	return pattern, weeks, len(distinct) == len(pattern)*len(weeks)
}

// patternFor names a list of times, adding it to the patterns if it is new.
func (w *writer) patternFor(times []model.TimeOption) string {
	patterns := &w.sheets.Patterns
	if at := slices.IndexFunc(*patterns, func(x model.Pattern) bool { return slices.Equal(x.Times, times) }); at >= 0 {
		return (*patterns)[at].Name
	}
	for number := len(*patterns) + 1; ; number++ {
		if name := fmt.Sprint("pattern ", number); !slices.ContainsFunc(*patterns, func(x model.Pattern) bool { return strings.EqualFold(x.Name, name) }) {
			*patterns = append(*patterns, model.Pattern{Name: name, Times: times})
			return name
		}
	}
}

// weeksCell writes choices of weeks. In a long term without dates it numbers them all, which tells its length.
func (w *writer) weeksCell(choices []model.WeekSet) string {
	all, numbered := w.p.AllWeeks(), w.numbersWeeks
	if choices == nil {
		choices = []model.WeekSet{all}
	}
	names := map[model.WeekSet]string{}
	if !numbered {
		if slices.Equal(choices, []model.WeekSet{all}) {
			return ""
		}
		names[all&oddWeeks], names[all&^oddWeeks] = "odd", "even"
	}
	var cells []string
	for _, weeks := range choices {
		cell := weeks.String()
		if weeks.Len() == 1 {
			cell = "week " + cell
		}
		cells = append(cells, cmp.Or(names[weeks], cell))
	}
	return strings.Join(cells, " or ")
}

func (w *writer) patternsTable() format.Sheet {
	d := draft{kind: sheet.Patterns}
	for _, pattern := range w.sheets.Patterns {
		for _, option := range pattern.Times {
			d.add(pattern.Name, daysCell(option.Days), option.Start.String(), option.End.String(), unless(option.Cost, 0))
		}
	}
	return d.sheet("", "weight")
}
