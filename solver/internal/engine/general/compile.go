package general

import (
	"cmp"
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// newBoard compiles a valid problem into an empty timetable with its students seated.
func newBoard(p *model.Problem, config search.Config) *board {
	events := len(p.Events)
	b := &board{p: p, random: search.NewRandom(config.Seed, config.Worker), events: make([]event, events)}
	b.at = slices.Repeat([]spot{{room: none, place: nowhere}}, events)
	b.memories, b.prices, b.wanted = make([]memory, 1<<memoBits), make([]int, events), make([]bool, events)
	b.seatStudents()
	// What holds whatever the sectioning is all that the judge is told.
	b.judge = p.WithSections(b.certainSections()).Judge()
	b.addPlaces()
	b.layOutRooms()
	if config.Revision != nil {
		b.addTenure(config.From, *config.Revision)
		if config.Revision.Tasteful {
			b.addTastes()
		}
	}
	b.addRules()
	b.findSleepers()
	b.staleEvents, b.staleRequests = newMarks(events), newMarks(len(b.requests))
	b.committed = b.cost
	return b
}

// addPlaces lists each event's times and rooms, and the different times among them.
func (b *board) addPlaces() {
	p := b.p
	pins := slices.Repeat([]model.Pin{{Slot: none, Room: none}}, len(p.Events))
	for _, pin := range p.Pins {
		pins[pin.Event] = pin
	}
	b.times = []moment{{}}
	ids := map[rule.Meeting]int32{}
	var options []option
	var choices []choice
	for e, meeting := range p.Events {
		if meeting.Meeting == 0 {
			options, choices = b.optionsOf(e, ids), b.choicesOf(e)
		}
		ev, pin := &b.events[e], pins[e]
		ev.options = slices.DeleteFunc(slices.Clone(options), func(o option) bool { return pin.Slot != none && pin.Slot != int(o.slot) })
		ev.choices = slices.DeleteFunc(slices.Clone(choices), func(c choice) bool { return pin.Room != none && pin.Room != int(c.room) })
		ev.pinned, ev.home = pin.Slot != none, nowhere
	}
	b.openness = make([]uint8, len(b.times)*len(p.Rooms))
}

func (b *board) optionsOf(e int, ids map[rule.Meeting]int32) []option {
	var options []option
	for slot := range b.p.Slots(e) {
		if !b.judge.TimeSuits(e, slot) {
			continue
		}
		at := model.Place{Slot: slot, Room: none}
		m := b.judge.Meeting(e, at)
		m.Of, m.Event = 0, 0
		if ids[m] == 0 {
			ids[m] = int32(len(b.times))
			b.times = append(b.times, newMoment(m))
		}
		cost, _ := b.p.OptionCosts(e, at)
		options = append(options, option{time: ids[m], slot: int32(slot), cost: cost * b.p.Emphases().Times})
	}
	return options
}

func newMoment(m rule.Meeting) moment {
	hours := uint64(m.Start)<<32 | uint64(m.End)<<1
	if m.Late {
		hours++
	}
	return moment{
		span: span{m.Weeks, int16(m.Start), int16(m.End), m.Days}, meeting: m,
		dayKey: scramble(scramble(hours) + m.Weeks), daysKey: scramble(uint64(m.Days)),
	}
}

func (b *board) choicesOf(e int) []choice {
	var choices []choice
	for _, room := range b.judge.Rooms(b.p.Events[e].Course) {
		_, cost := b.p.OptionCosts(e, model.Place{Room: room})
		choices = append(choices, choice{room: int32(room), books: int16(room), cost: cost * b.p.Emphases().Rooms})
	}
	return choices
}

// settlePlaces orders an event's rooms and drops the times at which none is open.
func (b *board) settlePlaces(e int32) {
	ev := &b.events[e]
	seats := func(c choice) int {
		if c.room == none {
			return 0
		}
		return b.p.Rooms[c.room].Capacity
	}
	slices.SortStableFunc(ev.choices, func(x, y choice) int { return cmp.Or(x.cost-y.cost, seats(x)-seats(y)) })
	if b.tenure != nil {
		b.narrow(e)
	}
	var kept []option
	for i, option := range ev.options {
		for c := range ev.choices {
			if b.open(e, place{int32(i), int32(c)}) {
				kept = append(kept, option)
				break
			}
		}
	}
	ev.options = kept
	if len(kept) == 0 {
		return
	}
	ev.least = slices.MinFunc(kept, func(x, y option) int { return x.cost - y.cost }).cost + ev.choices[0].cost
	ev.absence = 1
	if b.p.RankByDistance {
		ev.absence += b.p.Enrolment(b.p.CourseOf(int(e))) * (len(b.events) + 1)
	}
	if ev.pinned {
		ev.absence += 1 << 44
	}
	b.missing += ev.absence
	if len(kept) > len(b.costs) {
		b.costs, b.blocks = make([]int, len(kept)), make([]int, len(kept))
	}
}

// timesKey is the same for events with the same times.
func (ev *event) timesKey() string {
	times := make([]int32, len(ev.options))
	for i, option := range ev.options {
		times[i] = option.time
	}
	return listKey(times)
}
