//go:build js && wasm

package ui

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/pool"
	"slotwise/internal/words"
	"slotwise/solver"
	"slotwise/solver/format/output"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

const longestSeconds = 24 * 60 * 60

var algorithms = []choice{
	{string(solver.Auto), "Automatic"},
	{string(solver.Memetic), "Memetic"},
	{string(solver.Grouping), "Grouping"},
	{string(solver.Heuristic), "Heuristic"},
	{string(solver.HybridSA), "Hybrid SA"},
}

var goals = []choice{{string(solver.GoalBest), "Best timetable"}, {string(solver.GoalFeasible), "Just place all"}}

// optionsOf turns settings into options, with every default filled in.
func optionsOf(settings project.Settings) solver.Options {
	memetic := solver.DefaultMemeticParameters()
	if settings.Memetic != nil {
		memetic = solver.MemeticParameters(*settings.Memetic)
	}
	return solver.Options{
		Algorithm: cmp.Or(solver.Algorithm(settings.Algorithm), solver.Auto),
		Goal:      cmp.Or(solver.Goal(settings.Goal), solver.GoalBest),
		Time:      cmp.Or(time.Duration(settings.Seconds*1000+0.5)*time.Millisecond, solver.DefaultTime),
		Seed:      settings.Seed,
		Workers:   min(cmp.Or(settings.Workers, pool.Cores()), pool.Cores()),
		Memetic:   &memetic,
	}
}

// adjust changes the settings, and says at once if a search could not start with them.
func (s *Shell) adjust(edit func(*project.Settings)) {
	d := s.current
	edit(&d.settings)
	s.touch(d)
	s.dismiss("settings")
	if err := optionsOf(d.settings).Check(d.Problem()); err != nil {
		s.notify(notice{key: "settings", tone: warning, text: words.Sentence(err.Error())})
	}
}

// runChoices are the settings that are always in view.
func (s *Shell) runChoices() app.UI {
	options, running := optionsOf(s.current.settings), s.run != nil
	limits := []time.Duration{options.Time, 5 * time.Second, 10 * time.Second, 30 * time.Second, time.Minute, 5 * time.Minute, 15 * time.Minute, time.Hour}
	slices.Sort(limits)
	value := func(d time.Duration) string { return strconv.FormatFloat(d.Seconds(), 'f', -1, 64) }
	var times []choice
	for _, d := range slices.Compact(limits) {
		times = append(times, choice{value(d), limit(d)})
	}
	return app.Div().Class("row").Body(
		s.dropdown("algorithm", string(options.Algorithm), algorithms, func(v string) {
			s.adjust(func(to *project.Settings) { to.Algorithm = v })
		}).Aria("label", "Algorithm").Title("Algorithm. The last four are for research, and only place classes.").Disabled(running),
		s.dropdown("goal", string(options.Goal), goals, func(v string) {
			s.adjust(func(to *project.Settings) { to.Goal = v })
		}).Aria("label", "Goal").Title("Goal").Disabled(running),
		s.dropdown("time", value(options.Time), times, func(v string) {
			s.adjust(func(to *project.Settings) { to.Seconds, _ = strconv.ParseFloat(v, 64) })
		}).Aria("label", "Time limit").Title("Time limit").Disabled(running),
		s.panelButton(iconSettings, settingsPanel).Class("small"),
	)
}

func (s *Shell) settingsBody() []app.UI {
	return []app.UI{s.costs(), app.Details().Body(app.Summary().Text("Advanced"), s.advanced())}
}

// costs offers the weights, unless the problem comes with costs of its own in their place.
func (s *Shell) costs() app.UI {
	if d := s.current; d.Loaded().Weights == (model.Weights{}) && (d.native == output.CompetitionXML || d.native == output.CurriculumSolution) {
		return section("What makes a timetable worse", hint("The costs and their weights come with the file. Quality, beside the timetable, lists them."))
	}
	return section("What makes a week worse",
		hint("Each of these adds its weight to the soft cost, once for every student it happens to. A weight of 0 turns it off."),
		s.weight("weight-in-a-row", "Three or more classes in a row", func(w *model.Weights) *int { return &w.InARow }),
		s.weight("weight-single", "A day with a single class", func(w *model.Weights) *int { return &w.Single }),
		s.weight("weight-end-of-day", "A class in the day’s last period", func(w *model.Weights) *int { return &w.EndOfDay }),
	)
}

func (s *Shell) weight(id, label string, of func(*model.Weights) *int) app.UI {
	weights := s.current.Problem().Weights
	return app.Label().Class("item").Body(
		app.Span().Text(label),
		s.numberField(id, float64(*of(&weights)), 0, model.MaxWeight, 1, func(v float64) {
			weights := s.current.Problem().Weights
			*of(&weights) = int(v)
			s.current.SetWeights(weights)
		}).Disabled(s.run != nil),
	)
}

func (s *Shell) advanced() app.UI {
	options := optionsOf(s.current.settings)
	number := func(id, label string, value, least, most, step float64, set func(*project.Settings, float64)) app.UI {
		return field(label, s.numberField(id, value, least, most, step, func(v float64) {
			s.adjust(func(to *project.Settings) { set(to, v) })
		}).Disabled(s.run != nil))
	}
	// A save may still be reading the old parameters, so an edit gets its own.
	memetic := func(to *project.Settings) *project.Memetic {
		to.Memetic = (*project.Memetic)(optionsOf(*to).Memetic)
		return to.Memetic
	}
	m := options.Memetic
	search := app.Div().Class("pair").Body(
		number("seconds", "Time limit in seconds", options.Time.Seconds(), 0.1, longestSeconds, 0.1, func(to *project.Settings, v float64) { to.Seconds = v }),
		number("seed", "Seed", float64(options.Seed), 0, 1<<53, 1, func(to *project.Settings, v float64) { to.Seed = uint64(v) }),
		number("workers", "Workers", float64(options.Workers), 1, float64(pool.Cores()), 1, func(to *project.Settings, v float64) { to.Workers = int(v) }),
	)
	if !s.current.Problem().OnPeriods() {
		return app.Div().Class("stack").Body(search, hint("Only the Automatic algorithm can solve this problem, and it tunes itself."))
	}
	return app.Div().Class("stack").Body(
		search,
		app.H3().Text("Memetic algorithm"),
		app.Div().Class("pair").Body(
			number("population", "Population (p)", float64(m.Population), 2, 1000, 1, func(to *project.Settings, v float64) { memetic(to).Population = int(v) }),
			number("recombination", "Recombination rate (rr)", m.RecombinationRate, 0, 1, 0.01, func(to *project.Settings, v float64) { memetic(to).RecombinationRate = v }),
			number("mutation", "Slots mutated (mr)", float64(m.MutationSlots), 0, model.MaxSlots, 1, func(to *project.Settings, v float64) { memetic(to).MutationSlots = int(v) }),
			number("local-search", "Local search rate (lr)", m.LocalSearchRate, 0, 1, 0.01, func(to *project.Settings, v float64) { memetic(to).LocalSearchRate = v }),
		),
		hint("Automatic tunes itself and lowers the soft cost. The other algorithms are those of Qaurooni’s 2011 paper, and end once everything is placed. Under “Generation”, best and mean count unplaced events in the population."),
	)
}
