package attach

import (
	"slices"
	"strings"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// matchRooms returns the schedule's room for each of a table's, or [model.None].
// Either may have building and room together, in either order, or apart.
func matchRooms(own, listed []model.Room) []int {
	m := roomMatcher{own, listed, slices.Repeat([]int{model.None}, len(listed)), make([]bool, len(own))}
	exact := func(names ...string) string { return text.Key(strings.TrimSpace(strings.Join(names, " "))) }
	for _, spell := range []func(...string) string{exact, code} {
		m.pair(func(r model.Room) []string {
			return []string{spell(r.Building, bareName(r)), spell(bareName(r), r.Building)}
		}, func(_, _ model.Room) bool { return true })
	}
	// The name alone will do where it holds a building's code, or where one side names no building.
	m.pair(func(r model.Room) []string { return []string{code(r.Name), code(bareName(r))} }, func(a, b model.Room) bool {
		return a.Building == "" || b.Building == "" || a.Name != bareName(a) && code(a.Name) == code(b.Name)
	})
	return m.matches
}

type roomMatcher struct {
	own, listed []model.Room
	matches     []int
	taken       []bool
}

// pair matches the rooms that are left where one on each side, and no other, has a key.
func (m roomMatcher) pair(keys func(model.Room) []string, agree func(own, listed model.Room) bool) {
	own := soleOwners(m.own, keys, func(i int) bool { return m.taken[i] })
	listed := soleOwners(m.listed, keys, func(i int) bool { return m.matches[i] != model.None })
	for i, room := range m.listed {
		for _, key := range keys(room) {
			at, found := own[key]
			if found && at != model.None && listed[key] == i && !m.taken[at] && m.matches[i] == model.None && agree(m.own[at], room) {
				m.matches[i], m.taken[at] = at, true
			}
		}
	}
}

// soleOwners gives the room that has each key, or [model.None] if several have.
func soleOwners(rooms []model.Room, keys func(model.Room) []string, skip func(int) bool) map[string]int {
	owners := map[string]int{}
	for i, room := range rooms {
		if skip(i) {
			continue
		}
		for _, key := range keys(room) {
			if other, seen := owners[key]; key == "" || seen && other != i {
				owners[key] = model.None
			} else {
				owners[key] = i
			}
		}
	}
	return owners
}
