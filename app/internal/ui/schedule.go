//go:build js && wasm

package ui

import (
	"cmp"
	"slices"

	"slotwise/app/internal/pool"
	"slotwise/internal/audit"
	"slotwise/internal/words"
	"slotwise/solver"
	"slotwise/solver/model"
)

// usualMoves is the limit on an improvement until the user sets another.
const usualMoves = 20

const updatedKey = "updated"

// isSchedule reports whether the document is a class schedule that is in use. Every run of one is a revision.
func (d *document) isSchedule() bool { return d != nil && d.Problem().Schedule() != nil }

func (d *document) mostMoves() int { return cmp.Or(d.MostMoves, usualMoves) }

// revision gives the options of a run that keeps close to the timetable on show.
func (d *document) revision(limits solver.Revision) solver.Options {
	// The settings of a search are not on show, so none that were left from other work apply.
	return solver.Options{Time: solver.DefaultTime, Workers: pool.Cores(), From: d.Timetable(), Revise: &limits}
}

// tolerant makes the clashes of a schedule's students a cost to lower, since they are there already.
func tolerant(p *model.Problem) *model.Problem {
	if p.Schedule() == nil || len(p.Students) == 0 || p.Allows().Clashes {
		return p
	}
	return p.Allowing(model.Allowance{Clashes: true})
}

// gain says what came of a revision that has just ended.
func (d *document) gain(options solver.Options) string {
	from, sections := d.RepairedFrom()
	gain := d.Gain(from, sections)
	switch score := d.Score(); {
	case options.Revise.KeepTimes && d.Audit().Seats.Compared == 0:
		return gain + " Fitting rooms to classes takes a rooms table, and sizes or enrolments."
	case !slices.Equal(from, d.Timetable()):
		return gain
	case options.Repair:
		return gain + " No class had to move."
	case options.Revise.KeepTimes:
		return gain + " No free room is better."
	case score.Hard+score.Soft+score.Unplaced == 0:
		return gain + " There is nothing to mend."
	}
	return gain + " None was found that would mend more."
}

func (d *document) scheduleVerdict() (tone, headline, detail string) {
	score := d.Score()
	detail = "Every class is where the file has it."
	if moved := len(d.Timetable().Moved(d.Filed())); moved > 0 {
		detail = words.Count(moved, "class") + words.Agree(moved, " differs", " differ") + " from the file."
	}
	switch booked := score.RoomClashes + score.TeacherClashes; {
	case d.Displaced() > 0:
		return "bad", words.Count(d.Displaced(), "class") + " must move", "Repair moves as little as it can."
	case score.Unplaced > 0:
		tone, headline = "warn", words.Count(score.Unplaced, "class")+" not placed"
	case booked > 0:
		tone, headline = "bad", words.Count(booked, "double booking")
	case score.StudentConflicts > 0:
		tone, headline = "warn", words.Count(score.StudentConflicts, "student clash")
	default:
		tone, headline = "good", "No double bookings"
	}
	return tone, headline, cmp.Or(d.outcome, detail)
}

// announceUpdate says what new tables have shown of the schedule. The audit has no Undo of its own.
func (s *Shell) announceUpdate() {
	d, text := s.current, "The schedule is updated."
	for _, list := range d.Audit().Findings() {
		if !list.Unchecked && (list.Kind == audit.StudentClashes || list.Kind == audit.OverSeats && d.Audit().Clashes.Enrolled == 0) {
			text += " " + list.Summary
		}
	}
	s.notify(notice{key: updatedKey, text: text, action: "Undo the update", do: d.Undo})
	d.announced = d.Revision()
}

func (s *Shell) chooseBetterRooms() {
	s.beginAs("Choose better rooms", s.current.revision(solver.Revision{KeepTimes: true}))
}

func (s *Shell) improve() {
	s.beginAs("Improve", s.current.revision(solver.Revision{MaxMoves: s.current.mostMoves()}))
}

func (s *Shell) beginAs(label string, options solver.Options) {
	if s.run == nil {
		s.begin(options)
		s.current.NameRun(label)
	}
}
