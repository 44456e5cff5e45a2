//go:build js && wasm

package shelf

import (
	"errors"
	"slices"

	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/protocol"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// cardVersion 2 added the sections. A card of version 1 is one without any.
const cardVersion = 2

// card is the stored form of all but the problem.
type card struct {
	Version int `json:"version"`
	Entry
	ProblemKey string           `json:"problem"`
	Settings   project.Settings `json:"settings"`
	// Places holds each event's slot and room in turn.
	Places []int `json:"places"`
	// Sections replace those in the problem's record, which are from when it was written.
	Sections protocol.Rosters `json:"sections,omitempty"`
	Closures []closure        `json:"closures,omitempty"`
}

// closure has the index of a room, or of a teacher if Teacher is set.
type closure struct {
	Teacher bool  `json:"teacher,omitempty"`
	Index   int   `json:"index"`
	Slots   []int `json:"slots"`
}

func newCard(entry Entry, problemKey string, work Work) card {
	c := card{Version: cardVersion, Entry: entry, ProblemKey: problemKey, Settings: work.Settings, Sections: protocol.PackRosters(work.Sections)}
	for _, place := range work.Timetable {
		c.Places = append(c.Places, place.Slot, place.Room)
	}
	for _, added := range work.Closures {
		c.Closures = append(c.Closures, closure{added.Subject.Kind == workspace.Teacher, added.Subject.Index, slices.Collect(added.Slots.All())})
	}
	return c
}

// work puts the card together with its problem.
func (c card) work(p *model.Problem) (Work, error) {
	sections := c.Sections.Unpack()
	if err := p.ValidateSectioning(sections); err != nil {
		return Work{}, err
	}
	work := Work{Project: project.Project{Problem: p.WithSections(sections), Settings: c.Settings}, Sections: sections}
	for i := 1; i < len(c.Places); i += 2 {
		work.Timetable = append(work.Timetable, model.Place{Slot: c.Places[i-1], Room: c.Places[i]})
	}
	for _, stored := range c.Closures {
		added, ok := stored.in(p)
		if !ok {
			return work, errors.New("a stored closure does not fit its problem")
		}
		work.Closures = append(work.Closures, added)
	}
	return work, p.ValidateTimetable(work.Timetable)
}

func (c closure) in(p *model.Problem) (added workspace.Closure, ok bool) {
	kind, subjects := workspace.Room, len(p.Rooms)
	if c.Teacher {
		kind, subjects = workspace.Teacher, len(p.Teachers)
	}
	added.Subject = workspace.Subject{Kind: kind, Index: c.Index}
	for _, slot := range c.Slots {
		if slot < 0 || slot >= len(p.Week) {
			return added, false
		}
		added.Slots.Add(slot)
	}
	return added, c.Index >= 0 && c.Index < subjects
}
