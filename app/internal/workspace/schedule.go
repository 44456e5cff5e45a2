package workspace

import (
	"slices"

	"slotwise/internal/audit"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// audited is the audit of one revision, with the gains that were worked out from it.
type audited struct {
	*audit.Audit
	revision int
	gains    map[*model.Place]string
}

// Audit says how the timetable stands. It is worked out once for each revision.
func (w *Workspace) Audit() *audit.Audit {
	if w.audited.Audit == nil || w.audited.revision != w.revision {
		w.audited = audited{audit.Of(w.now.problem, w.now.timetable), w.revision, map[*model.Place]string{}}
	}
	return w.audited.Audit
}

// Gain says in a sentence what has changed since an earlier timetable and its sectioning, which may be nil.
func (w *Workspace) Gain(from model.Timetable, sections model.Sectioning) string {
	after, p := w.Audit(), w.now.problem
	if len(from) == 0 {
		return ""
	}
	// Timetables are never changed in place.
	if w.audited.gains[&from[0]] == "" {
		if sections != nil {
			p = p.WithSections(sections)
		}
		w.audited.gains[&from[0]] = words.Sentence(audit.Gain(audit.Of(p, from), after)) + retimed(from, w.now.timetable)
	}
	return w.audited.gains[&from[0]]
}

// retimed says, after a space, how many of the classes that moved have another time.
func retimed(from, to model.Timetable) string {
	moved := slices.DeleteFunc(to.Moved(from), func(event int) bool { return !to[event].Placed() })
	if len(moved) == 0 {
		return ""
	}
	others := len(slices.DeleteFunc(moved, func(event int) bool { return to[event].Slot == from[event].Slot }))
	if others == 0 {
		return " No class changes its time."
	}
	return " " + words.Count(others, "class") + words.Agree(others, " changes its", " change their") + " time."
}

// Filed returns the timetable as a schedule's file has it, or nil if the problem is no schedule.
func (w *Workspace) Filed() model.Timetable {
	s, p := w.now.source, w.now.source.problem
	if s.filed != nil || p.Schedule() == nil {
		return s.filed
	}
	rooms := map[string]int{"": model.None}
	for index := range p.Rooms {
		rooms[p.Rooms[index].Name] = index
	}
	s.filed = model.NewTimetable(len(p.Events))
	for event, meeting := range p.Events {
		if classes := p.Schedule().Classes; meeting.Course < len(classes) {
			class := classes[meeting.Course]
			slot := slices.IndexFunc(p.CourseOf(event).Times, func(option model.TimeOption) bool { return option.Time == class.Time })
			if room, known := rooms[class.Room]; known && slot >= 0 {
				s.filed[event] = model.Place{Slot: slot, Room: room}
			}
		}
	}
	return s.filed
}

// Displaced counts the classes that must move, since their room or their people are unavailable.
func (w *Workspace) Displaced() int { return w.now.score.UnsuitableSlots }
