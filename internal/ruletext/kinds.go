package ruletext

import (
	"cmp"
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

const clash, overfull, spareSeats = "clash", "overfull", "spare seats"

// Kind describes a kind of rule to the person who chooses it.
type Kind struct {
	Name string
	// Personal is set if it is meant for teachers, students and cohorts rather
	// than for classes, and StudentsOnly if it cannot be for anyone else.
	Personal, StudentsOnly bool
	// Value says what to enter, or is empty if the kind takes no value.
	Value string
	// Example has a For only if the kind makes sense for everyone, or for each course.
	Example Row
	// Advanced marks the kinds that competitions' files need and registrars seldom do.
	Advanced bool
}

var advanced = []string{
	"same time", "different time", "same weeks", "different weeks", "different rooms", "same attendees", "work day", "min gap",
	"max breaks", "first meeting before", "isolated class", "one room", "in a row", "single class", "last period",
}

// exampleValues are for the kinds that the example of their unit would not suit.
var exampleValues = map[string]string{
	"max days": "3", "max hours a day": "6", "max hours in a row": "3", "max day length": "8", "work day": "8", "min gap": "30 min",
}

// otherNames are what people also call the kinds.
var otherNames = map[string]string{
	"same days": "same day", "different day": "different days", "different room": "different rooms", "same start time": "same start",
	"max days a week": "max days", "max gaps": "max gap hours", "max consecutive hours": "max hours in a row",
	"lunch": "break", "lunch break": "break", "clashes": clash, "consecutive": "back to back", "no overlap": "not together",
}

// Kinds lists the kinds that a row can have: the personal ones, those for classes, and then the advanced.
func Kinds() []Kind {
	var groups [3][]Kind
	for _, name := range model.RuleKinds() {
		if model.ShapeOf(name).Periods {
			continue
		}
		switch kind := describe(name); {
		case kind.Advanced:
			groups[2] = append(groups[2], kind)
		case kind.Personal:
			groups[0] = append(groups[0], kind)
		default:
			groups[1] = append(groups[1], kind)
		}
	}
	return slices.Concat(groups[:]...)
}

func describe(name string) Kind {
	shape := model.ShapeOf(name)
	hint, example := describeValues(shape)
	kind := Kind{
		Name: name, Personal: shape.Personal, StudentsOnly: name == clash, Value: hint,
		Example: Row{Rule: name, For: usualFor(name), Value: cmp.Or(exampleValues[name], example)}, Advanced: slices.Contains(advanced, name),
	}
	switch {
	case kind.Example.For != "":
		kind.Example.Weight = "5"
	case shape.Personal:
		kind.Example.For = everyone[model.ForEachTeacher]
	case shape.Spreads:
		kind.Example.For = everyone[model.ForEachCourse]
	}
	return kind
}

// usualFor is whom a kind is for if its row does not say.
func usualFor(kind string) string {
	switch kind {
	case clash:
		return everyone[model.ForEachStudent]
	case overfull, spareSeats:
		return everyone[model.ForEachCourse]
	}
	return ""
}

func kindNamed(cell string) (string, *Error) {
	name := strings.Join(strings.Fields(strings.NewReplacer("_", " ", "-", " ", ".", " ", "/", " a ").Replace(typed.Key(cell))), " ")
	name = strings.NewReplacer("maximum ", "max ", "minimum ", "min ", " per ", " a ").Replace(name)
	name = cmp.Or(otherNames[name], name)
	switch known := slices.Contains(model.RuleKinds(), name); {
	case name == "":
		return "", fault(RuleCell, "enter a rule, such as max days", "the rule cell is empty")
	case known && model.ShapeOf(name).Periods:
		return "", fault(RuleCell, "list those times in the unavailable table, with a weight", "there is no rule %.60q", cell)
	case known:
		return name, nil
	}
	nearest := typed.IndexOf(Kinds(), func(kind Kind) string { return kind.Name }).Nearest(name)
	return "", fault(RuleCell, "did you mean "+nearest+"?", "there is no rule %.60q", cell)
}
