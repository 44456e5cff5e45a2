//go:build js && wasm

// Package ui is the shell of the page: everything around the timetable.
//
// The [Shell] holds all the state, and each file renders or handles one part of
// it. State changes only on go-app's goroutine: work that blocks goes through
// [Shell.background]. During a run only the [live] component renders again.
package ui

import (
	"sync"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board"
	"slotwise/app/internal/compare"
	"slotwise/app/internal/host"
	"slotwise/app/internal/pool"
	"slotwise/app/internal/shelf"
	"slotwise/app/internal/storage"
	"slotwise/internal/bridge/webapi"
)

// A screen fills the page below the bars.
type screen int

const (
	startScreen screen = iota
	importScreen
	timetableScreen
	auditScreen
	compareScreen
)

// Shell is the root component.
type Shell struct {
	app.Compo
	ctx app.Context

	// documents are the open problems, and current is the one on show, or nil.
	documents []*document
	current   *document
	run       *run
	intake    *intake
	loading   loading
	// failure is what #status reports until the user does something else.
	failure string

	// stored lists the work in the browser's database, open or not.
	stored []shelf.Entry
	// shelfTurn lets one goroutine at a time use the shelf.
	shelfTurn             sync.Mutex
	saving, storageWarned bool
	keeping               keeping
	// withNames is set if the next saved page is to name its students.
	withNames bool

	screen       screen
	panel        panel
	opener       webapi.Value
	notices      []notice
	whose        whose
	confirming   string
	exports      int
	dragging     bool
	offlineReady bool

	// go-app leaves a child alone when it is handed the same pointer again.
	live    *live
	board   *board.Board
	compare *compare.View
}

// OnInit makes the parts that outlive a render.
func (s *Shell) OnInit() {
	if s.live = (&live{shell: s}); host.PageID() != "" {
		s.screen = timetableScreen
	}
}

// OnMount starts listening, and brings back the last piece of work.
func (s *Shell) OnMount(ctx app.Context) {
	s.ctx = ctx
	pool.Warm()
	storage.OnDrop(
		func(over bool) { s.change(func() { s.dragging = over }) },
		func(dropped storage.Selection) { s.change(func() { s.take(dropped) }) },
	)
	host.OnOfflineReady(func() { s.change(func() { s.offlineReady = true }) })
	host.OnUpdate(func() { s.change(s.offerUpdate) })
	s.watchKeeping()
	s.restore()
}

// change alters the state from any goroutine, and shows the result.
func (s *Shell) change(alter func()) {
	s.ctx.Dispatch(func(app.Context) {
		alter()
		s.publish()
	})
}

// quietly is change without a render of the shell.
func (s *Shell) quietly(alter func()) {
	s.ctx.Dispatcher().Dispatch(app.Dispatch{Mode: app.Next, Source: s, Function: func(app.Context) { alter() }})
}

// A task is work that blocks. It must not touch the state, and returns the change to make.
type task func() (alter func())

func (s *Shell) background(work task) {
	go func() { s.change(work()) }()
}

// Render draws the page. Every child has a fixed position, since go-app matches them by it.
func (s *Shell) Render() app.UI {
	return app.Div().Class("shell").Body(
		s.topbar(),
		s.strip(),
		s.noticeBars(),
		app.Main().Class("stage").Body(
			s.layer(startScreen, s.screen == startScreen, s.start),
			s.layer(importScreen, s.screen == importScreen && s.intake != nil, s.importReport),
			// A schedule opens sooner if its board waits until it is wanted.
			s.layer(timetableScreen, s.current != nil && (s.screen != auditScreen || s.board.Mounted()), func() app.UI { return s.board }),
			s.layer(auditScreen, s.screen == auditScreen, s.auditReport),
			s.layer(compareScreen, s.compare != nil, func() app.UI { return s.compare }),
			s.sidePanel(),
		),
		app.Div().Class("drop-hint").Hidden(!s.dragging).Text("Drop to open"),
	)
}

// layer holds a screen, which may stay mounted while another is on show.
func (s *Shell) layer(which screen, mounted bool, render func() app.UI) app.UI {
	layer := app.Div().Class("screen").Hidden(s.screen != which)
	if mounted {
		layer.Body(render())
	}
	return layer
}

// onDocument reports whether the screen is one of the current document's own.
func (s *Shell) onDocument() bool { return s.screen == timetableScreen || s.screen == auditScreen }

// goTo shows a screen, or the first one if there is no timetable to show.
func (s *Shell) goTo(next screen) {
	if next == timetableScreen && s.current == nil {
		next = startScreen
	}
	if next != s.screen {
		s.screen, s.panel = next, noPanel
	}
	if next != importScreen {
		s.failure = ""
	}
}
