package diagnose

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// loadingBudget bounds the meetings looked at for all the workloads, and loadEffort those for one.
const (
	loadingBudget = 5_000_000
	loadEffort    = 300_000
)

// workload is one person's classes in the busiest week. They may not overlap, so
// their minutes have to fit into what the person's musts let each day hold. A
// search would have to try every way to share them among the days.
type workload struct {
	clash   *model.Check
	musts   []must
	events  []int
	minutes int
	// days holds the hours at which any of them could meet, in order of start.
	days [model.MaxDays][]model.Meeting
	work int
}

func (e *examiner) findWorkloads() {
	e.budget = loadingBudget
	told := map[string]bool{}
	for _, l := range e.workloads() {
		if e.budget < 0 {
			break
		}
		key := slices.Clone(l.events)
		for _, m := range l.musts {
			key = append(key, len(e.p.Events)+m.Index)
		}
		if told[keyOf(key)] || slices.ContainsFunc(l.events, func(event int) bool { return e.counted[event] }) {
			continue
		}
		told[keyOf(key)] = true
		e.listHours(l)
		if _, short := e.overloaded(l, l.musts); short {
			e.reportWorkload(l)
		}
	}
}

// workloads lists the people who have musts of their own or classes with their own times, the busiest first.
func (e *examiner) workloads() []*workload {
	musts := map[[2]int][]must{}
	var loads []*workload
	for i := range e.rules.checks {
		c, kind := &e.rules.checks[i], e.rules.kinds[i]
		switch who := [2]int{int(c.Rule.For), c.Subject}; {
		case !c.Rule.Must || c.Rule.For < model.ForEachStudent:
		case c.Clash():
			loads = append(loads, &workload{clash: c})
		case kind.Day != nil || kind.DaysOnly && !needsAll(kind):
			musts[who] = append(musts[who], must{c, kind})
		}
	}
	minutes, weeks := make([]int, len(e.choices)), make([]uint64, len(e.choices))
	for event, own := range e.choices {
		for i, m := range own.times {
			if length := bits.OnesCount8(m.Days) * (m.End - m.Start); i == 0 {
				minutes[event], weeks[event] = length, m.Weeks
			} else {
				minutes[event], weeks[event] = min(minutes[event], length), weeks[event]&m.Weeks
			}
		}
	}
	loads = slices.DeleteFunc(loads, func(l *workload) bool {
		l.musts = musts[[2]int{int(l.clash.Rule.For), l.clash.Subject}]
		if l.musts == nil && !slices.ContainsFunc(l.clash.Events, func(event int) bool { return len(e.p.CourseOf(event).Times) > 0 }) {
			return true
		}
		l.takeBusiestWeek(minutes, weeks, max(1, e.p.Weeks))
		return len(l.events) < 2
	})
	slices.SortStableFunc(loads, func(a, b *workload) int {
		return cmp.Or(int(b.clash.Rule.For)-int(a.clash.Rule.For), b.minutes-a.minutes)
	})
	return loads
}

// takeBusiestWeek goes by the minutes that each event takes at least, and the weeks that it is sure to meet in.
func (l *workload) takeBusiestWeek(minutes []int, weeks []uint64, term int) {
	busiest := 0
	for week := range term {
		total := 0
		for _, event := range l.clash.Events {
			total += minutes[event] * int(weeks[event]>>week&1)
		}
		if total > l.minutes {
			l.minutes, busiest = total, week
		}
	}
	l.events = slices.DeleteFunc(slices.Clone(l.clash.Events), func(event int) bool { return weeks[event]>>busiest&1 == 0 })
	if len(l.events) < len(l.clash.Events) {
		l.musts = slices.DeleteFunc(slices.Clone(l.musts), func(m must) bool { return needsAll(m.kind) })
	}
}

func (e *examiner) listHours(l *workload) {
	byHours := func(a, b model.Meeting) int { return cmp.Or(a.Start-b.Start, a.End-b.End) }
	for _, event := range l.events {
		e.budget -= 3 * len(e.choices[event].times)
		for _, m := range e.choices[event].times {
			for days := m.Days; days != 0; days &= days - 1 {
				day := &l.days[bits.TrailingZeros8(days)]
				if at, listed := slices.BinarySearchFunc(*day, m, byHours); !listed {
					// It may be late on one of its days only, so it is taken to be on none.
					*day = slices.Insert(*day, at, model.Meeting{Days: days & -days, Weeks: 1, Start: m.Start, End: m.End, Room: model.None})
				}
			}
		}
	}
}

// overloaded returns the most minutes that some musts let the week hold, if that is proved to be too few.
func (e *examiner) overloaded(l *workload, musts []must) (most int, short bool) {
	l.work = loadEffort
	defer func() { e.budget -= loadEffort - l.work }()
	// For nearly everyone, the first way to fill each day is enough.
	for _, thorough := range []bool{false, true} {
		var held [model.MaxDays]int
		for day, hours := range l.days {
			held[day] = l.fullest(musts, nil, hours, thorough)
		}
		if most = l.bestDays(musts, held); most >= l.minutes || l.work < 0 {
			return 0, false
		}
	}
	return most, true
}

// fullest returns the most minutes of a day that begins with some meetings and goes on at some hours.
func (l *workload) fullest(musts []must, day, hours []model.Meeting, thorough bool) (most int) {
	broken := func(complete bool) bool {
		l.work -= 1 + len(day)*len(musts)
		return slices.ContainsFunc(musts, func(m must) bool {
			return m.kind.Day != nil && needsAll(m.kind) == complete && m.kind.Day(day, m.Rule.Values) > 0
		})
	}
	if len(day) > 0 && broken(false) {
		return -1
	}
	if len(day) > 0 && !broken(true) {
		for _, m := range day {
			most += m.End - m.Start
		}
	}
	for i := 0; i < len(hours) && len(day) < len(l.events) && l.work >= 0; i++ {
		if len(day) > 0 && hours[i].Start < day[len(day)-1].End {
			continue
		}
		longer := l.fullest(musts, append(day, hours[i]), hours[i+1:], thorough)
		if most = max(most, longer); longer >= 0 && !thorough {
			break
		}
	}
	return most
}

// bestDays returns the most that any set of days holds, of those that the musts allow.
func (l *workload) bestDays(musts []must, held [model.MaxDays]int) (most int) {
	var used []model.Meeting
	for days := 1<<model.MaxDays - 1; days > 0 && most < l.minutes; days-- {
		total := 0
		used = used[:0]
		for day, minutes := range held {
			if days>>day&1 != 0 && minutes > 0 {
				total, used = total+minutes, append(used, l.days[day][0])
			}
		}
		if l.work -= len(used); total > most && !slices.ContainsFunc(musts, func(m must) bool { return m.kind.DaysOnly && m.kind.Whole(used, m.Rule.Values) > 0 }) {
			most = total
		}
	}
	return most
}

func (e *examiner) reportWorkload(l *workload) {
	k := knot{musts: l.musts}
	most, _ := e.overloaded(l, k.musts)
	for _, m := range l.musts {
		fewer := slices.DeleteFunc(slices.Clone(k.musts), func(other must) bool { return other == m })
		if still, short := e.overloaded(l, fewer); short {
			k.musts, most = fewer, still
		}
	}
	name := e.student
	if l.clash.Rule.For == model.ForEachTeacher {
		name = e.teacher
	}
	f := Finding{Kind: Overbooked, Remedy: "Take them off a class, or give their classes more times.", Fixes: e.waivers(k.checks())}
	f.Message = fmt.Sprintf("%s has %s of classes in a week, but the times open to them hold at most %s", name(l.clash.Subject), hoursOf(l.minutes), hoursOf(most))
	if len(k.musts) > 0 {
		f.Kind, f.Remedy = Rules, words.Agree(len(k.musts), "Make that must a wish", "Make one of these musts a wish")+", or take them off a class."
		f.Message += words.Agree(len(k.musts), " under this must: ", " under these musts together: ") + strings.Join(e.demands(k.checks()), "; ")
	}
	e.add(f, l.events...)
	e.claim(l.events)
}

func hoursOf(minutes int) string {
	if minutes%60 == 0 {
		return words.Count(minutes/60, "hour")
	}
	return fmt.Sprintf("%d h %02d min", minutes/60, minutes%60)
}
