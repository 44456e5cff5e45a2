package attach

import (
	"fmt"
	"slices"

	"slotwise/internal/ruletext"
	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// student gathers one student's requests for sections that have a time.
type student struct {
	model.Student
	stated  []int
	choices [][]int
	// seated lists the sections that were chosen for them.
	seated []int
}

// asked is a request, and the rows that make it.
type asked struct {
	request
	first tabular.Enrolment
	rows  int
	// untimed names what it asks for, if that has no time.
	untimed string
}

// joinEnrolments replaces the students.
func (j *joiner) joinEnrolments(old *model.Problem) {
	students, requests := j.readEnrolments()
	j.noteRequests(requests)
	j.forgetStudents()
	j.seat(students)
	absences := map[string]model.SlotSet{}
	for _, s := range old.Students {
		absences[text.Key(s.Name)] = s.Unavailable
	}
	j.p.Students = make([]model.Student, len(students))
	for i, s := range students {
		j.p.Students[i] = model.Student{Name: s.Name, Count: s.Count, Unavailable: absences[text.Key(s.Name)]}
	}
	kept := j.fillClasses(students)
	j.resize()
	j.fitOfferings(kept)
	j.carryStudentsRules(old)
}

// readEnrolments leaves out the students who have no class with a time.
func (j *joiner) readEnrolments() (students []*student, requests []*asked) {
	var names text.Index
	catalogue, byName := newCatalogue(j.schedule.Sections), map[tabular.ClassName]*asked{}
	for e := range j.tables.Enrolments() {
		a := byName[e.Class]
		if a == nil {
			a = j.timed(catalogue.find(e.Class))
			a.first, byName[e.Class], requests = e, a, append(requests, a)
		}
		if a.rows++; len(a.stated)+len(a.choices) == 0 {
			continue
		}
		number, isNew := names.Add(e.Student)
		if isNew {
			students = append(students, &student{Student: model.Student{Name: names.Names[number], Count: 1}})
		}
		s := students[number]
		s.Count, s.stated, s.choices = max(s.Count, e.Count), append(s.stated, a.stated...), append(s.choices, a.choices...)
	}
	return students, requests
}

// timed takes the sections that have no time out of a request.
func (j *joiner) timed(r request) *asked {
	a, sections := &asked{request: request{unknown: r.unknown}}, j.schedule.Sections
	keep := func(some []int) []int {
		return slices.DeleteFunc(slices.Clone(some), func(i int) bool { return len(sections[i].Classes) == 0 })
	}
	a.stated = keep(r.stated)
	for _, choice := range r.choices {
		if choice = keep(choice); len(choice) > 0 {
			a.choices = append(a.choices, choice)
		}
	}
	switch {
	case len(a.stated)+len(a.choices) > 0:
	case len(r.stated) > 0:
		a.untimed = sections[r.stated[0]].Label()
	case len(r.choices) > 0:
		a.untimed = sections[r.choices[0][0]].Course
	}
	return a
}

func (j *joiner) noteRequests(requests []*asked) {
	const mostListed = 10
	var untimed text.Index
	var unknown []*asked
	untimedRows, known := 0, false
	for _, a := range requests {
		if a.unknown != "" {
			unknown = append(unknown, a)
		}
		if a.untimed != "" {
			untimed.Add(a.untimed)
			untimedRows += a.rows
		}
		known = known || a.untimed != "" || len(a.stated)+len(a.choices) > 0
	}
	if requests == nil {
		j.note(sheet.Enrolments, "", "there are no enrolments in the table, so the schedule has no students")
	}
	if !known && unknown != nil {
		j.Foreign = errOtherClasses
		j.Errors = append(j.Errors, j.about(sheet.Enrolments, "check that they are for this term, and name each class by its CRN or by its course and section",
			"the enrolments name no class of the schedule; the first is %.60s", unknown[0].unknown))
		return
	}
	rest := 0
	for i, a := range unknown {
		if i >= mostListed {
			rest += a.rows
			continue
		}
		j.Notes = append(j.Notes, &format.Error{
			File: a.first.File, Sheet: a.first.Sheet, Row: a.first.Row, Remedy: "correct the name, if it should be there",
			Message: fmt.Sprintf("the schedule has no %.60s, so %s in it %s left out", a.unknown, words.Count(a.rows, "enrolment"), words.Agree(a.rows, "is", "are")),
		})
	}
	if rest > 0 {
		j.note(sheet.Enrolments, "", "%s in what the schedule does not have %s left out as well: %s", words.Count(rest, "enrolment"), words.Agree(rest, "is", "are"),
			words.List(unknown[mostListed:], named, func(a *asked) string { return text.Shorten(a.unknown, 60) }))
	}
	if untimedRows > 0 {
		j.note(sheet.Enrolments, "", "%s %s in sections with no time, and cannot clash: %s",
			words.Count(untimedRows, "enrolment"), words.Agree(untimedRows, "is", "are"), words.List(untimed.Names, named, itself))
	}
}

// carryStudentsRules finds by name the students whom a rule lists.
func (j *joiner) carryStudentsRules(old *model.Problem) {
	var rules []model.Rule
	for _, rule := range j.p.Rules {
		if rule.For != model.ForEachStudent || len(rule.Of) == 0 {
			rules = append(rules, rule)
			continue
		}
		kept, lost := ruletext.Carry(old, j.p, []model.Rule{rule})
		if rules = append(rules, kept...); lost != nil {
			j.note(sheet.Enrolments, "", "the rule “%.200s” is left out: the enrolments no longer have whom it is for", ruletext.For(old).Sentence(rule))
		}
	}
	j.p.Rules = rules
}
