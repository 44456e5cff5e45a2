package ical

import (
	"fmt"
	"time"
)

const usualWeeks = 12

// Term is the days on which classes recur, first and last included.
type Term struct {
	// Both are midnight UTC, which stands for a date in any zone.
	first, last time.Time
}

// ParseTerm reads two dates such as 2027-01-11. Without a start the term begins
// next Monday, and without an end it lasts 12 weeks.
func ParseTerm(start, end string) (Term, error) {
	var term Term
	var err error
	if start == "" {
		year, month, day := time.Now().Date()
		term.first = Term{first: time.Date(year, month, day+1, 0, 0, 0, 0, time.UTC)}.firstOn(time.Monday)
	} else if term.first, err = parseDate("start", start); err != nil {
		return Term{}, err
	}
	if end == "" {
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
