package attach

import (
	"cmp"
	"strings"

	"slotwise/solver/model"
)

// houseStyle names a table's rooms as the schedule would, since an export may have to write them.
type houseStyle struct {
	write func(model.Room) string
	// buildings holds the schedule's name for each building, by its code.
	buildings map[string]string
}

func joinBy(separator string) func(model.Room) string {
	return func(r model.Room) string { return r.Building + separator + bareName(r) }
}

// learn takes the style from a room that both have.
func (h *houseStyle) learn(own, listed model.Room) {
	if listed.Building == "" {
		return
	}
	h.buildings[code(listed.Building)] = own.Building
	for _, separator := range []string{" ", "-", "", "/", ".", "_", ", ", " - "} {
		numberFirst := func(r model.Room) string { return bareName(r) + separator + r.Building }
		for _, write := range []func(model.Room) string{joinBy(separator), numberFirst, func(r model.Room) string { return r.Name }} {
			if write(listed) == own.Name {
				h.write = write
				return
			}
		}
	}
}

// rename also gives a room that has no building one of the schedule's, if its name has one at either end.
func (h *houseStyle) rename(room model.Room) model.Room {
	if room.Building != "" {
		room.Building = cmp.Or(h.buildings[code(room.Building)], room.Building)
		room.Name = h.write(room)
		return room
	}
	for at := range room.Name {
		if strings.ContainsAny(room.Name[at:at+1], " -0123456789") {
			room.Building = cmp.Or(h.buildings[code(room.Name[:at])], room.Building, h.buildings[code(room.Name[at:])])
		}
	}
	return room
}

// bareName is a room's name without its building, if that stands at either end.
func bareName(room model.Room) string {
	bare, found := strings.CutPrefix(room.Name, room.Building)
	if !found {
		bare = strings.TrimSuffix(room.Name, room.Building)
	}
	return cmp.Or(strings.Trim(bare, " -/._,"), room.Name)
}
