package schedule

import (
	"cmp"
	"slices"
	"time"

	"slotwise/solver/model"
)

// settleOrder decides whether 03/09/2027 is in March or September, and gives the
// meetings that have only dates their days.
func (b *builder) settleOrder() {
	var doubtful bool
	if b.order, doubtful = orderOf(b.Layout, b.records); doubtful {
		b.note("if that is wrong, write them as year-month-day", "dates such as 03/09 are read with the %s first", [...]string{dayFirst: "day", monthFirst: "month"}[b.order])
	}
	for _, m := range b.meetings() {
		if m.listed && (m.when.Days == 0 || m.when.Days.Len() > 1 && len(m.dates) <= 2) {
			var days model.DaySet
			for _, d := range m.dates {
				days |= model.DaysOf(d.in(b.order).weekday())
			}
			m.when.Days = cmp.Or(m.when.Days&days, m.when.Days, days)
		}
	}
}

// orderOf picks the order that makes the most sense of the dates. Where both
// do, the columns of an American system mean that the month comes first.
func orderOf(l *Layout, records []*record) (chosen order, doubtful bool) {
	var faults [2]int
	for _, x := range records {
		for _, m := range x.meetings {
			for i, d := range m.dates {
				doubtful = doubtful || d.as[dayFirst] != d.as[monthFirst]
				for o, day := range d.as {
					const impossible = 1_000
					switch weekend := day.weekday() == time.Saturday || day.weekday() == time.Sunday; {
					case day == 0:
						faults[o] += impossible
					case m.listed && m.days != 0 && !m.days.Has(day.weekday()), m.listed && m.days == 0 && weekend:
						faults[o]++
					case !m.listed && i%2 == 1 && !d.yearless && day < m.dates[i-1].as[o]:
						faults[o]++
					}
				}
			}
		}
	}
	american := l.has(keyColumn, patternColumn, partOfTermColumn) || l.has(sectionColumn) && !l.has(weeksColumn) && l.has(fromColumn, datesColumn) && l.has(daysColumn, mondayColumn)
	if faults[monthFirst] < faults[dayFirst] || faults[monthFirst] == faults[dayFirst] && american {
		chosen = monthFirst
	}
	return chosen, doubtful && faults[dayFirst] == faults[monthFirst]
}

// stretch is a run of days.
type stretch struct{ from, to day }

// stretchesOf returns a meeting's dates. A weekend at the start, on which it does not meet, is left out.
func (b *builder) stretchesOf(m *meeting) (stretches []stretch) {
	step := 2
	if m.listed {
		step = 1
	}
	for dates := range slices.Chunk(m.dates, step) {
		s := stretch{dates[0].in(b.order), dates[len(dates)-1].in(b.order)}
		if s.to < s.from && dates[0].yearless {
			s.to += 365
		}
		s = stretch{min(s.from, s.to), max(s.from, s.to)}
		for s.from < s.to && s.from%7 >= 5 && !m.when.Days.Has(s.from.weekday()) {
			s.from++
		}
		stretches = append(stretches, s)
	}
	return stretches
}

func (b *builder) weeksByDate() {
	term, seams, yearless := b.findTerm()
	first := term.from.week()
	if b.problem.Weeks = term.to.week() - first + 1; !yearless {
		b.problem.Term = model.Dates{From: term.from.time().Format(time.DateOnly), To: term.to.time().Format(time.DateOnly)}
	}
	ofPart := map[[2]string]model.WeekSet{}
	for x, m := range b.meetings() {
		var whole, partly model.WeekSet
		for _, s := range b.stretchesOf(m) {
			for week := max(s.from.week(), first); week <= min(s.to.week(), term.to.week()); week++ {
				// A week that two parts of term share goes to a class only if it has all its days there.
				if missed := m.when.Days &^ s.daysIn(week); missed != 0 && (seams[week] || missed == m.when.Days && s.to-s.from < 14) {
					partly |= 1 << (week - first)
				} else {
					whole |= 1 << (week - first)
				}
			}
		}
		if m.when.Weeks = cmp.Or(whole, partly); m.dates != nil && m.when.Weeks == 0 {
			x.aside, x.remedy = "its dates are over a year from those of most other rows", "correct them, or give each year a file of its own"
		}
		if !m.listed {
			ofPart[[2]string{x.term, x.part}] |= m.when.Weeks
		}
	}
	var above model.WeekSet
	for x, m := range b.meetings() {
		if m.dates == nil && x.continued {
			m.when.Weeks = above
		}
		m.when.Weeks = cmp.Or(m.when.Weeks, ofPart[[2]string{x.term, x.part}])
		above = m.when.Weeks
	}
}

func (s stretch) daysIn(week int) (days model.DaySet) {
	for d := max(s.from, day(7*week)); d <= min(s.to, day(7*week+6)); d++ {
		days |= model.DaysOf(d.weekday())
	}
	return days
}

// findTerm returns the stretch that holds the most meetings within the limit on
// weeks, and the weeks in which one part of it ends and another then starts.
func (b *builder) findTerm() (term stretch, seams map[int]bool, yearless bool) {
	var all []stretch
	for _, m := range b.meetings() {
		all, yearless = append(all, b.stretchesOf(m)...), yearless || m.dates != nil && m.dates[0].yearless
	}
	slices.SortFunc(all, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	var most []stretch
	for from, to := 0, 0; to < len(all); to++ {
		for all[to].from.week()-all[from].from.week() >= model.MaxWeeks {
			from++
		}
		if to+1-from > len(most) {
			most = all[from : to+1]
		}
	}
	term.from = most[0].from
	lastDay, firstEnd := day(7*(term.from.week()+model.MaxWeeks)-1), map[int]day{}
	for _, s := range most {
		// An end that is out of reach is a slip, or stands for none, and does not lengthen the term.
		if term.to = max(term.to, s.from); s.to <= lastDay {
			term.to = max(term.to, s.to)
		}
		if s.to > s.from {
			firstEnd[s.to.week()] = min(s.to, cmp.Or(firstEnd[s.to.week()], s.to))
		}
	}
	seams = map[int]bool{}
	for _, s := range most {
		if end, ok := firstEnd[s.from.week()]; ok && end < s.from && s.to > s.from {
			seams[s.from.week()] = true
		}
	}
	return term, seams, yearless
}
