//go:build js && wasm

package ui

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// usualMoves is the limit on an improvement until the user sets another.
const usualMoves = 20

// isSchedule reports whether the document is a class schedule that is in use. Every run of one is a revision.
func (d *document) isSchedule() bool { return d != nil && d.Problem().Schedule() != nil }

func (d *document) mostMoves() int { return cmp.Or(d.MostMoves, usualMoves) }

// revision gives the options of a run that keeps close to the timetable on show.
func (d *document) revision(limits solver.Revision) solver.Options {
	options := optionsOf(d.settings)
	options.Algorithm, options.Goal, options.From, options.Revise = solver.Auto, solver.GoalBest, d.Timetable(), &limits
	return options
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
	if options.Revise.KeepTimes && d.Audit().Seats.Compared == 0 {
		gain += " To fit rooms to classes, add their seats and sizes."
	}
	return gain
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

// onBoard shows the timetable, and hands the board a request once it is drawn.
func (s *Shell) onBoard(request func()) {
	s.goTo(timetableScreen)
	s.ctx.Defer(func(app.Context) { request() })
}

// viewSwitch stands in the place of the choices of a search, which a schedule does not need.
func (s *Shell) viewSwitch() app.UI {
	view := func(label string, which screen) app.UI {
		return s.button(label, func() { s.goTo(which) }).Class("small").Aria("pressed", s.screen == which)
	}
	return app.Div().Class("views").Role("group").Aria("label", "View").Body(view("Audit", auditScreen), view("Timetable", timetableScreen))
}

// scheduleActions are the three things to do with a schedule. None is really
// disabled during a run, or it would drop the keyboard's focus.
func (s *Shell) scheduleActions() app.UI {
	d := s.current
	action := func(label string, do func()) app.HTMLButton {
		return s.button(label, func() {
			if s.run == nil {
				do()
			}
		}).Aria("disabled", s.run != nil)
	}
	limit := s.numberField("most-moves", float64(d.mostMoves()), 1, model.MaxEvents, 1, func(n float64) {
		s.current.MostMoves = int(n)
		s.touch(s.current)
	})
	return app.Div().Class("schedule-actions").Role("group").Aria("label", "Change the schedule").Body(
		app.Div().Body(
			action("Keep the times, choose better rooms", s.chooseBetterRooms),
			hint("Free rooms that fit. No class changes its time."),
		),
		app.Div().Body(
			action("Close a room or building", func() { s.onBoard(func() { s.board.OfferClosure() }) }),
			hint("Moves as little as possible."),
		),
		app.Div().Body(
			app.Div().Class("row").Body(
				action("Improve", s.improve),
				app.Label().Class("row").Body(app.Text("moving at most"), limit, app.Text(words.Agree(d.mostMoves(), "class", "classes"))),
			),
			s.improvementHint(),
		),
	)
}

func (s *Shell) improvementHint() app.UI {
	if len(s.current.Problem().Students) > 0 {
		return hint("Mends double bookings and students’ clashes.")
	}
	return app.P().Class("muted").Body(
		app.Text("Mends double bookings, and clashes if you "),
		s.button("add enrolments", func() { s.addTable(sheet.Enrolments) }).Class("link"),
	)
}
