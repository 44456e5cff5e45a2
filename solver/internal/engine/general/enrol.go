package general

import (
	"slices"

	"slotwise/solver/model"
)

// enrolAll gives each student who roams their classes, once the rules are known.
func (b *board) enrolAll() {
	var attended [][]int
	for who := range b.students {
		s := &b.students[who]
		if !s.roams {
			continue
		}
		if attended == nil {
			attended = b.p.WithSections(b.sectioning(func(r *request) []*section { return r.seats })).EventsByStudent()
		}
		if away := &b.p.Students[who].Unavailable; *away != (model.SlotSet{}) {
			s.tallies = append(s.tallies, &tally{away: away, members: &s.events, looks: atTime, strict: true})
			b.start(s.tallies[len(s.tallies)-1], 0)
		}
		s.wakeful, s.tallies = len(s.tallies), append(s.tallies, s.drowsy...)
		b.cost -= s.tallied()
		for _, e := range attended[who] {
			b.attend(s, int32(e))
		}
		b.cost += s.tallied()
	}
}

// sectioning lists the students of each section in rising order, given each request's seats.
func (b *board) sectioning(seatsOf func(*request) []*section) model.Sectioning {
	if len(b.p.Offerings) == 0 {
		return nil
	}
	sections := make(model.Sectioning, len(b.p.Courses))
	for i := range b.requests {
		for _, s := range seatsOf(&b.requests[i]) {
			sections[s.course] = append(sections[s.course], int(b.requests[i].who))
		}
	}
	for _, students := range sections {
		slices.Sort(students)
	}
	return sections
}

func (s *student) tallied() int {
	cost := 0
	for _, t := range s.tallies {
		cost += t.price(t.broken, t.placed)
	}
	return cost
}

func (b *board) attend(s *student, e int32) {
	b.events[e].attendees = append(b.events[e].attendees, s)
	b.relink(e, s.events, s.weight)
	for _, t := range s.tallies {
		b.events[e].join(t)
	}
	b.note(s, e)
}

func (b *board) quit(s *student, e int32) {
	b.events[e].attendees = remove(b.events[e].attendees, s)
	b.forget(s, e)
	b.relink(e, s.events, -s.weight)
	for _, t := range s.tallies {
		list := b.events[e].listFor(t)
		*list = remove(*list, t)
	}
}

// note adds a class to a student's own list and tallies, and forget takes it off them.
func (b *board) note(s *student, e int32) {
	at, _ := slices.BinarySearch(s.events, e)
	s.events = slices.Insert(s.events, at, e)
	b.recount(s, e, 1)
}

func (b *board) forget(s *student, e int32) {
	at, _ := slices.BinarySearch(s.events, e)
	s.events = slices.Delete(s.events, at, at+1)
	b.recount(s, e, -1)
}

func (b *board) recount(s *student, e int32, sign int) {
	for _, t := range s.tallies {
		if at := &b.at[e]; at.placed() {
			b.enter(t, e, at.time, at.room, sign)
		}
	}
}

// eachChange calls leave for each class that from has and to has not, and then come for the reverse.
func eachChange(s *student, from, to []*section, leave, come func(*student, int32)) {
	for _, section := range from {
		if !slices.Contains(to, section) {
			for _, e := range section.events {
				leave(s, e)
			}
		}
	}
	for _, section := range to {
		if !slices.Contains(from, section) {
			for _, e := range section.events {
				come(s, e)
			}
		}
	}
}

// sit changes a request's seats, leaving the cost to the caller.
func (b *board) sit(r *request, seats []*section) {
	eachChange(r.student, r.seats, seats, b.quit, b.attend)
	r.take(seats)
}

// seatRise returns what it would cost to give a request other seats.
func (b *board) seatRise(r *request, seats []*section) int {
	b.steps++
	s := r.student
	b.blockers = append(b.blockers[:0], s.events...)
	clashes, others := 0, b.blockers
	eachChange(s, r.seats, seats,
		func(_ *student, e int32) { others = remove(others, e); clashes -= b.clashes(e, others) },
		func(_ *student, e int32) { clashes += b.clashes(e, others); others = append(others, e) })
	b.blockers = others
	rise := clashes*s.weight + r.awayCost(seats) - r.awayCost(r.seats)
	if len(s.tallies) > 0 {
		rise -= s.tallied()
		eachChange(s, r.seats, seats, b.forget, b.note)
		rise += s.tallied()
		eachChange(s, seats, r.seats, b.forget, b.note)
	}
	return rise
}

func (r *request) awayCost(seats []*section) int {
	if r.home == nil || slices.Equal(r.home, seats) {
		return 0
	}
	return moveCost * r.student.count
}

// reseat changes a request's seats, given what that costs.
func (b *board) reseat(r *request, seats []*section, rise int) {
	b.reseats = append(b.reseats, reseat{r, len(b.formerSeats)})
	b.formerSeats = append(b.formerSeats, r.seats...)
	b.sit(r, seats)
	b.cost += rise
}
