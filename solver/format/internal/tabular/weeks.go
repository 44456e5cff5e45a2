package tabular

import (
	"fmt"
	"strconv"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// weeks returns the weeks in a row, or none if its cell is empty.
func (r row) weeks() model.WeekSet {
	cell := r.optional("weeks")
	weeks, ok := parseWeeks(cell)
	if !ok {
		r.fail(fmt.Sprintf("enter weeks from 1 to %d, as 1-6 or 1,3,5; if a spreadsheet has made a date of them, format the column as text", model.MaxWeeks),
			"the weeks are %s", text.Quote(cell))
	}
	return weeks
}

// parseWeeks reads a list of weeks and ranges, such as "1-6,8".
func parseWeeks(cell string) (weeks model.WeekSet, ok bool) {
	for _, item := range typed.List(strings.ReplaceAll(cell, "–", "-")) {
		from, to, isRange := strings.Cut(item, "-")
		if !isRange {
			to = from
		}
		first, firstErr := strconv.Atoi(strings.TrimSpace(from))
		last, lastErr := strconv.Atoi(strings.TrimSpace(to))
		if firstErr != nil || lastErr != nil || first < 1 || last < first || last > model.MaxWeeks {
			return 0, false
		}
		weeks |= model.FirstWeeks(last) &^ model.FirstWeeks(first-1)
	}
	return weeks, true
}
