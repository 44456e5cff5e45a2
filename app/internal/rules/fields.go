//go:build js && wasm

package rules

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/ruletext"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// renderForm lays the fields out as the sentence that they make.
func (e *Editor) renderForm() app.UI {
	f := &e.form
	if !f.open {
		return app.Div().Hidden(true)
	}
	title, verb := "Add a rule", "Add rule"
	if f.key != "" {
		title, verb = "Change a rule", "Save rule"
	}
	kind := f.kind()
	rowless := kind.Name == ""
	valueHint := words.Sentence(kind.Value + ", such as " + kind.Example.Value)
	return app.Form().ID("rule-form").Class("rules-form").Aria("label", title).OnInput(e.onInput).OnSubmit(e.onSubmit).Body(
		app.H3().Text(title),
		e.field(ruletext.ForCell, "The classes of", "A person, cohort or course, or several with ; between.", e.namesBox()).Hidden(rowless),
		app.Div().Class("rules-demand").Hidden(rowless).Body(
			app.Select().ID("rule-strength").Aria("label", "Must or should").Title("A must is always kept. A wish says should, and has a weight.").
				Body(app.Option().Text(must), app.Option().Text(should)),
			app.Select().ID("rule-kind").Aria("label", "Rule").Body(e.kindOptions()...),
		),
		e.field(ruletext.ValueCell, "Value", valueHint, e.input(ruletext.ValueCell)).Class("short").Hidden(kind.Value == ""),
		e.field(ruletext.WeightCell, "Weight", "What each breach adds to the soft cost.", e.input(ruletext.WeightCell).Attr("inputmode", "numeric")).
			Class("short").Hidden(f.must),
		app.Div().Class("note", "rules-reading", when(f.doubt != "", "warn")).Hidden(f.reading == "").Body(
			app.P().Text(f.reading+"."), app.P().Hidden(f.doubt == "").Text(f.doubt),
			// The line is there before its text, so that the buttons keep still.
			app.P().Class("rules-outlook").Hidden(!e.w.Started()).Aria("live", "polite").Text(f.outlook),
		),
		app.Div().Class("row").Body(app.Button().Type("submit").Class("primary").Disabled(e.w.Solving()).Text(verb), e.button("Cancel", e.close)),
	)
}

func (e *Editor) input(cell ruletext.Cell) app.HTMLInput {
	id := "rule-" + string(cell)
	return app.Input().ID(id).Type("text").Attr("autocomplete", "off").Attr("spellcheck", "false").
		Aria("invalid", e.form.faults[cell] != "").Aria("describedby", id+"-note")
}

// field has a hint beside its control, or in its place what is wrong.
func (e *Editor) field(cell ruletext.Cell, label, hint string, control app.UI) app.HTMLDiv {
	id, fault := "rule-"+string(cell), e.form.faults[cell]
	return app.Div().Class("rules-field").Body(
		app.Label().For(id).Text(label), control,
		app.P().ID(id+"-note").Class(cmp.Or(when(fault != "", "bad"), "muted")).Text(cmp.Or(fault, hint)),
	)
}

// kindOptions words each kind as the end of the sentence, the chosen one with the value that it has.
func (e *Editor) kindOptions() []app.UI {
	var personal, classes, advanced []app.UI
	for i, kind := range kinds() {
		demand, group := e.form.demands[i], &classes
		if kind.Name == e.form.Rule {
			demand = e.demandOf(kind, e.form.Value)
		}
		if kind.Advanced {
			// Some of these ask nearly the same as others.
			demand, group = demand+" ("+kind.Name+")", &advanced
		} else if kind.Personal {
			group = &personal
		}
		*group = append(*group, app.Option().Attr("value", kind.Name).Text(demand))
	}
	people := when(len(e.w.Problem().Teachers) > 0, ruletext.Everyone(model.ForEachTeacher)+" and ") + words.Students(e.w.Problem())
	return []app.UI{
		app.OptGroup().Label("For " + people).Body(personal...),
		app.OptGroup().Label("For courses").Body(classes...),
		app.OptGroup().Label("Advanced").Body(advanced...),
	}
}
