package schedule

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"

	"slotwise/internal/lazy"
)

// day counts from Monday 1 January 1900, so that day/7 is its week. It is 0 for no day.
type day int

var firstDay = time.Date(1900, time.January, 1, 0, 0, 0, 0, time.UTC)

const secondsInDay = 24 * 60 * 60

func (d day) week() int             { return int(d) / 7 }
func (d day) time() time.Time       { return firstDay.AddDate(0, 0, int(d)) }
func (d day) weekday() time.Weekday { return time.Weekday((d + 1) % 7) }

// dayOf returns 0 for a day that the calendar does not have.
func dayOf(year, month, date int) day {
	t := time.Date(year, time.Month(month), date, 0, 0, 0, 0, time.UTC)
	if year < firstDay.Year() || int(t.Month()) != month || t.Day() != date {
		return 0
	}
	return day((t.Unix() - firstDay.Unix()) / secondsInDay)
}

// order says which of a date's first two numbers is the month.
type order int

const (
	dayFirst order = iota
	monthFirst
)

// date is a date as it is written, which may be two days: 03/09/2027 depends on the order.
type date struct {
	as [2]day
	at span
	// yearless marks one such as 08/26, which is put in [anyYear].
	yearless bool
}

// in returns the day in an order, or in the other if only that gives one.
func (d date) in(o order) day { return cmp.Or(d.as[o], d.as[1-o]) }

// anyYear is a leap year, so that it has every date.
const anyYear = 2024

const (
	monthNames  = "janfebmaraprmayjunjulaugsepoctnovdec"
	monthName   = `(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?`
	dayOfMonth  = `(\d\d?)(?:st|nd|rd|th)?`
	shortOrLong = `(\d{4}|\d\d\b)`
)

// dateForms are tried in turn. Each gives the groups that hold the year, the month and the day.
var dateForms = []struct {
	pattern           func() *regexp.Regexp
	year, month, date int
	// either marks a form whose month may come first or second.
	either bool
}{
	{lazy.Regexp(`\b(\d{4})[-/.](\d\d?)[-/.](\d\d?)`), 1, 2, 3, false},
	{lazy.Regexp(`\b(\d\d?)/(\d\d?)/` + shortOrLong), 3, 2, 1, true},
	{lazy.Regexp(`\b(\d\d?)\.(\d\d?)\.(\d{4}|[1-9]\d\b)`), 3, 2, 1, false},
	{lazy.Regexp(`\b(\d\d?)-(\d\d?)-` + shortOrLong), 3, 2, 1, true},
	{lazy.Regexp(`(?i)\b` + monthName + ` ` + dayOfMonth + `,? (\d{4})`), 3, 1, 2, false},
	{lazy.Regexp(`(?i)\b` + dayOfMonth + `[-/ ]?` + monthName + `[-/ ]?` + shortOrLong), 3, 2, 1, false},
	{lazy.Regexp(`^(20\d\d)(\d\d)(\d\d)$`), 1, 2, 3, false},
	{lazy.Regexp(`\b(\d\d?)/(\d\d?)\b`), 0, 2, 1, true},
	{lazy.Regexp(`(?i)\b` + monthName + ` ` + dayOfMonth + `\b`), 0, 1, 2, false},
}

// findDates returns the dates in a text, whether they are a list rather than ranges, and the stretch that they take.
func findDates(text string) (dates []date, listed bool, all span) {
	if !hasDigit(text) {
		return nil, false, span{}
	}
	// A spreadsheet counts days from the end of 1899.
	const earliest, latest, serialOfFirstDay = 36_526, 73_051, 2
	if serial, err := strconv.Atoi(text); err == nil && serial >= earliest && serial < latest {
		d := day(serial - serialOfFirstDay)
		return []date{{as: [2]day{d, d}, at: span{0, len(text)}}}, true, span{0, len(text)}
	}
	for _, form := range dateForms {
		for _, at := range form.pattern().FindAllStringSubmatchIndex(text, -1) {
			group := func(n int) string { return text[at[2*n]:at[2*n+1]] }
			year, month, number := anyYear, numberOf(group(form.month)), numberOf(group(form.date))
			if form.year > 0 {
				if year = numberOf(group(form.year)); len(group(form.year)) == 2 {
					year += 2000
				}
			}
			d := date{as: [2]day{dayOf(year, month, number), dayOf(year, month, number)}, at: span{at[0], at[1]}, yearless: form.year == 0}
			if form.either {
				d.as[monthFirst] = dayOf(year, number, month)
			}
			// Spreadsheets and databases put the first day that they know before a bare time.
			if d.as != [2]day{} && year > 1970 {
				dates = append(dates, d)
			}
		}
		// Without a year, only a whole cell is dates: 2/10 may as well be a room.
		if dates != nil && (form.year > 0 || dates[0].at.from == 0) {
			ranged := len(dates)%2 == 0 && rangeMark().MatchString(text[dates[0].at.to:dates[1].at.from])
			return dates, !ranged, cover(dates[0].at, dates[len(dates)-1].at)
		}
		dates = nil
	}
	return nil, false, span{}
}

var rangeMark = lazy.Regexp(`(?i)[-–—]|to|thru|through|until|bis|au`)

// numberOf reads digits, or the first three letters of a month.
func numberOf(text string) int {
	if number, err := strconv.Atoi(text); err == nil {
		return number
	}
	return strings.Index(monthNames, strings.ToLower(text))/3 + 1
}
