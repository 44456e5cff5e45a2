//go:build js && wasm

package rules

import (
	"cmp"
	"slices"
	"sync"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/rules/ledger"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/ruletext"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// UsualWeight is what a new wish starts with: a few times that of one student's awkward day.
const UsualWeight = "5"

const must, should = "must", "should"

var kinds = sync.OnceValue(ruletext.Kinds)

// form adds a rule, or changes the original, which has the key.
type form struct {
	draft
	open     bool
	key      string
	original model.Rule
	// written is the original's row without its weight, or empty if it has none.
	written ruletext.Row
	// demands words each of the kinds. Chosen is set once the user has picked one.
	demands []string
	chosen  bool

	names names
	// reading is the draft as a sentence, and outlook says how it would stand, once its trial is over.
	reading, doubt, outlook string
	trial                   ticket
	sent                    bool
	faults                  faults
}

// open starts on an entry's rule, or on a new one if it is nil.
func (e *Editor) open(entry *ledger.Entry) {
	e.form = form{open: true, draft: draft{Row: ruletext.Row{Weight: UsualWeight}, must: true}}
	f, first := &e.form, "#rule-for"
	for _, kind := range kinds() {
		f.demands = append(f.demands, e.demandOf(kind, ""))
	}
	if entry == nil {
		f.take(kinds()[0])
	} else {
		r := entry.Rule
		f.written, _ = e.w.Book().RowOf(r)
		f.written.Weight = ""
		f.Row, f.must, f.key, f.original, f.chosen = f.written, r.Must, entry.Key, r, true
		f.Weight, first = cmp.Or(when(!r.Must, words.Thousands(r.Weight)), UsualWeight), cmp.Or(when(r.Must, "#rule-strength"), "#rule-weight")
	}
	e.review()
	e.AfterRender(first, func(field webapi.Value) {
		e.fillForm()
		element("rule-form").Call("scrollIntoView", map[string]any{"block": "nearest"})
		field.Call("focus")
		field.Call("select")
	})
}

func (e *Editor) close() {
	e.form = form{}
	e.focus("#rule-add")
}

// take makes a kind the draft's, with its example for a value.
func (f *form) take(kind ruletext.Kind) { f.Rule, f.Value = kind.Name, kind.Example.Value }

// kind is the zero one for a rule that has no row.
func (f *form) kind() ruletext.Kind {
	if at := slices.IndexFunc(kinds(), func(kind ruletext.Kind) bool { return kind.Name == f.Rule }); at >= 0 {
		return kinds()[at]
	}
	return ruletext.Kind{}
}

func (e *Editor) fillForm() {
	f := &e.form
	for id, text := range map[string]string{
		"rule-for": f.For, "rule-strength": cmp.Or(when(f.must, must), should), "rule-kind": f.Rule, "rule-value": f.Value, "rule-weight": f.Weight,
	} {
		element(id).Set("value", text)
	}
}

func (e *Editor) onInput(_ app.Context, event app.Event) {
	f, id := &e.form, event.Get("target").Get("id").String()
	switch text := valueOf(id); id {
	case "rule-for":
		// Reading half a name would search all the others for the nearest.
		if f.For = text; !e.complete() {
			f.reading, f.doubt, f.outlook = "", "", ""
			delete(f.faults, ruletext.ForCell)
			return
		}
	case "rule-strength":
		f.must = text == must
	case "rule-kind":
		f.Rule, f.chosen = text, true
		f.take(f.kind())
		e.fillForm()
	case "rule-value":
		f.Value, f.chosen = text, true
	case "rule-weight":
		f.Weight = text
	}
	e.review()
}

func (e *Editor) onSubmit(_ app.Context, event app.Event) {
	if event.PreventDefault(); !e.w.Solving() {
		e.save()
	}
}

// OnKey reports whether a key that was pressed in the form meant something to it.
func (e *Editor) OnKey(key string, target webapi.Value) bool {
	if target.Get("id").String() == "rule-for" && e.onNamesKey(key) {
		return true
	}
	if key == "Escape" {
		e.close()
	}
	return key == "Escape"
}
