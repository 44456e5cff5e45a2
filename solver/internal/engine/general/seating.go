package general

import (
	"cmp"
	"slices"

	"slotwise/solver/model"
)

// seating says who is in which section.
type seating struct {
	students []student
	requests []request
	// movable lists the requests that have more than one way to be met.
	movable []*request
	// wanted is a buffer for relink, and draft one for drawUp.
	wanted []bool
	draft  []*section
	effort int
}

type student struct {
	count int
	// roams is set if they could change section. Only then is the rest kept.
	roams bool
	// events lists their classes in rising order, and weight is the cost of a clash between two.
	events []int32
	weight int
	// tallies holds the first wakeful, and then the drowsy unless those are asleep.
	tallies, drowsy []*tally
	wakeful         int
	requests        []*request
}

// request is a student's wish to take an offering.
type request struct {
	index, who int32
	student    *student
	offering   *offering
	// seats holds a section for each part of one configuration, or none if there was no room.
	seats []*section
	// home holds the seats before a repair, if any others cost a move.
	home []*section
	// kept lists the sections that it must have.
	kept []*section
	// stayed is set if it began with the seats that the problem gave it.
	stayed bool
}

type offering struct {
	// configurations holds parts, and each of those its sections.
	configurations [][][]*section
	sections       []*section
	// kept lists, by course, the students who must have it.
	kept map[int][]int
}

type section struct {
	offering                    *offering
	course, configuration, part int
	events                      []int32
	// spare is the places left.
	spare  int
	parent *section
	// certain is set if all who take the offering are in it.
	certain bool
	members []*request
}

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

// admits reports whether the section has room for a request, or holds it already.
func (s *section) admits(r *request) bool {
	return s.spare >= r.student.count || s.part < len(r.seats) && r.seats[s.part] == s
}

// accepts reports whether some seats take in every section that the request is kept in.
func (r *request) accepts(seats []*section) bool {
	return !slices.ContainsFunc(r.kept, func(s *section) bool { return !slices.Contains(seats, s) })
}

func fits(seats []*section, r *request) bool {
	return !slices.ContainsFunc(seats, func(s *section) bool { return !s.admits(r) })
}

// take changes a request's seats, and no more than that.
func (r *request) take(seats []*section) {
	for _, s := range r.seats {
		if !slices.Contains(seats, s) {
			s.spare, s.members = s.spare+r.student.count, remove(s.members, r)
		}
	}
	for _, s := range seats {
		if !slices.Contains(r.seats, s) {
			s.spare, s.members = s.spare-r.student.count, append(s.members, r)
		}
	}
	r.seats = append(r.seats[:0], seats...)
}

// certainSections returns the sectioning with only the students who cannot leave.
func (b *board) certainSections() model.Sectioning {
	sections := make(model.Sectioning, len(b.p.Courses))
	for i := range b.requests {
		for _, s := range b.requests[i].seats {
			if s.certain {
				sections[s.course] = append(sections[s.course], int(b.requests[i].who))
			}
		}
	}
	return sections
}
