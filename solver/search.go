package solver

import (
	"math"
	"slices"
	"time"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/engine/bitsliced"
	"slotwise/solver/internal/engine/general"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// Snapshot is the state of a run at one moment.
type Snapshot struct {
	// Best is the best timetable so far, and Score its score by the reference scorer.
	Best  model.Timetable
	Score model.Score
	// Sections goes with Best, and is nil if the problem has no offerings. Score is
	// that of the problem [model.Problem.WithSections] these.
	Sections model.Sectioning
	// Current is the timetable being worked on, for drawing. It breaks no hard
	// constraint, other than those of students who could change section.
	Current model.Timetable
	Steps   int64
	Elapsed time.Duration
	// Population is set by the evolutionary algorithms.
	Population *Population
	// Finished reports that the goal is reached, so that all workers can stop.
	Finished bool
}

// Population describes a generation of an evolutionary algorithm.
type Population struct {
	Generation int
	// BestUnplaced and MeanUnplaced count unplaced events over the individuals.
	BestUnplaced int
	MeanUnplaced float64
	// BestFitness and MeanFitness are in the algorithm's own measure.
	BestFitness, MeanFitness float64
}

// Search is one worker's part of a run, advanced in slices by its caller. It is
// what [Solve] runs on each goroutine and the page in each Web Worker. It is
// not safe for concurrent use.
type Search struct {
	problem   *model.Problem
	options   Options
	algorithm search.Algorithm
	started   time.Time
	steps     int64
	// scored is the best as it was last scored, which spares scoring it again.
	scored Snapshot
}

// NewSearch prepares the search of one worker, numbered from 0. Its time runs from now.
func NewSearch(p *model.Problem, options Options, worker int) (*Search, error) {
	started := time.Now()
	in, err := compile(p, options)
	if err != nil {
		return nil, err
	}
	return newSearch(p, in, options, worker, started), nil
}

// compile checks a run, and returns the tables that its workers share. They are
// nil for a problem beyond the periods and for a revision, which go to the general engine.
func compile(p *model.Problem, options Options) (*compiled.Instance, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if err := options.Check(p); err != nil {
		return nil, err
	}
	if !p.OnPeriods() || options.Revise != nil {
		return nil, nil
	}
	return compiled.New(p, options.From), nil
}

func newSearch(p *model.Problem, in *compiled.Instance, options Options, worker int, started time.Time) *Search {
	options = options.withDefaults()
	s := &Search{problem: p, options: options, started: started}
	config := search.Config{Seed: options.Seed, Worker: worker, From: options.From, FeasibleOnly: options.Goal == GoalFeasible}
	config.Revision = options.revision(p)
	switch {
	case options.Revise != nil && !options.Repair:
		s.algorithm = general.NewReviser(p, config)
	case in == nil && options.Repair:
		s.algorithm = general.NewRepairer(p, config)
	case in == nil:
		s.algorithm = general.New(p, config)
	case options.Repair:
		s.algorithm = bitsliced.NewRepairer(in, config)
	case options.Algorithm == Auto:
		s.algorithm = bitsliced.New(in, config)
	default:
		s.algorithm = newPaperAlgorithm(in, config, options)
	}
	return s
}

// Advance searches for about the length of the slice. It returns false once the
// goal is reached or the budget is gone.
func (s *Search) Advance(slice time.Duration) bool {
	elapsed := time.Since(s.started)
	for pause := elapsed + slice; !s.over(elapsed); {
		limit, spent := int64(math.MaxInt64), float64(elapsed)/float64(s.options.Time)
		if s.options.Steps > 0 {
			limit, spent = s.options.Steps-s.steps, float64(s.steps)/float64(s.options.Steps)
		}
		s.steps += s.algorithm.Advance(limit, spent)
		if elapsed = time.Since(s.started); elapsed >= pause {
			break
		}
	}
	return !s.over(elapsed)
}

func (s *Search) over(elapsed time.Duration) bool {
	return s.algorithm.Finished() ||
		s.options.Time > 0 && elapsed >= s.options.Time ||
		s.options.Steps > 0 && s.steps >= s.options.Steps
}

// Snapshot returns the state of the search. The caller owns the timetables,
// but must not change the sectioning.
func (s *Search) Snapshot() Snapshot {
	snapshot := Snapshot{
		Best: s.algorithm.Best(), Current: s.algorithm.Current(),
		Steps: s.steps, Elapsed: time.Since(s.started), Finished: s.algorithm.Finished(),
	}
	if sectioner, ok := s.algorithm.(search.Sectioner); ok {
		snapshot.Sections = sectioner.Sections()
	}
	if !slices.Equal(snapshot.Best, s.scored.Best) || !slices.EqualFunc(snapshot.Sections, s.scored.Sections, slices.Equal) || s.scored.Best == nil {
		s.scored = Snapshot{Best: slices.Clone(snapshot.Best), Sections: snapshot.Sections}
		s.scored.Score = s.problem.WithSections(snapshot.Sections).Score(snapshot.Best)
	}
	snapshot.Score = s.scored.Score
	if evolutionary, ok := s.algorithm.(search.Evolutionary); ok {
		population := Population(evolutionary.Population())
		snapshot.Population = &population
	}
	return snapshot
}

// Offer shows the search the best timetable of another worker of the same run,
// which it may take up. Call it whenever the best of the run improves.
func (s *Search) Offer(t model.Timetable) { s.OfferSectioned(t, nil) }

// OfferSectioned is [Search.Offer] with the sectioning that goes with the timetable.
func (s *Search) OfferSectioned(t model.Timetable, sections model.Sectioning) {
	if s.problem.ValidateTimetable(t) != nil || s.problem.ValidateSectioning(sections) != nil {
		return
	}
	switch taker := s.algorithm.(type) {
	case *bitsliced.Solver:
		taker.Offer(t)
	case *general.Solver:
		taker.Offer(slices.Clone(t), sections)
	}
}

// Better reports whether snapshot a holds a better result than b for a run with
// these options. A repair counts moved events and students before soft cost.
func (o Options) Better(p *model.Problem, a, b Snapshot) bool {
	if o.Revise != nil {
		return slices.Compare(o.rankRevised(p, a), o.rankRevised(p, b)) < 0
	}
	if o.Repair {
		moves := func(s Snapshot) int { return len(s.Best.Moved(o.From)) + p.Regrouped(p.Sectioning(), s.Sections) }
		// Soft cost settles a tie only for a term, whose repair lowers it too.
		if movesA, movesB := moves(a), moves(b); movesA != movesB || p.OnPeriods() {
			a.Score.Soft, b.Score.Soft = movesA, movesB
		}
	}
	return p.Compare(a.Score, b.Score) < 0
}
