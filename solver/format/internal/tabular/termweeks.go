package tabular

import (
	"math/bits"
	"slices"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

const (
	// usualWeeks is the length of a term that has no dates.
	usualWeeks               = 12
	oddWeeks   model.WeekSet = 0x5555_5555_5555_5555
)

var (
	weekWords   = lazy.Regexp(`\b(?:weeks?|wks?|only)\b\.?`)
	namedWeeks  = map[string]model.WeekSet{"odd": oddWeeks, "even": ^oddWeeks}
	everyWeek   = []string{"", "all", "every", "weekly", "term", "full term", "all term", "whole term"}
	weekJoiners = strings.NewReplacer(" to ", "-", " and ", ",", "&", ",")
)

// parseWeekChoices reads "1-6", "odd" or "odd or even" for a term without end. Last is the highest week that it numbers.
func parseWeekChoices(cell string) (choices []model.WeekSet, last int, ok bool) {
	for choice := range strings.SplitSeq(strings.ToLower(cell), " or ") {
		choice = strings.TrimSpace(weekWords().ReplaceAllString(choice, ""))
		weeks, named := namedWeeks[choice]
		if slices.Contains(everyWeek, choice) {
			weeks = ^model.WeekSet(0)
		} else if !named {
			if weeks, ok = parseWeeks(weekJoiners.Replace(choice)); !ok || weeks == 0 {
				return nil, 0, false
			}
			last = max(last, bits.Len64(uint64(weeks)))
		}
		choices = append(choices, weeks)
	}
	return choices, last, true
}

// readWeeks returns each listing's choices of weeks, which are nil if it meets in
// every week. The problem gets a term of weeks only if some listing has any.
func (b *builder) readWeeks() [][]model.WeekSet {
	p, all, length := b.problem, make([][]model.WeekSet, len(b.listings)), usualWeeks
	dated := p.Term != model.Dates{}
	if dated {
		length = weeksOf(p.Term, p.Week)
	}
	for i, l := range b.listings {
		if l.entry.Weeks == "" {
			continue
		}
		choices, last, ok := parseWeekChoices(l.entry.Weeks)
		switch {
		case !ok:
			l.row.fail("enter weeks as 1-6, 1,3,5, odd, even, or odd or even; if a spreadsheet has made a date of them, format the column as text", "the weeks are %s", text.Quote(l.entry.Weeks))
			l.entry.Weeks = ""
		case dated && last > length:
			l.row.strictly().fail("correct the weeks, or the term's dates", "the weeks of %s are %s, but the term has %d", l.name(), text.Quote(l.entry.Weeks), length)
			l.entry.Weeks = ""
		default:
			all[i], length = choices, max(length, last)
		}
	}
	term := model.FirstWeeks(length)
	for i, choices := range all {
		all[i] = nil
		for _, weeks := range choices {
			if weeks &= term; weeks != 0 && !slices.Contains(all[i], weeks) {
				all[i] = append(all[i], weeks)
			}
		}
		if l := b.listings[i]; choices != nil && all[i] == nil {
			l.row.strictly().fail("correct the weeks, or the term's dates", "the term has none of the weeks %s", text.Quote(l.entry.Weeks))
		}
		if slices.Equal(all[i], []model.WeekSet{term}) {
			all[i] = nil
		}
		if all[i] != nil {
			p.Weeks = length
		}
	}
	if p.Weeks == 0 {
		for _, l := range b.listings {
			l.entry.Weeks = ""
		}
	}
	return all
}
