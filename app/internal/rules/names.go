//go:build js && wasm

package rules

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/ruletext"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

const mostNames = 8

// names completes the last name in the field that says whom a rule is for.
type names struct {
	open    bool
	matches []workspace.Completion
	total   int
	active  int
	// before is the text that comes before that name.
	before string
}

func nameID(index int) string { return "rule-name-" + strconv.Itoa(index) }

func (e *Editor) namesBox() app.UI {
	n := &e.form.names
	listed := n.open && len(n.matches) > 0
	input := e.input(ruletext.ForCell).Placeholder("A name, or “students” for each student").Role("combobox").
		Aria("autocomplete", "list").Aria("expanded", listed).Aria("controls", "rule-names").
		DataSet("act", e.Act(func() { e.complete() })).OnBlur(func(app.Context, app.Event) { e.form.names.open = false })
	if listed {
		input.Aria("activedescendant", nameID(n.active))
	}
	var options []app.UI
	for index, match := range n.matches {
		options = append(options, app.Li().ID(nameID(index)).Role("option").Aria("selected", index == n.active).
			DataSet("act", e.Act(func() { e.pick(match) })).
			Body(app.Span().Text(match.Name), app.Span().Class("muted").Text(match.About)))
	}
	more := when(n.total > len(n.matches), words.Thousands(n.total-len(n.matches))+" more. Type to narrow them down.")
	return app.Div().Class("rules-names").Body(
		input,
		// A press on the list must not take the focus, which would close it before the click.
		app.Div().Class("dialog").Hidden(!listed).OnMouseDown(func(_ app.Context, event app.Event) { event.PreventDefault() }).Body(
			app.Ul().ID("rule-names").Role("listbox").Aria("label", "Names").Body(options...),
			app.P().Class("muted").Hidden(more == "").Text(more),
		),
	)
}

// complete lists the names that the last one may be, and reports whether it is whole already.
func (e *Editor) complete() (whole bool) {
	text, n := e.form.For, names{open: true}
	// A comma may be part of a name.
	for _, separators := range []string{";", ";,"} {
		if start := strings.LastIndexAny(text, separators) + 1; n.total == 0 {
			n.before = text[:start] + when(start > 0, " ")
			n.matches, n.total, whole = e.w.Complete(text[start:], mostNames)
		}
	}
	if whole {
		e.suitKind(n.matches[0])
		n.open = n.total > 1
	}
	e.form.names = n
	return whole
}

// suitKind offers a kind for people or for courses, as the name is, until the user has chosen one.
func (e *Editor) suitKind(name workspace.Completion) {
	f, personal := &e.form, name.Kind != workspace.Course
	if f.chosen || f.kind().Personal == personal {
		return
	}
	if at := slices.IndexFunc(kinds(), func(kind ruletext.Kind) bool { return kind.Personal == personal }); at >= 0 {
		f.take(kinds()[at])
		element("rule-kind").Set("value", f.Rule)
		element("rule-value").Set("value", f.Value)
	}
}

func (e *Editor) pick(name workspace.Completion) {
	f := &e.form
	e.suitKind(name)
	_, everyone := ruletext.ScopeNamed(name.Name)
	needsAnother := f.names.before == "" && name.Kind == workspace.Course && !everyone && model.ShapeOf(f.Rule).Pairs
	f.For, f.names = f.names.before+name.Name+when(needsAnother, "; "), names{}
	e.fillForm()
	e.review()
}

// onNamesKey reports whether the key meant something to the list.
func (e *Editor) onNamesKey(key string) bool {
	n := &e.form.names
	switch count := len(n.matches); {
	case !n.open && key == "ArrowDown":
		e.complete()
		n.open = true
	case !n.open || count == 0:
		return false
	case key == "ArrowDown":
		n.active = (n.active + 1) % count
	case key == "ArrowUp":
		n.active = (n.active + count - 1) % count
	case key == "Enter":
		e.pick(n.matches[n.active])
	case key == "Escape":
		n.open = false
	default:
		return false
	}
	return true
}
