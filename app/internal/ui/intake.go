//go:build js && wasm

package ui

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"slotwise/app/internal/pool"
	"slotwise/app/internal/storage"
	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/input"
	"slotwise/solver/format/sheet"
)

// An intake is the latest reading of files. Spreadsheets may come in several
// drops, so their files are kept and read again with each new one.
type intake struct {
	input.Result
	// arrivals take the place of the result's problems, until they are opened.
	arrivals []arrival
	files    []storage.File
	mappings []sheet.Mapping
	drops    int
	// given holds all the files of this reading, of which files keeps those with tables.
	given []storage.File
	// encodings holds those that the user has chosen, by file, and picked those being previewed, by card.
	encodings, picked map[string]string
	// built is the document made from these tables, or from those of an earlier drop.
	built *document
	// into is the schedule that they opened or updated.
	into *document
	// openedSchedule is set if they hold the schedule itself.
	openedSchedule bool
	// pending is set while the tables, as they are now, make no problem.
	pending bool
	// drafts holds the column matches being edited, by index into Tables.
	drafts map[int]*sheet.Mapping
}

func (in *intake) waiting() bool { return in != nil && in.pending }

func (s *Shell) awaitsTables() bool { return s.screen == importScreen && s.intake.waiting() }

// rebuildable returns the current document if it is no more than the intake's tables, or nil.
func (s *Shell) rebuildable() *document {
	if d := s.current; d != nil && s.intake != nil && s.intake.built == d && d.untouched() {
		return d
	}
	return nil
}

// against gives the options for reading files that may update a document.
func against(d *document) input.Options {
	if d == nil {
		return input.Options{}
	}
	return input.Options{Current: d.Problem(), Timetable: d.Timetable()}
}

// take reads dropped or picked files: alone at first, and then together with
// the earlier tables if they turn out to belong with them.
func (s *Shell) take(selection storage.Selection) { s.takeFiles(selection.Files) }

// takeFiles is [Shell.take] for files from anywhere. Fetching them blocks.
func (s *Shell) takeFiles(fetch func() ([]storage.File, error)) {
	s.load("Reading…", func() task {
		earlier, base, rebuilt := s.intake, s.current, s.rebuildable()
		options, joinable := against(base), earlier.waiting() || rebuilt != nil
		setAside := earlier.waiting() && s.screen != importScreen
		return func() func() {
			files, err := fetch()
			if err == nil && len(files) == 0 {
				return func() {}
			}
			next := &intake{files: files}
			if next.read(options, err); !joinable || setAside && next.arrivals != nil || !next.belongsWith(earlier) {
				return func() { s.settle(next, base, nil) }
			}
			if next = earlier.with(files, next.Tables); rebuilt != nil {
				options = input.Options{}
			}
			next.read(options, nil)
			return func() { s.settle(next, base, rebuilt) }
		}
	})
}

// match reads the tables again, with the user's account of one of them.
func (s *Shell) match(mapping sheet.Mapping) {
	in := s.intake
	s.load("Reading…", func() task {
		next, base, rebuilt := cmp.Or(s.intake, in).with(nil, nil), s.current, s.rebuildable()
		next.mappings = append(next.mappings, mapping)
		options := against(base)
		if rebuilt != nil {
			options = input.Options{}
		}
		return func() func() {
			next.read(options, nil)
			return func() { s.settle(next, base, rebuilt) }
		}
	})
}

// belongsWith reports whether these files go on with an earlier import, rather than start their own.
func (in *intake) belongsWith(earlier *intake) bool {
	whole := !slices.ContainsFunc(sheet.Kinds(), func(kind sheet.Kind) bool { return kind.Required() && in.tablesOf(kind) == nil }) ||
		slices.ContainsFunc(in.Found, func(found input.Found) bool { return found.Origin == input.Tables })
	switch {
	case len(in.Tables) == 0 || slices.ContainsFunc(in.arrivals, func(a arrival) bool { return a.Problem.Schedule() != nil }):
		return false
	case len(earlier.Missing)+len(earlier.Unread) > 0:
		return true
	case earlier.built != nil && len(in.Missing) > 0:
		// Had they shared its names, the rest would have been taken from the open problem.
		return !slices.ContainsFunc(in.Tables, func(table sheet.Layout) bool { return table.Kind != "" })
	}
	return !whole
}

func (in *intake) tablesOf(kind sheet.Kind) (indexes []int) {
	for i, table := range in.Tables {
		if table.Kind == kind {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// with returns an unread intake of these files and a later drop, which holds the tables.
func (in *intake) with(later []storage.File, tables []sheet.Layout) *intake {
	next := &intake{files: slices.Clone(in.files), mappings: slices.Clone(in.mappings), drops: in.drops + 1, encodings: map[string]string{}}
	maps.Copy(next.encodings, in.encodings)
	for _, table := range tables {
		// A table that comes again keeps its match, unless it now has headers that are known.
		next.mappings = slices.DeleteFunc(next.mappings, func(m sheet.Mapping) bool {
			return table.Kind != "" && m.File == table.File && m.Sheet == table.Sheet
		})
	}
	for _, file := range later {
		file.Drop = next.drops
		next.files = append(next.files, file)
	}
	return next
}

func cameIn(table sheet.Mapping, file storage.File) bool {
	return table.File == file.Name || strings.HasPrefix(table.File, file.Name+"/")
}

// read fills in the result, unless getting the files has already failed. It blocks.
func (in *intake) read(options input.Options, err error) {
	if options.Mappings, options.Encodings, in.given = in.mappings, in.encodings, in.files; err == nil {
		in.Result, err = pool.Read(context.Background(), in.files, options)
	}
	if err != nil {
		in.Errors = format.ErrorsOf(err, "")
		return
	}
	in.arrivals, in.Found = arrive(in.Found...), nil
	in.files = slices.DeleteFunc(slices.Clone(in.files), func(file storage.File) bool {
		return !slices.ContainsFunc(in.Tables, func(table sheet.Layout) bool { return cameIn(table.Mapping, file) })
	})
}

// settle shows what came of a reading against base. A problem found in it replaces rebuilt, if any.
func (s *Shell) settle(in *intake, base, rebuilt *document) {
	found := in.arrivals
	in.arrivals, in.drafts, in.picked = nil, map[int]*sheet.Mapping{}, map[string]string{}
	if len(found) == 0 && len(in.Tables) == 0 && s.intake.waiting() {
		// One unreadable file does not throw away the tables that came before it.
		s.intake.Errors = slices.Concat(in.Errors, s.intake.Errors)
		in = s.intake
	}
	s.intake, s.failure = in, ""
	s.dismiss(failureKey)
	if len(found) == 0 {
		in.built, in.pending = rebuilt, len(in.Tables) > 0
	} else {
		s.adoptTables(in, found, base, rebuilt)
	}
	switch {
	case len(in.Errors) > 0 && len(in.Tables) == 0 && s.current != nil:
		s.goTo(timetableScreen)
		s.failure = "A file could not be read. Nothing is lost."
		s.notify(notice{key: failureKey, tone: alarm, text: firstOf(in.Errors), action: "Details", do: s.reviewImport})
	case len(in.Errors) > 0:
		s.goTo(importScreen)
		s.failure = in.Errors[0].Error()
	case len(found) == 0:
		s.goTo(importScreen)
	case len(in.otherNotes()) > 0 && (in.into == nil || found[0].Origin != input.Schedule):
		s.notify(notice{key: "notes", text: "Note: " + firstOf(in.otherNotes()), action: "See what was read", do: s.reviewImport})
	}
	s.noteEncodings()
	if len(found) > 0 && s.onDocument() {
		s.noteKeeping()
	}
}

func firstOf(errs format.Errors) string {
	if more := len(errs) - 1; more > 0 {
		return errs[0].Error() + " (and " + words.Thousands(more) + " more)"
	}
	return errs[0].Error()
}

func (s *Shell) adoptTables(in *intake, found []arrival, base, rebuilt *document) {
	replaces := rebuilt != nil && rebuilt.untouched()
	if replaces {
		// Its name is then free for its successor.
		rebuilt.name = ""
	}
	d := s.adopt(found, base)
	if found[0].Origin == input.Tables {
		in.built = d
	}
	if d.isSchedule() {
		in.into, in.openedSchedule = d, found[0].Origin == input.Schedule
		d.noteReading(in.Notes)
		s.touch(d)
	}
	if replaces && d == rebuilt {
		d.name = s.freeName(found[0].Name)
	} else if replaces {
		s.discard(rebuilt.place.ID())
	}
}

func (s *Shell) reviewImport() {
	if s.intake != nil {
		s.dismissPassing()
		s.goTo(importScreen)
	}
}
