package generate

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/solver/model"
)

const lecturersPerDepartment = 7

// programme is one year of one department's degree. Its courses never overlap
// in the planted timetable.
type programme struct {
	*department
	// campus tells apart the copies of a department in a large university, from 0.
	campus, year int
	// share is the programme's size as a percentage of the average.
	share         int
	firstLecturer int
	core, options []int
	busy          model.SlotSet
}

// addProgrammes plants programme after programme, and reports whether that made
// all the meetings asked for.
func (u *university) addProgrammes() bool {
	const patience = 100
	for i, fruitless := 0, 0; len(u.planted) < u.Meetings && fruitless < patience; i++ {
		g := &programme{
			department: &departments[i/years%len(departments)], campus: i / years / len(departments), year: i % years,
		}
		g.share = u.between(85, 135) - 10*g.year
		if g.year == 0 {
			u.addLecturers(g)
		}
		g.firstLecturer = len(u.problem.Teachers) - lecturersPerDepartment
		u.addCourses(g)
		if len(g.core)+len(g.options) == 0 {
			fruitless++
			continue
		}
		u.programmes = append(u.programmes, g)
	}
	return len(u.planted) == u.Meetings
}

// qualify adds the campus to a name, for all but the first.
func (g *programme) qualify(name, format string) string {
	if g.campus == 0 {
		return name
	}
	return name + fmt.Sprintf(format, g.campus+1)
}

func (u *university) addLecturers(g *programme) {
	for i := range lecturersPerDepartment {
		name := g.qualify(fmt.Sprint(g.name, " lecturer ", i+1), " (campus %d)")
		u.problem.Teachers = append(u.problem.Teachers, model.Teacher{Name: name})
		u.teacherBusy = append(u.teacherBusy, model.SlotSet{})
	}
}

// addCourses plants a programme's lectures, and a practical that follows the first of them.
func (u *university) addCourses(g *programme) {
	titles := g.titles[g.year]
	for i, title := range titles {
		course := u.newCourse(g, i, title)
		course.Meetings = 2
		if i == 0 {
			course.Meetings = 3
		}
		if u.chance(50) {
			course.Features = []int{projector}
		}
		if i < coreCourses {
			g.core = u.plant(g, g.core, course, 110)
		} else {
			g.options = u.plant(g, g.options, course, 70)
		}
	}
	practical := u.newCourse(g, len(titles), g.practical+" "+strings.Repeat("I", g.year+1))
	practical.Length, practical.Features = 2, []int{g.feature}
	if len(g.core) > 0 {
		practical.After = []int{g.core[0]}
	}
	g.core = u.plant(g, g.core, practical, 100)
}

func (u *university) newCourse(g *programme, number int, title string) model.Course {
	turn := g.year*(len(g.titles[0])+1) + number
	teachers := []int{g.firstLecturer + turn%lecturersPerDepartment}
	if u.chance(15) {
		teachers = append(teachers, g.firstLecturer+(turn+u.between(1, lecturersPerDepartment-1))%lecturersPerDepartment)
		slices.Sort(teachers)
	}
	return model.Course{Name: g.courseCode(number), Title: title, Teachers: teachers, Meetings: 1, Length: 1}
}

func (g *programme) courseCode(number int) string {
	return g.qualify(fmt.Sprintf("%s%d%02d", g.code, g.year+1, number+1), "-%d")
}

// plant places as many of a course's meetings as fit and are still wanted. If
// there are any, it adds the course to the problem and to the list. Percent is
// the enrolment to expect, against the size of the programme.
func (u *university) plant(g *programme, list []int, course model.Course, percent int) []int {
	p := u.problem
	taken, own := g.busy, model.SlotSet{}
	for _, teacher := range course.Teachers {
		taken = taken.Union(u.teacherBusy[teacher])
	}
	for _, earlier := range course.After {
		occupy(&taken, 0, slices.Collect(u.courseBusy[earlier].All())[0])
	}
	seats := u.Students / divideUp(u.Meetings, meetingsPerProgramme) * g.share * percent / (100 * 100)
	wanted := min(course.Meetings, u.Meetings-len(u.planted))
	var usedDay [model.MaxDays]bool
	course.Meetings = 0
	for course.Meetings < wanted {
		place := u.findPlace(&course, seats, func(slot int) bool {
			return !usedDay[p.Week[slot].Day] && !taken.HasAny(slot, course.Length)
		})
		if !place.Placed() {
			break
		}
		usedDay[p.Week[place.Slot].Day] = true
		occupy(&own, place.Slot, course.Length)
		occupy(&u.roomBusy[place.Room], place.Slot, course.Length)
		u.planted = append(u.planted, place)
		course.Meetings++
	}
	if course.Meetings == 0 {
		return list
	}
	g.busy = g.busy.Union(own)
	for _, teacher := range course.Teachers {
		u.teacherBusy[teacher] = u.teacherBusy[teacher].Union(own)
	}
	u.courseBusy, p.Courses = append(u.courseBusy, own), append(p.Courses, course)
	return append(list, len(p.Courses)-1)
}

// findPlace looks in a few allowed slots for the free room that fits the course best.
func (u *university) findPlace(course *model.Course, seats int, allowed func(slot int) bool) model.Place {
	const slotsCompared = 3
	p := u.problem
	best, leastMisfit, compared := model.Nowhere(), 0, 0
	for _, slot := range u.order(len(p.Week)) {
		if !allowed(slot) || !p.Week.Fits(slot, course.Length) {
			continue
		}
		for index := range p.Rooms {
			room := &p.Rooms[index]
			if u.roomBusy[index].HasAny(slot, course.Length) || !room.Suits(0, course.Features) {
				continue
			}
			if m := misfit(room, course, seats); !best.Placed() || m < leastMisfit {
				best, leastMisfit = model.Place{Slot: slot, Room: index}, m
			}
		}
		if compared++; compared >= slotsCompared && best.Placed() {
			break
		}
	}
	return best
}

// misfit prefers spare seats to missing ones, and keeps lectures out of the rooms that practicals need.
func misfit(room *model.Room, course *model.Course, seats int) int {
	m := max(room.Capacity-seats, 4*(seats-room.Capacity))
	if course.Length == 1 && slices.ContainsFunc(room.Features, func(feature int) bool { return feature != projector }) {
		m += model.MaxPeople
	}
	return m
}
