package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/amend"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// smallestRelaxation gives the cheapest edits to the problem that would free a
// place with no other event moving.
func (h *Held) smallestRelaxation() Change {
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
	fits := fmt.Sprintf("%s fits at %s", x.p.EventName(h.event), x.place(h.event, where))
	if len(best) == 0 {
		return Change{Message: fits + "."}
	}
	texts, fixes := make([]string, len(best)), make([]Fix, len(best))
	for i, e := range best {
		texts[i], fixes[i] = e.tell()
	}
	fix := joined(fixes...)
	if where.Room == model.None && !h.course.NoRoom {
		where.Room = len(x.p.Rooms)
	}
	fix.Moves = []Move{{h.event, where}}
	return Change{Message: fits + " if you " + words.All(texts) + ".", Fix: &fix}
}

// lessTeaching is the remedy where the week has no run of periods long enough,
// or the course's other meetings have taken them all.
func (h *Held) lessTeaching() Change {
	week, longest, run := h.x.p.Week, 0, 0
	for slot := range week {
		if !week.Follows(slot) {
			run = 0
		}
		run++
		longest = max(longest, run)
	}
	if len(h.course.Times) == 0 && h.course.Length > longest {
		fix := newFix(fmt.Sprintf("Shorten %s to %s", h.course.Name, words.Count(longest, "period")),
			amend.Amendment{Kind: amend.Length, Course: h.course.Name, Was: h.course.Length, Now: longest})
		return Change{Message: fmt.Sprintf("%s, or give a day %d without a break.", fix.Label, h.course.Length), Fix: &fix}
	}
	return Change{Message: fmt.Sprintf("Give %s one meeting fewer, or add %ss to the week.", h.course.Name, slotNoun(h.course))}
}

// cheapestRoom picks the empty room that needs the least change, or None for a
// new one, or if the event needs none.
func (h *Held) cheapestRoom(slot int, refits [][]edit) (int, []edit) {
	// A room that is not there yet is near every other, and the same as none.
	best, bestEdits := model.None, h.conflictEdits(nil, h.roomConflicts(model.Place{Slot: slot, Room: model.None}))
	if h.course.NoRoom {
		return best, append(bestEdits, h.unpinRoom()...)
	}
	bestEdits = append(bestEdits, edit{costOfRoom, h.newRoom})
	for room, edits := range refits {
		place := model.Place{Slot: slot, Room: room}
		if totalCost(edits) >= totalCost(bestEdits) || h.taken(place) {
			continue
		}
		if edits = slices.Clip(edits); !h.x.p.RoomOpen(h.event, place) {
			edits = append(edits, h.openRoom(place))
		}
		if edits = h.conflictEdits(edits, h.roomConflicts(place)); totalCost(edits) < totalCost(bestEdits) {
			best, bestEdits = room, edits
		}
	}
	return best, bestEdits
}
