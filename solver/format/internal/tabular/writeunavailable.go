package tabular

import (
	"slices"
	"strconv"

	"slotwise/internal/ruletext"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// absences is the unavailable table being written.
type absences struct {
	*writer
	draft
	// shared is set once a name is found to stand for two things.
	shared bool
}

// unavailableTable has the type column only if two things share a name.
func (w *writer) unavailableTable() format.Sheet {
	a := &absences{writer: w, draft: draft{kind: sheet.Unavailable}}
	var names text.Index
	for _, scope := range []model.Scope{model.ForEachTeacher, model.ForEachRoom, model.ForEachCourse, model.ForEachStudent} {
		count, barred := barredIn(w.p, scope)
		subjects := w.written(scope, upTo(count))
		for _, name := range w.book.NamesOf(scope, subjects) {
			_, isNew := names.Add(name)
			a.shared = a.shared || !isNew
		}
		for len(subjects) > 0 {
			periods, alike := *barred(subjects[0]), 1
			for alike < len(subjects) && *barred(subjects[alike]) == periods {
				alike++
			}
			a.addPeriods(scope, subjects[:alike], periods, "")
			subjects = subjects[alike:]
		}
	}
	for i, room := range w.p.Rooms {
		for _, when := range room.Closed {
			a.addRow(model.ForEachRoom, w.p.Rooms[i].Name, daysCell(when.Days), [2]string{when.Start.String(), when.End.String()}, "")
		}
	}
	a.addWishes()
	for _, cells := range a.rows {
		if !a.shared {
			cells[4] = ""
		}
	}
	s := a.sheet("type", "weight")
	if a.shared && len(a.rows) == 0 {
		s.Rows[0] = plainColumns(sheet.Unavailable)
	}
	return s
}

func (a *absences) addWishes() {
	for _, r := range a.p.Rules {
		if !model.ShapeOf(r.Kind).Periods || r.For == model.ForCourses && len(r.Of) == 0 {
			continue
		}
		scope, weight := max(r.For, model.ForEachCourse), strconv.Itoa(r.Weight)
		if r.Must {
			weight = ""
		}
		if len(r.Of) == 0 {
			a.addRuns(scope, ruletext.Everyone(scope), r.Periods, weight)
		} else {
			a.addPeriods(scope, a.written(scope, r.Of), r.Periods, weight)
		}
	}
}

func (a *absences) addPeriods(scope model.Scope, subjects []int, periods model.SlotSet, weight string) {
	if periods.Len() == 0 {
		return
	}
	for _, name := range a.book.NamesOf(scope, subjects) {
		a.addRuns(scope, name, periods, weight)
	}
}

func (a *absences) addRuns(scope model.Scope, name string, periods model.SlotSet, weight string) {
	for _, day := range a.p.Week.Days() {
		for _, times := range barredTimes(a.p.Week, day, periods) {
			a.addRow(scope, name, day.Weekday.String(), times, weight)
		}
	}
}

func (a *absences) addRow(scope model.Scope, name, days string, times [2]string, weight string) {
	a.shared = a.shared || slices.ContainsFunc(holderScopes, func(other model.Scope) bool {
		return other != scope && len(a.written(other, a.book.Find(other, name))) > 0
	})
	a.add(name, days, times[0], times[1], string(groupOf[scope]), weight)
}

// barredTimes returns from and to for each run of barred periods in a day.
func barredTimes(week model.Week, day model.Day, barred model.SlotSet) [][2]string {
	var runs [][2]string
	end := day.First + day.Periods
	for slot := day.First; slot < end; slot++ {
		first := slot
		for slot < end && barred.Has(slot) {
			slot++
		}
		if slot-first == day.Periods {
			return [][2]string{{"", ""}}
		}
		if slot > first {
			runs = append(runs, [2]string{week[first].Start.String(), week[slot-1].End.String()})
		}
	}
	return runs
}
