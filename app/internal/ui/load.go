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
	"slotwise/internal/words"
	"slotwise/solver/format/input"
	"slotwise/solver/format/project"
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
		return func() {
			s.intake = nil
			s.adopt([]input.Found{{Name: p.Name, Origin: input.Instance, Problem: p}}, nil)
		}
	}
	s.load("Making the sample…", func() task { return work })
}

// adopt opens the problems that were found, and shows the first. Those that
// revise base, the document that they were read against, become steps in it.
func (s *Shell) adopt(found []input.Found, base *document) (first *document) {
	previous, comparing := s.current, s.screen == compareScreen && found[0].Origin == input.Instance
	if s.abandonRun(); !comparing {
		s.closeOldest()
	}
	slices.SortStableFunc(found, func(a, b input.Found) int { return compareNames(a.Name, b.Name) })
	var revised *input.Found
	for _, f := range found {
		if (f.Origin == input.Update || f.Origin == input.TimetableOnly) && !base.closed && len(found) == 1 {
			first, revised = base, &f
		} else {
			first = cmp.Or(first, s.add(f))
		}
	}
	if s.screen == startScreen || s.screen == importScreen {
		// The screen that had the focus is about to go.
		s.ctx.Defer(func(app.Context) { element("solve").Call("focus") })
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
func (s *Shell) add(f input.Found) *document {
	work := project.Project{Problem: f.Problem, Timetable: f.Timetable, Settings: f.Settings}
	if f.Origin != input.Project {
		if twin := s.twinOf(work); twin != nil {
			return twin
		}
		if s.current != nil {
			work.Settings = s.current.settings
		}
		if !work.Problem.OnPeriods() {
			// The other algorithms could only refuse it.
			work.Settings.Algorithm = ""
		}
	}
	d := s.open(s.freeName(cmp.Or(f.Name, "Timetable")), work, shelf.NewPlace())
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
	d.Replace("Update the data", f.Problem, f.Timetable)
	text := "The data is updated. Undo takes that back."
	if d.Started() && !d.Score().Feasible() {
		text = "The data is updated and your timetable carried over. Repair makes it fit again, moving as little as it can."
	}
	s.notify(notice{key: "loaded", text: text})
}
