package ical

import (
	"fmt"
	"slices"
	"time"

	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

const usualWeeks = 12

// Term is the days on which classes recur, first and last included.
type Term struct {
	// Both are midnight UTC, which stands for a date in any zone.
	first, last time.Time
	// open is set if no last day was given.
	open bool
	// weeks is 0 for one repeating week. If not, week 1 begins on weekOne.
	weeks   int
	weekOne time.Time
	// holidays holds the first and last day of each.
	holidays [][2]time.Time
}

// ParseTerm reads two dates such as 2027-01-11. Without a start the term begins
// next Monday, and without an end it lasts the problem's weeks, or else 12.
func ParseTerm(start, end string) (Term, error) {
	var term Term
	var err error
	if start == "" {
		year, month, day := time.Now().Date()
		term.first = Term{first: time.Date(year, month, day+1, 0, 0, 0, 0, time.UTC)}.firstOn(time.Monday)
	} else if term.first, err = parseDate("start", start); err != nil {
		return Term{}, err
	}
	if term.open = end == ""; term.open {
		term.last = term.first.AddDate(0, 0, 7*usualWeeks-1)
	} else if term.last, err = parseDate("end", end); err != nil {
		return Term{}, err
	}
	if term.last.Before(term.first) {
		return Term{}, fmt.Errorf("the term ends (%s) before it starts (%s); correct the dates", end, term.first.Format(time.DateOnly))
	}
	return term, nil
}

func parseDate(which, date string) (time.Time, error) {
	parsed, err := time.Parse(time.DateOnly, date)
	if err != nil {
		return parsed, fmt.Errorf("the term's %s is %q; expected a date such as 2027-01-11", which, date)
	}
	return parsed, nil
}

// firstOn returns the first such weekday from the start of the term.
func (t Term) firstOn(day time.Weekday) time.Time {
	return t.first.AddDate(0, 0, int(day-t.first.Weekday()+7)%7)
}

// of fits the term to a problem's holidays and weeks. The first of those holds the term's first day.
func (t Term) of(p *model.Problem) Term {
	for _, holiday := range p.Holidays {
		// A valid problem's dates are well formed.
		from, _ := time.Parse(time.DateOnly, holiday.From)
		to, _ := time.Parse(time.DateOnly, holiday.To)
		t.holidays = append(t.holidays, [2]time.Time{from, to})
	}
	if t.weeks = p.Weeks; t.weeks == 0 {
		return t
	}
	t.weekOne = Term{first: t.first.AddDate(0, 0, -6)}.firstOn(weekly.FirstDay(p.Week))
	if end := t.weekOne.AddDate(0, 0, 7*t.weeks-1); t.open || end.Before(t.last) {
		t.last = end
	}
	return t
}

func (t Term) onHoliday(date time.Time) bool {
	return slices.ContainsFunc(t.holidays, func(days [2]time.Time) bool { return !date.Before(days[0]) && !date.After(days[1]) })
}

// recurrence is a time's weekdays from first to until, but for those skipped.
type recurrence struct {
	occurs       bool
	first, until time.Time
	skipped      []time.Time
}

func (t Term) dates(when model.Time) recurrence {
	var r recurrence
	var gap []time.Time
	for date := t.first; !date.After(t.last); date = date.AddDate(0, 0, 1) {
		switch {
		case !when.Days.Has(date.Weekday()):
		case t.weeks == 0 && t.holidays == nil:
			return recurrence{occurs: true, first: date, until: t.last}
		case t.onHoliday(date), t.weeks > 0 && !when.Weeks.Has(int(date.Sub(t.weekOne)/(7*24*time.Hour))):
			gap = append(gap, date)
		case !r.occurs:
			r, gap = recurrence{occurs: true, first: date, until: date}, nil
		default:
			r.until, r.skipped, gap = date, append(r.skipped, gap...), nil
		}
	}
	return r
}
