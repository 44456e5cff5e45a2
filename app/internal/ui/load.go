//go:build js && wasm

package ui

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/pool"
	"slotwise/app/internal/shelf"
	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/format/input"
	"slotwise/solver/generate"
)

// loading queues what brings in a problem, so that drops are read in the order they came.
type loading struct {
	label string
	queue []loadJob
	// thenSolve is set if Solve was pressed meanwhile.
	thenSolve bool
}

// A loadJob's prepare reads the state when its turn comes.
type loadJob struct {
	label   string
	prepare func() task
}

func (l *loading) active() bool { return len(l.queue) > 0 }

func (s *Shell) load(label string, prepare func() task) {
	if s.loading.queue = append(s.loading.queue, loadJob{label, prepare}); len(s.loading.queue) == 1 {
		s.loadNext()
	}
}

func (s *Shell) loadNext() {
	job := s.loading.queue[0]
	s.loading.label = job.label
	work := job.prepare()
	s.background(func() func() {
		alter := work()
		return func() {
			alter()
			if s.loading.queue = s.loading.queue[1:]; s.loading.active() {
				s.loadNext()
				return
			}
			wanted := s.loading.thenSolve && s.failure == "" && s.screen != importScreen
			if s.loading = (loading{}); wanted {
				s.solve()
			}
		}
	})
}

func (s *Shell) openSample(sample generate.Sample) {
	work := func() func() {
		p, err := pool.Sample(context.Background(), sample.ID)
		if err != nil {
			return func() { s.fail("The sample could not be made.", err) }
		}
		found := arrive(input.Found{Name: p.Name, Origin: input.Instance, Problem: p})
		return func() {
			s.intake = nil
			s.adopt(found, nil)
		}
	}
	s.load("Making the sample…", func() task { return work })
}

// An arrival is a problem that was found, ready to be opened.
type arrival struct {
	input.Found
	workspace *workspace.Workspace
}

// arrive blocks.
func arrive(found ...input.Found) (arrivals []arrival) {
	for _, f := range found {
		arrivals = append(arrivals, arrival{f, newWorkspace(f.Problem, f.Timetable)})
	}
	return arrivals
}

// adopt opens the problems that were found, and shows the first. Those that
// revise base, the document that they were read against, become steps in it.
func (s *Shell) adopt(found []arrival, base *document) (first *document) {
	previous, comparing := s.current, s.screen == compareScreen && found[0].Origin == input.Instance
	if s.abandonRun(); !comparing {
		s.closeOldest()
	}
	slices.SortStableFunc(found, func(a, b arrival) int { return compareNames(a.Name, b.Name) })
	var revised *input.Found
	for _, f := range found {
		if (f.Origin == input.Update || f.Origin == input.TimetableOnly) && !base.closed && len(found) == 1 {
			first, revised = base, &f.Found
		} else {
			first = cmp.Or(first, s.add(f))
		}
	}
	if s.screen == startScreen || s.screen == importScreen || first.isSchedule() && (revised == nil || s.screen == auditScreen) {
		// What had the focus is about to go. Moving it lays out the page, so that waits for the next task.
		s.ctx.Defer(func(app.Context) {
			next := "solve"
			if s.screen == auditScreen {
				next = "audit-title"
			}
			go func() { webapi.Yield(); element(next).Call("focus") }()
		})
	}
	s.show(first)
	s.dismissPassing()
	switch {
	case comparing:
		s.showComparison()
	case revised != nil:
		s.revise(*revised)
	case len(found) > 1:
		s.notify(notice{key: "loaded", text: fmt.Sprintf("Opened %s. Switch between them in the list at the top.", words.Count(len(found), "problem"))})
	case previous != nil && previous != first && !previous.closed && previous.Started():
		id := previous.place.ID()
		s.notify(notice{key: "loaded", text: "Your work on “" + previous.name + "” is kept in the list at the top.", action: "Go back to it", do: func() { s.switchTo(id) }})
	}
	s.touch(first)
	return first
}

// compareNames puts big_2 before big_10.
func compareNames(a, b string) int {
	const digits = "0123456789"
	return cmp.Or(cmp.Compare(strings.TrimRight(a, digits), strings.TrimRight(b, digits)), cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
}

// add opens one problem. Unless it is a project, it takes the settings of the one before.
func (s *Shell) add(f arrival) *document {
	if f.Origin != input.Project {
		if twin := s.twinOf(f.Found); twin != nil {
			return twin
		}
		if s.current != nil {
			f.Settings = s.current.settings
			f.Settings.Calendar = s.current.calendarFor(f.Problem)
		}
		if !f.Problem.OnPeriods() {
			// The other algorithms could only refuse it.
			f.Settings.Algorithm = ""
		}
	}
	d := s.open(s.freeName(cmp.Or(f.Name, "Timetable")), f.workspace, f.Settings, shelf.NewPlace())
	s.touch(d)
	return d
}

// revise applies new tables or a new timetable to the current document, as one step to undo.
func (s *Shell) revise(f input.Found) {
	d := s.current
	if d.ran = false; f.Origin == input.TimetableOnly {
		d.SetTimetable("Load a timetable", f.Timetable, f.Problem.Sectioning())
		return
	}
	notes := d.Replace("Update the data", tolerant(f.Problem), f.Timetable)
	defer s.noteCarried(notes, 2)
	if d.isSchedule() {
		s.announceUpdate()
		return
	}
	text := "The data is updated. Undo takes that back."
	if d.Started() && !d.Score().Feasible() {
		text = "The data is updated and your timetable carried over. Repair makes it fit again, moving as little as it can."
	}
	s.notify(notice{key: "loaded", text: text})
}
