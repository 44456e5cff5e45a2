//go:build js && wasm

package ui

import (
	"fmt"
	"math"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver"
)

// mostReadings keeps the charts as cheap after an hour as after ten seconds.
const mostReadings = 160

// A reading is the state of a search at one moment.
type reading struct {
	at                             time.Duration
	unplaced, clashes, soft        float64
	populationBest, populationMean float64
}

// A history is what the charts show: the readings of a search and of those that continued it.
type history struct {
	readings        []reading
	population      *solver.Population
	unplacedAtFirst int
	// earlier is the time spent by the runs that this one continues.
	earlier time.Duration
	// spacing is the least time between two readings that are kept.
	spacing time.Duration
}

func (h *history) elapsed() time.Duration {
	if len(h.readings) == 0 {
		return 0
	}
	return h.readings[len(h.readings)-1].at
}

func (h *history) add(snapshot solver.Snapshot) {
	score := snapshot.Score
	next := reading{at: h.earlier + snapshot.Elapsed, unplaced: float64(score.Unplaced), clashes: float64(score.StudentConflicts), soft: float64(score.Soft)}
	if h.population = snapshot.Population; h.population != nil {
		next.populationBest, next.populationMean = float64(h.population.BestUnplaced), h.population.MeanUnplaced
	}
	if len(h.readings) == 0 {
		first := next
		first.at, first.unplaced = 0, float64(h.unplacedAtFirst)
		h.readings = append(h.readings, first)
	}
	if n := len(h.readings); n >= 2 && h.readings[n-1].at-h.readings[n-2].at < h.spacing {
		h.readings = h.readings[:n-1]
	}
	if len(h.readings) >= mostReadings {
		for i := range mostReadings / 2 {
			h.readings[i] = h.readings[2*i]
		}
		h.readings, h.spacing = h.readings[:mostReadings/2], 2*next.at/mostReadings
	}
	h.readings = append(h.readings, next)
}

// A measure picks one line of a chart from the readings.
type measure func(reading) float64

// trend draws a figure beside its course over time. A second measure is dashed.
func (h *history) trend(id, label, figure, remark string, measures ...measure) app.UI {
	top := 0.0
	for _, r := range h.readings {
		for _, value := range measures {
			top = max(top, value(r))
		}
	}
	peak, span := "", ""
	if len(h.readings) > 0 {
		peak, span = "peak "+words.Thousands(int(top+0.5)), seconds(h.elapsed())
	}
	return app.Figure().ID(id).Class("trend").Body(
		app.FigCaption().Body(app.Span().Text(label), app.B().Text(figure), app.Span().Text(remark)),
		app.Div().Class("trend-plot").Title(label+" over time, on a square-root scale").Body(
			h.plot(measures, top), app.Small().Class("trend-scale").Body(app.Span().Text(span), app.Span().Text(peak)),
		),
	)
}

// plot is made of elements, since go-app would parse and mount raw markup anew for each reading.
func (h *history) plot(measures []measure, top float64) app.UI {
	const svg = "http://www.w3.org/2000/svg"
	var paths []app.UI
	// go-app cannot set the class of an SVG element.
	add := func(kind, outline string) {
		paths = append(paths, app.Elem("path").XMLNS(svg).DataSet("kind", kind).Attr("d", outline))
	}
	if len(h.readings) > 0 {
		line := h.line(measures[0], top)
		add("area", line+"V100H0z")
		add("first", line)
		for _, value := range measures[1:] {
			add("second", h.line(value, top))
		}
	}
	return app.Elem("svg").XMLNS(svg).Attr("viewBox", "0 0 1000 100").Attr("preserveAspectRatio", "none").Aria("hidden", true).Body(paths...)
}

// line is the SVG path of a measure, from 0 at the bottom to top. On a linear
// scale the first moments of a search would flatten all the rest.
func (h *history) line(value measure, top float64) string {
	y := func(r reading) int { return 100 - int(100*math.Sqrt(value(r)/max(top, 1))) }
	path := fmt.Appendf(nil, "M0 %d", y(h.readings[0]))
	for _, r := range h.readings {
		path = fmt.Appendf(path, "L%d %d", int(1000*r.at/max(h.elapsed(), 1)), y(r))
	}
	return string(path)
}
