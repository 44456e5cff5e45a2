//go:build js && wasm

package ui

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/host"
)

// A tone is the CSS class of a notice.
type tone string

const (
	warning tone = "warn"
	alarm   tone = "bad"
)

const (
	failureKey = "failure"
	updateKey  = "update"
)

// A notice is a bar under the strip. It replaces an earlier one with the same key.
type notice struct {
	key  string
	tone tone
	text string
	// action labels a button that calls do.
	action string
	do     func()
	// lasting notices outlive the next run or load.
	lasting bool
}

func (s *Shell) notify(n notice) {
	if i := slices.IndexFunc(s.notices, func(old notice) bool { return old.key == n.key }); i >= 0 {
		s.notices[i] = n
	} else {
		s.notices = append(s.notices, n)
	}
}

func (s *Shell) dismiss(key string) {
	s.notices = slices.DeleteFunc(s.notices, func(n notice) bool { return n.key == key })
}

func (s *Shell) dismissPassing() {
	s.notices = slices.DeleteFunc(s.notices, func(n notice) bool { return !n.lasting })
}

func (s *Shell) act(key string) {
	if i := slices.IndexFunc(s.notices, func(n notice) bool { return n.key == key }); i >= 0 {
		s.notices[i].do()
	}
}

func (s *Shell) noticeBars() app.UI {
	var bars []app.UI
	for _, n := range s.notices {
		if (n.key == findingsKey || n.key == offerKey) && s.screen != timetableScreen {
			continue
		}
		picture, action := iconInfo, app.UI(nil)
		if n.tone != "" {
			picture = iconWarning
		}
		if n.action != "" {
			action = s.button(n.action, func() { s.act(n.key) }, n.key).Class("small").Disabled(n.key == updateKey && (s.run != nil || s.saving))
		}
		bars = append(bars, app.Div().Class("notice", string(n.tone)).DataSet("notice", n.key).Body(
			picture.render(), app.P().Text(n.text), action, s.closeButton("Dismiss", func() { s.clear(n.key) }, n.key),
		))
	}
	return app.Section().ID("notices").Aria("label", "Notices").Aria("live", "polite").Body(bars...)
}

// clear is the user's dismissal of a notice.
func (s *Shell) clear(key string) {
	if s.dismiss(key); key == failureKey {
		s.failure = ""
	} else if key == keepingKey {
		s.keeping.told.read.Make(true)
	}
}

// offerUpdate leaves the moment to the user. Its button waits for any run and save.
func (s *Shell) offerUpdate() {
	s.notify(notice{key: updateKey, text: "Update available. Reload when it suits you.", action: "Reload", do: host.Reload, lasting: true})
}
