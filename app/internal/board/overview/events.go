package overview

import (
	"math/bits"
	"strconv"

	"slotwise/app/internal/board/grid"
	"slotwise/solver/model"
)

// signs are the shapes that lie on top of the classes.
type signs struct {
	broken, changed, pinned, weeks path
}

func (p *painter) events() {
	// Text is most of the price of a frame, and nobody can read this much of it in passing.
	const mostFleetingLabels = 600
	cells := max(0, p.endRow-p.firstRow) * (p.endColumn - p.firstColumn)
	blocks, boxes := make([]*grid.Block, 0, cells), make([]Rect, 0, cells)
	for _, row := range p.Rows[p.firstRow:max(p.firstRow, p.endRow)] {
		own := p.Arrangement.In(row.Room)
		for i := range own {
			if box := p.Box(own[i]); p.inSight(box) {
				blocks, boxes = append(blocks, &own[i]), append(boxes, p.onScreen(box))
			}
		}
	}
	// Cells are counted where they can be, so that the labels do not come and go.
	most := min(len(p.Marks), cells)
	if p.Style.ByClock {
		most = len(blocks)
	}
	var over signs
	for i, block := range blocks {
		p.event(block, boxes[i], !p.Fleeting || most <= mostFleetingLabels, &over)
	}
	p.flush()
	for _, sign := range []fill{{p.palette.Muted, &over.weeks}, {p.palette.Bad, &over.broken}, {p.palette.Accent, &over.changed}, {p.palette.Text, &over.pinned}} {
		if len(*sign.path) > 0 {
			p.surface.Fill(sign.colour, string(*sign.path))
		}
	}
}

func (p *painter) event(block *grid.Block, box Rect, labelled bool, over *signs) {
	mark, course := p.Marks[block.Event], p.Style.Problem.Events[block.Event].Course
	colour, ink, label := p.palette.Tones[p.Style.Tones[course]], p.palette.Text, &p.Style.Labels[course]
	if !p.Arrangement.Wanted(block.Event) {
		colour, ink = p.palette.Other, p.palette.Muted
	}
	if mark&Broken != 0 {
		colour, ink = p.palette.BadFill, p.palette.Bad
		over.broken.frame(box, 1)
		// Before a bare number, the sign would read as a digit.
		if !p.Style.Problem.Numbered && p.fits("! "+label.Name, box) {
			label = &Label{"! " + label.Name, label.Upper, label.Lower, label.Short}
		}
	}
	if mark&Changed != 0 {
		over.changed.frame(box, 2)
	}
	if mark&Pinned != 0 {
		over.pinned.corner(box, min(box.H, box.W, int(p.Rem*0.55)))
	}
	p.shape(colour).tile(box)
	weeks := ""
	if p.Style.Weeks != 0 && p.Arrangement.Week == 0 {
		weeks = p.Style.WeeksMark(block.Day, block.Weeks)
	}
	switch lane := block.Lane; {
	case !labelled:
	case lane.Of > 1 && !p.Style.ByClock && !p.legible(box):
		if whole := p.onScreen(p.Cell(block.Spot)); lane.Index == 0 {
			p.write(pen{ink, p.fontFor(whole), false, "center"}, "×"+strconv.Itoa(lane.Of), whole)
		}
	case weeks != "" && p.labelWithWeeks(label, weeks, ink, box):
		weeks = ""
	case p.Style.Problem.Numbered:
		p.write(pen{ink, p.fontFor(box), false, "center"}, label.Name, box)
	default:
		p.labelWithTitle(label, p.Style.Problem.Courses[course].Title, ink, box)
	}
	if weeks != "" {
		over.weeks.weekBar(box, block.Weeks, bits.Len64(uint64(p.Style.Weeks)))
	}
}

// weekBar draws the term along the foot of a box, with a dash for each run of some weeks.
func (p *path) weekBar(box Rect, weeks model.WeekSet, term int) {
	at := func(week int) int { return box.X + 1 + (box.W-2)*week/term }
	for week := 0; week < term; week++ {
		if first := week; weeks.Has(week) {
			week += bits.TrailingZeros64(^uint64(weeks >> week))
			p.rect(Rect{at(first), box.Y + box.H - 2, max(1, at(week)-at(first)), 2})
		}
	}
}
