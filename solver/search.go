package solver

import (
	"math"
	"time"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/engine/bitsliced"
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
	// Current is the timetable being worked on, for drawing. It breaks no hard constraint.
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
}

// NewSearch prepares the search of one worker, numbered from 0. Its time runs from now.
func NewSearch(p *model.Problem, options Options, worker int) (*Search, error) {
	started := time.Now()
	in, err := compile(p, options)
	if err != nil {
		return nil, err
	}
	return newSearch(in, options, worker, started), nil
}

func compile(p *model.Problem, options Options) (*compiled.Instance, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if err := options.Check(p); err != nil {
		return nil, err
	}
	return compiled.New(p, options.From), nil
}

func newSearch(in *compiled.Instance, options Options, worker int, started time.Time) *Search {
	options = options.withDefaults()
	s := &Search{problem: in.Problem, options: options, started: started}
	config := search.Config{Seed: options.Seed, Worker: worker, From: options.From, FeasibleOnly: options.Goal == GoalFeasible}
	switch {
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

// Snapshot returns the state of the search. The caller owns the timetables.
func (s *Search) Snapshot() Snapshot {
	snapshot := Snapshot{
		Best: s.algorithm.Best(), Current: s.algorithm.Current(),
		Steps: s.steps, Elapsed: time.Since(s.started), Finished: s.algorithm.Finished(),
	}
	snapshot.Score = s.problem.Score(snapshot.Best)
	if evolutionary, ok := s.algorithm.(search.Evolutionary); ok {
		population := Population(evolutionary.Population())
		snapshot.Population = &population
	}
	return snapshot
}

// Offer shows the search the best timetable of another worker of the same run,
// which it may take up. Call it whenever the best of the run improves.
func (s *Search) Offer(t model.Timetable) {
	if taker, ok := s.algorithm.(interface{ Offer(model.Timetable) }); ok && s.problem.ValidateTimetable(t) == nil {
		taker.Offer(t)
	}
}

// Better reports whether snapshot a holds a better result than b for a run with
// these options. A repair counts moved events before soft cost.
func (o Options) Better(p *model.Problem, a, b Snapshot) bool {
	if o.Repair {
		a.Score.Soft, b.Score.Soft = len(a.Best.Moved(o.From)), len(b.Best.Moved(o.From))
	}
	return p.Compare(a.Score, b.Score) < 0
}
