// Package ui is the shell of the page: everything around the timetable.
package ui

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// Shell is the root component.
type Shell struct{ app.Compo }

// Render draws the page.
func (s *Shell) Render() app.UI {
	return app.Div().Class("shell").Body(app.Div().ID("status").DataSet("state", "empty").Text("No problem loaded"))
}
