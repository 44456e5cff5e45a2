package audit

import (
	"fmt"
	"strings"

	"slotwise/internal/words"
)

// Gain says in a sentence, without its full stop, what changed between the audits of
// two timetables of the same events: "31 moves: clashes fall from 412 to 96".
func Gain(before, after *Audit) string {
	empty := "empty seats"
	if before.Seats.Guessed+after.Seats.Guessed > 0 {
		empty += " (a guess)"
	}
	var changes []string
	compare := func(what string, count func(*Audit) int) {
		if was, is := count(before), count(after); was != is {
			changes = append(changes, fmt.Sprintf("%s %s from %s to %s", what, fallOrRise(was, is), words.Thousands(was), words.Thousands(is)))
		}
	}
	compare("classes with no place", func(a *Audit) int { return len(a.t) - a.Classes })
	compare("clashes", func(a *Audit) int { return a.Clashes.Count })
	compare("double bookings", (*Audit).DoubleBookings)
	compare("classes over their seats", func(a *Audit) int { return len(a.Seats.OverRoom) })
	compare(empty, func(a *Audit) int { return a.Seats.Empty })

	if before.p.Schedule() == nil {
		// A schedule has no comforts, but another timetable may have gained nothing else.
		compare("soft costs", func(a *Audit) int { return a.p.Score(a.t).Soft })
	}

	moves := "No moves"
	if moved := len(after.t.Moved(before.t)); moved > 0 {
		moves = words.Count(moved, "move")
	}
	if len(changes) == 0 {
		return moves
	}
	return moves + ": " + strings.Join(changes, "; ")
}

func fallOrRise(was, is int) string {
	if is < was {
		return "fall"
	}
	return "rise"
}

// DoubleBookings counts those of the rooms and of the teachers together.
func (a *Audit) DoubleBookings() int { return a.Rooms.Count + a.Teachers.Count }
