//go:build js && wasm

// Package rules is the page of the board's side panel that lists a problem's
// rules as sentences, and adds, changes and removes them.
//
// It knows no kind of rule by name: package ruletext says which there are and
// how each is written, and package ledger how each stands.
package rules

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/rules/ledger"
	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Host is what the editor needs of the board that it is drawn in.
type Host struct {
	// Act registers what a click does, and returns the value for data-act.
	Act func(func()) int
	// Say announces what was done.
	Say func(string)
	// AfterRender renders, and then hands over the element at a selector, if there is one.
	AfterRender func(selector string, use func(webapi.Value))
	// Background does work that blocks, makes the change that it returns, and renders.
	Background func(work func() (alter func()))
	// EventLinks leads to some classes, and SubjectLink to a calendar.
	EventLinks  func(key string, events []int) []app.UI
	SubjectLink func(kind workspace.Kind, index int) app.UI
	// Paint opens a week for painting: a subject's, or for the zero one whichever is nearest to hand.
	Paint func(workspace.Subject)
}

// Editor is the state of the page. It must stay at one address, since go-app keeps its handlers.
// The browser holds the text of its fields: a render that wrote it back would race the typing.
type Editor struct {
	Host
	w *workspace.Workspace
	// shown is set while the fields are on the page.
	shown bool

	ledger *ledger.Ledger
	// judged is the revision that the latest ledger is, or will be, for. Judging is set until it is there.
	judged  int
	judging ticket

	filter ledger.Filter
	// found holds what passes the filter, or is nil until that is known.
	found []*ledger.Entry
	page  int
	// latest is the key of the rule last added or changed, which stays at the top, and unfolded that of the one that lists all its breaches.
	latest, unfolded string

	form form
}

// New returns an editor for a workspace, which is good while its [workspace.Workspace.Loaded] stays the same.
func New(w *workspace.Workspace, host Host) Editor {
	return Editor{Host: host, w: w, judged: model.None, filter: ledger.Filter{Sort: ledger.All}}
}

// Hide notes that the board has drawn something else in its place.
func (e *Editor) Hide() { e.shown, e.latest, e.found = false, "", nil }

// Render draws the page.
func (e *Editor) Render() []app.UI {
	if e.judge(); !e.shown {
		e.shown = true
		e.AfterRender(".rules", func(webapi.Value) { e.fillForm(); e.fillFilter() })
	}
	locked := e.w.Solving()
	// Nothing else in the panel has this tag, so no other page's fields are taken for these.
	return []app.UI{app.Article().Class("rules", "stack").Aria("label", "Rules").Body(
		app.Div().Class("row").Hidden(e.form.open).Body(
			e.button("Add a rule", func() { e.open(nil) }).ID("rule-add").Disabled(locked),
			e.button("Paint a week", func() { e.Paint(workspace.Subject{}) }).Disabled(locked).
				Title("Mark when a teacher, a student or a room is unavailable, or would rather have no class"),
		),
		e.renderForm(),
		e.summary(),
		e.filterBar(),
		e.list(),
	)}
}

// judge starts on a new ledger if the workspace has changed. The old one stays on
// show meanwhile, and all through a run, which has no time to spare.
func (e *Editor) judge() {
	if e.judged == e.w.Revision() || e.w.Solving() && e.judged != model.None {
		return
	}
	e.judged = e.w.Revision()
	e.start(&e.judging, ledger.Prepare(e.w), func(l *ledger.Ledger) { e.ledger, e.found = l, nil })
	if e.form.open && e.form.reading != "" {
		e.review()
	}
}

// ticket stands for some work until that is done. Work whose ticket has been replaced gives up.
type ticket *int

func (e *Editor) start(current *ticket, work ledger.Work, done func(*ledger.Ledger)) {
	own := ticket(new(int))
	*current = own
	e.Background(func() func() {
		pause := webapi.Pace()
		l := work(func() bool { pause(); return *current == own })
		return func() {
			if *current == own {
				*current = nil
				done(l)
			}
		}
	})
}

func (e *Editor) button(text string, action func()) app.HTMLButton {
	return app.Button().Type("button").DataSet("act", e.Act(action)).Text(text)
}

func (e *Editor) focus(selector string) {
	e.AfterRender(selector, func(element webapi.Value) { element.Call("focus") })
}

// replaced returns the problem's rules with others in place of the one with a key, or at the end if there is none.
func (e *Editor) replaced(key string, others ...model.Rule) []model.Rule {
	rules := e.w.Problem().Rules
	at := slices.IndexFunc(rules, func(r model.Rule) bool { return workspace.RuleKey(r) == key })
	if at < 0 {
		return slices.Concat(rules, others)
	}
	return slices.Concat(rules[:at], others, rules[at+1:])
}

func (e *Editor) remove(entry *ledger.Entry) {
	if rules := e.replaced(entry.Key); len(rules) < len(e.w.Problem().Rules) {
		e.commit("Remove a rule", "Removed: "+entry.Sentence, rules)
		e.focus(".board-panel")
	}
}

// commit makes the change, and says what came of it.
func (e *Editor) commit(label, done string, rules []model.Rule) {
	before := e.w.Score()
	e.w.SetRules(label, rules)
	e.Say(done + "." + Effect(before, e.w.Score()))
}

// Effect says, after a space, what a change to the rules has done to a timetable's score, or nothing.
func Effect(before, after model.Score) string {
	switch change := after.Soft - before.Soft; {
	case after.Hard > before.Hard:
		return " The timetable breaks it: press Repair."
	case after.SoftCounts != before.SoftCounts && change != 0:
		return " Soft cost " + words.Signed(change) + ": with rules, a long class counts once and not by its periods."
	case change != 0:
		return " Soft cost " + words.Signed(change) + "."
	}
	return ""
}

func element(id string) webapi.Value { return webapi.Global("document").Call("getElementById", id) }

func valueOf(id string) string { return element(id).Get("value").String() }

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}
