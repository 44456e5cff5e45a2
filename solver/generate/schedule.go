package generate

import (
	"fmt"
	"strings"

	"slotwise/solver/model"
)

// mostScheduleRows keeps the rooms of a schedule within [model.MaxRooms].
const mostScheduleRows = 15_000

// ScheduleOptions give the size of a [Schedule]. Its rooms, teachers and students follow from its rows.
type ScheduleOptions struct {
	Rows int
	Seed uint64
}

// Schedule makes a term's class schedule as a registrar's system prints it, with
// the rooms and enrolments that go with it. Like a real one it has faults: a few
// double bookings, classes over their seats, odd times and students' clashes.
func Schedule(options ScheduleOptions) (ScheduleTables, error) {
	if err := checkRange("rows", options.Rows, 1, mostScheduleRows); err != nil {
		return ScheduleTables{}, err
	}
	r := &registry{dice: newDice(options.Seed), left: options.Rows, staff: map[*department][]*diary{}}
	for i := 0; r.left > 0; i++ {
		r.addProgramme(&programme{department: &departments[i/years%len(departments)], campus: i / years / len(departments), year: i % years})
	}
	r.enrolStudents()
	r.bookRooms()
	return ScheduleTables{Schedule: r.scheduleRows(), Rooms: r.roomRows(), Enrolments: r.enrolmentRows()}, nil
}

// registry is a schedule in the making.
type registry struct {
	*dice
	// left counts the rows that are still to be made.
	left     int
	years    []*yearGroup
	sections []*listedSection
	staff    map[*department][]*diary
	rooms    []*bookedRoom
	// students holds the sections of each.
	students [][]*listedSection
}

// yearGroup is a programme with its students' number and its courses.
type yearGroup struct {
	*programme
	size          int
	core, options []listedCourse
	// lectures keeps the programme's lectures apart.
	lectures diary
}

// listedCourse holds the sections of each part of a course.
type listedCourse [][]*listedSection

// listedSection has a row for each of its meetings, or one row if it has none.
type listedSection struct {
	of                           *yearGroup
	subject, number, name, title string
	kind                         string
	crn, seats, enrolled         int
	// teacher is nil for "Staff".
	teacher  *diary
	needs    roomKind
	meetings []model.Time
	// room is nil if it is online or still to be announced.
	room *bookedRoom
	// twin is the same class under another department's code.
	twin *listedSection
}

func (r *registry) addProgramme(g *programme) {
	y := &yearGroup{programme: g, size: r.between(70, 130) - 20*g.year}
	r.years = append(r.years, y)
	for i, title := range g.titles[g.year] {
		switch {
		case i == 0:
			y.core = append(y.core, listedCourse{r.addPart(y, i, title, lectures, 1, y.size), r.addPart(y, i, title, labs, divideUp(y.size, 22), y.size)})
		case i == 1:
			y.core = append(y.core, listedCourse{r.addPart(y, i, title, lectures, 1, y.size), r.addPart(y, i, title, discussions, divideUp(y.size, 26), y.size)})
		case i < coreCourses:
			y.core = append(y.core, listedCourse{r.addPart(y, i, title, lectures, divideUp(y.size, 40), y.size)})
		default:
			y.options = append(y.options, listedCourse{r.addPart(y, i, title, lectures, 1, y.size*2/3)})
		}
	}
	next, level := len(g.titles[g.year]), " "+strings.Repeat("I", g.year+1)
	y.options = append(y.options,
		listedCourse{r.addPart(y, next, "Topics in "+g.name+level, seminars, 2, y.size/2)},
		listedCourse{r.addPart(y, next+1, "Independent Study"+level, independentStudy, 1, 6)})
}

// addPart adds sections with seats for some students between them, as far as there are rows left.
func (r *registry) addPart(y *yearGroup, course int, title string, kind sectionKind, count, students int) (sections []*listedSection) {
	const seatsInARow = 5
	for i := 0; i < count && r.left > 0; i++ {
		s := &listedSection{
			of: y, subject: y.code, number: fmt.Sprintf("%d%02d%d", y.year+1, y.campus, course+1), name: fmt.Sprintf("%s%02d", kind.prefix, i+1),
			title: title, kind: kind.name, needs: kind.needs, seats: divideUp(students*11/10, count*seatsInARow) * seatsInARow,
		}
		if kind.needs == laboratoryRoom && y.feature == computers {
			s.needs = computerRoom
		}
		r.chooseTimes(s, kind)
		r.list(s)
		if sections = append(sections, s); course >= coreCourses && len(s.meetings) == 1 && r.left > 0 && r.chance(12) {
			sections = append(sections, r.crossList(s))
		}
	}
	return sections
}

func (r *registry) list(s *listedSection) {
	const firstCRN = 10_001
	s.crn = firstCRN + len(r.sections)
	r.sections, r.left = append(r.sections, s), r.left-max(1, len(s.meetings))
}

// crossList lists a section again as an interdisciplinary course, and shares its seats out.
func (r *registry) crossList(s *listedSection) *listedSection {
	twin := *s
	twin.subject, twin.number, twin.seats = "INTD", fmt.Sprint(5000+len(r.sections)), s.seats/3
	s.twin, s.seats = &twin, s.seats-twin.seats
	r.list(&twin)
	return &twin
}
