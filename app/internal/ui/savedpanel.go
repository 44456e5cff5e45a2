//go:build js && wasm

package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/shelf"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver/format/output"
)

// allStored is confirmed in place of an id, to erase what is stored and close nothing.
const allStored = "stored"

func (s *Shell) savedBody() []app.UI {
	var items []app.UI
	for _, entry := range s.allWork() {
		items = append(items, s.savedItem(entry))
	}
	if items == nil {
		items = append(items, app.Li().Class("muted").Text("Nothing is stored."))
	}
	remark := app.P().ID("unfiled").Role("status").Class("note")
	switch {
	case s.exports > 0:
		remark.Text("Preparing the file…")
	case s.current != nil && s.current.unfiled():
		remark.Class("warn").Text(unfiledText)
	default:
		remark.Hidden(true)
	}
	return []app.UI{
		section("As a file",
			remark,
			app.Div().Class("pair").Body(
				s.iconButton(iconDownload, "Save a project file", func() { s.export(output.Request{Kind: output.Project}) }).Disabled(s.current == nil),
				s.pageButton(),
			),
			hint("A project file holds the data, timetable, pins and settings, to drop on Slotwise anywhere. "+pageText),
			s.pageChoice(),
		),
		s.browserSection(),
		app.Ul().ID("stored").Class("items").Body(items...),
	}
}

func (s *Shell) browserSection() app.UI {
	about := append(s.risks(), hint("Enrolments are personal data, so erase them before you leave a shared computer."))
	var unstore app.UI
	if savingOff.Made() {
		about = []app.UI{hint("Saving is off, so the open work lasts only until you leave the page. Save a project file to keep it.")}
		if len(s.stored) > 0 {
			about = append(about, app.P().Class("note warn").Text("What was saved before is still in this browser."))
			unstore = s.button("Remove what was saved", func() { s.confirm(allStored) })
		}
	}
	erase := app.UI(app.Div().Class("row").Body(unstore, s.button("Erase everything", func() { s.confirm(everything) }).Class("danger")))
	switch s.confirming {
	case everything:
		erase = s.confirmation("This closes and erases all your work here, and cannot be undone.", "Yes, erase everything", func() { s.discard(everything) })
	case allStored:
		erase = s.confirmation("Work that you have opened since loading this page stays open. The rest is gone for good.", "Yes, remove it", s.unstore)
	}
	return section("In this browser",
		s.tick("saving", "Save my work here as I go", !savingOff.Made(), s.setSaving), app.Div().Class("stack").Body(about...), erase,
	)
}

func (s *Shell) savedItem(entry shelf.Entry) app.UI {
	if s.confirming == entry.ID {
		return app.Li().Body(s.confirmation("Delete “"+entry.Name+"” for good?", "Yes, delete it", func() { s.discard(entry.ID) }))
	}
	used := webapi.Global("Date").New(float64(entry.Used)).Call("toLocaleString", "en-GB", map[string]any{"dateStyle": "medium", "timeStyle": "short"}).String()
	if !s.saving && s.storedAt(entry.ID) < 0 {
		used = "Open, and not saved in this browser"
	}
	var unfiled app.UI
	if !entry.Filed {
		unfiled = app.Span().Class("badge warn").Text("Changes in no file")
	}
	return app.Li().Class("item").Body(
		app.Span().Body(
			s.button(entry.Name, func() { s.switchTo(entry.ID) }, entry.ID).Class("link"),
			app.Small().Text(entry.Summary), app.Small().Body(app.Text(used), unfiled),
		),
		s.button("Delete", func() { s.confirm(entry.ID) }, entry.ID).Class("small").Aria("label", "Delete "+entry.Name),
	)
}

// confirm asks before deleting, with the focus on the safe answer.
func (s *Shell) confirm(id string) {
	s.confirming = id
	s.ctx.Defer(func(app.Context) { element("keep").Call("focus") })
}

func (s *Shell) confirmation(question, yes string, do func()) app.UI {
	answer := func(do func()) func() {
		return func() { do(); element("panel").Call("focus") }
	}
	return app.Section().Class("note bad stack").Role("alert").Body(
		app.P().Text(question),
		app.Div().Class("row").Body(
			s.button(yes, answer(do), s.confirming).Class("danger"),
			s.button("Keep", answer(func() { s.confirming = "" })).ID("keep"),
		),
	)
}
