package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// examiner gathers what cannot work in a problem that the counts of periods do not cover whole.
type examiner struct {
	// Index holds an empty timetable.
	*Index
	report Report
	// choices holds each event's possible places. It has no times if there are none.
	choices []choices
	// counted marks the events that the bound has used, so that none counts twice.
	counted []bool
	budget  int
}

type choices struct {
	slots []int
	times []model.Meeting
	rooms []int
}

func examineTerm(p *model.Problem, unplaced []int, pause func()) (report Report, suspicions []Finding) {
	e := &examiner{
		Index: NewIndex(withoutSectioning(p), model.NewTimetable(len(p.Events))), budget: pairingBudget,
		choices: make([]choices, len(p.Events)), counted: make([]bool, len(p.Events)),
	}
	for event := range p.Events {
		pause()
		e.findPlaces(event)
	}
	for _, stage := range []func(){e.countPeriods, e.findPairs, e.findWorkloads, e.findContradictions, e.findSureClashes} {
		pause()
		stage()
	}
	suspicions = e.findAround(unplaced)
	for i := range p.Offerings {
		e.countSeats(&p.Offerings[i])
	}
	return e.report, suspicions
}

// withoutSectioning leaves in each section only those who have no other: a search
// may put the rest in any, so where they are now proves nothing. Nor does a
// student's must that a section could mend.
func withoutSectioning(p *model.Problem) *model.Problem {
	if len(p.Offerings) == 0 {
		return p
	}
	certain := make(model.Sectioning, len(p.Courses))
	for _, offering := range p.Offerings {
		for _, configuration := range offering.Configurations {
			for _, part := range configuration.Parts {
				for _, section := range part.Sections {
					if certain[section.Course] = section.Kept; len(offering.Configurations) == 1 && len(part.Sections) == 1 {
						certain[section.Course] = offering.Students
					}
				}
			}
		}
	}
	p = p.WithSections(certain)
	p.Rules = slices.DeleteFunc(slices.Clone(p.Rules), func(r model.Rule) bool { return r.For == model.ForEachStudent && rule.Named(r.Kind).Mendable })
	return p
}

func (e *examiner) enrolment(event int) int { return e.p.Enrolment(e.p.CourseOf(event)) }

func (e *examiner) add(f Finding, events ...int) {
	f.Message, f.Events = sentence(f.Message), events
	e.report.Findings = append(e.report.Findings, f)
}

// findPlaces notes an event's choices, or reports that it has none.
func (e *examiner) findPlaces(event int) {
	h, own := e.Hold(event), &e.choices[event]
	own.rooms = h.rooms
	for slot := range h.starts {
		if slices.ContainsFunc(h.rooms, func(room int) bool { return h.possible(model.Place{Slot: slot, Room: room}) }) {
			own.slots, own.times = append(own.slots, slot), append(own.times, h.when[slot])
		}
	}
	if len(own.slots) > 0 {
		return
	}
	e.counted[event] = true
	e.report.Unplaced++
	e.report.Distance += e.enrolment(event)
	f, found := h.nowhere(), e.report.Findings
	if last := len(found) - 1; last >= 0 && found[last].Message == sentence(f.Message) {
		found[last].Events = append(found[last].Events, event)
		return
	}
	e.add(f, event)
}

// countSeats reports an offering that more people ask for than its sections hold.
func (e *examiner) countSeats(offering *model.Offering) {
	seats, asking := 0, e.headcount(offering.Students)
	var tightest []string
	var part model.Part
	for _, configuration := range offering.Configurations {
		part = slices.MinFunc(configuration.Parts, func(a, b model.Part) int { return seatsOf(a) - seatsOf(b) })
		seats += seatsOf(part)
		for _, section := range part.Sections {
			tightest = append(tightest, e.course(section.Course))
		}
	}
	if seats >= asking {
		return
	}
	e.add(Finding{
		Kind: Sections, Remedy: fmt.Sprintf("Add a section, or raise the limits by %d in all.", asking-seats),
		Fixes: []Fix{e.raiseLimits(part, asking-seats)},
		Message: fmt.Sprintf("%s %s for %s, but it has places for only %d (in %s)", e.students(asking), words.Agree(asking, "asks", "ask"),
			offering.Name, seats, words.List(tightest, fewNames, func(name string) string { return name })),
	}, []int{}...)
}

func seatsOf(part model.Part) int {
	seats := 0
	for _, section := range part.Sections {
		seats += section.Limit
	}
	return seats
}
