package main

import (
	"cmp"
	"slices"

	"github.com/spf13/pflag"

	"slotwise/solver/format/output"
)

// outputFlags are those that solve and check share.
type outputFlags struct {
	flags                  *pflag.FlagSet
	rosters, givenUp       string
	paths, only            []string
	by, termStart, termEnd string
	force, json            bool
	explained              int
	weights                weights
	allow                  *allowance
}

func defineOutputFlags(flags *pflag.FlagSet) *outputFlags {
	o := &outputFlags{flags: flags}
	flags.StringArrayVarP(&o.paths, "output", "o", nil, "write the timetable to this `FILE`")
	flags.StringVar(&o.rosters, "rosters", "", "write a row for each section or course that a student is in to this CSV `FILE`")
	o.allow = allowFlag(flags)
	flags.StringVar(&o.givenUp, "given-up", "", "write the students with a clash, and the classes that are over their rooms, to this CSV `FILE`")
	flags.BoolVar(&o.json, "json", false, "print the result as one JSON object")
	o.weights = weightsFlag(flags)
	explainFlag(flags, &o.explained, "print the full report, with what blocks this many unplaced classes at each time")
	flags.StringVar(&o.by, "by", "", "the `GROUP` for .html and .ics: room, teacher, cohort, student or course")
	flags.StringArrayVar(&o.only, "only", nil, "keep .html and .ics to the room, person or course of this `NAME`; may be repeated")
	flags.StringVar(&o.termStart, "term-start", "", "the first `DATE` of a calendar, as 2027-01-11 (default next Monday)")
	flags.StringVar(&o.termEnd, "term-end", "", "the last `DATE` of a calendar (default 12 weeks on)")
	flags.BoolVar(&o.force, "force", false, "let an output replace an input")
	return o
}

// inFull reports whether the user asked for explanations, and so wants no list cut short.
func (o *outputFlags) inFull() bool { return o.flags.Changed("explain") }

// apply puts the weights, what is allowed and the term into the source.
func (o *outputFlags) apply(s *source) {
	o.weights.apply(s.Problem)
	o.allow.apply(s)
	s.Settings.TermStart, s.Settings.TermEnd = cmp.Or(o.termStart, s.Settings.TermStart), cmp.Or(o.termEnd, s.Settings.TermEnd)
}

// exports lists the files asked for and any more, all checked.
func (o *outputFlags) exports(s *source, more ...export) (exports, error) {
	selection, err := selectByName(s.Problem, o.by, o.only)
	if err != nil {
		return nil, err
	}
	var list exports
	for _, path := range o.paths {
		e, err := newExport(path, output.Request{Problem: s.Problem, Selection: selection, Settings: s.Settings})
		if err != nil {
			return nil, err
		}
		list = append(list, e)
	}
	if selection.By != "" && !slices.ContainsFunc(list, func(e export) bool { return e.Kind == output.Calendar || e.Kind == output.Printable }) {
		return nil, usagef("--by and --only apply to .html and .ics, and -o names neither")
	}
	// These exports have flags of their own names.
	for _, kind := range []output.Kind{output.Rosters, output.GivenUp} {
		flag := o.flags.Lookup(string(kind))
		if !flag.Changed {
			continue
		}
		e, err := newCSVExport(flag.Name, flag.Value.String(), output.Request{Kind: kind, Problem: s.Problem})
		if err != nil {
			return nil, err
		}
		list = append(list, e)
	}
	if list = append(list, more...); o.force {
		return list, list.check(nil)
	}
	return list, list.check(s.files)
}
