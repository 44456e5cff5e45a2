//go:build js && wasm

package ui

import (
	"context"
	"errors"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/shelf"
	"slotwise/app/internal/storage"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver/format/output"
)

// everything stands for all the work where one id would stand for a piece of it.
const everything = "*"

// onShelf makes work wait for its turn at the shelf.
func (s *Shell) onShelf(work task) task {
	return func() func() {
		s.shelfTurn.Lock()
		defer s.shelfTurn.Unlock()
		return work()
	}
}

// restore brings back what this tab had open, or else the latest work.
func (s *Shell) restore() {
	s.background(s.onShelf(func() func() {
		// If storage is blocked, the first save says so.
		entries, _ := shelf.List()
		return func() {
			if s.stored = entries; len(entries) > 0 && s.current == nil && s.intake == nil && !s.loading.active() {
				own := slices.IndexFunc(entries, func(e shelf.Entry) bool { return e.ID == rememberedInTab() })
				s.switchTo(entries[max(own, 0)].ID)
			}
		}
	}))
}

func (s *Shell) listStored() {
	s.background(s.onShelf(func() func() {
		entries, _ := shelf.List()
		return func() { s.stored = entries }
	}))
}

// switchTo shows a piece of work, open or stored.
func (s *Shell) switchTo(id string) {
	if d := s.documentWith(id); d != nil {
		s.show(d)
		return
	}
	i := slices.IndexFunc(s.stored, func(e shelf.Entry) bool { return e.ID == id })
	if i < 0 {
		return
	}
	name := s.stored[i].Name
	work := s.onShelf(func() func() {
		place, work, err := shelf.Open(context.Background(), id)
		if err != nil {
			return func() { s.fail("“"+name+"” could not be opened.", err) }
		}
		w, ours := newWorkspace(work.Problem, work.Timetable), place.Claim()
		w.Resume(work.Edits)
		w.ResumeAmendments(work.Amendments)
		return func() {
			d := s.documentWith(id)
			if d == nil {
				s.closeOldest()
				d = s.open(name, w, work.Settings, place)
				if d.ScheduleWork = work.ScheduleWork; !ours {
					s.branch(d, "“"+name+"” is open in another tab.")
				}
			}
			s.show(d)
		}
	})
	s.load("Opening your work…", func() task { return work })
}

func (s *Shell) forget(id string) {
	s.stored = slices.DeleteFunc(s.stored, func(e shelf.Entry) bool { return e.ID == id })
}

// discard deletes a piece of work, or everything, from memory and from storage.
func (s *Shell) discard(id string) {
	for _, d := range slices.Clone(s.documents) {
		if id == everything || d.place.ID() == id {
			s.close(d)
		}
	}
	remove := func() error { return shelf.Delete(id) }
	if s.forget(id); id == everything {
		s.stored, s.intake, s.notices, s.compare, remove = nil, nil, nil, nil, storage.Erase
		webapi.Global("sessionStorage").Call("removeItem", tabKey)
	}
	if s.confirming = ""; s.current == nil {
		s.screen, s.board, s.failure = startScreen, nil, ""
		s.announceFindings()
	}
	s.background(s.onShelf(func() func() {
		err := remove()
		return func() {
			if err != nil && (id == everything || !errors.Is(err, storage.ErrBlocked)) {
				s.fail("The stored work could not be erased.", err)
			} else if id == everything {
				s.notify(notice{key: "erased", text: "Everything that Slotwise had stored in this browser is erased."})
			}
		}
	}))
}

func (s *Shell) savedBody() []app.UI {
	var items []app.UI
	for _, entry := range s.allWork() {
		items = append(items, s.savedItem(entry))
	}
	if items == nil {
		items = append(items, app.Li().Class("muted").Text("Nothing is stored."))
	}
	erase := app.UI(app.Div().Body(s.button("Erase everything", func() { s.confirm(everything) }).Class("danger")))
	if s.confirming == everything {
		erase = s.confirmation("This closes and erases all your work here, and cannot be undone.", "Yes, erase everything", everything)
	}
	return []app.UI{
		section("As a file",
			hint("A project file holds the data, timetable, pins and settings. Drop it on Slotwise on any computer to go on."),
			app.Div().Body(s.iconButton(iconDownload, "Save a project file", func() { s.export(output.Request{Kind: output.Project}) }).Disabled(s.current == nil)),
		),
		section("In this browser",
			hint("Your work is saved here as you go, and comes back when you return. Enrolments are personal data, so erase them before you leave a shared computer."),
			erase,
		),
		app.Ul().ID("stored").Class("items").Body(items...),
	}
}

func (s *Shell) savedItem(entry shelf.Entry) app.UI {
	if s.confirming == entry.ID {
		return app.Li().Body(s.confirmation("Delete “"+entry.Name+"” for good?", "Yes, delete it", entry.ID))
	}
	used := webapi.Global("Date").New(float64(entry.Used)).Call("toLocaleString", "en-GB", map[string]any{"dateStyle": "medium", "timeStyle": "short"})
	return app.Li().Class("item").Body(
		app.Span().Body(
			s.button(entry.Name, func() { s.switchTo(entry.ID) }, entry.ID).Class("link"),
			app.Small().Text(entry.Summary), app.Small().Text(used.String()),
		),
		s.button("Delete", func() { s.confirm(entry.ID) }, entry.ID).Class("small").Aria("label", "Delete "+entry.Name),
	)
}

// confirm asks before deleting, with the focus on the safe answer.
func (s *Shell) confirm(id string) {
	s.confirming = id
	s.ctx.Defer(func(app.Context) { element("keep").Call("focus") })
}

func (s *Shell) confirmation(question, yes, id string) app.UI {
	answer := func(do func()) func() {
		return func() { do(); element("panel").Call("focus") }
	}
	return app.Section().Class("note bad stack").Role("alert").Body(
		app.P().Text(question),
		app.Div().Class("row").Body(
			s.button(yes, answer(func() { s.discard(id) }), id).Class("danger"),
			s.button("Keep", answer(func() { s.confirming = "" })).ID("keep"),
		),
	)
}
