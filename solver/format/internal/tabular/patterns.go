package tabular

import (
	"slices"

	"slotwise/internal/typed"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

func (b *builder) readPatterns() {
	type patternTime struct {
		pattern int
		time    model.Time
	}
	firstRows := map[patternTime]row{}
	var used text.Index
	for _, l := range b.listings {
		numbers(&used, l.entry.Patterns)
	}
	for r := range b.rows(b.sources, sheet.Patterns) {
		name, named := r.name("pattern")
		days := r.daysIn("days")
		span, ok := r.span("start", "end")
		if ok && r.mayBeAfternoon(span) && span.Start < typed.Dawn {
			span = r.afternoon(span)
		}
		r.noteSmallHours("start", span.Start)
		start, end := span.Start, span.End
		option := model.TimeOption{Time: model.Time{Days: model.DaysOf(days...), Start: start, End: end}, Cost: r.count("weight", 0, model.MaxCost, 0)}
		if !named {
			continue
		}
		number, isNew := b.patterns.Add(name)
		if isNew {
			if _, ok := used.Find(name); !ok && len(b.listings) > 0 {
				r.note("if one should, name it in the courses table, or correct the name", "no course has the pattern %s", name)
			}
			b.sheets.Patterns = append(b.sheets.Patterns, model.Pattern{Name: b.patterns.Names[number]})
		}
		if !ok || days == nil {
			continue
		}
		pattern, key := &b.sheets.Patterns[number], patternTime{number, option.Time}
		if first, repeated := firstRows[key]; repeated {
			r.repeated("the time", days[0].String()+" "+start.String()+" of "+name, first, slices.Contains(pattern.Times, option))
			continue
		}
		pattern.Times, firstRows[key] = append(pattern.Times, option), r
		r.limit("times in patterns", len(firstRows), model.MaxTimes*10)
	}
}

// patternTimes lists the times of a row's patterns. One that several have costs the least that any asks.
func (b *builder) patternTimes(l *listing) (times []model.TimeOption) {
	at := map[model.Time]int{}
	l.entry.Patterns = slices.DeleteFunc(l.entry.Patterns, func(name string) bool {
		number, known := b.patterns.Find(name)
		if !known {
			remedy := "add it to the patterns table, or correct the name"
			if !has(b.sources, sheet.Patterns) {
				remedy = `add a table headed "pattern, days, start, end"`
			}
			if !b.unread(sheet.Patterns) {
				l.row.strictly().unknown("pattern", name, remedy, &b.patterns)
			}
			return true
		}
		for _, option := range b.sheets.Patterns[number].Times {
			if i, repeated := at[option.Time]; repeated {
				times[i].Cost = min(times[i].Cost, option.Cost)
			} else {
				at[option.Time], times = len(times), append(times, option)
			}
		}
		return false
	})
	return times
}
