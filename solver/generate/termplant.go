package generate

import (
	"fmt"
	"slices"

	"slotwise/solver/model"
)

type staffMember struct {
	department *department
	campus     int
	role       string
	// classes lists the courses that they teach.
	classes []int
}

// plant gives each class a time, a room and a teacher. It opens a room or hires
// a teacher only when those at hand are taken, which is what makes the term tight.
func (t *term) plant() {
	t.planted = model.NewTimetable(len(t.classes))
	for course, c := range t.classes {
		if t.Strict && course == c.of.classes[0] {
			t.draftTimes(c.of.classes)
		}
		place := t.findPlace(course)
		t.planted[course] = place
		if place.Room != model.None {
			t.rooms[place.Room].classes = append(t.rooms[place.Room].classes, course)
		}
		teacher := t.findTeacher(course)
		t.staff[teacher].classes = append(t.staff[teacher].classes, course)
		t.problem.Courses[course].Teachers = []int{teacher}
	}
}

// overlaps reports whether any of some planted courses comes within gap minutes of a time.
func (t *term) overlaps(courses []int, when model.Time, gap model.Clock) bool {
	when.Start, when.End = when.Start-gap, when.End+gap
	return slices.ContainsFunc(courses, func(course int) bool { return t.when(course).Overlaps(when) })
}

// meetIn reports whether any of some planted courses meets in some periods.
func (t *term) meetIn(courses []int, periods model.SlotSet) bool {
	return slices.ContainsFunc(courses, func(course int) bool { return t.problem.Meets(course, t.planted[course].Slot, periods) })
}

func (t *term) findPlace(course int) model.Place {
	// Trying every time would fill each room to the brim, and leave a search no play.
	const timesTried = 4
	c, times := t.classes[course], t.problem.Courses[course].Times
	slots := slices.DeleteFunc(t.order(len(times)), func(slot int) bool {
		return t.overlaps(c.apart, times[slot].Time, longestTrip) || t.Strict && !t.fitsProgramme(course, times[slot].Time)
	})
	if c.needs == online {
		return model.Place{Slot: slots[0], Room: model.None}
	}
	for _, slot := range slots[:min(len(slots), timesTried)] {
		for i, room := range t.rooms {
			if room.campus == c.of.campus && room.kind == c.needs && !t.overlaps(room.classes, times[slot].Time, 0) {
				return model.Place{Slot: slot, Room: i}
			}
		}
	}
	return model.Place{Slot: slots[0], Room: t.addRoom(c.of, c.needs)}
}

func (t *term) findTeacher(course int) int {
	g := t.classes[course].of
	wanted, mostClasses, number := staffMember{department: g.department, campus: g.campus, role: "lecturer"}, 3, 1
	if needs := t.classes[course].needs; needs >= seminarRoom && needs != online {
		wanted.role, mostClasses = "tutor", 5
	}
	for i, member := range t.staff {
		if member.department != wanted.department || member.campus != wanted.campus || member.role != wanted.role {
			continue
		}
		if number++; len(member.classes) < mostClasses && !t.overlaps(member.classes, t.when(course), longestTrip) &&
			(!t.Strict || t.keeps(member.classes, t.when(course), teacherLimits...)) {
			return i
		}
	}
	name := g.qualify(fmt.Sprint(g.name, " ", wanted.role, " ", number), " (campus %d)")
	t.staff, t.problem.Teachers = append(t.staff, wanted), append(t.problem.Teachers, model.Teacher{Name: name})
	return len(t.staff) - 1
}
