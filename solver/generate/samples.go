package generate

import (
	"fmt"

	"slotwise/solver/model"
)

// Sample describes a ready-made problem.
type Sample struct {
	// ID is what [FromSample] takes.
	ID                 string
	Title, Description string
	// Term marks one that is beyond [model.Problem.OnPeriods], which not every algorithm can solve.
	Term bool
}

// faculty is the size at which every course of the catalogue is taught once.
var faculty = UniversityOptions{Meetings: 288, Rooms: 13, Students: 1200, Seed: 1}

var instanceSamples = []struct {
	id, title, remark string
	options           InstanceOptions
}{
	{"small", "Small", "Placed in an instant.", InstanceOptions{Events: 200, Rooms: 5, Students: 200, Seed: 1}},
	{"medium", "Medium", "A fuller week.", InstanceOptions{Events: 400, Rooms: 10, Students: 400, Seed: 1, EventsPerStudent: 24}},
	{"big", "Big", "Hard enough to watch it work.", InstanceOptions{Events: 1500, Rooms: 38, Students: 1500, Seed: 1, EventsPerStudent: 26}},
}

const facultyID, facultyTitle = "university", "Faculty of Science"

// wholeTerm is the size at which a [Term] has every programme of the catalogue once.
var wholeTerm = TermOptions{Classes: 312, Students: 1800, Seed: 1}

const termID, termTitle = "term", "University term"

// Samples lists the ready-made problems: a [University], three sizes of [Instance], and a [Term].
func Samples() []Sample {
	samples := []Sample{{ID: facultyID, Title: facultyTitle, Description: fmt.Sprintf(
		"%d classes, %d rooms, %d students. Named courses, lecturers and laboratories.", faculty.Meetings, faculty.Rooms, faculty.Students)}}
	for _, s := range instanceSamples {
		samples = append(samples, Sample{ID: s.id, Title: s.title, Description: fmt.Sprintf(
			"%d classes, %d rooms, %d students. %s", s.options.Events, s.options.Rooms, s.options.Students, s.remark)})
	}
	return append(samples, Sample{ID: termID, Title: termTitle, Term: true, Description: fmt.Sprintf(
		"%d classes, %d students. Lab groups, meeting patterns and alternating weeks.", wholeTerm.Classes, wholeTerm.Students)})
}

// FromSample makes the problem of one of the [Samples].
func FromSample(id string) (*model.Problem, error) {
	named := func(name string, p *model.Problem, err error) (*model.Problem, error) {
		if err == nil {
			p.Name = name
		}
		return p, err
	}
	if id == facultyID {
		p, _, err := University(faculty)
		return named(facultyTitle, p, err)
	}
	if id == termID {
		p, _, _, err := Term(wholeTerm)
		return named(termTitle, p, err)
	}
	ids := facultyID
	for _, s := range instanceSamples {
		if s.id == id {
			p, _, err := Instance(s.options)
			return named(s.title+" sample", p, err)
		}
		ids += ", " + s.id
	}
	return nil, fmt.Errorf("there is no sample %q; expected one of %s, %s", id, ids, termID)
}

// sampleSchedule is the size at which a [Schedule] has about one campus.
var sampleSchedule = ScheduleOptions{Rows: 380, Seed: 1}

// ScheduleSample describes the ready-made [Schedule]. It is not among the
// [Samples], since it is not a problem but files to read: see [SampleSchedule].
func ScheduleSample() Sample {
	return Sample{ID: "schedule", Title: "Class schedule", Term: true, Description: fmt.Sprintf(
		"%d rows as a registrar’s system prints them, with a few faults to find.", sampleSchedule.Rows)}
}

// SampleSchedule makes the tables of the [ScheduleSample].
func SampleSchedule() ScheduleTables {
	// Its size is within the limits.
	tables, _ := Schedule(sampleSchedule)
	return tables
}
