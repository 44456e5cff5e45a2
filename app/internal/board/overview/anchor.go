package overview

import (
	"slices"

	"slotwise/app/internal/board/grid"
	"slotwise/solver/model"
)

// Anchor is where a room's row lies in the frame.
type Anchor struct {
	Room, Offset, Size int
}

// rowAt returns the anchor's row, or None.
func (l *Layout) rowAt(anchor Anchor) int {
	if anchor.Size == 0 {
		return model.None
	}
	return l.rowOf[anchor.Room+1]
}

// Anchor says where a view has a room. Its Size is 0 if the room is not in sight.
func (l *Layout) Anchor(view Rect, room int) Anchor {
	_, scroll := l.turned(view.X, view.Y)
	_, header := l.turned(l.Left, l.Top)
	_, frame := l.turned(l.Width, l.Height)
	row := l.rowOf[room+1]
	if row == model.None || l.rooms.ends[row]-scroll <= header || l.rooms.starts[row]-scroll >= frame {
		return Anchor{}
	}
	return Anchor{room, l.rooms.starts[row] - scroll, l.rooms.ends[row] - l.rooms.starts[row]}
}

// Restore returns the view scrolled so that a room is where it was, as far as it
// can be. Without such a room, it goes to the first.
func (l *Layout) Restore(view Rect, anchor Anchor) Rect {
	along, _ := l.turned(view.X, view.Y)
	across := 0
	if row := l.rowAt(anchor); row != model.None {
		across = max(0, l.rooms.starts[row]-anchor.Offset)
	}
	view.X, view.Y = l.turned(along, across)
	return view
}

// Only returns the layout with just some rooms, gathered round the anchor's: that
// one keeps its size, and can be [Layout.Restore]d to its place under the pointer.
func (l *Layout) Only(rooms []int, anchor Anchor) *Layout {
	_, origin := l.turned(l.Left, l.Top)
	_, frame := l.turned(l.Width, l.Height)
	size := float64(int(l.rooms.size))
	if at := slices.Index(rooms, anchor.Room); at >= 0 && anchor.Size > 0 {
		rooms = rotated(rooms, at, (anchor.Offset-origin)/int(size), (frame-anchor.Offset-anchor.Size)/int(size))
	}
	only, rows := *l, make([]grid.Row, len(rooms))
	for i, room := range rooms {
		rows[i] = grid.Row{Room: room, Depth: 1}
	}
	only.setRows(rows, len(l.rowOf)-1)
	at := only.rowAt(anchor)
	if at != model.None {
		origin = max(origin, anchor.Offset-at*int(size))
	}
	only.rooms = newAxis(origin, origin, len(rooms), size, size, noGap)
	if at != model.None {
		needs := make([]int, len(rooms))
		needs[at] = anchor.Size
		only.rooms.widen(func(row int) int { return needs[row] })
		only.reach = only.rooms.starts[at] - anchor.Offset + frame
	}
	// A scroll bar that went would shift the columns.
	only.reach = max(only.reach, min(l.rooms.extent(), frame+1))
	return &only
}

// rotated takes rooms that overflow the space on one side of an index round to any that is spare on the other.
func rotated(rooms []int, at, spaceBefore, spaceAfter int) []int {
	before, fillsAfter := max(0, spaceBefore), len(rooms)-1-max(0, spaceAfter)
	to := min(max(at, min(before, fillsAfter)), max(before, fillsAfter))
	cut := (at - to + len(rooms)) % len(rooms)
	return slices.Concat(rooms[cut:], rooms[:cut])
}

// Overflows reports whether there are more rooms than the frame holds.
func (l *Layout) Overflows() bool {
	_, frame := l.turned(l.Width, l.Height)
	return l.rooms.extent() > frame
}
