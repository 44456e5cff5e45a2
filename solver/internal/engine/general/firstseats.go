package general

import (
	"cmp"
	"slices"

	"slotwise/solver/model"
)

// seatStudents keeps each student's sections where they are whole and have room,
// and finds seats for the rest, so that students with like courses sit together.
func (b *board) seatStudents() {
	p := b.p
	b.students = make([]student, len(p.Students))
	for i := range b.students {
		b.students[i].count = p.Students[i].Count
	}
	asked, total := make([][]int, len(p.Students)), 0
	for o := range p.Offerings {
		for _, who := range p.Offerings[o].Students {
			asked[who], total = append(asked[who], o), total+1
		}
	}
	b.requests = make([]request, 0, total)
	meetings := p.EventsByCourse()
	for o := range p.Offerings {
		made := b.newOffering(&p.Offerings[o], meetings)
		order := slices.Clone(p.Offerings[o].Students)
		slices.SortFunc(order, func(x, y int) int {
			return cmp.Or(b.students[y].count-b.students[x].count, slices.Compare(asked[x], asked[y]), x-y)
		})
		first := len(b.requests)
		for _, who := range order {
			b.requests = append(b.requests, request{index: int32(len(b.requests)), who: int32(who), student: &b.students[who], offering: made})
		}
		b.seatOffering(&p.Offerings[o], made, b.requests[first:])
	}
}

func (b *board) newOffering(o *model.Offering, meetings [][]int) *offering {
	made, byCourse := &offering{kept: map[int][]int{}}, map[int]*section{}
	for c, configuration := range o.Configurations {
		parts := make([][]*section, len(configuration.Parts))
		for i, part := range configuration.Parts {
			for _, given := range part.Sections {
				s := &section{offering: made, course: given.Course, configuration: c, part: i, spare: given.Limit}
				s.certain = len(o.Configurations) == 1 && len(part.Sections) == 1
				for _, e := range meetings[s.course] {
					if s.events = append(s.events, int32(e)); !s.certain {
						b.events[e].section = s
					}
				}
				parts[i], made.sections, byCourse[s.course] = append(parts[i], s), append(made.sections, s), s
			}
		}
		made.configurations = append(made.configurations, parts)
	}
	for given := range o.Sections() {
		byCourse[given.Course].parent, made.kept[given.Course] = byCourse[given.Parent], given.Kept
	}
	return made
}

func (b *board) seatOffering(o *model.Offering, made *offering, requests []request) {
	had := seatsIn(made, func(course int) []int { return b.p.Courses[course].Students })
	kept := seatsIn(made, func(course int) []int { return made.kept[course] })
	for i := range requests {
		requests[i].kept = kept[int(requests[i].who)]
	}
	// Cohorts of different sizes may fit in one order only, and only if those already seated get up.
	const attempts = 20
	for attempt := 0; ; attempt++ {
		left, alike := 0, true
		// Those who are kept in a section come first, and then those who have seats.
		for turn := range 3 {
			for i := range requests {
				r := &requests[i]
				seats := had[int(r.who)]
				switch {
				case len(r.seats) > 0 || turn == 0 && len(r.kept) == 0:
				case attempt == 0 && whole(o, seats) && fits(seats, r) && r.accepts(seats):
					r.take(seats)
					r.stayed = true
				case turn != 1 && b.drawUpAny(r, seats, attempt > 1):
					r.take(b.draft)
				case turn == 2:
					left++
				}
				alike = alike && r.student.count == requests[0].student.count && len(r.kept) == 0
			}
		}
		if left == 0 || alike || attempt == attempts {
			break
		}
		for i := range requests {
			requests[i].take(nil)
			requests[i].stayed = false
		}
	}
	if !slices.ContainsFunc(made.sections, func(s *section) bool { return !s.certain }) {
		return
	}
	for i := range requests {
		if r := &requests[i]; len(r.seats) > 0 {
			b.movable, r.student.requests, r.student.roams = append(b.movable, r), append(r.student.requests, r), true
		}
	}
}

// seatsIn lists the sections of an offering that each student has, given each course's students.
func seatsIn(o *offering, studentsOf func(course int) []int) map[int][]*section {
	seats := map[int][]*section{}
	for _, s := range o.sections {
		for _, who := range studentsOf(s.course) {
			seats[who] = append(seats[who], s)
		}
	}
	return seats
}

func whole(o *model.Offering, seats []*section) bool {
	courses := make([]int, len(seats))
	for i, s := range seats {
		courses[i] = s.course
	}
	return o.Whole(courses)
}
