//go:build js && wasm

package ui

import (
	"github.com/hack-pad/safejs"
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/compare"
	"slotwise/app/internal/storage"
	"slotwise/solver/model"
)

func (s *Shell) topbar() app.UI {
	return app.Header().Class("topbar").Body(
		app.H1().Body(s.iconButton(iconLogo, "Slotwise", func() { s.goTo(startScreen) }).Class("brand quiet").Title("Start screen and samples")),
		s.problemBar(),
		app.Nav().Class("topbar-actions").Aria("label", "Main").Body(
			app.Label().Class("button quiet picker").Body(
				iconOpen.render(), app.Text("Open files"),
				app.Input().ID("files").Type("file").Multiple(true).Title("").OnChange(s.onPick),
			),
			s.panelButton(iconDownload, exportPanel).Class("quiet").Disabled(s.current == nil),
			s.iconButton(iconCompare, "Compare", s.toggleCompare).Class("quiet").Aria("pressed", s.screen == compareScreen),
			s.panelButton(iconSaved, savedPanel).ID("saved-work").Class("quiet"),
			s.panelButton(iconInfo, aboutPanel).Class("quiet"),
		),
	)
}

func (s *Shell) onPick(ctx app.Context, _ app.Event) {
	s.take(storage.Picked(safejs.Safe(app.JSValue(ctx.JSSrc()))))
	s.publish()
}

func (s *Shell) toggleCompare() {
	if s.screen == compareScreen {
		s.goTo(timetableScreen)
	} else {
		s.showComparison()
	}
}

func (s *Shell) showComparison() {
	var problems []*model.Problem
	for _, d := range s.documents {
		// Two problems may share a name, but no two documents do.
		named := *d.Problem()
		named.Name = d.name
		problems = append(problems, &named)
	}
	// Once made, the view stays mounted, so that a study goes on behind the other screens.
	if s.compare == nil {
		s.compare = &compare.View{}
	}
	if s.compare.Problems = problems; s.compare.Mounted() {
		s.compare.Update()
	}
	s.goTo(compareScreen)
}

// showChosenProblem sets the list by hand: when its options shift, go-app cannot
// tell that the user has moved the selection.
func (s *Shell) showChosenProblem(app.Context) {
	if s.current != nil && !s.loading.active() {
		element("instance").Set("value", s.current.place.ID())
	}
}

// problemBar names the problem on show, in a list of all that are open or stored.
func (s *Shell) problemBar() app.UI {
	bar := app.Div().Class("topbar-problem")
	if s.current == nil {
		return bar
	}
	var choices []choice
	for _, entry := range s.allWork() {
		choices = append(choices, choice{entry.ID, entry.Name})
	}
	beside := app.UI(app.Span().ID("summary").Text(s.current.summary))
	if !s.onDocument() {
		beside = s.button("Back to the timetable", func() { s.goTo(timetableScreen) }).Class("link")
	}
	return bar.Body(s.dropdown("instance", s.current.place.ID(), choices, s.switchTo).Aria("label", "Problem"), beside)
}
