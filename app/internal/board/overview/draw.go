package overview

import (
	"slotwise/app/internal/board/grid"
	"slotwise/solver/model"
)

// Surface is something to draw on, in CSS pixels. Paths are SVG path data.
type Surface interface {
	Fill(colour, path string)
	Stroke(colour, path string)
	// Pen sets the colour, the CSS font and the alignment of the text that follows.
	Pen(colour, font, align string)
	// Text writes a line centred on y, squeezed to at most width.
	Text(text string, x, y, width int)
}

// painter gathers one frame's shapes and text by colour, in order of first use.
type painter struct {
	*Layout
	*Scene
	surface Surface
	palette *Palette
	view    Rect
	// The columns and the rows that are in sight.
	firstColumn, endColumn, firstRow, endRow int

	fills []fill
	lines []lines
}

type fill struct {
	colour string
	path   *path
}

// Draw paints the part of a scene that is in view.
func Draw(surface Surface, palette *Palette, layout *Layout, scene *Scene, view Rect) {
	p := &painter{Layout: layout, Scene: scene, surface: surface, palette: palette, view: view}
	fromTime, fromRoom := layout.turned(view.X+layout.Left, view.Y+layout.Top)
	toTime, toRoom := layout.turned(view.X+view.W, view.Y+view.H)
	p.firstColumn, p.endColumn = layout.time.between(fromTime, toTime)
	p.firstRow, p.endRow = layout.rooms.between(fromRoom, toRoom)
	p.shape(palette.Surface).rect(Rect{0, 0, view.W, view.H})
	if scene.Verdict != nil {
		p.verdicts()
	} else {
		p.emptyCells()
		p.events()
	}
	p.outlines()
	p.headers()
}

func (p *painter) shape(colour string) *path {
	for _, f := range p.fills {
		if f.colour == colour {
			return f.path
		}
	}
	p.fills = append(p.fills, fill{colour, new(path)})
	return p.fills[len(p.fills)-1].path
}

// flush paints what has been gathered, so that what follows lies on top of it.
func (p *painter) flush() {
	for _, f := range p.fills {
		p.surface.Fill(f.colour, string(*f.path))
	}
	p.fills = p.fills[:0]
	p.flushText()
}

// onScreen scrolls a cell into the frame, and leaves a hairline before the next.
func (p *painter) onScreen(r Rect) Rect {
	return Rect{r.X - p.view.X, r.Y - p.view.Y, max(1, r.W-1), max(1, r.H-1)}
}

// inSight reports whether any of a rectangle of the sheet is in the frame.
func (p *painter) inSight(r Rect) bool {
	return r.W > 0 && r.X+r.W > p.view.X+p.Left && r.X < p.view.X+p.view.W && r.Y+r.H > p.view.Y+p.Top && r.Y < p.view.Y+p.view.H
}

// emptyCells paints what lies under the classes: the periods or hours, and the times that a room is closed.
func (p *painter) emptyCells() {
	const closeHatch, wideHatch = 7, 14
	var hatching path
	taken := make([]bool, len(p.columns))
	for row := p.firstRow; row < p.endRow; row++ {
		room := p.Rows[row].Room
		clear(taken)
		if room != model.None {
			for _, closure := range p.Style.Closures(p.Rooms[room].Unavailable, p.Rooms[room].Closed, p.Arrangement.Week) {
				if cell := p.Cell(grid.Spot{Period: closure.Period, Room: room}); closure.Partial && p.inSight(cell) {
					hatching.hatch(p.onScreen(cell), wideHatch)
				} else if p.inSight(cell) {
					hatching.hatch(p.onScreen(cell), closeHatch)
					p.cover(taken, closure.Period)
				}
			}
			for _, block := range p.Arrangement.In(room) {
				p.cover(taken, block.Period)
			}
		}
		for column := p.firstColumn; column < p.endColumn; column++ {
			if p.Style.ByClock {
				p.shape(p.palette.Empty).rect(p.onScreen(p.cell(column, row)))
			} else if !taken[column] {
				p.shape(p.palette.Empty).tile(p.onScreen(p.cell(column, row)))
			}
		}
	}
	p.flush()
	if len(hatching) > 0 {
		p.surface.Stroke(p.palette.Hatch, string(hatching))
	}
}

// cover marks the periods that something fills. Hours are never left out: they are the ruler that classes lie on.
func (p *painter) cover(taken []bool, period model.Period) {
	if p.Style.ByClock {
		return
	}
	day := p.ofDay[period.Day]
	for i := day.First; i < day.First+day.Periods && p.columns[i].End <= period.End; i++ {
		taken[i] = taken[i] || p.columns[i].Start >= period.Start
	}
}

func (p *painter) outlines() {
	// By the clock, the verdicts' cells do not line up with the classes.
	if t := p.Arrangement.Timetable; p.Selected != model.None && t[p.Selected].Placed() && (p.Verdict == nil || !p.Style.ByClock) {
		for _, block := range p.Arrangement.In(t[p.Selected].Room) {
			if box := p.Box(block); block.Event == p.Selected && box.W > 0 {
				p.shape(p.palette.Accent).frame(p.onScreen(box).inset(-2), 3)
			}
		}
	}
	for _, spot := range p.Cursor {
		if cell := p.Cell(spot); cell.W > 0 {
			p.shape(p.palette.Text).frame(p.onScreen(cell).inset(-2), 2)
		}
	}
	p.flush()
}
