package grid

import (
	"cmp"
	"slices"

	"slotwise/solver/model"
)

// Filter narrows the overview. The zero value leaves nothing out.
type Filter struct {
	// Week holds the one week on show, or none for all of them.
	Week                 model.WeekSet
	Building, Department string
}

// Row is a room, with the number of lanes that it is given.
type Row struct {
	Room, Depth int
}

// Arrangement is a timetable room by room. A room's blocks are set out when they are first asked for.
type Arrangement struct {
	*Grid
	Filter
	Timetable model.Timetable

	// events and blocks are by room, after those with none.
	events [][]int
	blocks [][]Block
}

// Arrange sorts a timetable into its rooms.
func (g *Grid) Arrange(t model.Timetable, filter Filter) *Arrangement {
	rows := len(g.Problem.Rooms) + 1
	a := &Arrangement{Grid: g, Filter: filter, Timetable: t, events: make([][]int, rows), blocks: make([][]Block, rows)}
	share := len(t)/rows + 1
	space := make([]int, rows*share)
	for row := range a.events {
		a.events[row] = space[row*share : row*share : (row+1)*share]
	}
	for event, place := range t {
		if place.Placed() {
			a.events[place.Room+1] = append(a.events[place.Room+1], event)
		}
	}
	return a
}

// In returns the blocks of a room, or of [model.None], in the week on show.
func (a *Arrangement) In(room int) []Block {
	if a.blocks[room+1] == nil {
		a.blocks[room+1] = a.Blocks(a.Timetable, a.events[room+1], a.Week)
	}
	return a.blocks[room+1]
}

// Wanted reports whether an event is of the department on show.
func (a *Arrangement) Wanted(event int) bool {
	return a.Departments.Has(a.Department, a.Problem.Events[event].Course)
}

// Rows lists the rooms of the building on show in which the department has a
// class, or all of the building's if it has none there.
func (a *Arrangement) Rows(days model.DaySet) []Row {
	rooms := slices.Clone(a.Rooms)
	// A timetable from a file may have left out a room that its class needs.
	if len(a.events[0]) > 0 && !slices.Contains(rooms, model.None) {
		rooms = append(rooms, model.None)
	}
	rooms = slices.DeleteFunc(rooms, func(room int) bool { return !a.Buildings.Has(a.Building, room) })
	unused := func(room int) bool { return !slices.ContainsFunc(a.events[room+1], a.Wanted) }
	if a.Department != "" {
		if used := slices.DeleteFunc(slices.Clone(rooms), unused); len(used) > 0 {
			rooms = used
		}
	}
	rows := make([]Row, len(rooms))
	for i, room := range rooms {
		// On periods, only a clash puts two classes in a room, and they share its cell.
		if rows[i] = (Row{room, 1}); a.ByClock || room == model.None {
			rows[i].Depth = Depth(a.In(room), days)
		}
	}
	return rows
}

// Widest returns the rows of either list, each at its greater depth. Rows that
// only grow keep still while a search moves classes about.
func Widest(a, b []Row) []Row {
	if slices.Equal(a, b) {
		return a
	}
	rows := slices.Concat(a, b)
	// As an unsigned number, None comes last.
	slices.SortFunc(rows, func(x, y Row) int { return cmp.Or(cmp.Compare(uint(x.Room), uint(y.Room)), y.Depth-x.Depth) })
	return slices.CompactFunc(rows, func(x, y Row) bool { return x.Room == y.Room })
}
