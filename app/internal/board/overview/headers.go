package overview

import (
	"slices"
	"strconv"

	"slotwise/app/internal/board/grid"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// headers paints the names of rooms and times over the cells that scrolled under them.
func (p *painter) headers() {
	// An outline reaches this far past its cell, and is covered only once it scrolls.
	const outline = 2
	top, left := p.Top-max(0, outline-p.view.Y), p.Left-max(0, outline-p.view.X)
	p.shape(p.palette.Surface).rect(Rect{0, 0, p.view.W, top})
	p.shape(p.palette.Surface).rect(Rect{0, 0, left, p.view.H})
	if len(p.Rows) > 0 {
		p.roomHeaders()
		p.periodHeaders()
		p.dayHeaders()
	}
	p.flush()
	p.shape(p.palette.Surface).rect(Rect{0, 0, left, top})
	p.flush()
}

// heading picks out the row and the column of the cursor.
func (p *painter) heading(size float64, align string, current bool) pen {
	if current {
		return pen{p.palette.Accent, size, true, align}
	}
	return pen{p.palette.Muted, size, false, align}
}

// wraps reports whether a room's name needs both lines of its column's header.
func (p *painter) wraps(room model.Room) bool {
	return !p.fits(room.Name, Rect{W: p.cell(0, 0).W * 9 / 10, H: p.Top})
}

func (p *painter) roomHeaders() {
	wrap := p.RoomsAcross && slices.ContainsFunc(p.Rooms, p.wraps)
	for row := p.firstRow; row < p.endRow; row++ {
		index, cell := p.Rows[row].Room, p.onScreen(p.cell(0, row))
		current := len(p.Cursor) > 0 && index == p.Cursor[0].Room
		if !p.RoomsAcross {
			p.rowHeader(roomName(p.Style.Problem, index), cell, current)
			continue
		}
		room := &p.Rooms[index]
		name := p.heading(p.Rem*0.82, "center", current)
		if !current {
			name.colour, name.bold = p.palette.Text, true
		}
		line := int(p.Rem)
		upper, lower := Rect{cell.X + 1, p.Top - 2*line - 4, cell.W - 2, line}, Rect{cell.X + 1, p.Top - line - 4, cell.W - 2, line}
		first, second := halves(room.Name)
		switch {
		case !wrap:
			p.write(name, room.Name, upper)
			p.write(p.heading(p.Rem*0.74, "center", false), words.Seats(p.Style.Problem, index), lower)
		case !p.wraps(*room) || second == "":
			p.write(name, room.Name, lower)
		default:
			p.write(name, first, upper)
			p.write(name, second, lower)
		}
	}
}

// rowHeader keeps the name of a tall row in sight for as long as any of the row is.
func (p *painter) rowHeader(name string, cell Rect, current bool) {
	pad, line := int(p.Rem/2), int(p.Rem*1.9)
	if cell.H > 2*line {
		top, bottom := min(max(cell.Y, p.Top), cell.Y+cell.H-line), min(cell.Y+cell.H, p.view.H)
		cell.Y, cell.H = top, max(line, bottom-top)
	}
	with, box := p.heading(p.Rem*0.82, "right", current), Rect{pad / 2, cell.Y, p.Left - pad - pad/2, cell.H}
	if first, second := halves(name); second != "" && p.largestFor(name, box.W) < with.size && cell.H >= line-1 {
		with.size = p.Rem * 0.74
		p.writeLines(box, textLine{with, first}, textLine{with, second})
		return
	}
	p.write(with, name, box)
}

func (p *painter) periodHeaders() {
	for column := p.firstColumn; column < p.endColumn; column++ {
		period := p.columns[column]
		cell, start := p.onScreen(p.cell(column, 0)), period.Start
		current := slices.ContainsFunc(p.Cursor, func(at grid.Spot) bool {
			return at.Day == period.Day && at.Start >= start && at.Start < period.End
		})
		if p.RoomsAcross {
			size := min(p.Rem*0.76, float64(cell.H)*0.9)
			p.write(p.heading(size, "right", current), start.String(), Rect{0, cell.Y, p.Left - int(p.Rem/2), cell.H})
			continue
		}
		text := start.String()
		if p.time.size-1 < 2.6*p.Rem {
			// Only the hour fits, and a second period within it goes without.
			if text = strconv.Itoa(int(start / 60)); p.columns.Follows(column) && p.columns[column-1].Start/60 == start/60 {
				continue
			}
		}
		if every := int(1.1*p.Rem/p.time.size) + 1; p.Zoom == Fitted && every > 1 {
			if (column-p.ofDay[period.Day].First)%every != 0 || p.columns.EndsDay(column) {
				continue
			}
			cell.W = int(1.2 * p.Rem)
		}
		// By the clock, a label marks the instant at which its hour begins.
		line, align := int(p.Rem*1.1), "center"
		if p.Style.ByClock {
			align = "left"
		}
		p.write(p.heading(p.Rem*0.74, align, current), text, Rect{cell.X, p.Top - line - 1, cell.W, line})
	}
}

// dayHeaders keeps each day's name in sight for as long as any of the day is.
func (p *painter) dayHeaders() {
	line := int(p.Rem * 1.2)
	with := pen{p.palette.Text, p.Rem * 0.88, true, "left"}
	for _, day := range p.columns.Days() {
		box := p.onScreen(p.rect(p.time.starts[day.First], p.time.ends[day.First+day.Periods-1], 0, 0))
		name := day.Weekday.String()
		if p.RoomsAcross {
			y := min(max(box.Y, p.Top), box.Y+box.H-line)
			p.write(with, name[:3], Rect{int(p.Rem / 2), y - 2, int(2.3 * p.Rem), line})
			continue
		}
		x := max(box.X, p.Left)
		if width := box.X + box.W - x; float64(width) > 2*p.Rem {
			if float64(width) < 6*p.Rem {
				name = name[:3]
			}
			p.write(with, name, Rect{x + 2, p.Top - 2*line - 1, width, line})
		}
	}
}
