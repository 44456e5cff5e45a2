package overview

import (
	"slotwise/app/internal/board/grid"
	"slotwise/solver/model"
)

// span gives the positions of a period's start and end on the time axis. They
// are equal if none of it is on show.
func (l *Layout) span(period model.Period) (from, to int) {
	day := l.ofDay[period.Day]
	for i := day.First; i < day.First+day.Periods && l.columns[i].Start < period.End; i++ {
		if column := l.columns[i]; period.Start < column.End {
			if column == period {
				return l.time.starts[i], l.time.ends[i]
			}
			at := func(clock model.Clock) int {
				return l.time.starts[i] + (l.time.ends[i]-l.time.starts[i])*int(clock-column.Start)/int(column.End-column.Start)
			}
			if to == 0 {
				from = at(max(period.Start, column.Start))
			}
			to = max(from+1, at(min(period.End, column.End)))
		}
	}
	return from, to
}

// Cell is the rectangle of a spot, or is empty if the spot is not on show.
func (l *Layout) Cell(spot grid.Spot) Rect { return l.Box(grid.Block{Spot: spot}) }

// Box is the rectangle of a block in its lane, or is empty if the block is not on show.
func (l *Layout) Box(block grid.Block) Rect {
	row, lane := l.rowOf[block.Room+1], block.Lane
	start, end := l.span(block.Period)
	if row == model.None || start == end {
		return Rect{}
	}
	from, to := l.rooms.starts[row], l.rooms.ends[row]
	// Classes with no room fill nothing, so one on its own keeps to a lane.
	if block.Room == model.None && lane.Of > 0 {
		lane.Of = max(lane.Of, l.Rows[row].Depth)
	}
	if lane.Of > 1 {
		from, to = from+(to-from)*lane.Index/lane.Of, from+(to-from)*(lane.Index+1)/lane.Of
	}
	return l.rect(start, end, from, to)
}

// cell is the rectangle of a column and a row.
func (l *Layout) cell(column, row int) Rect {
	return l.rect(l.time.starts[column], l.time.ends[column], l.rooms.starts[row], l.rooms.ends[row])
}

func (l *Layout) rect(start, end, from, to int) Rect {
	if l.RoomsAcross {
		return Rect{from, start, to - from, end - start}
	}
	return Rect{start, from, end - start, to - from}
}

// SpotAt returns the minute and the room under a point of the frame, which is scrolled to view.
func (l *Layout) SpotAt(view Rect, x, y int) grid.Spot {
	if x < l.Left || y < l.Top || x >= view.W || y >= view.H {
		return grid.Spot{}
	}
	along, across := l.turned(view.X+x, view.Y+y)
	i, row := l.time.at(along), l.rooms.at(across)
	if i == len(l.columns) || row == len(l.Rows) || across < l.rooms.starts[row] {
		return grid.Spot{}
	}
	// The minute is the last to start at or before the pixel, as span rounds them.
	column, into := l.columns[i], max(0, along-l.time.starts[i])
	column.Start += model.Clock(((into+1)*int(column.End-column.Start) - 1) / (l.time.ends[i] - l.time.starts[i]))
	column.End = column.Start + 1
	return grid.Spot{Period: column, Room: l.Rows[row].Room}
}

// RoomAt returns the room whose header is under a point of the frame, or None.
func (l *Layout) RoomAt(view Rect, x, y int) int {
	var spot grid.Spot
	switch {
	case l.RoomsAcross && y >= 0 && y < l.Top:
		spot = l.SpotAt(view, x, l.Top)
	case !l.RoomsAcross && x >= 0 && x < l.Left:
		spot = l.SpotAt(view, l.Left, y)
	}
	if !spot.Exists() {
		return model.None
	}
	return spot.Room
}

// Steps turns steps to the right and down into steps through the times and the rooms.
func (l *Layout) Steps(right, down int) (times, rooms int) { return l.turned(right, down) }

// Reveal returns the view scrolled by as little as brings a cell into sight.
func (l *Layout) Reveal(view, cell Rect) Rect {
	view.X = min(max(view.X, cell.X+cell.W-view.W), cell.X-l.Left)
	view.Y = min(max(view.Y, cell.Y+cell.H-view.H), cell.Y-l.Top)
	return view
}
