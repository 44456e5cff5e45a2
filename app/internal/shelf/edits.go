//go:build js && wasm

package shelf

import (
	"errors"
	"fmt"
	"slices"

	"slotwise/app/internal/workspace"
	"slotwise/solver/model"
)

// edits is the stored form of [workspace.Edits].
type edits struct {
	Closures []closure `json:"closures,omitempty"`
	Opened   []closure `json:"opened,omitempty"`
	Added    []rule    `json:"added_rules,omitempty"`
	Removed  []rule    `json:"removed_rules,omitempty"`
}

// closure has the index of a room, unless Teacher or Student is set.
type closure struct {
	Teacher bool  `json:"teacher,omitempty"`
	Student bool  `json:"student,omitempty"`
	Index   int   `json:"index"`
	Slots   []int `json:"slots"`
	Weight  int   `json:"weight,omitempty"`
}

type rule struct {
	Kind   string `json:"kind"`
	Values []int  `json:"values,omitempty"`
	// For is one of the scopes.
	For     string `json:"for"`
	Of      []int  `json:"of,omitempty"`
	Sizes   []int  `json:"sizes,omitempty"`
	Periods []int  `json:"periods,omitempty"`
	Must    bool   `json:"must,omitempty"`
	Weight  int    `json:"weight,omitempty"`
}

var scopes = []string{
	model.ForCourses: "courses", model.ForEachCourse: "each course", model.ForEachStudent: "each student",
	model.ForEachTeacher: "each teacher", model.ForEachRoom: "each room",
}

func converted[From, To any](items []From, convert func(From) To) (all []To) {
	for _, item := range items {
		all = append(all, convert(item))
	}
	return all
}

func storedEdits(e workspace.Edits) edits {
	ofClosure := func(c workspace.Closure) closure {
		kind := c.Subject.Kind
		return closure{kind == workspace.Teacher, kind == workspace.Student, c.Subject.Index, slices.Collect(c.Slots.All()), c.Weight}
	}
	ofRule := func(r model.Rule) rule {
		return rule{r.Kind, r.Values, scopes[r.For], r.Of, r.Sizes, slices.Collect(r.Periods.All()), r.Must, r.Weight}
	}
	return edits{converted(e.Closed, ofClosure), converted(e.Opened, ofClosure), converted(e.Added, ofRule), converted(e.Removed, ofRule)}
}

// in reads the edits, and checks that they fit their problem.
func (e edits) in(p *model.Problem) (workspace.Edits, error) {
	fits := true
	slotSet := func(slots []int) (set model.SlotSet) {
		for _, slot := range slots {
			if fits = fits && slot >= 0 && slot < len(p.Week); fits {
				set.Add(slot)
			}
		}
		return set
	}
	toClosure := func(c closure) workspace.Closure {
		kind := workspace.Room
		if c.Teacher {
			kind = workspace.Teacher
		} else if c.Student {
			kind = workspace.Student
		}
		fits = fits && c.Index >= 0 && c.Index < kind.Count(p) && c.Weight >= 0 && c.Weight <= model.MaxCost
		return workspace.Closure{Subject: workspace.Subject{Kind: kind, Index: c.Index}, Slots: slotSet(c.Slots), Weight: c.Weight}
	}
	toRule := func(r rule) model.Rule {
		scope := model.Scope(slices.Index(scopes, r.For))
		return model.Rule{Kind: r.Kind, Values: r.Values, For: scope, Of: r.Of, Sizes: r.Sizes, Periods: slotSet(r.Periods), Must: r.Must, Weight: r.Weight}
	}
	read := workspace.Edits{
		Closed: converted(e.Closures, toClosure), Opened: converted(e.Opened, toClosure),
		Added: converted(e.Added, toRule), Removed: converted(e.Removed, toRule),
	}
	if !fits {
		return read, errors.New("a stored closure does not fit its problem")
	}
	if edited := *p; len(read.Added)+len(read.Removed) > 0 {
		edited.Rules = slices.Concat(read.Added, read.Removed)
		if err := edited.Validate(); err != nil {
			return read, fmt.Errorf("a stored rule does not fit its problem: %w", err)
		}
	}
	return read, nil
}
