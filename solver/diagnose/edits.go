package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/amend"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// edit is one change to the problem. Its cost is a rough measure of the trouble
// it gives: one student's enrolment is 1. Most are never chosen, so it is put into
// words, and into a fix, only when it is.
type edit struct {
	cost int
	tell func() (string, Fix)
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

// plainEdit is one whose words are the label of its fix.
func plainEdit(cost int, fix func() Fix) edit {
	return edit{cost, func() (string, Fix) {
		made := fix()
		return made.Label, made
	}}
}

func totalCost(edits []edit) int {
	total := 0
	for _, e := range edits {
		total += e.cost
	}
	return total
}

// timeEdits lists what must change for the event to start at a slot. It is not
// ok if another meeting of the course is in the way, which only a move can change.
func (h *Held) timeEdits(slot int) (edits []edit, ok bool) {
	x, name := h.x, h.course.Name
	if slices.ContainsFunc(h.conflicts[slot], func(c conflict) bool { return c.rule == SameDay || !c.check.Clash() && !yields(c.check) }) {
		return nil, false
	}
	if pin := x.pins[h.event]; pin.Slot != model.None && pin.Slot != slot {
		edits = append(edits, edit{costOfPin, func() (string, Fix) { return "unpin its time", x.unpinTime(pin) }})
	}
	if x.p.Meets(h.event, slot, h.course.Unavailable) {
		edits = append(edits, edit{costOfAvailability, func() (string, Fix) {
			return "allow " + name + " at that time", newFix("allow "+name+" at "+x.p.TimeLabel(h.event, slot),
				amend.Amendment{Kind: amend.AllowTime, Course: name, Time: x.p.When(h.event, slot)})
		}})
	}
	if away := x.away(h.event, slot); away.size() > 0 {
		edits = append(edits, edit{costOfAvailability * away.size(), func() (string, Fix) {
			return "make " + x.people(away) + " available then", x.free(away, h.event, slot)
		}})
	}
	if h.followsItself {
		edits = append(edits, edit{costOfOrder, func() (string, Fix) {
			return "drop the rule that " + name + " comes after itself", x.unorder(h.own, h.own)
		}})
	}
	return h.conflictEdits(edits, h.conflicts[slot]), true
}

// conflictEdits appends what would end each of some conflicts.
func (h *Held) conflictEdits(edits []edit, conflicts []conflict) []edit {
	x := h.x
	var parted []int
	var waived []*model.Rule
	for _, c := range conflicts {
		switch {
		case !c.check.Clash():
			cost := costOfRule
			if c.rule == WrongOrder {
				cost = costOfOrder
			}
			if !slices.Contains(waived, c.check.Rule) {
				waived, edits = append(waived, c.check.Rule), append(edits, plainEdit(cost, func() Fix { return x.waive(c.check) }))
			}
		case !slices.Contains(parted, c.event):
			shared := x.clashing(h.event, c.event)
			parted, edits = append(parted, c.event), append(edits, edit{costOfTeacher*len(shared.teachers) + x.headcount(shared.students), func() (string, Fix) {
				return fmt.Sprintf("take %s off %s or %s", x.people(shared), h.course.Name, x.p.CourseOf(c.event).Name), x.takeOff(shared, h.own)
			}})
		}
	}
	return edits
}

func (h *Held) unpinRoom() []edit {
	pin := h.x.pins[h.event]
	if pin.Room == model.None {
		return nil
	}
	return []edit{{costOfPin, func() (string, Fix) { return "unpin its room", h.x.unpinRoom(pin) }}}
}

// refit lists what must change for a room to suit the event.
func (h *Held) refit(room int) (edits []edit) {
	x, name := h.x, h.x.p.Rooms[room].Name
	if h.suits(room) {
		return nil
	}
	if x.pins[h.event].Room != room {
		edits = h.unpinRoom()
	}
	if x.judge.RoomSuits(h.own, room) {
		return edits
	}
	short := max(0, x.seats(h.own)-x.capacity(room))
	if !onList(h.course, room) {
		allow := edit{costOfRule, func() (string, Fix) {
			return "let it use " + x.room(room), newFix("let "+h.course.Name+" use "+x.room(room), amend.Amendment{Kind: amend.AllowRoom, Course: h.course.Name, Room: name})
		}}
		if len(h.course.Rooms) > 0 && len(h.course.Within) == 0 {
			// Being on this list is all that it takes.
			return append(edits, edit{allow.cost + short, allow.tell})
		}
		edits = append(edits, allow)
	}
	if short > 0 {
		edits = append(edits, plainEdit(short, func() Fix {
			return newFix(fmt.Sprintf("add %s to %s", words.Count(short, "seat"), x.room(room)), amend.Amendment{Kind: amend.Seats, Room: name, Was: x.capacity(room), Now: x.seats(h.own)})
		}))
	}
	if missing := x.missing(h.course, room); len(missing) > 0 {
		edits = append(edits, plainEdit(costOfFeature*len(missing), func() Fix {
			return newFix(fmt.Sprintf("add %s to %s", x.features(missing), x.room(room)), amend.Amendment{Kind: amend.Equip, Room: name, Names: x.featureNames(missing)})
		}))
	}
	return edits
}

func (h *Held) openRoom(place model.Place) edit {
	x := h.x
	return edit{costOfAvailability, func() (string, Fix) {
		return "open " + x.room(place.Room) + " then", newFix("open "+x.room(place.Room)+" at "+x.p.TimeLabel(h.event, place.Slot),
			amend.Amendment{Kind: amend.OpenRoom, Room: x.p.Rooms[place.Room].Name, Time: x.p.When(h.event, place.Slot)})
	}}
}

func (h *Held) newRoom() (string, Fix) {
	text := "add a room"
	if seats := h.x.judge.Seats(h.own); seats > 0 {
		text += fmt.Sprint(" for ", seats)
	}
	if len(h.course.Features) > 0 {
		text += " with " + h.x.features(h.course.Features)
	}
	fix := h.x.addRoom(h.own, text)
	if pin := h.x.pins[h.event]; pin.Room != model.None {
		unpin := h.x.unpinRoom(pin)
		return "unpin its room and " + text, newFix(unpin.Label+" and "+fix.Label, append(unpin.Amendments, fix.Amendments...)...)
	}
	return text, fix
}
