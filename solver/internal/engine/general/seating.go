package general

import (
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
	roams, suspected bool
	// events lists their classes in rising order, and weight is the cost of a clash between two.
	events []int32
	weight int
	// tallies holds the first wakeful, and then the drowsy unless those are asleep.
	tallies, drowsy []*tally
	// boost is how many more times than once their broken musts count.
	boost    int
	wakeful  int
	requests []*request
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
