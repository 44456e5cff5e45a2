//go:build js && wasm

package ui

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// scheduleBar holds a schedule's two views, and the three things to do with it. It stands in the place of the choices of a search.
func (s *Shell) scheduleBar() app.UI {
	view := func(label string, which screen) app.UI {
		return s.button(label, func() { s.goTo(which) }).Aria("pressed", s.screen == which)
	}
	// An action is never really disabled, or a run would drop the keyboard's focus.
	action := func(label, about string, do func()) app.UI {
		return s.button(label, func() {
			if s.run == nil {
				do()
			}
		}).Class("action").Title(about).Aria("disabled", s.run != nil)
	}
	moves := s.current.mostMoves()
	limit := s.numberField("most-moves", float64(moves), 1, model.MaxEvents, 1, func(n float64) {
		s.current.MostMoves = int(n)
		s.touch(s.current)
	})
	return app.Div().Class("schedule-bar row").Body(
		app.Div().Class("views").Role("group").Aria("label", "View").Body(view("Audit", auditScreen), view("Timetable", timetableScreen)),
		action("Keep the times, choose better rooms", "Into rooms that are free, large enough and less empty", s.chooseBetterRooms),
		action("Close a room or building", "Its classes move, and as little else as possible", s.offerClosure),
		app.Div().Class("row").Body(
			action("Improve", "Mend double bookings and students’ clashes", s.improve),
			app.Label().Class("row").Body(app.Text("moving at most"), limit, app.Text(words.Agree(moves, "class", "classes"))),
		),
		s.button("Add enrolments for clashes", func() { s.addTable(sheet.Enrolments) }).Class("link").Hidden(len(s.current.Problem().Students) > 0),
	)
}

func (s *Shell) offerClosure() {
	if len(s.current.Problem().Rooms) == 0 {
		s.notify(notice{key: "rooms", text: "This schedule names no room, so there is none to close."})
		return
	}
	s.onBoard(s.board.OfferClosure)
}

// onBoard shows the timetable, and hands the board a request once it is drawn.
func (s *Shell) onBoard(request func()) {
	s.goTo(timetableScreen)
	s.ctx.Defer(func(app.Context) { request() })
}
