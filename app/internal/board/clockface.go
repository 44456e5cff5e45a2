//go:build js && wasm

package board

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/solver/model"
)

// clockFace maps the times of a week onto the height of a day's column.
type clockFace struct {
	first, last, shortest model.Clock
}

func newClockFace(week model.Week) clockFace {
	face := clockFace{week[0].Start, week[0].End, week[0].End - week[0].Start}
	for _, period := range week {
		face = clockFace{min(face.first, period.Start), max(face.last, period.End), min(face.shortest, period.End-period.Start)}
	}
	return face
}

// distinctTimes lists, in order, the times that the week's periods give.
func distinctTimes(week model.Week, of func(model.Period) model.Clock) []model.Clock {
	var times []model.Clock
	for _, period := range week {
		times = append(times, of(period))
	}
	slices.Sort(times)
	return slices.Compact(times)
}

// span is the style that places something from one time to another.
func (f clockFace) span(from, to model.Clock) string {
	from, to = max(from, f.first), min(to, f.last)
	share := 100 / float64(f.last-f.first)
	return fmt.Sprintf("top:%.2f%%;height:%.2f%%", float64(from-f.first)*share, float64(to-from)*share)
}

// hours labels the times at which periods start, as far as they do not crowd each other.
func (f clockFace) hours(week model.Week) []app.UI {
	var labels []app.UI
	next := f.first
	for _, start := range distinctTimes(week, func(p model.Period) model.Clock { return p.Start }) {
		if start >= next {
			next = start + max(1, f.shortest/2)
			labels = append(labels, app.Span().Attr("style", f.span(start, next)).Text(start.String()))
		}
	}
	return labels
}
