//go:build js && wasm

package board

import (
	"cmp"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/app/internal/rules"
	"slotwise/app/internal/workspace"
	"slotwise/solver/model"
)

const (
	// panelInterval is how often the panels follow a run. The canvas follows every report.
	panelInterval = 300 * time.Millisecond
	// calmInterval is how often anything does, for a user who asks for reduced motion.
	calmInterval = time.Second
)

// Board fills its parent with the timetable and the panels beside it. It
// follows its workspace by itself.
type Board struct {
	app.Compo
	Workspace *workspace.Workspace
	// OnRepair asks for a repair run of the workspace's timetable, joined to the last step or as one of its own.
	OnRepair func(ctx app.Context, joined bool)
	// OnExportChanges asks for a download of the changes since a timetable and its sectioning.
	OnExportChanges func(app.Context, model.Timetable, model.Sectioning)
	// OnExportGivenUp asks for a download of who has a clash or too few seats.
	OnExportGivenUp func(app.Context)
	// OnPrint asks for the printable page of the calendar on show.
	OnPrint func(app.Context, workspace.Subject)
	// OnExportCalendar asks for the .ics file of the calendar on show.
	OnExportCalendar func(app.Context, workspace.Subject)

	session
	ctx     app.Context
	stage   stage
	actions []func()
	// releases undo what OnMount did to the page.
	releases []func()
	rendered time.Time
	// requested waits for OnMount.
	requested func()
}

// session is what the user is doing with one workspace.
type session struct {
	followed    *workspace.Workspace
	unsubscribe func()
	// loaded is the problem that the indexes below refer to.
	loaded *model.Problem
	style  *overview.Style
	facts  *facts

	view workspace.Subject
	// days are those that the user picked for the overview, if any.
	days     model.DaySet
	filter   grid.Filter
	zoom     overview.Zoom
	asList   bool
	listPage int
	search   search
	pinMenu  bool

	tab    tab
	more   int
	form   closureForm
	panel  panel
	editor rules.Editor

	selected int
	// cursor is where the keyboard is, or where a held event would land.
	cursor  grid.Spot
	bearing bearing
	pointer pointer
	hold    *workspace.Hold
	// hand means nothing without a hold.
	hand     hand
	proposal *proposal
	message  message
}

// OnMount starts listening to the page.
func (b *Board) OnMount(ctx app.Context) {
	b.ctx = ctx
	b.listenToPointer()
	b.listenToBrush()
	b.listenToKeys()
	b.mountStage()
	if b.requested != nil {
		b.request(b.requested)
	}
}

// OnDismount lets go of the page and the workspace.
func (b *Board) OnDismount() {
	for _, release := range b.releases {
		release()
	}
	if b.unsubscribe != nil {
		b.unsubscribe()
	}
	b.releases, b.session, b.stage, b.ctx = nil, session{}, stage{}, nil
}

// follow brings the session into step with the workspace.
func (b *Board) follow() {
	w := b.Workspace
	if w != b.followed {
		if b.unsubscribe != nil {
			b.unsubscribe()
		}
		b.session = session{followed: w, unsubscribe: w.Subscribe(b.workspaceChanged)}
	}
	if loaded := w.Loaded(); loaded != b.loaded {
		if b.loaded != nil {
			b.view, _ = b.view.In(b.loaded, loaded)
		}
		b.loaded, b.style = loaded, overview.NewStyle(loaded)
		b.selected, b.cursor, b.form, b.search = model.None, grid.Spot{}, closureForm{}, search{}
		b.editor = b.newEditor()
		b.keepFilters()
	}
	last := b.facts
	if last != nil && last.describe(w) {
		return
	}
	if b.facts = newFacts(w, last); last != nil && last.solving && b.facts.solving {
		return
	}
	b.hold, b.proposal, b.pointer, b.message = nil, nil, b.pointer.released(), message{}
	if last != nil && last.solving != b.facts.solving {
		b.runTurned()
		return
	}
	b.repaint()
}

// runTurned clears the way for a run that starts, or for the result of one that ends.
func (b *Board) runTurned() {
	next := automaticTab
	if !b.facts.solving && b.facts.repairedFrom != nil {
		next, b.panel.sinceFile = changesTab, false
		b.say(cmp.Or(when(b.isSchedule(), "Done. The changes are listed beside the timetable, and Undo takes them back."), "The repair moved "+b.count(len(b.facts.repaired()))+"."))
	}
	if b.form, b.more = (closureForm{}), 0; b.tab != rulesTab {
		b.tab = next
	}
}

func (b *Board) workspaceChanged() {
	wasSolving := b.facts.solving
	b.follow()
	switch {
	case !wasSolving && !b.facts.solving:
		b.refresh()
	case wasSolving != b.facts.solving:
		b.later(b.refreshInTurns)
	case b.stage.calm.Get("matches").Truthy():
		if time.Since(b.stage.calmlyShown) >= calmInterval {
			b.stage.calmlyShown, b.stage.panelsDue = time.Now(), true
			b.later(b.repaint)
		}
	default:
		b.stage.panelsDue = time.Since(b.rendered) >= panelInterval
		b.later(b.repaint)
	}
}

// refreshInTurns is refresh for a thread that shares its core with a search:
// the panels and the canvas each get a task.
func (b *Board) refreshInTurns() {
	b.Update()
	b.later(b.repaint)
}

// refresh shows a change to the session.
func (b *Board) refresh() {
	b.repaint()
	b.Update()
}

func (b *Board) problem() *model.Problem { return b.Workspace.Problem() }

// timetable is the one on show: a proposal's, a run's or the workspace's own.
func (b *Board) timetable() model.Timetable {
	if b.proposal != nil {
		return b.proposal.plan().Timetable
	}
	return b.Workspace.Shown()
}

// Render draws the board.
func (b *Board) Render() app.UI {
	b.follow()
	b.followForm()
	b.actions, b.rendered, b.stage.panelsDue = nil, time.Now(), false
	pointing := b.pointer.hover != model.None || b.pointer.header != model.None
	return app.Section().Class("board", when(b.hold != nil, "holding"), when(pointing, "pointing"), when(b.hasSections(), "with-sections"), when(b.tab == rulesTab, "with-rules")).
		Aria("label", "Timetable").OnClick(b.onClick).Body(
		b.toolbar(),
		app.Div().Class("board-main").Body(b.viewHeader(), b.brushBar(), b.viewBody(), b.footer()),
		b.side(),
		b.tip(),
		b.timeMenu(),
	)
}

func (b *Board) showsOverview() bool { return !b.asList && b.view.Kind == workspace.Everything }

// viewBody gives each view a tag of its own, so that none inherits another's
// element, with its size and scroll position.
func (b *Board) viewBody() app.UI {
	switch {
	case b.asList:
		return b.list()
	case b.showsOverview():
		return b.overview()
	}
	return b.calendar()
}

// show goes to a subject's view.
func (b *Board) show(subject workspace.Subject) {
	b.view, b.listPage, b.search, b.pointer = subject, 0, search{}, b.pointer.released()
	if b.hold != nil {
		b.aimAt(b.hand.cell, b.cursor.Room)
	} else if b.proposal == nil && !slices.Contains(b.Workspace.EventsOf(subject, b.timetable()), b.selected) {
		// The card of a class from elsewhere would cover this subject's own panel.
		b.selected = model.None
	}
	b.say("Showing: " + subject.Name(b.problem()) + ".")
	b.revealCursor()
}
