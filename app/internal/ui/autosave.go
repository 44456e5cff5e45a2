//go:build js && wasm

package ui

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"time"

	"slotwise/app/internal/host"
	"slotwise/app/internal/shelf"
	"slotwise/app/internal/storage"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/format/output"
	"slotwise/solver/format/project"
)

const (
	storageKey = "storage"
	tabsKey    = "tabs"
)

// touch notes that a document has something new to save.
func (s *Shell) touch(d *document) {
	d.changes++
	d.used, d.unkept = time.Now(), false
	s.saveNext()
}

// saveNext saves one document that needs it, the current one first, and then the next.
func (s *Shell) saveNext() {
	defer s.showSaved()
	needed := func(d *document) bool { return d != nil && d.saved != d.changes && !d.unkept && d.place != d.erased }
	queue := append([]*document{s.current}, s.documents...)
	first := slices.IndexFunc(queue, needed)
	if s.saving || first < 0 || savingOff.Made() {
		return
	}
	d := queue[first]
	s.saving = true
	changes, entry, place := d.changes, d.entry(), d.place
	work := shelf.Work{Project: project.Project{Problem: d.stated, Timetable: d.Timetable(), Settings: d.settings}}
	work.Sections, work.Edits, work.Amendments = d.Problem().Sectioning(), d.Edits(), d.Amendments()
	work.ScheduleWork = d.ScheduleWork
	go func() {
		// What called for the save has work of its own in this task.
		webapi.Yield()
		s.shelfTurn.Lock()
		defer s.shelfTurn.Unlock()
		var err error
		if !d.closed {
			err = place.Save(context.Background(), entry, work)
		}
		s.quietly(func() {
			if s.saving = false; !d.closed {
				s.afterSave(d, changes, entry, err)
			}
			if s.saveNext(); err != nil || s.run == nil && !s.saving {
				s.Update()
			}
		})
	}()
}

func (s *Shell) afterSave(d *document, changes int, entry shelf.Entry, err error) {
	switch {
	case err == nil:
		d.saved, s.storageWarned = changes, false
		s.forget(entry.ID)
		s.stored = slices.Insert(s.stored, 0, entry)
		s.dismiss(storageKey)
	case errors.Is(err, storage.ErrConflict):
		s.branch(d, "Another tab has changed “"+d.name+"”.")
	case errors.Is(err, storage.ErrNotFound):
		// Storing it again unasked would undo the erasure of personal data.
		d.erased = d.place
		s.forget(entry.ID)
		s.notify(notice{
			key: tabsKey, tone: warning, text: "“" + d.name + "” was erased from storage in another tab, so it is no longer being saved.",
			action: "Save it again", do: func() { s.dismiss(tabsKey); s.rehouse(d); s.touch(d) }, lasting: true,
		})
	default:
		d.unkept = true
		s.warnOfStorage(err)
	}
}

// branch gives a document a name and a place of its own, since another tab has its old ones.
func (s *Shell) branch(d *document, why string) {
	d.name = s.freeName(d.name)
	s.rehouse(d)
	s.notify(notice{key: tabsKey, tone: warning, text: why + " So that neither overwrites the other, this tab saves its changes as “" + d.name + "”.", lasting: true})
}

func (s *Shell) rehouse(d *document) {
	d.place.Close()
	if d.place = shelf.NewPlace(); d == s.current {
		rememberInTab(d.place.ID())
	}
}

// warnOfStorage speaks once for each spell of failures.
func (s *Shell) warnOfStorage(err error) {
	if s.storageWarned {
		return
	}
	if s.storageWarned = true; errors.Is(err, storage.ErrBlocked) {
		err = errors.New("the browser has blocked storage for this page")
	}
	n := notice{key: storageKey, tone: warning, lasting: true, action: "Save a project file", do: func() { s.export(output.Request{Kind: output.Project}) }}
	n.text = "Your work is not being saved. " + words.Sentence(err.Error()) + " Everything else still works."
	s.notify(n)
}

// showSaved marks the Saved work button without a render, since saves go on during a run.
func (s *Shell) showSaved() {
	saved := !slices.ContainsFunc(s.documents, func(d *document) bool { return d.saved != d.changes })
	unfiled, title := s.current != nil && s.current.unfiled(), ""
	if unfiled {
		title = unfiledText
	}
	element("saved-work").Set("title", title).Get("dataset").Set("saved", strconv.FormatBool(saved)).Set("unfiled", strconv.FormatBool(unfiled))
}

// A tab remembers its own document, so that a reload does not bring up another tab's.
// Local files may share that memory, so each saved page has a key of its own.
func tabKey() string { return "slotwise.current" + host.PageID() }

func rememberInTab(id string) { webapi.Global("sessionStorage").Call("setItem", tabKey(), id) }

func rememberedInTab() string {
	return webapi.Global("sessionStorage").Call("getItem", tabKey()).String()
}
