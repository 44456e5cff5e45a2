package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// allowance is the flag that says what may be given up.
type allowance model.Allowance

func allowFlag(flags *pflag.FlagSet) *allowance {
	a := &allowance{}
	flags.Var(a, "allow", "place everything anyway: clashes lets students clash, and overfull lets classes into rooms with too few seats, as clashes,overfull")
	return a
}

func (a *allowance) Set(text string) error {
	for word := range strings.SplitSeq(text, ",") {
		switch strings.ToLower(strings.TrimSpace(word)) {
		case "clashes":
			a.Clashes = true
		case "overfull":
			a.Overfull = true
		default:
			return errors.New("expected clashes, overfull or clashes,overfull; teachers and rooms are never double-booked")
		}
	}
	return nil
}

func (a *allowance) String() string {
	var allowed []string
	if a.Clashes {
		allowed = append(allowed, "clashes")
	}
	if a.Overfull {
		allowed = append(allowed, "overfull")
	}
	return strings.Join(allowed, ",")
}

func (a *allowance) Type() string { return "LIST" }

func (a *allowance) apply(s *source) { s.Problem = s.Problem.Allowing(model.Allowance(*a)) }

// suggestAllowing offers what the problem still forbids and has a bearing on some
// events, unless it is proven that as many would stay unplaced.
func suggestAllowing(p *model.Problem, events []int, unplaced int) string {
	had, judge := p.Allows(), p.Judge()
	var more allowance
	for _, event := range events {
		c, seats := p.CourseOf(event), judge.Seats(p.Events[event].Course)
		tooSmall := func(room model.Room) bool { return room.Capacity < seats && room.Suits(0, c.Features) }
		more.Clashes = more.Clashes || !had.Clashes && (len(c.Students) > 0 || len(p.Offerings) > 0) && len(judge.Rooms(p.Events[event].Course)) > 0
		more.Overfull = more.Overfull || !had.Overfull && !c.NoRoom && len(c.Rooms) == 0 && slices.ContainsFunc(p.Rooms, tooSmall)
	}
	if more == (allowance{}) {
		return ""
	}
	price := map[allowance]string{
		{Clashes: true}: "some students' clashes", {Overfull: true}: "too few seats", {Clashes: true, Overfull: true}: "some students' clashes or too few seats",
	}
	// Lifting one ban may only bring the other to light.
	for _, more := range slices.Compact([]allowance{more, {Clashes: !had.Clashes, Overfull: !had.Overfull}}) {
		if lenient := p.Allowing(model.Allowance(more)); diagnose.Examine(lenient).Unplaced < unplaced {
			return fmt.Sprintf("To place more, at the price of %s, solve with --allow %s.\n", price[more], new(allowance(lenient.Allows())))
		}
	}
	return ""
}

// stuck lists the first unplaced events that have no free place.
func (a assessment) stuck() []int {
	unplaced := a.timetable.Unplaced()
	return slices.DeleteFunc(unplaced[:min(len(unplaced), mostExamined)], func(event int) bool { return len(a.index.Hold(event).FreePlaces()) > 0 })
}

// givenUp counts what a timetable gave up. Its JSON is a stored format.
type givenUp struct {
	Summary  string `json:"summary"`
	Students int    `json:"students"`
	Classes  int    `json:"classes"`
	Seats    int    `json:"seats"`

	lists diagnose.GivenUp
}

// givenUpBy returns nil if nothing was given up.
func givenUpBy(p *model.Problem, t model.Timetable) *givenUp {
	g := diagnose.GivenUpBy(p, t)
	if g.Nothing() {
		return nil
	}
	return &givenUp{Summary: g.Summary(p), Students: g.Students, Classes: len(g.Overfull), Seats: g.Seats, lists: g}
}

// listGivenUp names everyone with a clash, and every class that is over its room.
func (a assessment) listGivenUp() string {
	if a.GivenUp == nil {
		return ""
	}
	p := a.problem
	placed := func(event int) string {
		return p.EventName(event) + " (" + words.Place(p, event, a.timetable[event]) + ")"
	}
	var text strings.Builder
	text.WriteString("\nGiven up:\n")
	for _, clash := range a.GivenUp.lists.Clashes {
		fault := "overlap"
		if clash.Travel {
			fault = "leave too little time to travel"
		}
		fmt.Fprintf(&text, "  - %s: %s and %s %s.\n", p.Students[clash.Student].Name, placed(clash.Events[0]), placed(clash.Events[1]), fault)
	}
	for _, class := range a.GivenUp.lists.Overfull {
		fmt.Fprintf(&text, "  - %s lacks %s.\n", placed(class.Event), words.Count(class.Seats, "seat"))
	}
	return text.String()
}
