package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// This file finds the conflicts of an event in a problem on periods. Marking the
// few periods that each neighbour blocks is many times quicker than asking the
// judge about every neighbour in every period.

// followsItself reports whether placing the event would complete a course that must come after itself.
func (h *Held) followsItself() bool {
	if h.x.rules != nil || !slices.Contains(h.course.After, h.own) {
		return false
	}
	_, complete := h.x.firstOver(h.own, h.event)
	return complete
}

// block records a conflict for each start from first up to but not including last.
func (h *Held) block(first, last int, c conflict) {
	for slot := max(first, 0); slot < last; slot++ {
		h.conflicts[slot] = append(h.conflicts[slot], c)
	}
}

func (h *Held) blockOverlap(other int, why Obstacle) {
	h.block(h.x.timetable[other].Slot-h.course.Length+1, h.x.end(other), conflict{event: other, rule: why})
}

func (h *Held) addClashes() {
	x := h.x
	seen := make([]bool, len(x.p.Courses))
	seen[h.own] = true
	visit := func(courses []int, why Obstacle) {
		for _, course := range courses {
			if seen[course] {
				continue
			}
			seen[course] = true
			for _, other := range x.meetings[course] {
				if x.timetable[other].Placed() {
					h.blockOverlap(other, why)
				}
			}
		}
	}
	for _, teacher := range h.course.Teachers {
		visit(x.teaching[teacher], TeacherBusy)
	}
	for _, student := range h.course.Students {
		visit(x.studying[student], StudentsBusy)
	}
}

func (h *Held) addMeetings() {
	x, week := h.x, h.x.p.Week
	for _, other := range x.meetings[h.own] {
		at := x.timetable[other].Slot
		if other == h.event || at == model.None {
			continue
		}
		for slot := range week {
			overlap := slot < x.end(other) && at < x.endFrom(h.event, slot)
			if overlap || h.course.Meetings <= x.days && week[slot].Day == week[at].Day {
				h.block(slot, slot+1, conflict{event: other, rule: SameDay})
			}
		}
	}
}

func (h *Held) addOrder() {
	x := h.x
	own := h.own
	for _, earlier := range h.course.After {
		if first, complete := x.firstOver(earlier, model.None); complete && earlier != own {
			h.block(0, x.end(first), conflict{event: first, rule: WrongOrder, earlier: true})
		}
	}
	first, complete := x.firstOver(own, h.event)
	if !complete {
		return
	}
	for _, later := range x.followers[own] {
		for _, other := range x.meetings[later] {
			start := x.timetable[other].Slot
			if later != own && start != model.None && (first == model.None || x.end(first) > start) {
				h.block(start-h.course.Length+1, len(x.p.Week), conflict{event: other, rule: WrongOrder})
			}
		}
	}
}
