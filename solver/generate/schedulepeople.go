package generate

import (
	"fmt"
	"slices"
)

// enrolStudents gives each their programme's core, one of its options, and often an option from elsewhere on the campus.
func (r *registry) enrolStudents() {
	perCampus := years * len(departments)
	for i, y := range r.years {
		campus := r.years[i-i%perCampus : min(len(r.years), i-i%perCampus+perCampus)]
		for range y.size {
			courses := append(slices.Clone(y.core), r.drawOption(y))
			if other := campus[r.Below(len(campus))]; other != y && r.chance(50) {
				courses = append(courses, r.drawOption(other))
			}
			r.students = append(r.students, r.chooseSections(slices.Concat(courses...)))
		}
	}
}

// drawOption seldom takes the last, which is independent study.
func (r *registry) drawOption(y *yearGroup) listedCourse {
	if r.chance(2) {
		return y.options[len(y.options)-1]
	}
	return y.options[r.Below(len(y.options)-1)]
}

// chooseSections takes a section of each part, those with the least choice first.
// It looks for one that has a seat and then for one that fits the student's week.
func (r *registry) chooseSections(parts [][]*listedSection) (chosen []*listedSection) {
	var week diary
	slices.SortStableFunc(parts, func(a, b []*listedSection) int { return len(a) - len(b) })
	for _, sections := range parts {
		var best *listedSection
		bestWorth := -1
		for _, i := range r.order(len(sections)) {
			worth := 0
			if week.freeAt(sections[i].meetings) {
				worth += 2
			}
			if sections[i].enrolled < sections[i].seats {
				worth += 3
			}
			if worth > bestWorth {
				best, bestWorth = sections[i], worth
			}
		}
		if best != nil {
			best.enrolled++
			chosen, week.busy = append(chosen, best), append(week.busy, best.meetings...)
		}
	}
	return chosen
}

// bookedRoom is a room of a schedule. Its name is its number.
type bookedRoom struct {
	diary
	kind          roomKind
	building      string
	campus, seats int
}

// bookRooms leaves a few classes without a room, and a few rooms without a class.
func (r *registry) bookRooms() {
	for _, s := range r.sections {
		if isTwin := s.subject != s.of.code; isTwin || s.needs == online || s.twin == nil && r.chance(2) {
			continue
		}
		s.room = r.findRoom(s)
		if s.room.busy = append(s.room.busy, s.meetings...); s.twin != nil {
			s.twin.room = s.room
		}
	}
	r.shrinkRooms()
	for campus := range r.years[len(r.years)-1].campus + 1 {
		for _, seats := range []int{30, 60, 150} {
			r.openRoom(campus, classroom, seats)
		}
	}
}

// shrinkRooms makes a few rooms a little too small for their largest class.
func (r *registry) shrinkRooms() {
	const oneIn, lacking = 15, 3
	largest := map[*bookedRoom]int{}
	for _, s := range r.sections {
		largest[s.room] = max(largest[s.room], s.enrolled)
	}
	for i := oneIn / 2; i < len(r.rooms); i += oneIn {
		r.rooms[i].seats = max(1, largest[r.rooms[i]]-lacking)
	}
}

// findRoom takes any room that will do, not the best. Now and then it takes one that is in use.
func (r *registry) findRoom(s *listedSection) *bookedRoom {
	const fullWeek = 11
	people, kind, careless := max(s.seats, s.enrolled), s.needs, r.Below(1000) < 12
	if s.twin != nil {
		people += max(s.twin.seats, s.twin.enrolled)
	}
	if kind <= seminarRoom {
		kind = classroom
	}
	local := r.roomsOn(s.of.campus)
	for _, i := range r.order(len(local)) {
		room := local[i]
		if room.kind == kind && room.seats >= people && room.seats <= 3*people && len(room.busy) < fullWeek && room.freeAt(s.meetings) != careless {
			return room
		}
	}
	return r.openRoom(s.of.campus, kind, people)
}

func (r *registry) roomsOn(campus int) []*bookedRoom {
	return slices.DeleteFunc(slices.Clone(r.rooms), func(room *bookedRoom) bool { return room.campus != campus })
}

// openRoom adds one to the campus's next building in turn.
func (r *registry) openRoom(campus int, kind roomKind, people int) *bookedRoom {
	const seatsInARow, roomsOnAFloor = 10, 4
	count := len(r.roomsOn(campus))
	building, number := buildings[count%len(buildings)].name+" Hall", count/len(buildings)
	room := &bookedRoom{
		diary: diary{name: fmt.Sprintf("%d%02d", 1+number/roomsOnAFloor, 1+number%roomsOnAFloor)},
		kind:  kind, campus: campus, seats: divideUp(max(1, people), seatsInARow) * seatsInARow,
		building: (&programme{campus: campus}).qualify(building, " (campus %d)"),
	}
	r.rooms = append(r.rooms, room)
	return room
}
