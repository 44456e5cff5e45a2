package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"slotwise/internal/typed"
	"slotwise/internal/words"
	"slotwise/solver"
	"slotwise/solver/model"
)

// reviseFlags say how far a timetable that is in use may change.
type reviseFlags struct {
	solver.Revision
	flags   *pflag.FlagSet
	improve bool
	closed  []string
}

func defineReviseFlags(flags *pflag.FlagSet) *reviseFlags {
	r := &reviseFlags{flags: flags}
	flags.BoolVar(&r.improve, "improve", false, "with --from or --close: go on improving, however many classes move")
	flags.BoolVar(&r.KeepTimes, "keep-times", false, "change only rooms: choose better ones or, with --close, other ones")
	flags.StringArrayVar(&r.closed, "close", nil, "close the room or building of this `NAME`, and move as little as possible; may be repeated")
	countFlag(flags, &r.MaxMoves, "max-moves", 1, "improve the timetable, moving at most this many classes")
	return r
}

// asked reports whether a flag asks for changes to the timetable that came with the problem.
func (r *reviseFlags) asked() bool {
	return firstGiven(r.flags, "keep-times", "close", "max-moves") != ""
}

// apply closes the rooms, and says in the options what is to become of their From.
func (r *reviseFlags) apply(s *source, options *solver.Options) error {
	if err := closeRooms(s.Problem, r.closed); err != nil {
		return err
	}
	if options.From == nil {
		if name := firstGiven(r.flags, "improve", "changes", "keep-times", "max-moves"); name != "" {
			return usagef("--%s needs --from, a class schedule, or a project with a timetable", name)
		}
		return nil
	}
	improving := r.improve || r.MaxMoves > 0 || r.KeepTimes && r.closed == nil
	options.Repair = !improving && (r.closed != nil || r.flags.Changed("from"))
	if r.Revision != (solver.Revision{}) || s.Problem.Schedule() != nil {
		options.Revise = &r.Revision
	}
	if (options.Repair || options.Revise != nil) && !r.flags.Changed("algorithm") {
		options.Algorithm = solver.Auto
	}
	return nil
}

// closeRooms closes, for the whole week, the rooms and the buildings of some names.
func closeRooms(p *model.Problem, names []string) error {
	for _, name := range names {
		key, found := typed.Key(name), false
		for i := range p.Rooms {
			if room := &p.Rooms[i]; key != "" && (typed.Key(room.Name) == key || typed.Key(room.Building) == key) {
				for slot := range p.Week {
					room.Unavailable.Add(slot)
				}
				found = true
			}
		}
		if !found {
			return fmt.Errorf("there is no room or building %q; %s", name, suggestPlace(p, name))
		}
	}
	return nil
}

func suggestPlace(p *model.Problem, name string) string {
	var places typed.Index
	for _, room := range p.Rooms {
		if room.Building != "" {
			places.Add(room.Building)
		}
	}
	buildings := len(places.Names)
	for _, room := range p.Rooms {
		places.Add(room.Name)
	}
	quote := func(place string) string { return fmt.Sprintf("%q", place) }
	if slip := places.Suggest(name); slip != "" {
		return "did you mean " + quote(slip) + "?"
	}
	unlike := func(place string) bool { return !strings.Contains(typed.Key(place), typed.Key(name)) }
	for _, some := range [][]string{places.Names[:buildings], places.Names} {
		if like := slices.DeleteFunc(slices.Clone(some), unlike); len(like) > 0 {
			return "the nearest " + words.Agree(len(like), "is ", "are ") + words.List(like, fewNamed, quote)
		}
	}
	if len(places.Names) == 0 {
		return "the problem has no rooms"
	}
	return "the nearest is " + quote(places.Nearest(name))
}
