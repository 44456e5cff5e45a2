//go:build js && wasm

package ui

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
)

// strip holds the controls of a run. Scripts rely on Solve, Stop and
// Download, so those are there on every screen.
func (s *Shell) strip() app.UI {
	var choices, actions app.UI
	class, solve := "strip idle", s.iconButton(iconPlay, "Solve", s.solve).ID("solve").Disabled(!s.canSolve())
	download := s.button("Download "+s.solutionName(), s.exportSolution).ID("download").Disabled(s.current == nil)
	if s.current.isSchedule() {
		solve.Title("The same as Improve: it moves at most " + words.Count(s.current.mostMoves(), "class") + ", and Undo takes that back.")
		download.Class("primary").Title("The schedule in its own columns, with the changes made")
	} else {
		solve.Class("primary")
	}
	if s.onDocument() && s.current.isSchedule() {
		class, actions = "strip idle of-schedule", s.scheduleBar()
	} else if s.onDocument() && s.current != nil {
		class, choices = "strip", s.runChoices()
	}
	return app.Section().Class(class).Aria("label", "Search").Body(
		app.Div().Class("controls").Body(
			app.Div().Class("row").Body(
				solve,
				s.iconButton(iconStop, "Stop", s.stop).ID("stop").Disabled(!s.canStop()),
				s.button("Start over", s.startOver).Title("Search again from an empty timetable. Pins stay, and Undo brings this one back.").
					Hidden(choices == nil).Disabled(!s.canSolve() || s.current == nil || !s.current.Started()),
				download,
			),
			choices,
		),
		s.live,
		actions,
	)
}

func (s *Shell) solutionName() string {
	if s.current.isSchedule() {
		return "schedule"
	}
	return "." + string(s.solutionKind())
}

func (s *Shell) canSolve() bool {
	return !s.canStop() && (s.current != nil || s.loading.active())
}

func (s *Shell) canStop() bool { return s.run != nil || s.loading.thenSolve }

// publish shows a change of state. go-app renders on its next frame, so the
// parts that scripts read are also set at once: a script that has clicked Solve
// must never see the state before the click.
func (s *Shell) publish() {
	if state := s.state(); element("status").Get("dataset").Get("state").String() == "empty" && (state == "ready" || state == "error") {
		// A script that sees reading end will look for the result, so that is drawn first.
		s.ctx.Defer(func(app.Context) { s.setStatusData() })
	} else {
		s.setStatusData()
	}
	// A disabled button would drop the keyboard's focus.
	hadFocus := focused().Get("id").String()
	element("solve").Set("disabled", !s.canSolve())
	element("stop").Set("disabled", !s.canStop())
	element("download").Set("disabled", s.current == nil)
	if hadFocus == "solve" && s.canStop() {
		element("stop").Call("focus")
	} else if hadFocus == "stop" && s.canSolve() {
		element("solve").Call("focus")
	}
	s.showSaved()
	s.countClashing()
	s.ctx.Defer(s.showChosenProblem)
	s.live.Update()
}

func (s *Shell) setStatusData() {
	dataset := element("status").Get("dataset")
	for name, value := range s.statusData() {
		dataset.Set(name, value)
	}
}

// statusData gives the data attributes of #status.
func (s *Shell) statusData() map[string]any {
	data := map[string]any{"state": s.state(), "unplaced": "", "soft": ""}
	if s.current != nil {
		score := s.current.Score()
		data["unplaced"], data["soft"] = strconv.Itoa(score.Unplaced), strconv.Itoa(score.Soft)
	}
	return data
}

func (s *Shell) state() string {
	switch {
	case s.canStop():
		return "solving"
	case s.loading.active():
		return "empty"
	case s.failure != "":
		return "error"
	case s.current == nil || s.awaitsTables():
		return "empty"
	case s.current.ran:
		return "done"
	}
	return "ready"
}
