package tabular

import (
	"errors"
	"slices"

	"slotwise/internal/ruletext"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// readRules puts the table's rules before the wishes of the unavailable table. An
// earlier problem's rules are for [ruletext.Carry], which drops a name and not its whole row.
func (b *builder) readRules() {
	p := b.problem
	var rules []model.Rule
	for r := range b.rows(slices.DeleteFunc(slices.Clone(b.sources), func(s Source) bool { return s.Lenient }), sheet.Rules) {
		parsed, err := b.book.Parse(ruletext.Row{Rule: r.text("rule"), For: r.text("for"), Value: r.text("value"), Weight: r.text("weight")})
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
