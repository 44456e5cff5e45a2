package attach

import (
	"cmp"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// seating chooses sections for the students who have named only a course.
type seating struct {
	*joiner
	// taken counts the people in each of the schedule's sections, and share, at the first of a choice, all who have that choice.
	taken, share []int
}

// seat looks for a section that has a seat, then for one that fits the student's week, then for the emptiest.
func (j *joiner) seat(students []*student) {
	sections := len(j.schedule.Sections)
	s, seated := seating{j, make([]int, sections), make([]int, sections)}, 0
	for _, who := range students {
		who.stated = slices.Compact(slices.Sorted(slices.Values(who.stated)))
		for _, section := range who.stated {
			s.taken[section] += who.Count
		}
		// The parts with the least choice go first.
		slices.SortStableFunc(who.choices, func(a, b []int) int { return len(a) - len(b) })
		for _, choice := range who.choices {
			s.share[choice[0]] += who.Count
		}
	}
	var places []place
	for _, who := range students {
		for _, choice := range who.choices {
			own := slices.Concat(who.stated, who.seated)
			if slices.ContainsFunc(choice, func(section int) bool { return slices.Contains(own, section) }) {
				continue
			}
			best := s.choose(choice, own, who.Count)
			places = append(places, place{who, len(who.seated), choice})
			s.taken[best], who.seated = s.taken[best]+who.Count, append(who.seated, best)
		}
		if who.seated != nil {
			seated += who.Count
		}
	}
	if s.swap(places); seated > 0 {
		j.note(sheet.Enrolments, "to say who is in which, give both a column of sections or CRNs",
			"%s %s seated in one section of each kind, since the enrolments name no section that the schedule has", words.Count(seated, "student"), words.Agree(seated, "is", "are"))
	}
}

func (s seating) choose(choice, own []int, people int) (best int) {
	var least []int
	for _, section := range choice {
		const thousandths = 1000
		seats, full := s.seats(section, 1+s.share[choice[0]]/len(choice)), 0
		if s.taken[section]+people > seats {
			full = 1
		}
		cost := []int{full, s.clashes(section, own), thousandths * s.taken[section] / seats}
		if full > 0 {
			// Those who must overfill a section spread out.
			cost[1] = 0
		}
		if least == nil || slices.Compare(cost, least) < 0 {
			best, least = section, cost
		}
	}
	return best
}

// seats is the size that the schedule gives a section, or else a little over its share.
func (s seating) seats(section, share int) int {
	listed := &s.schedule.Sections[section]
	seats := cmp.Or(max(0, listed.Enrolled), max(0, listed.Limit), share+share/10)
	for _, class := range listed.Classes {
		if room := s.timetable[class].Room; room != model.None && s.p.Seating(room) == model.SeatsGiven {
			seats = min(seats, s.p.Rooms[room].Capacity)
		}
	}
	return max(1, seats)
}

func (s seating) clashes(section int, own []int) (count int) {
	sections := s.schedule.Sections
	for _, other := range own {
		for _, a := range sections[section].Classes {
			for _, b := range sections[other].Classes {
				if x, y := s.timetable[a], s.timetable[b]; x.Placed() && y.Placed() && s.p.When(a, x.Slot).Overlaps(s.p.When(b, y.Slot)) {
					count++
				}
			}
		}
	}
	return count
}
