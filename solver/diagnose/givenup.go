package diagnose

import (
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// GivenUp is what a timetable has given up, of what the problem's wishes let it:
// students' clashes, and seats. What a must forbids is a [Violation] instead.
type GivenUp struct {
	// Clashes come student by student. Students counts the people who have any.
	Clashes  []StudentClash
	Students int
	// Overfull comes in the order of the events. Seats sums what they lack.
	Overfull []Overfull
	Seats    int
}

// StudentClash is two events that a student, or a cohort, cannot both attend.
type StudentClash struct {
	Student int
	Events  [2]int
	// Travel is set if the two do not overlap, but leave too little time between their rooms.
	Travel bool
}

// Overfull is an event whose room lacks so many seats.
type Overfull struct {
	Event, Seats int
}

// GivenUpBy lists what a timetable has given up, in less time than scoring takes.
func GivenUpBy(p *model.Problem, t model.Timetable) GivenUp {
	var g GivenUp
	tolerates := func(kind *rule.Kind) bool {
		return slices.ContainsFunc(p.Rules, func(r model.Rule) bool { return r.Kind == kind.Name && !r.Must })
	}
	if !tolerates(&rule.Clash) && !tolerates(&rule.Overfull) {
		return g
	}
	judge, at := p.Judge(), make([]model.Meeting, len(t))
	for event, place := range t {
		if !place.Placed() {
			continue
		}
		if at[event] = judge.Meeting(event, place); at[event].Short > 0 && judge.MayOverfill(p.Events[event].Course) {
			g.Overfull, g.Seats = append(g.Overfull, Overfull{event, at[event].Short}), g.Seats+at[event].Short
		}
	}
	// Several wishes may be for one student, whose clashes are still listed once.
	tolerant, checks := make([]*model.Check, len(p.Students)), judge.Checks()
	for i := range checks {
		if c := &checks[i]; c.Clash() && !c.Rule.Must {
			tolerant[c.Subject] = c
		}
	}
	x := &Index{names: names{p, judge}, timetable: t, at: at}
	for student, c := range tolerant {
		if c == nil {
			continue
		}
		before := len(g.Clashes)
		x.eachBrokenPair(c, func(a, b int) {
			g.Clashes = append(g.Clashes, StudentClash{student, [2]int{a, b}, at[a].Apart(&at[b], 0)})
		})
		if len(g.Clashes) > before {
			g.Students += p.Students[student].Count
		}
	}
	return g
}

// Nothing reports whether nothing was given up.
func (g GivenUp) Nothing() bool { return len(g.Clashes)+len(g.Overfull) == 0 }

// Summary is "41 students have a clash; 2 classes are over their room by 3 seats",
// without a full stop. The seats are those of all the classes together. It is
// empty if nothing was given up.
func (g GivenUp) Summary(p *model.Problem) string {
	var parts []string
	if g.Students > 0 {
		parts = append(parts, words.Count(g.Students, words.StudentNoun(p))+words.Agree(g.Students, " has", " have")+" a clash")
	}
	if n := len(g.Overfull); n > 0 {
		parts = append(parts, words.Count(n, words.EventNoun(p))+words.Agree(n, " is over its", " are over their")+" room by "+words.Count(g.Seats, "seat"))
	}
	return strings.Join(parts, "; ")
}
