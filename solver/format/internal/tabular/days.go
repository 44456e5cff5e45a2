package tabular

import (
	"slices"
	"strings"
	"time"

	"slotwise/internal/words"
	"slotwise/solver/format/internal/language"
	"slotwise/solver/format/internal/text"
)

// learnDays settles, for each table, which language its days are in: by its own
// days, then by its headers and its name, and then by the other tables.
func learnDays(sources []Source) {
	days, labels := make([][]string, len(sources)), make([][]string, len(sources))
	for i := range sources {
		s := &sources[i]
		days[i], labels[i] = append(s.cells("day"), s.cells("days")...), append([]string{text.Stem(nameOf(s.Table))}, s.Layout.Header...)
	}
	for i := range sources {
		if days[i] != nil {
			sources[i].days = language.DayReader{}.Given(days[i]).Given(labels[i]).Given(slices.Concat(days...)).Given(slices.Concat(labels...))
		}
	}
}

func (r row) days() []time.Weekday { return r.daysIn("day") }

func (r row) daysIn(column string) []time.Weekday {
	cell, ok := r.name(column)
	if !ok {
		return nil
	}
	switch readings := r.source.days.Readings(cell); len(readings) {
	case 1:
		return readings[0]
	case 0:
		r.fail("enter a day of the week, such as Monday or Mon", "the day is %s", text.Quote(cell))
	default:
		r.fail("write the day in full", "the day is %s, which is %s in one language and %s in another", text.Quote(cell), dayList(readings[0]), dayList(readings[1]))
	}
	return nil
}

func dayList(days []time.Weekday) string { return words.List(days, len(days), time.Weekday.String) }

// inEnglish rewrites a cell of days, so that it means the same in a table that is written back.
func (r row) inEnglish(cell string) string {
	days, ok := r.source.listedDays(cell)
	if !ok || language.English().ReadDays(cell) != nil {
		return cell
	}
	names := make([]string, len(days))
	for i, day := range days {
		names[i] = day.String()
	}
	return strings.Join(names, "; ")
}

// listedDays reads a list in which a day may come twice, for two meetings.
func (s *Source) listedDays(cell string) (days []time.Weekday, ok bool) {
	for item := range strings.SplitSeq(cell, ";") {
		some, _ := s.days.Read(item)
		days = append(days, some...)
	}
	_, ok = s.days.Read(cell)
	return days, ok
}
