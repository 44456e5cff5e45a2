package tabular

import (
	"errors"
	"slices"

	"slotwise/internal/ruletext"
	"slotwise/internal/typed"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// readRules puts the table's rules before the wishes of the unavailable table. An
// earlier problem's rules are for [ruletext.Carry], which drops a name and not its whole row.
func (b *builder) readRules() {
	p := b.problem
	var rules []model.Rule
	for r := range b.rows(slices.DeleteFunc(slices.Clone(b.sources), func(s Source) bool { return s.Lenient }), sheet.Rules) {
		subjects := b.withoutOmitted(r.text("for"))
		if subjects == "" && r.text("for") != "" {
			r.note("", "the rule is not used, since all that it is for is left out")
			continue
		}
		parsed, err := b.book.Parse(ruletext.Row{Rule: r.text("rule"), For: subjects, Value: r.text("value"), Weight: r.stored("weight")})
		errs, _ := errors.AsType[ruletext.Errors](err)
		for _, e := range errs {
			if e.Cell != ruletext.ForCell || !b.incomplete {
				r.fail(e.Remedy, "%s", e.Message)
			}
		}
		for _, one := range parsed {
			if doubt := ruletext.Doubt(p, one); doubt != "" {
				r.note("check the row", "%s", doubt)
			}
		}
		rules = append(rules, parsed...)
		r.limit("rules", len(rules)+len(p.Rules), model.MaxRules)
	}
	p.Rules = append(rules, p.Rules...)
}

// withoutOmitted takes the names whose rows were left out from a list.
func (b *builder) withoutOmitted(cell string) string {
	names := typed.List(cell)
	left := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return b.isOmitted(name) && b.holdersNamed(name) == nil })
	if len(left) == len(names) {
		return cell
	}
	return typed.Join(left)
}
