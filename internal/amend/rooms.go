package amend

import (
	"slices"

	"slotwise/solver/model"
)

func roomNamed(p *model.Problem, name string) int {
	return find(p.Rooms, name, func(r *model.Room) string { return r.Name })
}

func inRoom(change func(Amendment, *model.Problem, *model.Room) Outcome) func(Amendment, *model.Problem) Outcome {
	return func(a Amendment, p *model.Problem) Outcome {
		room := roomNamed(p, a.Room)
		if room == model.None {
			return Stale
		}
		p.Rooms = slices.Clone(p.Rooms)
		return change(a, p, &p.Rooms[room])
	}
}

func seats(a Amendment, _ *model.Problem, room *model.Room) Outcome { return a.set(&room.Capacity) }

func equip(a Amendment, p *model.Problem, room *model.Room) Outcome {
	outcome := Stale
	for _, name := range a.Names {
		switch feature := find(p.Features, name, func(own *string) string { return *own }); {
		case feature == model.None:
		case slices.Contains(room.Features, feature):
			outcome = max(outcome, Present)
		default:
			room.Features, outcome = append(slices.Clip(room.Features), feature), Made
		}
	}
	return outcome
}

func openRoom(a Amendment, p *model.Problem, room *model.Room) Outcome {
	return max(lift(p.Week, &room.Unavailable, a.Time), remove(&room.Closed, a.Time.Overlaps))
}

func addRoom(a Amendment, p *model.Problem) Outcome {
	if roomNamed(p, a.Room) != model.None {
		return Present
	}
	if len(p.Rooms) == model.MaxRooms {
		return Stale
	}
	room := model.Room{Name: a.Room, Capacity: a.Now}
	equip(a, p, &room)
	p.Rooms = append(slices.Clip(p.Rooms), room)
	return Made
}
