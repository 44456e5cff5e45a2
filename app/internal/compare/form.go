//go:build js && wasm

package compare

import (
	"fmt"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/pool"
	"slotwise/internal/words"
	"slotwise/solver"
)

var glosses = map[solver.Algorithm]string{
	solver.Auto: "the default", solver.Memetic: "the paper's own", solver.Grouping: "GGA", solver.Heuristic: "H", solver.HybridSA: "HSA",
}

func (v *View) form() app.UI {
	s, action, failure := &v.settings, "Run comparison", ""
	if v.end != nil {
		action = "End comparison"
	}
	if v.failure != nil {
		failure = words.Sentence(v.failure.Error())
	}
	budget := numberField("Seconds a run", "seconds", &s.seconds)
	if s.analysis {
		budget = numberField("Generations", "generations", &s.generations)
	}
	return app.Form().Class("compare-form card stack").Aria("label", "Study").NoValidate(true).OnSubmit(v.toggle).Body(
		app.FieldSet().Class("stack").Disabled(v.end != nil).Body(
			selectField("Study", "kind", []string{"Compare algorithms (Figure 4)", "Recombination (Figure 5)"}, indexOf(s.analysis),
				func(index int) { s.analysis = index == 1 }),
			v.instanceChoice(), v.algorithmChoice(),
			app.Div().Class("compare-numbers").Body(numberField("Runs each", "runs", &s.runs), budget, numberField("First seed", "seed", &s.seed)),
		),
		app.Button().Type("submit").Class("primary").Text(action),
		app.P().Class("note bad").Attr("role", "alert").Hidden(failure == "").Text(failure),
		app.P().Class("muted").Text(v.estimate()),
	)
}

func indexOf(second bool) int {
	if second {
		return 1
	}
	return 0
}

func (v *View) instanceChoice() app.UI {
	sources := v.sources()
	boxes := make([]app.UI, len(sources))
	for i, s := range sources {
		gloss := ""
		if s.term {
			gloss = "auto only"
		}
		boxes[i] = checkbox("instance", s.name, gloss, v.isTicked(s), func(ticked bool) { v.ticked[s.key()] = ticked })
	}
	tickAll := func(label string, ticked bool) app.UI {
		return app.Button().Type("button").Class("link").Text(label).OnClick(func(app.Context, app.Event) {
			for _, s := range v.sources() {
				v.ticked[s.key()] = ticked
			}
		}, label)
	}
	return app.FieldSet().Body(
		app.Legend().Text("Instances"),
		app.Div().Class("compare-tick-all row").Body(tickAll("All", true), tickAll("None", false)),
		app.Div().Class("compare-instances").Body(boxes...),
	)
}

func (v *View) algorithmChoice() app.UI {
	body := []app.UI{app.Legend().Text("Algorithms")}
	for _, algorithm := range v.settings.offered() {
		body = append(body, checkbox("algorithm", string(algorithm), glosses[algorithm], !v.settings.skipped[algorithm],
			func(ticked bool) { v.settings.skipped[algorithm] = !ticked }))
	}
	return app.FieldSet().Body(body...)
}

// estimate says how much work the form asks for.
func (v *View) estimate() string {
	plan, err := v.settings.plan()
	runs := len(v.chosen()) * len(plan.Algorithms) * plan.Runs
	if err != nil || runs <= 0 {
		return ""
	}
	workers := min(runs, atOnce(v.chosen(), plan))
	text := fmt.Sprintf("%s, %d at once", words.Count(runs, "run"), workers)
	if workers < min(runs, pool.Cores()) {
		text += " so that they fit in memory"
	}
	if longest := plan.Time * time.Duration((runs+workers-1)/workers); longest > 0 {
		text += ": up to about " + words.Roughly(longest)
	}
	return text + "."
}
