//go:build js && wasm

package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/about"
)

func aboutBody() []app.UI {
	build := about.Current()
	var components []app.UI
	for _, c := range build.Components {
		components = append(components, app.Li().Body(componentNotices(c)))
	}
	return []app.UI{
		app.P().Text("Slotwise makes university course timetables. It runs wholly in your browser, and no data leaves your machine."),
		section("Version "+build.Source.Version(), hint(build.Source.Sentence())),
		section("Software by others",
			hint("Slotwise includes these, each under its own licence. Open one to read it."),
			app.Ul().ID("components").Class("items").Body(components...),
		),
	}
}

func componentNotices(c about.Component) app.UI {
	var notices []app.UI
	for _, notice := range c.Notices {
		notices = append(notices, app.H4().Text(notice.Path), app.Pre().Text(notice.Text))
	}
	return app.Details().Body(
		app.Summary().Body(app.Text(c.Name+" "), app.Small().Text(c.Version)),
		app.Div().Class("stack").Body(notices...),
	)
}
