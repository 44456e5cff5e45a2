package words

import "slotwise/solver/model"

// Seats writes a room's capacity as far as it is known: "40 seats", "40 seats (a guess)" or "seats unknown".
func Seats(p *model.Problem, room int) string {
	switch seats := Count(p.Rooms[room].Capacity, "seat"); p.Seating(room) {
	case model.SeatsGuessed:
		return seats + " (a guess)"
	case model.SeatsUnknown:
		return "seats unknown"
	default:
		return seats
	}
}
