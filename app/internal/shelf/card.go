//go:build js && wasm

package shelf

import (
	"slotwise/internal/amend"
	"slotwise/internal/bridge/protocol"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// cardVersion 2 added the sections, and all the edits but closures of rooms and teachers. A card of version 1 is one without any.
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
	edits
	Amendments []amend.Amendment `json:"amendments,omitempty"`
	ScheduleWork
}

// ScheduleWork is what only a class schedule has: the notes on how its files were read, and the limit on an improvement.
type ScheduleWork struct {
	Notes     []string `json:"notes,omitempty"`
	MostMoves int      `json:"most_moves,omitempty"`
}

func newCard(entry Entry, problemKey string, work Work) card {
	c := card{Version: cardVersion, Entry: entry, ProblemKey: problemKey, Settings: work.Settings, Sections: protocol.PackRosters(work.Sections)}
	for _, place := range work.Timetable {
		c.Places = append(c.Places, place.Slot, place.Room)
	}
	c.edits, c.Amendments, c.ScheduleWork = storedEdits(work.Edits), work.Amendments, work.ScheduleWork
	return c
}

// work puts the card together with its problem.
func (c card) work(p *model.Problem) (Work, error) {
	sections := c.Sections.Unpack()
	if err := p.ValidateSectioning(sections); err != nil {
		return Work{}, err
	}
	work := Work{Project: project.Project{Problem: p.WithSections(sections), Settings: c.Settings}, Sections: sections, Amendments: c.Amendments}
	work.ScheduleWork, work.Filed = c.ScheduleWork, c.Filed
	for i := 1; i < len(c.Places); i += 2 {
		work.Timetable = append(work.Timetable, model.Place{Slot: c.Places[i-1], Room: c.Places[i]})
	}
	var err error
	if work.Edits, err = c.in(p); err != nil {
		return work, err
	}
	return work, p.ValidateTimetable(work.Timetable)
}
