//go:build js && wasm

package ui

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board"
	"slotwise/app/internal/shelf"
	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/format/output"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// A document is an open problem with all that the page knows about it.
type document struct {
	*workspace.Workspace
	name, summary string
	settings      project.Settings
	used          time.Time

	// stated is the problem as of its last change other than to the sectioning,
	// which a run changes ten times a second. It is what is examined and stored.
	stated *model.Problem
	// native is the format of the problem's solutions.
	native output.Kind

	history history
	// outcome says how the last run ended, until the next change.
	outcome string
	ran     bool
	// fitted is whether the timetable was feasible after the last edit or run.
	fitted bool
	// givenUp says who has a clash or too few seats, once that is known.
	// counted is the last revision for which they were counted.
	givenUp string
	counted int

	// examined is the problem that the report is about.
	examined    *model.Problem
	report      diagnose.Report
	stopExamine context.CancelFunc
	// examining is when the diagnosis under way began. postponed is set if a search has put it off.
	examining time.Time
	postponed bool
	counsel   counsel

	shelf.ScheduleWork
	// unfolded counts, by list, the rows that a schedule's audit shows beyond the first.
	unfolded map[string]int
	// announced is the revision that the notice of an update offers to undo.
	announced int

	place *shelf.Place
	// changes counts what there was to save, and saved how much of it has been.
	changes, saved int
	// unkept is set when saving has failed, until the next change.
	unkept bool
	// erased is the place, if another tab has erased it.
	erased *shelf.Place
	// filed is the state that was opened from files, or last saved as a project file.
	filed  state
	closed bool
}

func (d *document) entry() shelf.Entry {
	return shelf.Entry{ID: d.place.ID(), Name: d.name, Summary: d.summary, Used: d.used.UnixMilli(), Filed: !d.unfiled()}
}

// untouched reports whether the document is still as it was loaded.
func (d *document) untouched() bool { return d.Revision() == 0 && !d.Solving() }

// restate notes an edit to the problem, unless it only moved students between sections.
func (d *document) restate() {
	p := d.Problem()
	regrouped := d.stated != nil && len(p.Offerings) > 0 && len(p.Courses) == len(d.stated.Courses) &&
		reflect.DeepEqual(p.WithSections(d.stated.Sectioning()), d.stated)
	if !regrouped {
		d.stated, d.summary, d.native = p, summarise(p), nativeKind(p, d.Loaded())
	}
}

// newWorkspace blocks. It scores the timetable, which on a real term needs a task to itself.
func newWorkspace(p *model.Problem, t model.Timetable) *workspace.Workspace {
	webapi.Yield()
	defer webapi.Yield()
	return workspace.New(tolerant(p), t)
}

// open adds a document without showing it.
func (s *Shell) open(name string, w *workspace.Workspace, settings project.Settings, place *shelf.Place) *document {
	d := &document{
		Workspace: w, name: name, settings: settings, place: place, used: time.Now(), stopExamine: func() {}, counted: -1,
		unfolded: map[string]int{},
	}
	d.restate()
	d.filed = d.state()
	revision, problem := d.Revision(), d.Problem()
	d.Subscribe(func() {
		if d.Revision() == revision {
			return
		}
		if !d.Solving() {
			if d.Problem() != problem {
				d.restate()
				s.keepSolvable(d, problem)
			}
			s.change(func() { s.edited(d) })
		}
		revision, problem = d.Revision(), d.Problem()
	})
	s.documents = append(s.documents, d)
	return d
}

// edited follows a change that the user made to a document.
func (s *Shell) edited(d *document) {
	d.outcome, d.ran, s.failure = "", d.ran && d.Started(), ""
	if !d.Solving() {
		d.history = history{}
	}
	if d.Revision() != d.announced {
		s.dismiss(updatedKey)
	}
	s.touch(d)
	s.askToKeep()
	if d == s.current && d.stated != d.examined {
		s.examine(d)
	} else if d == s.current && d.Score().Feasible() != d.fitted {
		s.advise(d)
	}
	d.fitted = d.Score().Feasible()
}

// show makes a document the current one. A schedule opens on its audit.
func (s *Shell) show(d *document) {
	onItsBoard := d == s.current && s.screen == timetableScreen
	if d != s.current {
		s.abandonRun()
		s.current, s.panel = d, noPanel
		s.dismissPassing()
	}
	if s.board == nil {
		s.board = s.newBoard()
	}
	if s.board.Workspace = d.Workspace; s.board.Mounted() {
		s.board.Update()
	}
	d.used = time.Now()
	rememberInTab(d.place.ID())
	if s.goTo(timetableScreen); d.isSchedule() && !onItsBoard {
		s.goTo(auditScreen)
	}
	s.examine(d)
}

func (s *Shell) newBoard() *board.Board {
	return &board.Board{
		OnRepair: func(_ app.Context, joined bool) { s.change(func() { s.repair(joined) }) },
		OnExportChanges: func(_ app.Context, before model.Timetable, sections model.Sectioning) {
			s.change(func() { s.exportChanges(before, sections) })
		},
		OnExportGivenUp:  func(app.Context) { s.change(func() { s.export(output.Request{Kind: output.GivenUp}) }) },
		OnPrint:          func(_ app.Context, of workspace.Subject) { s.change(func() { s.print(s.selectionOf(of)) }) },
		OnExportCalendar: func(_ app.Context, of workspace.Subject) { s.change(func() { s.exportCalendar(s.selectionOf(of)) }) },
	}
}

func summarise(p *model.Problem) string {
	size := words.Size(p)
	if p.Schedule() != nil {
		size = slices.DeleteFunc(size, func(part string) bool { return part == words.Count(0, words.StudentNoun(p)) })
	}
	return strings.Join(size, " · ")
}
