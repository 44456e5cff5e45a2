package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// A view looks at one side of a knot, and drops what that side cannot judge. Few
// choices make for short proofs: three meetings have a hundred ways to take their
// days, and a hundred thousand to take their periods.
type view int

const (
	byDays view = iota
	byRooms
	// byTimes knows an event's room if it has only one, and byPlaces if it has few.
	byTimes
	byPlaces
	views
)

const (
	fewRooms = 3
	// fewTimes is how many an event may have and still count as hard to place.
	fewTimes = 12
	// fewToMend bounds the events of a must that is judged only once they all have their times.
	fewToMend = 5
)

// An option is one choice for an event: the meetings that a view does not tell apart.
type option []model.Meeting

// adds reports whether the view could show anything of a knot that the others cannot.
func (v view) adds(k knot) bool {
	switch v {
	case byRooms:
		return slices.ContainsFunc(k.musts, func(m must) bool { return m.kind.Rooms })
	case byPlaces:
		return slices.ContainsFunc(k.events, func(event int) bool {
			return v.knowsRoom(k.choices[event]) && !byTimes.knowsRoom(k.choices[event])
		})
	}
	return true
}

func (v view) knowsRoom(own *choices) bool {
	return len(own.rooms) > 0 && len(own.rooms) <= [views]int{byRooms: model.MaxRooms, byTimes: 1, byPlaces: fewRooms}[v]
}

func (v view) judges(m must) bool {
	switch {
	case v == byRooms:
		return m.kind.Timeless
	case m.Pairwise():
		return true
	case v == byDays:
		return m.kind.DaysOnly
	}
	return m.kind.DaysOnly || !needsAll(m.kind) || len(m.Events) <= fewToMend
}

func (v view) options(n names, event int, own *choices) (options []option) {
	if !v.knowsRoom(own) {
		at := map[[2]uint64]int{}
		for i, m := range own.times {
			key := [2]uint64{uint64(m.Days), m.Weeks}
			if same, known := at[key]; known && v == byDays {
				options[same] = append(options[same], m)
				continue
			}
			at[key], options = len(options), append(options, own.times[i:i+1:i+1])
		}
		return options
	}
	for i, m := range own.times {
		for _, room := range own.rooms {
			if v == byRooms || n.p.RoomOpen(event, model.Place{Slot: own.slots[i], Room: room}) {
				n.judge.Furnish(&m, event, room)
				options = append(options, option{m})
			}
		}
		if v == byRooms {
			break
		}
	}
	return options
}
