package tim

import (
	"fmt"
	"io"

	"slotwise/solver/format"
	"slotwise/solver/model"
)

// ReadSolution reads a timetable for the problem. The file's name goes into errors.
func ReadSolution(r io.Reader, name string, p *model.Problem) (model.Timetable, error) {
	if err := FitsSolution(p); err != nil {
		return nil, &format.Error{File: name, Message: err.Error(), Remedy: "check that this timetable is for " + p.Name}
	}
	s, err := newScanner(r, name)
	if err != nil {
		return nil, err
	}
	remedy := fmt.Sprintf("check that this timetable is for %q, which has %d events and %d rooms", p.Name, len(p.Events), len(p.Rooms))
	misfit := func(event int, what string) error {
		err := s.expected("the timetable", fmt.Sprintf("%s for event %d", what, event))
		if s.failure == nil {
			err.Remedy = remedy
		}
		return err
	}
	t := model.NewTimetable(len(p.Events))
	for event := range t {
		slot, ok := s.number(model.None, len(p.Week)-1)
		if !ok {
			return nil, misfit(event, fmt.Sprintf("a slot from 0 to %d, or -1,", len(p.Week)-1))
		}
		if slot == model.None {
			if _, ok := s.number(model.None, model.None); !ok {
				return nil, misfit(event, "room -1, since the slot is -1,")
			}
			continue
		}
		room, ok := s.number(0, len(p.Rooms)-1)
		if !ok {
			return nil, misfit(event, fmt.Sprintf("a room from 0 to %d", len(p.Rooms)-1))
		}
		t[event] = model.Place{Slot: slot, Room: room}
	}
	if err := s.end(fmt.Sprintf("the timetable's %d events", len(t)), remedy); err != nil {
		return nil, err
	}
	return t, nil
}

// WriteSolution writes a line "slot room" for each event, and "-1 -1" for an unplaced one.
func WriteSolution(w io.Writer, t model.Timetable) error {
	var lines []byte
	for _, place := range t {
		lines = fmt.Appendf(lines, "%d %d\n", place.Slot, place.Room)
	}
	_, err := w.Write(lines)
	return err
}
