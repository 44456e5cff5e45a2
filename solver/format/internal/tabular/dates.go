package tabular

import (
	"strconv"
	"strings"
	"time"

	"slotwise/internal/lazy"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

func (b *builder) readDates() {
	p, order := b.problem, dateOrder(b.sources)
	var termRow row
	for r := range b.rows(b.sources, sheet.Dates) {
		kind, named := r.name("kind")
		isTerm := means(kind, "term")
		if named && !isTerm && !means(kind, "holiday") {
			r.fail("enter term or holiday", "the kind is %s", text.Quote(kind))
			continue
		}
		dates := model.Dates{Name: strings.Clone(r.text("name")), From: r.date("from", order)}
		if dates.To = dates.From; isTerm || r.optional("to") != "" {
			dates.To = r.date("to", order)
		}
		switch {
		case !named || dates.From == "" || dates.To == "":
		case dates.To < dates.From:
			r.fail("correct the dates", "to (%s) is before from (%s)", dates.To, dates.From)
		case !isTerm:
			p.Holidays = append(p.Holidays, dates)
		case termRow.source != nil:
			r.fail("keep one term, and list the days off within it as holidays", "there is a term on %s already", termRow.where(r))
		case weeksOf(dates, p.Week) > model.MaxWeeks:
			r.fail("correct the dates", "the term has %d weeks, which is more than the limit of %d", weeksOf(dates, p.Week), model.MaxWeeks)
		default:
			p.Term, termRow = dates, r
		}
	}
}

// weeksOf counts the weeks that hold a day of a term.
func weeksOf(term model.Dates, week model.Week) int {
	// The dates are known to be valid.
	first, _ := time.Parse(time.DateOnly, term.From)
	last, _ := time.Parse(time.DateOnly, term.To)
	days := int(last.Unix()/secondsInDay-first.Unix()/secondsInDay) + int(first.Weekday()-weekly.FirstDay(week)+7)%7
	return days/7 + 1
}

const secondsInDay = 24 * 60 * 60

var (
	numericDate = lazy.Regexp(`^(\d\d?)([./-]) ?(\d\d?)[./-] ?((?:\d\d)?\d\d)$`)
	// dateTrimmings matches a weekday before a date, midnight after it, and commas and the "th" of "11th" within.
	dateTrimmings = lazy.Regexp(`(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? |[ t]0?0:00(?::00(?:\.0+)?)?z?$|,|(\d)(?:st|nd|rd|th)\b`)
)

// The layouts of a date in digits whose year comes last.
const dayFirst, monthFirst = "2 1 ", "1 2 "

// dateOrder returns the layout that the table's own dates prove, or "".
func dateOrder(sources []Source) (order string) {
	for r := range new(report).rows(sources, sheet.Dates) {
		for _, column := range []string{"from", "to"} {
			_, asDay := parseDate(r.text(column), dayFirst)
			_, asMonth := parseDate(r.text(column), monthFirst)
			if asDay && !asMonth {
				return dayFirst
			} else if asMonth && !asDay {
				return monthFirst
			}
		}
	}
	return ""
}

// date returns a date as 2027-01-11, or "".
func (r row) date(column, order string) string {
	cell, ok := r.name(column)
	if !ok {
		return ""
	}
	const remedy = "write it as year-month-day, such as 2027-01-11"
	asDay, dayOK := parseDate(cell, dayFirst)
	asMonth, monthOK := parseDate(cell, monthFirst)
	switch {
	case dayOK && (order == dayFirst || asDay.Equal(asMonth)):
		return asDay.Format(time.DateOnly)
	case monthOK && order == monthFirst:
		return asMonth.Format(time.DateOnly)
	case dayOK && monthOK:
		r.fail(remedy, "%s is %s, which could be %s or %s", column, text.Quote(cell), asDay.Format("2 January"), asMonth.Format("2 January"))
	default:
		r.fail(remedy, "%s is %s", column, text.Quote(cell))
	}
	return ""
}

func parseDate(cell, order string) (time.Time, bool) {
	cell = dateTrimmings().ReplaceAllString(cell, "$1")
	layouts := []string{"2006-1-2", "2006/1/2", "2006.1.2", "20060102", "2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006", "2-Jan-2006", "2-Jan-06"}
	if parts := numericDate().FindStringSubmatch(cell); parts != nil {
		if parts[2] == "." {
			order = dayFirst
		}
		cell, layouts = parts[1]+" "+parts[3]+" "+parts[4], []string{order + "2006", order + "06"}
	}
	// A spreadsheet counts days from the end of 1899.
	const earliest, latest = 36_526, 73_051
	if days, err := strconv.Atoi(cell); err == nil && days >= earliest && days < latest {
		return time.Date(1899, time.December, 30+days, 0, 0, 0, 0, time.UTC), true
	}
	for _, layout := range layouts {
		if date, err := time.Parse(layout, cell); err == nil {
			return date, true
		}
	}
	return time.Time{}, false
}
