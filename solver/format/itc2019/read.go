package itc2019

import (
	"cmp"
	"io"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// reader builds a problem as its elements come.
type reader struct {
	*document
	p                                 *model.Problem
	days                              int
	rooms, courses, classes, students ids
	// entries and pairs count towards [model.MaxOptions] and [model.MaxRulePairs].
	entries, pairs int
}

// Read reads a problem, plain or gzipped, with no student in a section yet. The
// file's name goes into errors, and into the notes on what was left out.
func Read(r io.Reader, name string) (p *model.Problem, notes format.Errors, err error) {
	p = &model.Problem{}
	notes, err = readDocument(r, name, "problem", func(d *document) {
		(&reader{document: d, p: p, rooms: ids{}, courses: ids{}, classes: ids{}, students: ids{}}).problem()
	})
	if err != nil {
		return nil, nil, err
	}
	p.Week, p.Events = model.WeekCovering(p.Courses), model.EventsOf(p.Courses)
	if err := p.Validate(); err != nil {
		return nil, nil, &format.Error{File: name, Message: err.Error()}
	}
	inferBuildings(p)
	return p, notes, nil
}

func (r *reader) problem() {
	p := r.p
	p.Name = cmp.Or(r.title(), text.Stem(r.File))
	r.days, p.Weeks = r.number("nrDays", 1, model.MaxDays), r.number("nrWeeks", 1, model.MaxWeeks)
	if slots := r.number("slotsPerDay", 1, slotsPerDay); slots != slotsPerDay {
		r.Note("a day has %d slots, not %d; each is still shown as %d minutes, from midnight", slots, slotsPerDay, slotMinutes)
	}
	clash, seen := model.Rule{Kind: rule.Clash.Name, For: model.ForEachStudent}, map[string]bool{}
	for name := range r.children("optimization", "rooms", "courses", "distributions", "students") {
		if seen[name] {
			r.Fail("found a second <%s>; expected one", name)
		}
		seen[name] = true
		switch name {
		case "optimization":
			weight := func(name string) int { return r.number(name, 0, model.MaxEmphasis) }
			p.Emphasis = &model.Emphasis{Times: weight("time"), Rooms: weight("room"), Rules: weight("distribution")}
			clash.Weight = weight("student")
		case "rooms":
			r.readRooms()
		case "courses":
			r.readCourses()
		case "distributions":
			r.readDistributions()
		case "students":
			r.readStudents()
		}
	}
	if p.Emphasis == nil {
		r.Fail("the problem ends; expected <optimization> with the weights of its costs")
	}
	if len(p.Courses) == 0 {
		r.Fail("the problem ends; expected <courses> with at least one class")
	}
	p.Rules = append(p.Rules, clash)
}

// countEntry bounds the lists whose length no other limit does.
func (r *reader) countEntry() {
	if r.entries++; r.entries > model.MaxOptions {
		r.Fail("there are more than the limit of %d times, rooms, closures, trips and course requests in all", model.MaxOptions)
	}
}

// span reads a time of a class or of a closure. Either may be empty, and its end may lie past midnight.
func (r *reader) span() model.Time {
	const anySlot = 1_000_000
	start := r.number("start", 0, anySlot)
	return model.Time{
		Days: model.DaySet(r.bits("days", r.days, r.days)), Weeks: model.WeekSet(r.bits("weeks", r.p.Weeks, r.p.Weeks)),
		Start: clock(start), End: clock(start + r.number("length", 0, anySlot)),
	}
}

func clock(slot int) model.Clock { return model.Clock(slot * slotMinutes) }

func (r *reader) readStudents() {
	for range r.children("student") {
		student, requests := len(r.p.Students), 0
		name := studentPrefix + r.define(r.students, "students", model.MaxStudents)
		r.p.Students = append(r.p.Students, model.Student{Name: name, Count: 1})
		for range r.children("course") {
			r.countEntry()
			if requests++; requests > format.MaxRequests {
				r.Fail("%s asks for more than the limit of %d courses", name, format.MaxRequests)
			}
			course, ok := r.refer(r.courses, "<courses>, further up")
			if !ok {
				return
			}
			if asking := &r.p.Offerings[course].Students; len(*asking) == 0 || (*asking)[len(*asking)-1] != student {
				*asking = append(*asking, student)
			}
		}
	}
}
