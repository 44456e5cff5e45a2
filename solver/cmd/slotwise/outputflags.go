package main

import (
	"cmp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"slotwise/solver/format/output"
	"slotwise/solver/model"
)

// outputFlags are those that solve and check share.
type outputFlags struct {
	flags                  *pflag.FlagSet
	paths, only            []string
	by, termStart, termEnd string
	timeZone, calendarID   string
	force, json            bool
	explained              int
	weights                weights
	allow                  *allowance
}

func defineOutputFlags(flags *pflag.FlagSet) *outputFlags {
	o := &outputFlags{flags: flags}
	flags.StringArrayVarP(&o.paths, "output", "o", nil, "write the timetable to this `FILE`")
	for _, list := range lists {
		flags.String(list.flag, "", list.usage)
	}
	o.allow = allowFlag(flags)
	flags.BoolVar(&o.json, "json", false, "print the result as one JSON object")
	o.weights = weightsFlag(flags)
	explainFlag(flags, &o.explained, "print the full report, with what blocks this many unplaced classes at each time")
	flags.StringVar(&o.by, "by", "", "the `GROUP` for .html, .ics and .zip: room, teacher, cohort, student or course")
	flags.StringArrayVar(&o.only, "only", nil, "keep .html, .ics, .zip and --student-timetables to the room, person or course of this `NAME`; may be repeated")
	flags.StringVar(&o.termStart, "term-start", "", "the first `DATE` of a calendar, as 2027-01-11 (default the dates table's, or next Monday)")
	flags.StringVar(&o.termEnd, "term-end", "", "the last `DATE` of a calendar (default the dates table's, or the term's weeks on, or 12)")
	flags.StringVar(&o.timeZone, "time-zone", "", "the time `ZONE` of a calendar, as Europe/Prague (default the project's, or none)")
	flags.StringVar(&o.calendarID, "calendar-id", "", "a `NAME` for this institution's term; calendars with the same one update each other (default the project's, or made from the rooms and the first day)")
	flags.BoolVar(&o.force, "force", false, "let an output replace an input")
	return o
}

// listPath returns the file of one of the [lists].
func (o *outputFlags) listPath(name string) (path string, given bool) {
	flag := o.flags.Lookup(name)
	return flag.Value.String(), flag.Changed
}

// inFull reports whether the user asked for explanations, and so wants no list cut short.
func (o *outputFlags) inFull() bool { return o.flags.Changed("explain") }

// apply puts the weights, what is allowed and the calendar's settings into the source.
func (o *outputFlags) apply(s *source) {
	o.weights.apply(s.Problem)
	o.allow.apply(s)
	s.Settings.TermStart, s.Settings.TermEnd = cmp.Or(o.termStart, s.Settings.TermStart), cmp.Or(o.termEnd, s.Settings.TermEnd)
	s.Settings.TimeZone = cmp.Or(o.timeZone, s.Settings.TimeZone)
	if id := strings.TrimSpace(o.calendarID); id != "" {
		// With no first day to compare, it holds whatever the dates are.
		s.Settings.Calendar.ID, s.Settings.Calendar.FirstDay = id, ""
	}
}

// exports lists the files asked for and any more, all checked. before is the timetable that a search starts from, if any.
func (o *outputFlags) exports(s *source, before model.Timetable, more ...export) (exports, error) {
	selection, err := selectByName(s.Problem, o.by, o.only)
	if err != nil {
		return nil, err
	}
	var files exports
	for _, path := range o.paths {
		e, err := newExport(path, output.Request{
			Problem: s.Problem, Selection: selection, Settings: s.Settings, Before: before, SectionsBefore: s.Problem.Sectioning(),
		})
		if err != nil {
			return nil, err
		}
		files = append(files, e)
	}
	for _, l := range lists {
		if path, given := o.listPath(l.flag); given {
			e, err := l.export(path, output.Request{Problem: s.Problem, Selection: selection})
			if err != nil {
				return nil, err
			}
			files = append(files, e)
		}
	}
	if selection.By != "" && !slices.ContainsFunc(files, func(e export) bool { return e.Kind.Selective() }) {
		return nil, usagef("--by and --only apply to .html and .ics files, a .zip of calendars and --student-timetables, and no output is one of those")
	}
	if files = append(files, more...); o.force {
		return files, files.check(nil)
	}
	return files, files.check(s.files)
}
