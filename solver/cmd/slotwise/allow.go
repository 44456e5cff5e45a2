package main

import (
	"errors"
	"fmt"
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

// suggestAllowing offers to allow more, if that would let more classes in.
func suggestAllowing(p *model.Problem, more model.Allowance) string {
	price := map[model.Allowance]string{
		{Clashes: true}: "some students' clashes", {Overfull: true}: "too few seats", {Clashes: true, Overfull: true}: "some students' clashes or too few seats",
	}[more]
	if price == "" {
		return ""
	}
	return fmt.Sprintf("To place more, at the price of %s, solve with --allow %s.\n", price, new(allowance(p.Allowing(more).Allows())))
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
