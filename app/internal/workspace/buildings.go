package workspace

import (
	"slices"

	"slotwise/solver/model"
)

// BuildingClosure is some slots in which every room of a building is closed.
type BuildingClosure struct {
	Building string
	Slots    model.SlotSet
}

// Buildings lists the names of a problem's buildings, in order.
func Buildings(p *model.Problem) (names []string) {
	for i := range p.Rooms {
		if name := p.Rooms[i].Building; name != "" {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// CloseBuilding closes each of a building's rooms, as one step.
func (w *Workspace) CloseBuilding(c BuildingClosure) {
	w.paint("Close "+c.Building, Edits{Closed: c.byRoom(w.now.problem)})
}

// ReopenBuilding ends the closure of each of a building's rooms, as one step.
func (w *Workspace) ReopenBuilding(c BuildingClosure) {
	w.paint("Reopen "+c.Building, Edits{Opened: c.byRoom(w.now.problem)})
}

func (c BuildingClosure) byRoom(p *model.Problem) (closures []Closure) {
	for room := range p.Rooms {
		if p.Rooms[room].Building == c.Building {
			closures = append(closures, Closure{Subject: Subject{Room, room}, Slots: c.Slots})
		}
	}
	return closures
}

// ByBuilding takes out of some [Workspace.Closures] what all the rooms of a building have in common, if it has several.
func ByBuilding(p *model.Problem, closures []Closure) (whole []BuildingClosure, rest []Closure) {
	rest = closures
	for _, name := range Buildings(p) {
		c := BuildingClosure{name, model.SlotSet{}}
		for slot := range p.Week {
			c.Slots.Add(slot)
		}
		rooms := c.byRoom(p)
		for _, open := range minus(rooms, closures) {
			c.Slots = without(c.Slots, open.Slots)
		}
		if len(rooms) > 1 && c.Slots.Len() > 0 {
			whole, rest = append(whole, c), minus(rest, c.byRoom(p))
		}
	}
	return whole, rest
}
