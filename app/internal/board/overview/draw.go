package overview

import (
	"strconv"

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
	// first and last are the corners of what is in sight.
	first, last model.Place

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
	p.first, p.last = layout.inSight(view)
	p.shape(palette.Surface).rect(Rect{0, 0, view.W, view.H})
	events := p.eventsInSight()
	if scene.Verdict != nil {
		p.verdicts(events)
	} else {
		p.emptyCells(events)
		p.events(events)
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

func (p *painter) eventsInSight() []int {
	var events []int
	for event, place := range p.Timetable {
		if place.Room >= p.first.Room && place.Room <= p.last.Room && place.Slot <= p.last.Slot &&
			place.Slot+p.Problem.CourseOf(event).Length > p.first.Slot {
			events = append(events, event)
		}
	}
	return events
}

// eachCell visits the cells in sight, with the event that covers each or None.
func (p *painter) eachCell(events []int, visit func(place model.Place, cell Rect, event int)) {
	slots := len(p.week)
	covering := make([]int32, max(0, p.last.Room-p.first.Room+1)*slots)
	for _, event := range events {
		place := p.Timetable[event]
		for period := range Periods(p.week, place.Slot, p.Problem.CourseOf(event).Length) {
			covering[(place.Room-p.first.Room)*slots+place.Slot+period] = int32(event) + 1
		}
	}
	for room := p.first.Room; room <= p.last.Room; room++ {
		for slot := p.first.Slot; slot <= p.last.Slot; slot++ {
			place := model.Place{Slot: slot, Room: room}
			visit(place, p.onScreen(p.Cell(place, 1)), int(covering[(room-p.first.Room)*slots+slot])-1)
		}
	}
}

func (p *painter) emptyCells(events []int) {
	var closed path
	p.eachCell(events, func(place model.Place, cell Rect, event int) {
		switch {
		case p.Problem.Rooms[place.Room].Unavailable.Has(place.Slot):
			closed.hatch(cell)
		case event == model.None:
			p.shape(p.palette.Empty).tile(cell)
		}
	})
	p.flush()
	if len(closed) > 0 {
		p.surface.Stroke(p.palette.Hatch, string(closed))
	}
}

func (p *painter) events(events []int) {
	// Text is most of the price of a frame, and nobody can read this much of it in passing.
	const mostFleetingLabels = 600
	labelled := !p.Fleeting || min(len(p.Timetable), (p.last.Room-p.first.Room+1)*(p.last.Slot-p.first.Slot+1)) <= mostFleetingLabels
	var broken, changed, pinned path
	for _, event := range events {
		box, mark, course := p.onScreen(p.Box(p.Layout, event)), p.Marks[event], p.Problem.Events[event].Course
		colour, ink, label := p.palette.Tones[p.Style.Tones[course]], p.palette.Text, p.Style.Labels[course]
		if mark&Broken != 0 {
			colour, ink = p.palette.BadFill, p.palette.Bad
			broken.frame(box, 1)
			// Before a bare number, the sign would read as a digit.
			if !p.Problem.Numbered && p.fits("! "+label, box) {
				label = "! " + label
			}
		}
		if mark&Changed != 0 {
			changed.frame(box, 2)
		}
		if mark&Pinned != 0 {
			pinned.corner(box, min(box.H, box.W, int(p.Rem*0.55)))
		}
		p.shape(colour).tile(box)
		if labelled {
			p.eventLabel(event, label, ink, box)
		}
	}
	p.flush()
	for _, sign := range []fill{{p.palette.Bad, &broken}, {p.palette.Accent, &changed}, {p.palette.Text, &pinned}} {
		if len(*sign.path) > 0 {
			p.surface.Fill(sign.colour, string(*sign.path))
		}
	}
}

func (p *painter) eventLabel(event int, label, ink string, box Rect) {
	lane, course := p.lane(event), p.Problem.CourseOf(event)
	switch {
	case lane.Of > 1 && !p.legible(box):
		if lane.Index == 0 {
			p.label("×"+strconv.Itoa(lane.Of), ink, p.onScreen(p.Cell(p.Timetable[event], 1)))
		}
	case course.Title != "" && float64(box.H) >= 2.2*p.Rem && float64(box.W) >= 5.5*p.Rem:
		line := int(p.Rem * 1.1)
		top := box.Y + box.H/2 - line
		p.label(label, ink, Rect{box.X, top, box.W, line})
		p.write(pen{ink, p.Rem * 0.74, false, "center"}, course.Title, Rect{box.X + 3, top + line, box.W - 6, line})
	default:
		p.label(label, ink, box)
	}
}

// verdicts shows what would come of dropping the held event in each cell. Cells
// of a room and day that are ruled out for one reason say so once.
func (p *painter) verdicts(events []int) {
	fills := [...]string{Free: p.palette.GoodFill, Blocked: p.palette.WarnFill, Barred: p.palette.Empty}
	inks := [...]string{Free: p.palette.Good, Blocked: p.palette.Warn, Barred: p.palette.Muted}
	var free path
	merged := 0
	p.eachCell(events, func(place model.Place, cell Rect, event int) {
		if merged > 0 {
			merged--
			return
		}
		verdict := p.Verdict(place)
		switch verdict.State {
		case Free:
			free.frame(cell, 1)
		case Barred:
			merged = p.repeats(place, verdict)
			cell = p.onScreen(p.Cell(place, 1+merged))
		case Blocked:
			if event != model.None {
				// The name says what a swap would be with.
				name := p.Style.Labels[p.Problem.Events[event].Course]
				if verdict.Word != "" {
					name = verdict.Sign + " · " + name
				}
				verdict.Word = name
			}
		}
		if verdict.Word == "" || !p.fits(verdict.Word, cell) {
			verdict.Word = verdict.Sign
		}
		p.shape(fills[verdict.State]).tile(cell)
		p.write(pen{inks[verdict.State], min(p.fontFor(cell), p.Rem*0.78), verdict.State == Free, "center"}, verdict.Word, cell)
	})
	p.flush()
	p.surface.Fill(p.palette.Good, string(free))
}

// repeats counts the cells in sight, later on the same day, that go on with a verdict.
func (p *painter) repeats(place model.Place, verdict Verdict) int {
	last := place
	for last.Slot < p.last.Slot && !p.week.EndsDay(last.Slot) && p.Verdict(model.Place{Slot: last.Slot + 1, Room: last.Room}) == verdict {
		last.Slot++
	}
	return last.Slot - place.Slot
}

func (p *painter) outlines() {
	if p.Selected != model.None && p.Timetable[p.Selected].Placed() {
		p.shape(p.palette.Accent).frame(p.onScreen(p.Box(p.Layout, p.Selected)).inset(-2), 3)
	}
	if p.Cursor.Placed() {
		p.shape(p.palette.Text).frame(p.onScreen(p.Cell(p.Cursor, p.CursorLength)).inset(-2), 2)
	}
	p.flush()
}
