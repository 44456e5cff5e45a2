package model

import "slotwise/solver/internal/rule"

// Changeover is the longest gap between two classes, in minutes, that is not a break.
const Changeover = rule.Changeover

// Unit says what one of a rule's values counts.
type Unit = rule.Unit

// The units. A time of day is in minutes after midnight.
const (
	UnitNumber    = rule.Number
	UnitMinutes   = rule.Minutes
	UnitTimeOfDay = rule.TimeOfDay
)

// RuleShape is what a reader or an editor of rules has to know of a kind.
type RuleShape struct {
	Values []Unit
	// Personal is set if it is about someone's day or week, rather than about certain classes.
	Personal bool
	// Pairs is set if it relates classes to each other, and Spreads if it spreads them over days.
	Pairs, Spreads bool
	// Periods is set if it takes [Rule.Periods].
	Periods bool
}

// ShapeOf describes one of the [RuleKinds].
func ShapeOf(kind string) RuleShape {
	k := rule.Named(kind)
	return RuleShape{
		Values: k.Values, Personal: k.Day != nil || k == &rule.Clash || k.DaysOnly && !k.Spaces,
		Pairs: k.Pair != nil, Spreads: k.DaysOnly && k.Spaces, Periods: k.Periods,
	}
}
