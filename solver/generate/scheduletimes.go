package generate

import (
	"fmt"
	"slices"
	"time"

	"slotwise/solver/model"
)

// A schedule's term has two halves of seven weeks.
const (
	halfTermWeeks               = 7
	fullTerm      model.WeekSet = 1<<(2*halfTermWeeks) - 1
	firstHalf     model.WeekSet = 1<<halfTermWeeks - 1
)

// sectionKind is a lecture, a lab or the like. Its prefix starts its sections' names.
type sectionKind struct {
	name, prefix string
	needs        roomKind
	// times is nil for one that is arranged with each student.
	times func() []model.TimeOption
}

var (
	lectures         = sectionKind{"Lecture", "0", classroom, lectureTimes}
	labs             = sectionKind{"Lab", "L", laboratoryRoom, func() []model.TimeOption { return onceAWeek(170, 8*60, 14*60, 180) }}
	discussions      = sectionKind{"Discussion", "D", seminarRoom, func() []model.TimeOption { return onceAWeek(50, 9*60, 16*60, 60) }}
	seminars         = sectionKind{"Seminar", "0", seminarRoom, onlineTimes}
	independentStudy = sectionKind{"Independent Study", "0", online, nil}
)

func onceAWeek(minutes, first, last, step model.Clock) (options []model.TimeOption) {
	for day := time.Monday; day <= time.Friday; day++ {
		options = append(options, pattern(model.DaysOf(day), fullTerm, minutes, first, last, step)...)
	}
	return options
}

// diary holds the times at which a teacher, a room or a student is busy.
type diary struct {
	name string
	busy []model.Time
}

func (d *diary) freeAt(times []model.Time) bool {
	return !slices.ContainsFunc(times, func(t model.Time) bool { return slices.ContainsFunc(d.busy, t.Overlaps) })
}

// chooseTimes gives a section its meetings and its teacher.
func (r *registry) chooseTimes(s *listedSection, kind sectionKind) {
	if kind.times != nil {
		s.meetings = []model.Time{r.drawTime(s, kind)}
	}
	if kind.name == lectures.name {
		// A lecture's weekly problem class makes a second row.
		if extra := r.drawTime(s, discussions); r.left > 1 && r.chance(6) && !extra.Overlaps(s.meetings[0]) {
			s.meetings = append(s.meetings, extra)
		}
		s.of.lectures.busy = append(s.of.lectures.busy, s.meetings...)
	}
	if s.needs <= seminarRoom && r.chance(4) {
		s.needs = online
	}
	if !r.chance(6) {
		s.teacher = r.findTeacher(s)
		s.teacher.busy = append(s.teacher.busy, s.meetings...)
	}
}

// drawTime favours the middle of the day, and avoids the programme's lectures.
func (r *registry) drawTime(s *listedSection, kind sectionKind) (when model.Time) {
	const patience = 20
	options := kind.times()
	for range patience {
		option := options[r.Below(len(options))]
		if when = option.Time; r.Below(1+option.Cost) == 0 && s.of.lectures.freeAt([]model.Time{when}) {
			break
		}
	}
	if when.Weeks = fullTerm; kind.name == seminars.name && r.chance(60) {
		when.Weeks = firstHalf << (halfTermWeeks * r.Below(2))
	}
	if r.chance(3) {
		late := model.Clock(10 * r.between(1, 4))
		when.Start, when.End = when.Start+late, when.End+late
	}
	return when
}

// findTeacher takes on a new one if all of the department's are busy. Now and then it books one twice.
func (r *registry) findTeacher(s *listedSection) *diary {
	const fullLoad = 4
	staff, careless := r.staff[s.of.department], r.chance(3)
	recent := staff[max(0, len(staff)-lecturersPerDepartment):]
	for _, i := range r.order(len(recent)) {
		if teacher := recent[i]; careless && !teacher.freeAt(s.meetings) || len(teacher.busy) < fullLoad && !careless && teacher.freeAt(s.meetings) {
			return teacher
		}
	}
	teacher := &diary{name: fmt.Sprint(s.of.name, " lecturer ", len(staff)+1)}
	r.staff[s.of.department] = append(staff, teacher)
	return teacher
}
