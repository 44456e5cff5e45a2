package attach

import (
	"slices"
	"time"

	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// constrain reads the tables that a schedule has in common with any other problem.
func (j *joiner) constrain() {
	p, term := j.p, j.p.Term
	if j.tables.Has(sheet.Unavailable) {
		j.forgetAbsences()
	}
	if j.tables.Has(sheet.Travel) {
		for i := range p.Rooms {
			p.Rooms[i].Trips = nil
		}
	}
	if j.tables.Has(sheet.Dates) {
		p.Holidays = nil
	}
	if j.tables.Has(sheet.Rules) {
		p.Rules = slices.DeleteFunc(p.Rules, func(r model.Rule) bool { return !isAbsence(r) })
	}
	j.tables.Constrain(p)
	if term.From != "" && mondayOf(p.Term.From) != mondayOf(term.From) {
		j.note(sheet.Dates, "", "the term keeps the schedule's dates, %s to %s, since its classes' weeks count from them", term.From, term.To)
		p.Term = term
	}
	// Real enrolments always clash somewhere. Only a rules table can forbid that.
	forbidden := slices.ContainsFunc(p.Rules, func(r model.Rule) bool { return r.Kind == "clash" && len(r.Of) == 0 })
	if len(p.Students) > 0 && !forbidden && (j.tables.Has(sheet.Enrolments) || j.tables.Has(sheet.Rules)) {
		p.Rules = p.Allowing(model.Allowance{Clashes: true}).Rules
	}
}

// isAbsence reports whether a rule is a wish of the unavailable table.
func isAbsence(r model.Rule) bool { return model.ShapeOf(r.Kind).Periods }

func (j *joiner) forgetAbsences() {
	p := j.p
	p.Rules = slices.DeleteFunc(p.Rules, isAbsence)
	for i := range p.Rooms {
		p.Rooms[i].Unavailable, p.Rooms[i].Closed = model.SlotSet{}, nil
	}
	for i := range p.Teachers {
		p.Teachers[i].Unavailable = model.SlotSet{}
	}
	for i := range p.Students {
		p.Students[i].Unavailable = model.SlotSet{}
	}
	for i := range p.Courses {
		p.Courses[i].Unavailable = model.SlotSet{}
	}
}

func mondayOf(date string) time.Time {
	// A problem's dates are valid.
	day, _ := time.Parse(time.DateOnly, date)
	return day.AddDate(0, 0, -int(day.Weekday()+model.MaxDays-time.Monday)%model.MaxDays)
}
