//go:build js && wasm

package ui

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/host"
	"slotwise/app/internal/storage"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

const savingOff storage.Choice = "slotwise.saving-off"

const keepingKey = "keeping"

const unfiledText = "This work has changes that are in no project file."

// A risk is a way in which the browser may lose the work, or show it to others.
type risk struct {
	// read is made once the user has answered its notice.
	read storage.Choice
	text string
}

var (
	eviction = risk{"slotwise.read-eviction", "The browser may clear saved work when space runs short, and Safari does after a week without a visit. Keep a project file of what matters."}
	moving   = risk{"slotwise.read-moving", "Firefox keeps saved work under this file’s path. Moving or renaming the file hides the work until you put it back, so save a project file first."}
	sharing  = risk{"slotwise.read-sharing", "In this browser, any other HTML file opened from this computer can read the saved work, enrolments included. For personal data, you can turn saving off."}
)

// keeping is what is known of how safely the browser holds the work.
type keeping struct {
	// asked is set once it has been asked not to evict it, and promised if it will not.
	asked, promised bool
	// told is the risk of the last notice.
	told risk
}

// A state stands for all of a document that a project file holds.
type state struct {
	revision int
	settings project.Settings
}

// noRevision is that of a state from before the page was loaded.
const noRevision = -1

func (d *document) state() state { return state{d.Revision(), d.settings} }

// unfiled reports whether the document has changes that are in no file.
func (d *document) unfiled() bool { return d.state() != d.filed }

func (s *Shell) noteFiled(d *document, exported state) {
	if d.filed != exported && !d.closed {
		d.filed = exported
		s.touch(d)
	}
}

func (s *Shell) watchKeeping() {
	host.WarnOnLeaving(func() bool {
		return slices.ContainsFunc(s.documents, func(d *document) bool {
			return d.unfiled() && d.saved != d.changes && (savingOff.Made() || d.unkept || d.place == d.erased)
		})
	})
	storage.OnChoice(func() { s.change(s.saveNext) })
	s.learnPromise(storage.Persisted)
}

func (s *Shell) learnPromise(ask func() bool) {
	go func() {
		if ask() {
			s.change(func() {
				if s.keeping.promised = true; s.keeping.told == eviction {
					s.dismiss(keepingKey)
				}
			})
		}
	}()
}

// askToKeep waits for the user's own data or own edits, since Firefox puts the question to them.
func (s *Shell) askToKeep() {
	if !s.keeping.asked && !savingOff.Made() {
		s.keeping.asked = true
		s.learnPromise(storage.Persist)
	}
}

// ownData reports whether a problem that was read from files is the user's, and no sample or competition's.
func ownData(p *model.Problem) bool {
	if s := p.Schedule(); s != nil {
		return s.File != sampleFile
	}
	return !p.Numbered && !p.Curricula && p.Emphasis == nil
}

// noteKeeping follows the opening of files. It names the chief risk to the user's own data, until they have answered once.
func (s *Shell) noteKeeping() {
	p := s.current.Problem()
	if !ownData(p) || savingOff.Made() {
		return
	}
	s.askToKeep()
	chief := eviction
	switch scope := storage.CurrentScope(); {
	case scope == storage.AllLocalFiles && len(p.Students) > 0:
		chief = sharing
	case scope == storage.ThisPath:
		chief = moving
	case s.keeping.promised:
		return
	}
	if s.keeping.told != chief && !chief.read.Made() {
		s.keeping.told = chief
		s.notify(notice{key: keepingKey, text: chief.text, action: "Saving options", do: func() { s.clear(keepingKey); s.openPanel(savedPanel) }})
	}
}

func (s *Shell) setSaving(on bool) {
	if savingOff.Make(!on); on {
		s.askToKeep()
	}
	s.confirming = ""
	s.dismiss(keepingKey)
	s.dismiss(storageKey)
	s.saveNext()
}

func (s *Shell) risks() []app.UI {
	risks := []app.UI{hint(eviction.text)}
	if s.keeping.promised {
		risks[0] = hint("The browser has agreed to keep it until you clear its data.")
	}
	switch storage.CurrentScope() {
	case storage.ThisPath:
		risks = append(risks, app.P().Class("note").Text(moving.text))
	case storage.AllLocalFiles:
		risks = append(risks, app.P().Class("note").Text(sharing.text))
	case storage.Site:
	}
	return risks
}

// missingWork is for the start screen of someone whose work may have seemed to vanish.
func (s *Shell) missingWork() app.UI {
	if len(s.stored) > 0 || storage.CurrentScope() != storage.ThisPath {
		return nil
	}
	return app.Span().Class("muted").Text("Missing your work? Firefox keeps it under this file’s path: if you moved or renamed the file, put it back.")
}
