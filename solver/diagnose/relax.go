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
	costOfRule         = 6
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
	where := model.Nowhere()
	for slot := range h.starts {
		if !x.fits(h.course, slot) {
			continue
		}
		edits, ok := h.timeEdits(slot)
		if !ok || where.Placed() && totalCost(edits) >= totalCost(best) {
			continue
		}
		room, roomEdits := h.cheapestRoom(slot, refits)
		if edits = append(edits, roomEdits...); !where.Placed() || totalCost(edits) < totalCost(best) {
			best, where = edits, model.Place{Slot: slot, Room: room}
		}
	}
	if !where.Placed() {
		return h.lessTeaching()
	}
	if len(best) == 0 {
		return fmt.Sprintf("%s fits at %s.", x.p.EventName(h.event), x.place(h.event, where))
	}
	at := x.place(h.event, where)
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
	if len(h.course.Times) == 0 && h.course.Length > longest {
		return fmt.Sprintf("Shorten %s to %s, or give a day %d without a break.", h.course.Name, words.Count(longest, "period"), h.course.Length)
	}
	return fmt.Sprintf("Give %s one meeting fewer, or add %ss to the week.", h.course.Name, slotNoun(h.course))
}

// timeEdits lists what must change for the event to start at a slot. It is not
// ok if another meeting of the course is there, which only a move can change.
func (h *Held) timeEdits(slot int) (edits []edit, ok bool) {
	x, name := h.x, h.course.Name
	if pin := x.pins[h.event]; pin.Slot != model.None && pin.Slot != slot {
		edits = append(edits, fixedEdit(costOfPin, "unpin its time"))
	}
	if x.p.Meets(h.event, slot, h.course.Unavailable) {
		edits = append(edits, fixedEdit(costOfAvailability, "allow %s at that time", name))
	}
	if away := x.away(h.event, slot); away.size() > 0 {
		edits = append(edits, fixedEdit(costOfAvailability*away.size(), "make %s available then", x.people(away)))
	}
	if h.followsItself() {
		edits = append(edits, fixedEdit(costOfOrder, "drop the rule that %s comes after itself", name))
	}
	if slices.ContainsFunc(h.conflicts[slot], func(c conflict) bool { return c.rule == SameDay }) {
		return nil, false
	}
	return h.conflictEdits(edits, h.conflicts[slot]), true
}

// conflictEdits appends what would end each of some conflicts.
func (h *Held) conflictEdits(edits []edit, conflicts []conflict) []edit {
	x, name := h.x, h.course.Name
	var parted []int
	for _, c := range conflicts {
		switch {
		case c.check != nil && !c.check.Clash():
			edits = append(edits, edit{costOfRule, func() string { return "drop the rule that " + x.pairRule(c.check, h.event, c.event) }})
		case c.rule == WrongOrder && c.earlier:
			edits = append(edits, fixedEdit(costOfOrder, "drop the rule that %s comes after %s", name, x.p.CourseOf(c.event).Name))
		case c.rule == WrongOrder:
			edits = append(edits, fixedEdit(costOfOrder, "drop the rule that %s comes after %s", x.p.CourseOf(c.event).Name, name))
		case !slices.Contains(parted, c.event):
			shared := x.shared(h.event, c.event)
			parted, edits = append(parted, c.event), append(edits, edit{costOfTeacher*len(shared.teachers) + x.headcount(shared.students), func() string {
				return fmt.Sprintf("take %s off %s or %s", x.people(shared), name, x.p.CourseOf(c.event).Name)
			}})
		}
	}
	return edits
}

// refit lists what must change for a room to suit the event.
func (h *Held) refit(room int) (edits []edit) {
	x := h.x
	if h.suits(room) {
		return nil
	}
	if pin := x.pins[h.event]; pin.Room != model.None && pin.Room != room {
		edits = append(edits, fixedEdit(costOfPin, "unpin its room"))
	}
	short := x.seats(h.own) - x.capacity(room)
	switch {
	case x.judge.RoomSuits(h.own, room):
		return edits
	case len(h.course.Rooms) > 0:
		return append(edits, edit{costOfRule + max(0, short), func() string { return "let it use " + x.room(room) }})
	case short > 0:
		edits = append(edits, edit{short, func() string { return fmt.Sprintf("add %s to %s", words.Count(short, "seat"), x.room(room)) }})
	}
	if missing := x.missing(h.course, room); len(missing) > 0 {
		edits = append(edits, edit{costOfFeature * len(missing), func() string { return fmt.Sprintf("add %s to %s", x.features(missing), x.room(room)) }})
	}
	return edits
}

// cheapestRoom picks the empty room that needs the least change, or None for a
// new one, or if the event needs none.
func (h *Held) cheapestRoom(slot int, refits [][]edit) (int, []edit) {
	x := h.x
	// A room that is not there yet is near every other, and the same as none.
	best, bestEdits := model.None, h.conflictEdits(nil, h.roomConflicts(model.Place{Slot: slot, Room: model.None}))
	if h.course.NoRoom {
		if x.pins[h.event].Room != model.None {
			bestEdits = append(bestEdits, fixedEdit(costOfPin, "unpin its room"))
		}
		return best, bestEdits
	}
	bestEdits = append(bestEdits, edit{costOfRoom, h.newRoom})
	for room, edits := range refits {
		place := model.Place{Slot: slot, Room: room}
		if totalCost(edits) >= totalCost(bestEdits) || h.taken(place) {
			continue
		}
		if edits = slices.Clip(edits); !x.p.RoomOpen(h.event, place) {
			edits = append(edits, edit{costOfAvailability, func() string { return "open " + x.room(room) + " then" }})
		}
		if edits = h.conflictEdits(edits, h.roomConflicts(place)); totalCost(edits) < totalCost(bestEdits) {
			best, bestEdits = room, edits
		}
	}
	return best, bestEdits
}

func (h *Held) newRoom() string {
	text := "add a room"
	if seats := h.x.judge.Seats(h.own); seats > 0 {
		text += fmt.Sprint(" for ", seats)
	}
	if len(h.course.Features) > 0 {
		text += " with " + h.x.features(h.course.Features)
	}
	if h.x.pins[h.event].Room != model.None {
		text = "unpin its room and " + text
	}
	return text
}
