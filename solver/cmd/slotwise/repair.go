package main

import (
	"fmt"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// repair is how a timetable differs from the one that it started from.
type repair struct {
	// Moved counts the classes that had a place and have lost or changed it.
	Moved int `json:"moved"`
	// Regrouped counts the students who left a section, once for each course.
	Regrouped int      `json:"regrouped"`
	Changes   []change `json:"changes"`
	// Gain is empty unless a revision was asked for.
	Gain string `json:"gain,omitempty"`
}

type change struct {
	Event   int    `json:"event"`
	Message string `json:"message"`
}

// compare takes the sections of before from the problem.
func compare(p *model.Problem, before, after model.Timetable, sections model.Sectioning) *repair {
	r := &repair{Moved: len(after.Moved(before)), Regrouped: p.Regrouped(p.Sectioning(), sections), Changes: []change{}}
	for event := range after {
		if before[event] != after[event] {
			to := words.Place(p, event, after[event])
			if p.Schedule() != nil && before[event].Slot == after[event].Slot {
				to = words.Room(p, after[event].Room)
			}
			message := p.EventName(event) + ": " + words.Place(p, event, before[event]) + " → " + to
			r.Changes = append(r.Changes, change{Event: event, Message: message})
		}
	}
	return r
}

func (r *repair) describe() string {
	if len(r.Changes) == 0 && r.Regrouped == 0 {
		return "\nNothing moved.\n"
	}
	var text strings.Builder
	if len(r.Changes) > 0 {
		fmt.Fprintf(&text, "\n%s:\n", words.Count(len(r.Changes), "change"))
	}
	for _, c := range r.Changes {
		fmt.Fprintf(&text, "  %s\n", c.Message)
	}
	if r.Regrouped > 0 {
		fmt.Fprintf(&text, "\n%s changed section.\n", words.Count(r.Regrouped, "student"))
	}
	if r.Gain != "" {
		fmt.Fprintf(&text, "\n%s.\n", r.Gain)
	}
	return text.String()
}
