//go:build js && wasm

package compare

import (
	"context"
	"errors"
	"fmt"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/pool"
	"slotwise/internal/words"
	"slotwise/solver"
	"slotwise/solver/model"
	"slotwise/solver/study"
)

// View is the form of a study and its results. A study goes on while the view is hidden.
type View struct {
	app.Compo
	// Problems are the loaded instances. The samples are offered beside them.
	Problems []*model.Problem

	settings settings
	// ticked holds the user's choices of instance; the others have their default.
	ticked map[source]bool

	// end is set while a study runs.
	end     context.CancelFunc
	planned int
	results []study.Result
	// report is nil when results have come since it was made.
	report  *study.Report
	failure error
	// earlier is set from the start of a study until its first result replaces the last one's.
	earlier bool

	charted string
	tested  [2]solver.Algorithm
}

// OnInit sets the form to its defaults.
func (v *View) OnInit() { v.settings, v.ticked = defaultSettings(), map[source]bool{} }

// OnDismount frees the workers.
func (v *View) OnDismount() {
	if v.end != nil {
		v.end()
	}
}

// Render draws the view.
func (v *View) Render() app.UI {
	return app.Div().Class("compare").DataSet("running", v.end != nil).Body(
		v.form(),
		app.Div().Class("compare-results stack").Body(v.progress(), v.findings()),
	)
}

// toggle starts a study, or ends the one that runs. One button does both, so it keeps the focus.
func (v *View) toggle(ctx app.Context, e app.Event) {
	e.PreventDefault()
	if v.end != nil {
		v.end()
		return
	}
	sources := v.chosen()
	plan, err := v.settings.plan()
	if len(sources) == 0 {
		err = errors.New("choose at least one instance")
	}
	if v.failure = err; err != nil {
		return
	}
	running, end := context.WithCancel(context.Background())
	v.end, v.earlier = end, true
	go func() {
		defer end()
		err := v.conduct(running, ctx, plan, sources)
		if running.Err() != nil {
			err = nil
		}
		v.change(ctx, func() { v.end, v.failure = nil, err })
	}()
}

// conduct runs off the UI goroutine, so it touches the view only through change.
func (v *View) conduct(running context.Context, ctx app.Context, plan study.Plan, sources []source) error {
	problems := make([]*model.Problem, len(sources))
	for i, s := range sources {
		var err error
		if problems[i], err = s.load(running); err != nil {
			return err
		}
	}
	jobs, err := plan.Jobs(problems)
	if err != nil {
		return err
	}
	workers := atOnce(sources, plan)
	if workers < pool.Cores() {
		pool.MakeRoom(workers)
	}
	return study.Execute(running, problems, jobs, workers, pool.Study, func(result study.Result) error {
		v.change(ctx, func() {
			if v.earlier {
				v.results, v.planned, v.earlier = nil, len(jobs), false
			}
			v.results, v.report = append(v.results, result), nil
		})
		return nil
	})
}

func (v *View) change(ctx app.Context, apply func()) { ctx.Dispatch(func(app.Context) { apply() }) }

func (v *View) progress() app.UI {
	done, runs := len(v.results), words.Count(v.planned, "run")
	bar := app.Progress().Aria("label", "Runs done").Hidden(v.end == nil)
	var text string
	switch {
	case v.end != nil && v.earlier:
		text = "Running… The first result is on its way."
	case v.end != nil:
		text, bar = fmt.Sprintf("Running… %d of %s done.", done, runs), bar.Max(v.planned).Value(done)
	case done == 0:
	case done < v.planned:
		text = fmt.Sprintf("Ended after %d of %s. These are their results.", done, runs)
	default:
		text = fmt.Sprintf("Finished %s.", runs)
	}
	return app.Div().Class("compare-progress row").Body(app.P().Attr("role", "status").Text(text), bar)
}
