package overview

import (
	"cmp"

	"slotwise/app/internal/board/grid"
	"slotwise/solver/model"
)

// verdicts shows what would come of dropping the held event in each of its cells.
// Cells of a room and day that are ruled out for one reason say so once.
func (p *painter) verdicts() {
	fills := [...]string{Free: p.palette.GoodFill, Blocked: p.palette.WarnFill, Barred: p.palette.Empty}
	inks := [...]string{Free: p.palette.Good, Blocked: p.palette.Warn, Barred: p.palette.Muted}
	var free, more path
	for _, row := range p.Rows[p.firstRow:max(p.firstRow, p.endRow)] {
		for target := 0; target < len(p.Targets); target++ {
			spot := grid.Spot{Period: p.Targets[target], Room: row.Room}
			if !p.inSight(p.Cell(spot)) {
				continue
			}
			verdict := p.Verdict(target, row.Room)
			for verdict.State == Barred && p.goesOn(target+1, row.Room, verdict) {
				target++
				spot.End = p.Targets[target].End
			}
			cell := p.onScreen(p.Cell(spot))
			switch verdict.State {
			case Free:
				free.frame(cell, 1)
			case Blocked:
				verdict.Word = p.withOccupant(verdict, spot)
			}
			if verdict.More {
				more.dots(cell)
			}
			p.shape(fills[verdict.State]).tile(cell)
			p.verdictText(verdict, inks[verdict.State], cell)
		}
	}
	p.flush()
	p.surface.Fill(p.palette.Good, string(free))
	if len(more) > 0 {
		p.surface.Fill(p.palette.Text, string(more))
	}
}

// goesOn reports whether a target in sight, straight after the one before it, has the same verdict.
func (p *painter) goesOn(target, room int, verdict Verdict) bool {
	return target < len(p.Targets) && !p.Targets.EndsDay(target-1) && (!p.Style.ByClock || p.Targets.Follows(target)) &&
		p.inSight(p.Cell(grid.Spot{Period: p.Targets[target], Room: room})) && p.Verdict(target, room) == verdict
}

// withOccupant names the class that is in a blocked cell, which says what a swap would be with.
func (p *painter) withOccupant(verdict Verdict, spot grid.Spot) string {
	// By the clock, the class in a cell need not be the one in the way: it may have other weeks.
	if spot.Room == model.None || p.Style.ByClock {
		return cmp.Or(verdict.Word, verdict.Who)
	}
	for _, block := range p.Arrangement.In(spot.Room) {
		if grid.Overlap(block.Period, spot.Period) {
			name := p.Style.Labels[p.Style.Problem.Events[block.Event].Course].Name
			if verdict.Sign != TakenSign {
				name = verdict.Sign + " · " + name
			}
			return name
		}
	}
	return verdict.Word
}

func (p *painter) verdictText(verdict Verdict, ink string, cell Rect) {
	with, text := pen{ink, min(p.fontFor(cell), p.Rem*0.78), verdict.State == Free, "center"}, verdict.Word
	if text == "" || !p.fits(text, cell) {
		text = verdict.Sign
		// A figure that lost a digit would mislead.
		with.size = min(with.size, float64(int(p.largestFor(text, cell.W))))
	}
	p.write(with, text, cell)
}
