package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// edit is one change to the problem. Its cost is a rough measure of the trouble
// it gives: one student's enrolment is 1.
type edit struct {
	cost int
	text func() string
}

const (
	costOfPin          = 1
	costOfAvailability = 2
	costOfOrder        = 3
	costOfFeature      = 4
	costOfTeacher      = 5
	costOfRoom         = 10
)

func fixedEdit(cost int, format string, args ...any) edit {
	return edit{cost, func() string { return fmt.Sprintf(format, args...) }}
}

func totalCost(edits []edit) int {
	total := 0
	for _, e := range edits {
		total += e.cost
	}
	return total
}

// smallestRelaxation words the cheapest edits to the problem that would free a
// place with no other event moving.
func (h *Held) smallestRelaxation() string {
	x := h.x
	refits := make([][]edit, len(x.p.Rooms))
	for room := range refits {
		refits[room] = h.refit(room)
	}
	var best []edit
	var where model.Place
	for slot := range x.p.Week {
		if !x.p.Week.Fits(slot, h.course.Length) {
			continue
		}
		edits, ok := h.timeEdits(slot)
		if !ok || best != nil && totalCost(edits) >= totalCost(best) {
			continue
		}
		room, roomEdits := h.cheapestRoom(slot, refits)
		if edits = append(edits, roomEdits...); best == nil || totalCost(edits) < totalCost(best) {
			best, where = edits, model.Place{Slot: slot, Room: room}
		}
	}
	if best == nil {
		return h.lessTeaching()
	}
	at := x.p.Week.Label(where.Slot)
	if where.Room != model.None {
		at = x.place(where)
	}
	return fmt.Sprintf("%s fits at %s if you %s.", x.p.EventName(h.event), at, words.List(best, len(best), func(e edit) string { return e.text() }))
}

// lessTeaching is the remedy where the week has no run of periods long enough,
// or the course's other meetings have taken them all.
func (h *Held) lessTeaching() string {
	week, longest, run := h.x.p.Week, 0, 0
	for slot := range week {
		if !week.Follows(slot) {
			run = 0
		}
		run++
		longest = max(longest, run)
	}
	if h.course.Length > longest {
		return fmt.Sprintf("Shorten %s to %s, or give a day %d without a break.", h.course.Name, words.Count(longest, "period"), h.course.Length)
	}
	return fmt.Sprintf("Give %s one meeting fewer, or add periods to the week.", h.course.Name)
}

// timeEdits lists what must change for the event to start at a slot. It is not
// ok if another meeting of the course is there, which only a move can change.
func (h *Held) timeEdits(slot int) (edits []edit, ok bool) {
	x, name := h.x, h.course.Name
	if pin := x.pins[h.event]; pin.Slot != model.None && pin.Slot != slot {
		edits = append(edits, fixedEdit(costOfPin, "unpin its time"))
	}
	if h.course.Unavailable.HasAny(slot, h.course.Length) {
		edits = append(edits, fixedEdit(costOfAvailability, "allow %s at that time", name))
	}
	if away := x.away(h.course, slot, h.course.Length); away.size() > 0 {
		edits = append(edits, fixedEdit(costOfAvailability*away.size(), "make %s available then", x.people(away)))
	}
	if h.followsItself() {
		edits = append(edits, fixedEdit(costOfOrder, "drop the rule that %s comes after itself", name))
	}
	for _, c := range h.conflicts[slot] {
		other := x.p.CourseOf(c.event).Name
		switch {
		case c.rule == SameDay:
			return nil, false
		case c.rule == TeacherBusy || c.rule == StudentsBusy:
			shared := x.shared(h.event, c.event)
			edits = append(edits, edit{costOfTeacher*len(shared.teachers) + x.headcount(shared.students), func() string {
				return fmt.Sprintf("take %s off %s or %s", x.people(shared), name, other)
			}})
		case c.earlier:
			edits = append(edits, fixedEdit(costOfOrder, "drop the rule that %s comes after %s", name, other))
		default:
			edits = append(edits, fixedEdit(costOfOrder, "drop the rule that %s comes after %s", other, name))
		}
	}
	return edits, true
}

// refit lists what must change for a room to suit the event.
func (h *Held) refit(room int) (edits []edit) {
	x := h.x
	if h.suits[room] {
		return nil
	}
	if pin := x.pins[h.event]; pin.Room != model.None && pin.Room != room {
		edits = append(edits, fixedEdit(costOfPin, "unpin its room"))
	}
	if short := h.seats - x.p.Rooms[room].Capacity; short > 0 {
		edits = append(edits, edit{short, func() string { return fmt.Sprintf("add %s to %s", words.Count(short, "seat"), x.room(room)) }})
	}
	if missing := x.missing(h.course, room); len(missing) > 0 {
		edits = append(edits, edit{costOfFeature * len(missing), func() string { return fmt.Sprintf("add %s to %s", x.features(missing), x.room(room)) }})
	}
	return edits
}

// cheapestRoom picks the empty room that needs the least change, or None for a new one.
func (h *Held) cheapestRoom(slot int, refits [][]edit) (int, []edit) {
	x := h.x
	best, bestEdits := model.None, []edit{{costOfRoom, h.newRoom}}
	for room, edits := range refits {
		if x.p.Rooms[room].Unavailable.HasAny(slot, h.course.Length) {
			edits = append(slices.Clip(edits), edit{costOfAvailability, func() string { return "open " + x.room(room) + " then" }})
		}
		if totalCost(edits) < totalCost(bestEdits) && len(h.occupants(nil, model.Place{Slot: slot, Room: room})) == 0 {
			best, bestEdits = room, edits
		}
	}
	return best, bestEdits
}

func (h *Held) newRoom() string {
	text := "add a room"
	if h.seats > 0 {
		text += fmt.Sprint(" for ", h.seats)
	}
	if len(h.course.Features) > 0 {
		text += " with " + h.x.features(h.course.Features)
	}
	if h.x.pins[h.event].Room != model.None {
		text = "unpin its room and " + text
	}
	return text
}
