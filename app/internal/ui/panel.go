//go:build js && wasm

package ui

import "github.com/maxence-charriere/go-app/v9/pkg/app"

// A panel opens over the right of the screen. It is never modal, and leaves the strip free.
type panel string

const (
	noPanel       panel = ""
	settingsPanel panel = "Settings"
	exportPanel   panel = "Export"
	findingsPanel panel = "What cannot work"
	savedPanel    panel = "Saved work"
	aboutPanel    panel = "About"
)

func (s *Shell) panelButton(picture icon, which panel) app.HTMLButton {
	return s.iconButton(picture, string(which), func() {
		if s.panel == which {
			s.closePanel()
		} else {
			s.openPanel(which)
		}
	}).Aria("expanded", s.panel == which)
}

func (s *Shell) openPanel(which panel) {
	s.panel, s.opener, s.confirming, s.whose, s.withNames = which, focused(), "", whose{}, false
	s.ctx.Defer(func(app.Context) { element("panel").Call("focus") })
	if which == savedPanel {
		s.listStored()
	}
}

func (s *Shell) closePanel() {
	s.panel = noPanel
	s.opener.Call("focus")
}

func (s *Shell) sidePanel() app.UI {
	var body []app.UI
	switch {
	case s.panel == savedPanel:
		body = s.savedBody()
	case s.panel == aboutPanel:
		body = aboutBody()
	case s.panel == noPanel || s.current == nil:
		return nil
	case s.panel == settingsPanel:
		body = s.settingsBody()
	case s.panel == exportPanel:
		body = s.exportBody()
	default:
		body = s.findingsBody()
	}
	return app.Aside().ID("panel").Class("panel").TabIndex(-1).Aria("label", string(s.panel)).OnKeyDown(s.onPanelKey).Body(
		app.Div().Class("panel-head").Body(app.H2().Text(string(s.panel)), s.closeButton("Close the panel", s.closePanel)),
		app.Div().Class("panel-body stack").TabIndex(0).Role("group").Aria("label", string(s.panel)).Body(body...),
	)
}

func (s *Shell) onPanelKey(_ app.Context, e app.Event) {
	if e.Get("key").String() == "Escape" {
		s.closePanel()
	}
}
