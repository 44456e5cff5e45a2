package general

import (
	"slices"
	"testing"

	"slotwise/solver/internal/search"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// agree fails unless the board's running totals are those of the reference scorer.
func agree(t *testing.T, w *walk, seed uint64) {
	t.Helper()
	p := w.p.WithSections(w.sectioning(func(r *request) []*section { return r.seats }))
	timetable := w.Current()
	if err := p.ValidateTimetable(timetable); err != nil {
		t.Fatalf("seed %d: %v", seed, err)
	}
	score := p.Score(timetable)
	if soft, strict := w.cost%strictCost, w.cost/strictCost; soft != score.Soft || (strict == 0) != (score.Hard == 0) || w.faults != 0 {
		t.Fatalf("seed %d: the board has a cost of %d, %d strict and %d faults; the scorer has %+v", seed, soft, strict, w.faults, score)
	}
	if score.RoomClashes+score.TeacherClashes+score.UnsuitableRooms+score.SameDay+score.Order+score.OverLimit+score.Misenrolled+score.BrokenPins > 0 {
		t.Fatalf("seed %d: the board breaks a rule that it may never break: %+v", seed, score)
	}
}

func exercise(t *testing.T, p *model.Problem, seed uint64) {
	t.Helper()
	placer := newPlacer(newWalk(newBoard(p, search.Config{Seed: seed})))
	w := placer.walk
	agree(t, w, seed)
	w.load(w.placesOf(testproblem.Scatter(p, seed)))
	agree(t, w, seed)
	w.keep()
	w.addLeeways()
	placer.begin()
	for i := 0; i < 100 && len(placer.waiting) > 0; i++ {
		placer.insert()
	}
	placer.end()
	agree(t, w, seed)
	for _, w.temperature = range []float64{strictCost, 100, 3} {
		for range 300 {
			w.step()
		}
		agree(t, w, seed)
	}
	w.suspectAll()
	for i := range 200 {
		if w.step(); i%20 == 0 && len(w.suspects) > 0 {
			w.press(w.suspects[0])
			placer.uproot(w.suspects[0])
			w.considerUnboosted()
		}
	}
	w.acquitAll()
	agree(t, w, seed)
	w.restore()
	w.setAsleep(true)
	for range 100 {
		w.step()
	}
	w.restore()
	w.setAsleep(false)
	agree(t, w, seed)
	if w.cost != w.bestCost || w.missing != w.bestMissing {
		t.Fatalf("seed %d: the record has %d and %d, but restores to %d and %d", seed, w.bestMissing, w.bestCost, w.missing, w.cost)
	}
	if score := p.WithSections(w.Sections()).Score(w.Best()); score.Hard > 0 {
		t.Fatalf("seed %d: the best timetable has %+v", seed, score)
	}
}

func TestCostMatchesTheScorerForEveryRule(t *testing.T) {
	for i, kind := range model.RuleKinds() {
		t.Run(kind, func(t *testing.T) {
			for seed := uint64(100 * i); seed < uint64(100*i+8); seed++ {
				exercise(t, testproblem.TermWith(seed, kind), seed)
			}
		})
	}
}

func TestCostMatchesTheScorerForMixedRules(t *testing.T) {
	for seed := range uint64(60) {
		exercise(t, testproblem.ScatterStudents(testproblem.Term(seed), seed), seed)
	}
}

// crowd repeats a problem's rules on students so often that their tallies are lazy, and can sleep.
func crowd(p *model.Problem) *model.Problem {
	for minutes := range 12 {
		p.Rules = append(p.Rules,
			model.Rule{Kind: "break", For: model.ForEachStudent, Values: []int{30 + minutes, 660, 780}, Weight: 2, Must: minutes == 0},
			model.Rule{Kind: "min hours a day", For: model.ForEachStudent, Values: []int{60 + 10*minutes}, Weight: 1})
	}
	return p
}

func TestCostMatchesTheScorerWithManyTallies(t *testing.T) {
	sleeping := 0
	for seed := range uint64(12) {
		p := crowd(testproblem.Term(seed))
		exercise(t, p, seed)
		sleeping += min(1, len(newBoard(p, search.Config{}).drowsy))
	}
	if sleeping == 0 {
		t.Error("no problem had tallies that could sleep")
	}
}

func TestFullTablesStartAgain(t *testing.T) {
	p := testproblem.Term(3)
	run := func(tableBytes int) model.Timetable {
		s := New(p, search.Config{Seed: 1})
		s.tableBytes = tableBytes
		for len(s.waiting) > 0 && len(s.moves) == 0 && s.steps < 20 {
			s.insert()
		}
		return s.Current()
	}
	if !slices.Equal(run(0), run(mostTableBytes-100)) {
		t.Error("emptying the tables changed the search")
	}
}

func TestARevisionsCostIsTheSameFromScratch(t *testing.T) {
	for seed := range uint64(40) {
		p := testproblem.ScatterStudents(testproblem.Term(seed), seed)
		terms := search.Revision{KeepTimes: seed%3 == 0, MaxMoves: 3, MovePrice: 10, Grievance: 1000, Tasteful: seed%2 == 0}
		r := NewReviser(p, search.Config{Seed: seed, From: testproblem.Scatter(p, seed), Revision: &terms})
		empty := newBoard(p, search.Config{Seed: seed, From: r.tenure.from, Revision: &terms}).cost
		for i := range 40 {
			if r.Advance(100, 0); i == 20 && !r.revising {
				r.end()
				r.acquitAll()
				r.beginRevising(0)
			}
		}
		r.loadSeats(func(request *request) []*section { return r.firstSeats[request.index] })
		r.load(r.placesOf(nil))
		if r.cost != empty || r.away != 0 || slices.ContainsFunc(r.booked, func(word uint64) bool { return word != 0 }) {
			t.Errorf("seed %d: emptied, the board costs %d for %d, with %d away", seed, r.cost, empty, r.away)
		}
	}
}

func TestCostMatchesTheScorerOnPeriods(t *testing.T) {
	for seed := range uint64(30) {
		exercise(t, testproblem.General(seed), seed)
	}
}
