//go:build js && wasm

package ui

import (
	"fmt"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
)

// live is the part of the shell that follows a run: status, charts and progress.
type live struct {
	app.Compo
	shell *Shell
}

// Render draws the status.
func (l *live) Render() app.UI {
	s := l.shell
	tone, headline, detail := s.statusText()
	spent := 0
	if s.run != nil {
		spent = int(1000 * s.run.elapsed / s.run.options.Time)
	}
	return app.Div().Class("live").Body(
		app.Div().ID("status").Role("status").DataSets(s.statusData()).Body(
			app.Strong().Class(tone).Text(headline),
			// Announcing the clock ten times a second would drown everything else.
			app.Span().Class("number").Aria("hidden", s.run != nil).Text(detail),
		),
		app.Progress().Class("progress").Aria("label", "Time used").Max(1000).Value(spent).Hidden(s.run == nil),
		l.charts(),
	)
}

func (s *Shell) statusText() (tone, headline, detail string) {
	switch {
	case s.run != nil:
		return s.runText()
	case s.loading.active():
		return "", s.loading.label, ""
	case s.failure != "" && s.screen == importScreen:
		return "bad", "Something could not be read", s.failure
	case s.failure != "":
		return "bad", "Something went wrong", s.failure
	case s.awaitsTables():
		return "", "More tables are needed", "Drop the rest, together or one at a time."
	case s.current == nil:
		return "", "Nothing loaded yet", "Drop your files anywhere, or try a sample."
	}
	return s.current.verdict()
}

func (s *Shell) runText() (tone, headline, detail string) {
	r := s.run
	detail = fmt.Sprintf("%s of %s", seconds(r.elapsed), limit(r.options.Time))
	switch {
	case r.options.Repair:
		return "", "Repairing…", detail
	case r.options.Revise != nil:
		return "", "Looking for changes…", detail
	case r.complete == 0:
		return "", "Finding places…", detail
	case r.options.From == nil:
		detail += " · all placed in " + seconds(r.complete)
	}
	return "good", "All placed. Improving…", detail
}

func (l *live) charts() app.UI {
	d := l.shell.current
	if d == nil || l.shell.screen != timetableScreen || d.isSchedule() {
		return nil
	}
	h, score := &d.history, d.Score()
	affected, soft := "", "–"
	if d.Started() {
		soft = words.Thousands(score.Soft)
	}
	switch p := d.Problem(); {
	case score.Unplaced == 0 || p.Curricula || d.unsectioned():
	case p.Numbered:
		affected = "distance " + words.Thousands(score.Distance)
	case len(p.Students) > 0:
		affected = words.Count(score.Distance, "enrolment")
	}
	charts := []app.UI{
		h.trend("chart-unplaced", "Not placed", words.Thousands(score.Unplaced), affected, func(r reading) float64 { return r.unplaced }),
	}
	if score.StudentConflicts > 0 || slices.ContainsFunc(h.readings, func(r reading) bool { return r.clashes > 0 }) {
		charts = append(charts, h.trend("chart-clashes", "Clashes", words.Thousands(score.StudentConflicts), "for students", func(r reading) float64 { return r.clashes }))
	}
	charts = append(charts, h.trend("chart-soft", "Soft cost", soft, "lower is better", func(r reading) float64 { return r.soft }))
	if p := h.population; p != nil {
		charts = append(charts, h.trend("chart-population", "Generation", words.Thousands(p.Generation),
			fmt.Sprintf("best %d, mean %.1f", p.BestUnplaced, p.MeanUnplaced),
			func(r reading) float64 { return r.populationBest }, func(r reading) float64 { return r.populationMean }))
	}
	return app.Div().Class("charts").Body(charts...)
}

// seconds writes a measured time.
func seconds(d time.Duration) string {
	switch {
	case d < time.Second:
		return fmt.Sprintf("%.2f s", d.Seconds())
	case d < time.Minute:
		return fmt.Sprintf("%.1f s", d.Seconds())
	}
	return fmt.Sprintf("%d min %d s", int(d.Minutes()), int(d.Seconds())%60)
}

// limit writes a chosen time.
func limit(d time.Duration) string {
	if d%time.Minute == 0 {
		return fmt.Sprintf("%g min", d.Minutes())
	}
	return fmt.Sprintf("%g s", d.Seconds())
}
