// Package ruletext turns a rule into the words of a row of the rules table, and
// back. The spreadsheets and the page's editor both go through it.
package ruletext

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// Row is a rule as a registrar writes it. An empty Weight is a must.
type Row struct{ Rule, For, Value, Weight string }

// Cell names one of a row's cells, as its column is headed.
type Cell string

// The cells.
const (
	RuleCell   Cell = "rule"
	ForCell    Cell = "for"
	ValueCell  Cell = "value"
	WeightCell Cell = "weight"
)

// Error says what is wrong with a cell, and what to enter.
type Error struct {
	Cell            Cell
	Message, Remedy string
}

func (e *Error) Error() string { return e.Message + "; " + e.Remedy }

func fault(cell Cell, remedy, message string, args ...any) *Error {
	return &Error{Cell: cell, Message: fmt.Sprintf(message, args...), Remedy: remedy}
}

// Errors lists all that is wrong with a row. [errors.As] finds the first [*Error].
type Errors []*Error

func (list Errors) Error() string { return errors.Join(list.Unwrap()...).Error() }

// Unwrap returns the errors one by one.
func (list Errors) Unwrap() []error {
	errs := make([]error, len(list))
	for i, e := range list {
		errs[i] = e
	}
	return errs
}

// Parse is [Book.Parse] for one row.
func Parse(p *model.Problem, row Row) ([]model.Rule, error) { return For(p).Parse(row) }

// RowOf is [Book.RowOf] for one rule.
func RowOf(p *model.Problem, r model.Rule) (Row, bool) { return For(p).RowOf(r) }

// Parse reads a row. It gives a rule for each sort of subject that the row is
// for, such as teachers and students. The error is of type [Errors].
func (b *Book) Parse(row Row) ([]model.Rule, error) {
	name, kindErr := kindNamed(row.Rule)
	weight, must, weightErr := ParseWeight(row.Weight)
	errs := Errors{kindErr}
	var rules []model.Rule
	if kindErr == nil {
		var forErrs Errors
		rules, forErrs = b.parseFor(name, typed.Clean(row.For))
		values, valueErr := parseValues(name, typed.Clean(row.Value))
		errs = slices.Concat(forErrs, Errors{valueErr})
		for i := range rules {
			rules[i].Values, rules[i].Weight, rules[i].Must = values, weight, must
		}
	}
	if errs = slices.DeleteFunc(append(errs, weightErr), func(e *Error) bool { return e == nil }); len(errs) > 0 {
		return nil, errs
	}
	return rules, nil
}

// RowOf writes a rule so that [Book.Parse] reads it back. There is no row for one
// that names periods, which is a "rather not", or that lists no class.
func (b *Book) RowOf(r model.Rule) (row Row, ok bool) {
	if model.ShapeOf(r.Kind).Periods || r.For == model.ForCourses && len(r.Of) == 0 {
		return Row{}, false
	}
	row = Row{Rule: r.Kind, For: typed.Join(b.forNames(r)), Value: writeValues(r.Kind, r.Values)}
	if !r.Must {
		row.Weight = strconv.Itoa(r.Weight)
	}
	return row, true
}

// ParseWeight reads the weight of a wish, or the lack of one that makes a must.
func ParseWeight(cell string) (weight int, must bool, err *Error) {
	if key := typed.Key(cell); isNothing(key) || slices.Contains([]string{"must", "hard", "required"}, key) {
		return 0, true, nil
	}
	weight, ok := typed.Count(typed.Clean(cell))
	if !ok || weight < 0 || weight > model.MaxCost {
		remedy := fmt.Sprintf("leave it empty for a must, or enter a whole number from 0 to %d for a wish", model.MaxCost)
		return 0, false, fault(WeightCell, remedy, "the weight is %.60q", cell)
	}
	return weight, false, nil
}

func isNothing(key string) bool {
	return slices.Contains([]string{"", "-", "—", "n/a", "none", "null"}, key)
}

// Doubt says why a valid rule may not do what its author meant, or returns "".
func Doubt(p *model.Problem, r model.Rule) string {
	switch shape := model.ShapeOf(r.Kind); {
	case shape.Pairs && r.For == model.ForCourses && len(r.Of) == 1 && p.Courses[r.Of[0]].Meetings == 1:
		return fmt.Sprintf("%s relates classes to each other, but only one is listed", r.Kind)
	case r.Kind == overfull && r.For > model.ForEachCourse:
		return "overfull lets a class into a small room only if it is for courses, not for people"
	case isWindow(shape) && r.Values[0] > r.Values[2]-r.Values[1]:
		return "the break is longer than its window, so it keeps all of the window free"
	}
	return ""
}
