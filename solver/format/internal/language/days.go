package language

import (
	"slices"
	"strings"
	"time"
)

// DayReader reads the days of one table. "Do" is Thursday in German and Sunday in
// Spanish, so it keeps the languages that the table may be in. Its zero value has them all.
type DayReader struct{ likely []*Language }

// Given narrows the languages to those that know most of some texts: cells of
// days, headers, or names of tables. Give the surest signs first.
func (d DayReader) Given(texts []string) DayReader {
	const enough = 200
	var distinct []string
	for _, text := range texts {
		if len(distinct) < enough && !slices.Contains(distinct, text) {
			distinct = append(distinct, text)
		}
	}
	return DayReader{best(d.languages(), distinct, func(l *Language, text string) bool {
		return l.ReadDays(text) != nil || l.Meanings(Headers, Key(text)) != nil || l.Meanings(Tables, Key(text)) != nil
	})}
}

func (d DayReader) languages() []*Language {
	if d.likely == nil {
		return All()
	}
	return d.likely
}

// Read reads a day, a range such as "Mon-Fri", or a list of either. It is not ok
// if the cell is none of these, or if the likely languages disagree on it.
func (d DayReader) Read(cell string) ([]time.Weekday, bool) {
	if readings := d.Readings(cell); len(readings) == 1 {
		return readings[0], true
	}
	return nil, false
}

// Readings lists the different things that a cell of days may mean.
func (d DayReader) Readings(cell string) (readings [][]time.Weekday) {
	for _, languages := range [][]*Language{{English()}, d.likely, All()} {
		for _, l := range languages {
			days := l.ReadDays(cell)
			if days != nil && !slices.ContainsFunc(readings, func(other []time.Weekday) bool { return slices.Equal(days, other) }) {
				readings = append(readings, days)
			}
		}
		if readings != nil {
			break
		}
	}
	return readings
}

var dayMarks = strings.NewReplacer("-", " - ", "–", " - ", "—", " - ", "t/m", " - ", ".ª", "ª")

// ReadDays returns the days in a cell of this language, or nil.
func (l *Language) ReadDays(cell string) (days []time.Weekday) {
	words := strings.FieldsFunc(fold(dayMarks.Replace(strings.ToLower(cell))), func(r rune) bool { return strings.ContainsRune(" \n\t,;/&+|.\"", r) })
	last, inRange := time.Sunday, false
	for _, word := range words {
		meanings := l.Meanings(Days, word)
		day, isDay := dayAmong(meanings)
		switch {
		case isDay:
			if !inRange {
				last = day + 6
			}
			for more := true; more; more = last != day {
				if last = (last + 1) % 7; !slices.Contains(days, last) {
					days = append(days, last)
				}
			}
			inRange = false
		case (word == "-" || slices.Contains(meanings, "to")) && days != nil && !inRange:
			inRange = true
		case slices.Contains(meanings, "filler"), slices.Contains(l.Meanings(Values, word), "and"):
			// The dash of "segunda-feira" starts no range.
			inRange = false
		default:
			return nil
		}
	}
	if inRange {
		return nil
	}
	if listed := l.dashedList(words); listed != nil {
		return listed
	}
	return days
}

// dashedList reads "Mon-Wed-Fri", which is three days and no range.
func (l *Language) dashedList(words []string) (days []time.Weekday) {
	const shortest = 5
	if len(words) < shortest {
		return nil
	}
	for i, word := range words {
		day, isDay := dayAmong(l.Meanings(Days, word))
		switch {
		case i%2 == 0 && isDay && !slices.Contains(days, day):
			days = append(days, day)
		case i%2 == 0 || word != "-":
			return nil
		}
	}
	return days
}

func dayAmong(meanings []string) (time.Weekday, bool) {
	for day := time.Sunday; day <= time.Saturday; day++ {
		if slices.Contains(meanings, day.String()) {
			return day, true
		}
	}
	return time.Sunday, false
}
