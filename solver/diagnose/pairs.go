package diagnose

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// pairingBudget bounds the pairs of places that are tried for a whole problem,
// and pairBudget those for two events. What is left untried is taken to fit.
const (
	pairingBudget = 20_000_000
	pairBudget    = 200_000
)

// findPairs reports the pairs of events that no two of their places can hold.
func (e *examiner) findPairs() {
	confined := make([][]int, len(e.p.Rooms))
	told := map[[2]int]bool{}
	for b := range e.choices {
		if len(e.choices[b].slots) == 0 || e.budget < 0 {
			continue
		}
		try := func(a int, ties []tie) {
			if len(e.choices[a].slots) == 0 || e.compatible(b, a, ties) {
				return
			}
			courses := [2]int{e.p.Events[a].Course, e.p.Events[b].Course}
			if !told[courses] && !e.explained(a, b) {
				told[courses] = true
				e.add(e.pairFinding(a, b, ties), a, b)
			}
			if !e.counted[a] && !e.counted[b] {
				e.counted[a], e.counted[b] = true, true
				e.report.Unplaced++
				e.report.Distance += min(e.enrolment(a), e.enrolment(b))
			}
		}
		byOther := map[int][]tie{}
		var others []int
		for _, t := range e.rules.tiesOf(b, true) {
			if t.other != model.None && t.other < b {
				others, byOther[t.other] = append(others, t.other), append(byOther[t.other], t)
			}
		}
		if room := e.onlyRoom(b); room != model.None {
			others, confined[room] = append(others, confined[room]...), append(confined[room], b)
		}
		slices.Sort(others)
		for _, a := range slices.Compact(others) {
			try(a, byOther[a])
		}
	}
}

// explained reports whether an earlier finding names both events.
func (e *examiner) explained(a, b int) bool {
	return e.counted[a] && e.counted[b] && slices.ContainsFunc(e.report.Findings[:min(len(e.report.Findings), 4*mostFindings)], func(f Finding) bool {
		return slices.Contains(f.Events, a) && slices.Contains(f.Events, b)
	})
}

// onlyRoom returns the room of an event that has no choice of one, or None.
func (e *examiner) onlyRoom(event int) int {
	if rooms := e.choices[event].rooms; len(rooms) == 1 {
		return rooms[0]
	}
	return model.None
}

// compatible reports whether two events may have places that keep the ties of the first to the second.
func (e *examiner) compatible(event, other int, ties []tie) bool {
	own, theirs := &e.choices[event], &e.choices[other]
	oneRoom := e.onlyRoom(event) != model.None && e.onlyRoom(event) == e.onlyRoom(other)
	floor := e.budget - pairBudget
	for i := range own.times {
		for j := range theirs.times {
			e.budget--
			holds, settled := !oneRoom || own.times[i].Apart(&theirs.times[j], 0), true
			for k := 0; k < len(ties) && holds; k++ {
				kept, known := e.rules.atTimes(&ties[k], &own.times[i], &theirs.times[j])
				holds, settled = kept || !known, settled && known
			}
			if e.budget < floor || holds && (settled || e.roomsAllow(event, own.slots[i], other, theirs.slots[j], ties)) {
				return true
			}
		}
	}
	return false
}

func (e *examiner) roomsAllow(event, slot, other, otherSlot int, ties []tie) bool {
	meetings := func(event, slot int) (open []model.Meeting) {
		for _, room := range e.choices[event].rooms {
			if place := (model.Place{Slot: slot, Room: room}); e.p.RoomOpen(event, place) {
				open = append(open, e.judge.Meeting(event, place))
			}
		}
		e.budget -= 10 * len(e.choices[event].rooms)
		return open
	}
	theirs := meetings(other, otherSlot)
	for _, a := range meetings(event, slot) {
		for _, b := range theirs {
			e.budget--
			shared := a.Room != model.None && a.Room == b.Room && !a.Apart(&b, 0)
			if !shared && !slices.ContainsFunc(ties, func(t tie) bool { return !e.rules.inRooms(&t, &a, &b) }) {
				return true
			}
		}
	}
	return false
}

// pairFinding names as few of the ties of b to a as rule the pair out.
func (e *examiner) pairFinding(a, b int, ties []tie) Finding {
	for i := len(ties) - 1; i >= 0; i-- {
		if fewer := slices.Delete(slices.Clone(ties), i, i+1); !e.compatible(b, a, fewer) {
			ties = fewer
		}
	}
	f := Finding{Kind: Rules, Remedy: "Give one of them another time or room."}
	var demands []string
	for _, t := range ties {
		f.Fixes = append(f.Fixes, e.waivers([]*model.Check{t.check})...)
		if t.check.Clash() {
			demands = append(demands, "they share "+e.people(e.clashing(a, b)))
			continue
		}
		demands = append(demands, e.pairRule(t.check, a, b))
		if t.check.Index != model.None {
			f.Remedy = "Give one of them another time or room, or make the rule a wish."
		}
	}
	if room := e.onlyRoom(a); room != model.None && room == e.onlyRoom(b) {
		demands = append(demands, "both can use only "+e.room(room))
	}
	f.Message = fmt.Sprintf("%s cannot both be placed: %s, and none of their times and rooms allow that",
		words.All([]string{e.p.EventName(a), e.p.EventName(b)}), strings.Join(demands, "; "))
	return wording{e.names, e.pins}.blamePins(f, []int{a, b})
}
