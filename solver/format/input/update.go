package input

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/ruletext"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// update gives a problem that was made from new and kept tables what else the current one has.
func (r *reader) update(found *Found, dropped, kept []tabular.Source) {
	current, p := *r.options.Current, found.Problem
	came := func(kind sheet.Kind) bool {
		return slices.ContainsFunc(dropped, func(s tabular.Source) bool { return s.Layout.Kind == kind })
	}
	var kinds []string
	for _, source := range kept {
		if source.Layout.Rows > 0 {
			kinds = append(kinds, string(source.Layout.Kind))
		}
	}
	var lostRules format.Errors
	// The wishes to avoid some periods belong to the unavailable table.
	rules := slices.DeleteFunc(slices.Clone(current.Rules), func(rule model.Rule) bool { return model.ShapeOf(rule.Kind).Periods })
	if !came(sheet.Rules) && len(rules) > 0 {
		lostRules = carryRules(&current, p, rules)
	}
	if kinds != nil {
		r.Notes = append(r.Notes, &format.Error{Message: fmt.Sprintf("kept from %s: %s", found.Name, strings.Join(kinds, ", "))})
	}
	if came(sheet.Courses) {
		current.Pins = withoutTablePins(&current)
	}
	carried := carry(&current, r.options.Timetable, p)
	p.Pins, p.Weights = joinPins(p, carried.Pins, came(sheet.Courses)), current.Weights
	found.Problem, found.Timetable = p.WithSections(joinSections(p, carried.Sections)), carried.Timetable
	r.Notes = slices.Concat(r.Notes, lostRules, carried.Lost)
}

func carryRules(from, to *model.Problem, rules []model.Rule) (notes format.Errors) {
	kept, lost := ruletext.Carry(from, to, rules)
	to.Rules = append(kept, to.Rules...)
	book := ruletext.For(from)
	for _, rule := range lost {
		if row, ok := book.RowOf(rule); ok {
			notes = append(notes, &format.Error{Message: fmt.Sprintf("the rule %s for %.200s is left out: the tables no longer have what it is for", row.Rule, row.For)})
		}
	}
	return notes
}

// withoutTablePins returns the pins, less the times that the courses table gave.
func withoutTablePins(p *model.Problem) (pins []model.Pin) {
	for _, pin := range p.Pins {
		if entry := p.CourseOf(pin.Event).Entry; entry != nil && entry.Pinned {
			pin.Slot = model.None
		}
		if pin.Slot != model.None || pin.Room != model.None {
			pins = append(pins, pin)
		}
	}
	return pins
}

// joinPins adds the pins of a problem's courses table to those that were carried.
// Where both pin a course's time, the table wins if it is new.
func joinPins(p *model.Problem, carried []model.Pin, tableIsNew bool) []model.Pin {
	inTable, timed := map[int]bool{}, map[int]bool{}
	for _, pin := range p.Pins {
		inTable[p.Events[pin.Event].Course] = true
	}
	pins, at := slices.Clone(carried), map[int]int{}
	for i, pin := range carried {
		course := p.Events[pin.Event].Course
		if at[pin.Event] = i; tableIsNew && inTable[course] {
			pins[i].Slot = model.None
		}
		timed[course] = timed[course] || pins[i].Slot != model.None
	}
	for _, pin := range p.Pins {
		switch i, pinned := at[pin.Event]; {
		case timed[p.Events[pin.Event].Course]:
		case pinned:
			pins[i].Slot = pin.Slot
		default:
			pins = append(pins, pin)
		}
	}
	return slices.DeleteFunc(pins, func(pin model.Pin) bool { return pin.Slot == model.None && pin.Room == model.None })
}

// joinSections leaves students in their carried sections of an offering if those
// still make it up and have the ones that they are kept in. The others start as the tables have them.
func joinSections(p *model.Problem, carried model.Sectioning) model.Sectioning {
	if carried == nil {
		return nil
	}
	astray := map[[2]int]bool{}
	for _, fault := range p.WithSections(carried).Misenrolments() {
		astray[[2]int{fault.Offering, fault.Student}] = true
	}
	joined := make(model.Sectioning, len(carried))
	for o := range p.Offerings {
		for section := range p.Offerings[o].Sections() {
			those := func(students []int, wanted bool) []int {
				return slices.DeleteFunc(slices.Clone(students), func(student int) bool { return astray[[2]int{o, student}] != wanted })
			}
			students := slices.Concat(those(carried[section.Course], false), those(p.Courses[section.Course].Students, true))
			joined[section.Course] = slices.Sorted(slices.Values(students))
		}
	}
	return joined
}
