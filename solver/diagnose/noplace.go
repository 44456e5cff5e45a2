package diagnose

import (
	"cmp"
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// nowhere says why the held event would fit nowhere even in an empty timetable.
func (h *Held) nowhere() Finding {
	w := wording{h.x.names, h.x.pins}
	if h.followsItself {
		return w.afterItself(h.own)
	}
	for slot := range h.starts {
		for _, room := range h.rooms {
			if place := (model.Place{Slot: slot, Room: room}); h.open(place) {
				conflicts := slices.Concat(h.conflicts[slot], h.roomConflicts(place))
				return w.blamePins(Finding{
					Kind: Rules, Remedy: "Make that rule a wish, or give the class other times or rooms.",
					Fixes: w.waivers([]*model.Check{conflicts[len(conflicts)-1].check}),
					Message: fmt.Sprintf("%s has no place that keeps the rules, even on its own: %s",
						w.p.EventName(h.event), h.conflictFaults(conflicts, room)[0]),
				}, []int{h.event})
			}
		}
	}
	return w.noPlace(h.event)
}

// noPlace says why an event has no open time and room.
func (w wording) noPlace(event int) Finding {
	p, course, pin := w.p, w.p.Events[event].Course, w.pins[event]
	suitable := w.suitable(course)
	if len(suitable) == 0 {
		return w.noRoom(course)
	}
	if !isPinned(pin) {
		return w.noTime(event, suitable)
	}
	var faults []string
	if pin.Room != model.None {
		if !slices.Contains(suitable, pin.Room) {
			faults = append(faults, w.unsuitable(course, pin.Room))
		}
		suitable = []int{pin.Room}
	}
	if pin.Slot != model.None {
		faults = append(faults, w.barred(event, pin.Slot)...)
	}
	if len(faults) == 0 {
		faults = append(faults, w.rooms(suitable)+words.Agree(len(suitable), " is", " are")+" closed whenever it could meet")
	}
	return Finding{
		Kind: Pins, Remedy: "Remove or change the pin.",
		Message: fmt.Sprintf("%s is pinned to %s, but %s", p.EventName(event), w.pin(pin), words.All(faults)),
	}
}

func (n names) noRoom(index int) Finding {
	p, course, seats := n.p, &n.p.Courses[index], n.seats(index)
	var equipped []int
	for room := range p.Rooms {
		if p.Rooms[room].Suits(0, course.Features) {
			equipped = append(equipped, room)
		}
	}
	switch {
	case len(p.Rooms) == 0:
		return Finding{Kind: NoRoom, Message: course.Name + " needs a room, but there are none", Remedy: "Add a room."}
	case len(course.Within) > 0:
		nearest := slices.MaxFunc(course.Within, func(a, b int) int {
			return cmp.Or(len(n.missing(course, b))-len(n.missing(course, a)), n.capacity(a)-n.capacity(b))
		})
		return Finding{
			Kind: NoRoom, Remedy: "Let it use another room.",
			Message: fmt.Sprintf("%s may use only %s, and %s", course.Name, n.rooms(course.Within), n.unsuitable(index, nearest)),
		}
	case len(equipped) == 0:
		lack := map[int]string{1: "it", 2: "both"}[len(course.Features)]
		if lack == "" {
			lack = "them all"
		}
		return Finding{
			Kind: NoRoom, Remedy: "Add what is missing to a room, or take it off the course.",
			Message: fmt.Sprintf("%s needs %s; no room has %s", course.Name, n.features(course.Features), lack),
		}
	}
	largest := slices.MaxFunc(equipped, func(a, b int) int { return p.Rooms[a].Capacity - p.Rooms[b].Capacity })
	need, with := "has "+words.Count(seats, "student"), ""
	if course.Size > 0 || seats != p.Enrolment(course) {
		need = "needs " + words.Count(seats, "seat")
	}
	if len(equipped) < len(p.Rooms) {
		with = " with " + n.features(course.Features)
	}
	return Finding{
		Kind:    NoRoom,
		Message: fmt.Sprintf("%s %s; the largest room%s seats %d%s (%s)", course.Name, need, with, p.Rooms[largest].Capacity, words.Guess(p, largest), n.room(largest)),
		Remedy:  fmt.Sprintf("Add a room%s for %d, or split the course.", with, seats),
	}
}

func (w wording) noTime(event int, suitable []int) Finding {
	p, course := w.p, w.p.CourseOf(event)
	var fits, allowed, open bool
	for slot := range p.Slots(event) {
		if w.fits(course, slot) {
			fits = true
			allowed = allowed || !p.Meets(event, slot, course.Unavailable)
			open = open || w.judge.TimeSuits(event, slot)
		}
	}
	f := Finding{Kind: NoTime, Remedy: "Remove some of that unavailability."}
	switch {
	case !fits:
		f.Message = fmt.Sprintf("%s lasts %d periods, but no day has that many without a break", course.Name, course.Length)
		f.Remedy = "Shorten its meetings, or change the week."
	case !allowed:
		f.Message = course.Name + " is barred from every time at which it could meet"
	case !open:
		f.Message = fmt.Sprintf("%s has no open %s: %s whenever it could meet", course.Name, slotNoun(course), w.unavailable(w.away(event, model.None)))
	default:
		f.Message = fmt.Sprintf("%s fits only %s, which %s closed whenever it could meet", course.Name, w.rooms(suitable), words.Agree(len(suitable), "is", "are"))
	}
	return f
}
