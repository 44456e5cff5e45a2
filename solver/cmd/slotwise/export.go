package main

import (
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"slotwise/solver/format/output"
	"slotwise/solver/format/xlsx"
	"slotwise/solver/model"
)

const outputHelp = `The extension of -o picks the format, and -o may be repeated:
  .sln       a line "slot room" for each event    .csv   a row for each meeting
  .xlsx      that list and a grid for each room   .ics   a calendar (--by, --only, --term-start)
  .html      weekly pages to print (--by, --only) .tim   the problem itself, if it fits the format
  .slotwise  a project: problem, timetable, pins and settings`

// export is a file to write.
type export struct {
	path string
	output.Request
}

// unzipped is a file's name without the .gz that may end it.
func unzipped(path string) string {
	if extension := filepath.Ext(path); strings.EqualFold(extension, ".gz") {
		return strings.TrimSuffix(path, extension)
	}
	return path
}

// newExport completes a request with the kind that the file's name asks for.
func newExport(path string, request output.Request) (e export, err error) {
	request.Kind, err = output.KindOf(unzipped(path))
	return export{path, request}, err
}

func (e export) write() error {
	return writeFile(e.path, func(w io.Writer) error {
		if unzipped(e.path) == e.path {
			return output.Write(w, e.Request, xlsx.Write)
		}
		packed := gzip.NewWriter(w)
		return errors.Join(output.Write(packed, e.Request, xlsx.Write), packed.Close())
	})
}

type exports []export

// check finds, before any long work, whatever would keep a file from being written.
func (list exports) check(inputs []string) error {
	for i, e := range list {
		if slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, e.path) }) {
			return fmt.Errorf("%s is an input; choose another name for the output, or add --force to replace it", e.path)
		}
		if slices.ContainsFunc(list[:i], func(other export) bool { return sameFile(other.path, e.path) }) {
			return fmt.Errorf("%s is named for two outputs; give each its own name", e.path)
		}
		if err := cmp.Or(cannotWrite(e.path, e.Check()), checkWritable(e.path)); err != nil {
			return err
		}
	}
	return nil
}

// write writes a timetable to every file that it can.
func (list exports) write(c *console, t model.Timetable) error {
	var errs []error
	for _, e := range list {
		e.Timetable = t
		if err := e.write(); err != nil {
			errs = append(errs, err)
			continue
		}
		c.notef("Wrote %s.\n", e.path)
	}
	return errors.Join(errs...)
}

// rescue saves, in the temporary folder, a timetable that could not go where it was meant to.
func rescue(request output.Request) error {
	folder, err := os.MkdirTemp("", "slotwise-")
	if err != nil {
		return err
	}
	request.Kind = output.Project
	e := export{filepath.Join(folder, request.FileName()), request}
	if err := e.write(); err != nil {
		return err
	}
	return fmt.Errorf("the timetable is saved in %s instead; export it with \"slotwise check\"", e.path)
}

// outputFlags are those that solve and check share.
type outputFlags struct {
	paths, only            []string
	by, termStart, termEnd string
	force, json            bool
	explained              int
	weights                weights
}

func defineOutputFlags(flags *pflag.FlagSet) *outputFlags {
	o := &outputFlags{explained: defaultExplained}
	flags.StringArrayVarP(&o.paths, "output", "o", nil, "write the timetable to this `FILE`")
	flags.BoolVar(&o.json, "json", false, "print the result as one JSON object")
	o.weights = weightsFlag(flags)
	countFlag(flags, &o.explained, "explain", 0, "say what blocks this many unplaced classes")
	flags.StringVar(&o.by, "by", "", "the `GROUP` for .html and .ics: room, teacher, cohort, student or course")
	flags.StringArrayVar(&o.only, "only", nil, "keep .html and .ics to the room, person or course of this `NAME`; may be repeated")
	flags.StringVar(&o.termStart, "term-start", "", "the first `DATE` of a calendar, as 2027-01-11 (default next Monday)")
	flags.StringVar(&o.termEnd, "term-end", "", "the last `DATE` of a calendar (default 12 weeks on)")
	flags.BoolVar(&o.force, "force", false, "let an output replace an input")
	return o
}

// apply puts the weights and the term into the source.
func (o *outputFlags) apply(s *source) {
	o.weights.apply(s.Problem)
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
	if list = append(list, more...); o.force {
		return list, list.check(nil)
	}
	return list, list.check(s.files)
}
