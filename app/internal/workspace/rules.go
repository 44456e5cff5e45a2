package workspace

import (
	"encoding/binary"
	"slices"

	"slotwise/internal/ruletext"
	"slotwise/solver/model"
)

// SetRules replaces the problem's rules with valid ones, as one step named label.
// Events stay where they are. The differences outlive an update; see [Workspace.Replace].
func (w *Workspace) SetRules(label string, rules []model.Rule) {
	w.editProblem(label, func(p *model.Problem) { p.Rules = rules })
}

// Book reads and writes rules with the problem's names.
func (w *Workspace) Book() *ruletext.Book {
	s := w.now.source
	if s.book == nil {
		s.book = ruletext.For(s.problem)
	}
	return s.book
}

// RuleKey is the same for two rules that ask the same of the same subjects, at the same price.
func RuleKey(r model.Rule) string {
	key := topicOf(r)
	for _, value := range r.Values {
		key = binary.AppendVarint(key, int64(value))
	}
	for _, word := range r.Periods {
		key = binary.AppendUvarint(key, word)
	}
	if !r.Must {
		key = binary.AppendVarint(key, int64(r.Weight))
	}
	return string(key)
}

// topicOf encodes a rule's kind and subjects.
func topicOf(r model.Rule) []byte {
	if r.For != model.ForCourses && !slices.IsSorted(r.Of) {
		r.Of = slices.Sorted(slices.Values(r.Of))
	}
	if len(r.Sizes) == len(r.Of) {
		r.Sizes = nil
	}
	topic := append(append(make([]byte, 0, 64), r.Kind...), 0, byte(r.For))
	for _, list := range [][]int{r.Of, r.Sizes} {
		topic = binary.AppendVarint(topic, int64(len(list)))
		for _, number := range list {
			topic = binary.AppendVarint(topic, int64(number))
		}
	}
	return topic
}

// RuleKeys is the set of some rules' keys.
func RuleKeys(rules []model.Rule) map[string]bool {
	keys := make(map[string]bool, len(rules))
	for _, r := range rules {
		keys[RuleKey(r)] = true
	}
	return keys
}

// rulesBeyond lists the rules that are not among the others, leaving out those that are [Painted].
func rulesBeyond(rules, others []model.Rule) (beyond []model.Rule) {
	if len(rules) == 0 || len(rules) == len(others) && &rules[0] == &others[0] {
		return nil
	}
	known := RuleKeys(others)
	for _, r := range rules {
		if !Painted(&r) && !known[RuleKey(r)] {
			beyond = append(beyond, r)
		}
	}
	return beyond
}
