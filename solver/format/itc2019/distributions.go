package itc2019

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

func (r *reader) readDistributions() {
	// listedIn holds, for each class, the latest distribution to list it.
	listedIn, count := make([]int, len(r.p.Courses)), 0
	for range r.children("distribution") {
		// The students' clashes take one rule.
		if count++; count == model.MaxRules {
			r.Fail("there are more than the limit of %d distributions", model.MaxRules-1)
		}
		distribution := r.distribution()
		for range r.children("class") {
			class, ok := r.refer(r.classes, "<courses>, further up")
			if !ok {
				return
			}
			if listedIn[class] == count {
				r.Note("%s is listed twice in one distribution, and counts once; a validator that pairs it with itself may give another cost", r.p.Courses[class].Name)
				continue
			}
			if r.pairs += len(distribution.Of); r.pairs > model.MaxRulePairs {
				r.Fail("the distributions relate more than the limit of %d pairs of classes", model.MaxRulePairs)
			}
			listedIn[class], distribution.Of = count, append(distribution.Of, class)
		}
		if distribution.Of != nil {
			r.p.Rules = append(r.p.Rules, distribution)
		}
	}
}

// distribution reads the latest tag as a rule for no class yet.
func (r *reader) distribution() model.Rule {
	var distribution model.Rule
	distribution.Kind, distribution.Values = r.kind()
	switch r.attribute("required") {
	case "true":
		distribution.Must = true
	case "false", "":
		if r.attribute("penalty") == "" {
			r.refuse("penalty", `one, or required="true"`)
		}
		distribution.Weight = r.number("penalty", 0, model.MaxCost)
	default:
		r.refuse("required", `"true" or "false"`)
	}
	return distribution
}

// kind reads a type such as "MaxBreaks(1,6)", and turns its slots into minutes.
func (r *reader) kind() (name string, values []int) {
	const most = model.MaxCost / slotMinutes
	fields := strings.FieldsFunc(r.attribute("type"), func(c rune) bool { return strings.ContainsRune("(), ", c) })
	at := slices.IndexFunc(rule.All, func(kind *rule.Kind) bool { return len(fields) > 0 && kind.Competition == fields[0] })
	if at < 0 {
		r.refuse("type", "one of "+strings.Join(competitionKinds(), ", "))
		return "", nil
	}
	kind := rule.All[at]
	valid := len(fields) == 1+len(kind.Values)
	for i := 0; valid && i < len(kind.Values); i++ {
		value, err := strconv.Atoi(fields[1+i])
		if valid = err == nil && value >= 0 && value <= most; kind.Values[i] == rule.Minutes {
			value *= slotMinutes
		}
		values = append(values, value)
	}
	switch {
	case !valid && kind.Values == nil:
		r.refuse("type", kind.Competition+" with no number")
	case !valid:
		r.refuse("type", fmt.Sprintf("%s with %s from 0 to %d in brackets", kind.Competition, words.Count(len(kind.Values), "number"), most))
	}
	return kind.Name, values
}

func competitionKinds() []string {
	var names []string
	for _, kind := range rule.All {
		if kind.Competition != "" {
			names = append(names, kind.Competition)
		}
	}
	return names
}
