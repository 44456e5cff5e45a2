package tabular

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/internal/ruletext"
	"slotwise/internal/typed"
	"slotwise/solver/format/internal/language"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// withUnit matches a number and the words after it.
var withUnit = lazy.Regexp(`^(\d(?:[\d.,:' ]*\d)?) ?/?(\pL[\pL ./]*)$`)

// inUnits returns a length of time with its unit, in any language, as h or min. It reports whether it has one.
func inUnits(cell string) (string, bool) {
	switch parts := withUnit().FindStringSubmatch(cell); {
	case parts != nil && means(parts[2], "hours") && strings.Contains(parts[1], ":"):
		return parts[1], true
	case parts != nil && means(parts[2], "hours"):
		return parts[1] + " h", true
	case parts != nil && means(parts[2], "minutes"):
		return parts[1] + " min", true
	}
	return cell, false
}

// parseLength reads a length of time. A bare number is minutes, unless the table has them in hours.
func (s *Source) parseLength(cell string) (int, bool) {
	length, hasUnit := inUnits(cell)
	if !hasUnit {
		length = cmp.Or(s.Table.Stored[cell], cell)
	}
	return ruletext.ParseMinutes(length, !s.inHours)
}

func hasWord(header, term string) bool {
	return slices.ContainsFunc(language.Split(header), func(word string) bool { return means(word, term) })
}

// settleLengths reads a length by the clock where its header or its cells say that it is no number of periods.
func (b *builder) settleLengths() {
	for i := range b.sources {
		s := &b.sources[i]
		if s.Layout.Kind != sheet.Courses || !s.has("length") || s.has("minutes") || s.headed("length", "periods") || hasWord(s.header("length"), "periods") {
			continue
		}
		header, headerRow := s.header("length"), row{report: &b.report, source: s, number: s.Layout.HeaderRow}
		byClock, least, most := s.lengths()
		saysHours := s.headed("length", "hours") || hasWord(header, "hours")
		const fewestMinutes = 10
		inMinutes := !saysHours && (hasWord(header, "minutes") || least >= fewestMinutes && most > model.MaxPeriodsPerDay)
		switch {
		case saysHours && !byClock && b.hasHourPeriods():
			headerRow.note("", "%s is read as a number of periods, which last an hour each", text.Quote(header))
		case saysHours || inMinutes || byClock:
			s.inHours = !inMinutes
			s.Layout.Columns = maps.Clone(s.Layout.Columns)
			s.Layout.Columns["minutes"] = s.Layout.Columns["length"]
			delete(s.Layout.Columns, "length")
			unit := "hours"
			if inMinutes {
				unit = "minutes"
			}
			if !saysHours && !hasWord(header, "minutes") && most > 0 {
				headerRow.note(`if they are periods, enter whole numbers and head it "periods"`, "the numbers under %s are read as %s", text.Quote(header), unit)
			}
		}
	}
}

// lengths reports whether a length can only be a time, as 1.5 or 1:30, and the least and the most of the bare numbers.
func (s *Source) lengths() (byClock bool, least, most int) {
	least = unbounded
	for _, cell := range s.cells("length") {
		length, _ := inUnits(cell)
		if number, whole := typed.Count(cell); whole && number > 0 {
			least, most = min(least, number), max(most, number)
		} else if _, isTime := ruletext.ParseMinutes(length, false); isTime && !whole {
			if byClock = true; strings.Trim(cell, digits+".,") == "" {
				least, most = 1, max(most, 1)
			}
		}
	}
	return byClock, least, most
}

func (b *builder) hasHourPeriods() bool {
	const hour = 60
	for r := range new(report).rows(b.sources, sheet.Week) {
		if span, ok := r.span("start", "end"); ok && span.End-span.Start != hour {
			return false
		}
	}
	return true
}

// neverMeets reports whether a course has no meetings, or meetings of no length. A pattern overrules those cells.
func (r row) neverMeets() bool {
	isZero := func(column string) bool {
		cell := r.text(column)
		if parts := withUnit().FindStringSubmatch(cell); parts != nil {
			cell = parts[1]
		}
		return strings.HasPrefix(cell, "0") && strings.Trim(cell, "0.,:") == ""
	}
	lacks := func(column string) bool { return isZero(column) || r.optional(column) == "" }
	return (isZero("meetings") || isZero("length") && lacks("minutes") || isZero("minutes") && lacks("length")) && r.optional("pattern") == ""
}
