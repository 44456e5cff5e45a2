package words

import "slotwise/solver/model"

// Seats writes a room's capacity as far as it is known: "40 seats", "40 seats (a guess)" or "seats unknown".
func Seats(p *model.Problem, room int) string {
	if p.Seating(room) == model.SeatsUnknown {
		return "seats unknown"
	}
	return Count(p.Rooms[room].Capacity, "seat") + Guess(p, room)
}

// Guess is what follows a room's capacity: " (a guess)" unless it was given.
func Guess(p *model.Problem, room int) string {
	if p.Seating(room) == model.SeatsGiven {
		return ""
	}
	return " (a guess)"
}
