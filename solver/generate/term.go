package generate

import (
	"errors"

	"slotwise/solver/model"
)

const (
	termWeeks = 12
	// classesPerProgramme is five lectures, and about four groups each of a lab and a seminar.
	classesPerProgramme = 13
	leastClasses        = 7
)

// TermOptions give the size of a [Term]. About six students a class make groups of usual sizes.
type TermOptions struct {
	Classes, Students int
	Seed              uint64
	// Strict makes a term as a registrar's tables have it. Students may not clash,
	// everyone must have a break for lunch, every teacher has limits on their days
	// and hours, and the three comforts count. Electives tie the campuses together.
	Strict bool
}

// Term makes a university's term: lectures on meeting patterns, groups for labs
// and seminars, alternating weeks, online classes, travel, musts, wishes and
// tolerated student clashes. It has only the rooms and teachers that the planting
// needed. Nobody is in a section yet; the planted timetable is feasible with the
// sectioning that comes with it.
func Term(options TermOptions) (*model.Problem, model.Timetable, model.Sectioning, error) {
	if err := errors.Join(
		checkRange("classes", options.Classes, leastClasses, model.MaxEvents),
		checkRange("students", options.Students, 0, model.MaxStudents),
	); err != nil {
		return nil, nil, nil, err
	}
	t := &term{TermOptions: options, dice: newDice(options.Seed), problem: &model.Problem{Name: "Term", Weeks: termWeeks}}
	t.addProgrammes()
	t.enrolStudents()
	for _, g := range t.programmes {
		t.addSections(g)
	}
	p := t.problem
	p.Events, p.Week = model.EventsOf(p.Courses), model.WeekCovering(p.Courses)
	t.plant()
	t.addTravel()
	if t.Strict {
		t.addElectives()
	}
	t.listRooms()
	t.addClosures()
	if t.Strict {
		t.addStrictRules()
	} else {
		t.addRules()
	}
	return p, t.planted, t.sectioning, nil
}

type term struct {
	TermOptions
	*dice
	problem    *model.Problem
	programmes []*termProgramme
	// These have an entry for each course.
	classes    []class
	planted    model.Timetable
	sectioning model.Sectioning
	// These have an entry for each room and each teacher.
	rooms []termRoom
	staff []staffMember
}

// termProgramme is one year of one department's degree, with an offering for each of its titles.
type termProgramme struct {
	programme
	building, firstOffering int
	// groups counts its labs and seminars together.
	groups int
	// classes lists its courses.
	classes []int
}

// class is what the planting knows of a course.
type class struct {
	of    *termProgramme
	needs roomKind
	seats int
	// apart lists the earlier classes that all of its students may have too.
	apart []int
	// choice is the same for the classes of a programme of which a student takes one.
	choice string
}

// when is the planted time of a course.
func (t *term) when(course int) model.Time { return t.problem.When(course, t.planted[course].Slot) }
