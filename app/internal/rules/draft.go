//go:build js && wasm

package rules

import (
	"errors"
	"slices"
	"strings"

	"slotwise/app/internal/rules/ledger"
	"slotwise/app/internal/workspace"
	"slotwise/internal/ruletext"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// draft is what the form's fields hold. Its weight counts only for a wish.
type draft struct {
	ruletext.Row
	must bool
}

// faults says what is wrong with each field.
type faults map[ruletext.Cell]string

// forThePage rewords what is said of a table's cells.
var forThePage = strings.NewReplacer("the for cell", "this", " as the other tables spell them", "", "a row of their own", "a rule of their own")

// read turns the draft into rules.
func (e *Editor) read() ([]model.Rule, faults) {
	f, wrong := &e.form, faults{}
	row := f.Row
	row.Weight = ""
	rules, err := []model.Rule{f.original}, error(nil)
	// A rule that is only weighed stays as it is, even if no row could say it.
	if f.key == "" || row != f.written {
		rules, err = e.w.Book().Parse(row)
	}
	errs, _ := errors.AsType[ruletext.Errors](err)
	for _, fault := range slices.Backward(errs) {
		wrong[fault.Cell] = words.Sentence(forThePage.Replace(fault.Message)) + " " + words.Sentence(forThePage.Replace(fault.Remedy))
	}
	if wrong[ruletext.ForCell] != "" && strings.Trim(row.For, " ;,") == "" {
		wrong[ruletext.ForCell] = "Say who or what the rule is for. Type a few letters, and pick from the list."
	}
	weight := 0
	if !f.must {
		var ok bool
		if weight, ok = ReadWeight(f.Weight, 0); !ok {
			wrong[ruletext.WeightCell] = WeightRemedy(0)
		}
	}
	if len(wrong) > 0 {
		return nil, wrong
	}
	for i := range rules {
		rules[i].Must, rules[i].Weight = f.must, weight
	}
	return rules, nil
}

// ReadWeight reads the weight of a wish, which is least or more.
func ReadWeight(text string, least int) (weight int, ok bool) {
	weight, must, err := ruletext.ParseWeight(text)
	return weight, !must && err == nil && weight >= least
}

// WeightRemedy says what [ReadWeight] takes.
func WeightRemedy(least int) string {
	return "Enter a whole number from " + words.Thousands(least) + " to " + words.Thousands(model.MaxCost) + "."
}

// demandOf says what a kind asks with a value, or with its example if that is not one.
func (e *Editor) demandOf(kind ruletext.Kind, value string) string {
	for _, value := range []string{value, kind.Example.Value} {
		if rules, err := e.w.Book().Parse(ruletext.Row{Rule: kind.Name, For: ruletext.Everyone(model.ForEachStudent), Value: value}); err == nil {
			return rules[0].Demand()
		}
	}
	return kind.Name
}

// review says what the draft would be as a rule, and what is wrong with it if it has been sent before.
func (e *Editor) review() {
	f := &e.form
	rules, wrong := e.read()
	if f.reading, f.doubt = e.sentences(rules), ""; f.sent {
		f.faults = wrong
	}
	for _, r := range rules {
		f.doubt = words.Sentence(ruletext.Doubt(e.w.Problem(), r))
	}
	if f.trial = nil; rules == nil || !e.w.Started() || e.w.Solving() {
		f.outlook = ""
		return
	}
	e.start(&f.trial, ledger.Try(e.w, rules), func(l *ledger.Ledger) { e.form.outlook = outlookOf(l) })
}

// outlookOf puts a weight in proportion: kinds count very different things.
func outlookOf(trial *ledger.Ledger) string {
	switch {
	case trial.BrokenMusts > 0:
		return "The timetable breaks this now."
	case trial.BrokenWishes > 0:
		return "This costs " + words.Thousands(trial.Cost) + " in the timetable as it is."
	}
	return "The timetable keeps this now."
}

func (e *Editor) sentences(rules []model.Rule) string {
	var all []string
	for _, r := range rules {
		all = append(all, e.w.Book().Sentence(r))
	}
	return strings.Join(all, ". ")
}

// save adds the rule, or puts it in place of the one being changed.
func (e *Editor) save() {
	f := &e.form
	rules, wrong := e.read()
	if f.sent, f.faults, f.names = true, wrong, (names{}); wrong != nil {
		e.focus(".rules-form [aria-invalid=true]")
		return
	}
	first, known := workspace.RuleKey(rules[0]), workspace.RuleKeys(e.w.Problem().Rules)
	unchanged := len(rules) == 1 && first == f.key && known[first]
	delete(known, f.key)
	fresh := slices.DeleteFunc(slices.Clone(rules), func(r model.Rule) bool { return known[workspace.RuleKey(r)] })
	next := e.replaced(f.key, fresh...)
	switch err := e.withinLimits(next, rules[0]); {
	case err != nil:
		f.faults = faults{ruletext.ForCell: words.Sentence(err.Error())}
		return
	case unchanged:
		e.Say("The rule is as it was.")
	case f.key != "":
		e.commit("Change a rule", "Changed: "+e.sentences(rules), next)
	case len(fresh) == 0:
		e.Say("That rule is there already.")
	default:
		e.commit("Add a rule", "Added: "+e.sentences(fresh), next)
	}
	e.latest, e.page, e.found = first, 0, nil
	e.close()
}

// withinLimits checks what reading one rule cannot: the number of rules, and of the pairs of classes that they relate.
func (e *Editor) withinLimits(rules []model.Rule, added model.Rule) error {
	if added.For != model.ForCourses && len(rules) <= model.MaxRules {
		return nil
	}
	p := *e.w.Problem()
	p.Rules = rules
	return p.Validate()
}
