package diagnose_test

import (
	"slices"
	"testing"

	"slotwise/solver/diagnose"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func TestViolationsAgreeWithTheReferenceScorer(t *testing.T) {
	for seed := range uint64(80) {
		p, valid, random := crowded(seed)
		timetables := []model.Timetable{valid, testproblem.Scatter(p, seed)}
		for range 20 {
			timetables = append(timetables, with(valid, diagnose.Move{Event: random.Below(len(valid)), To: randomPlace(p, random)}))
		}
		for _, timetable := range timetables {
			violations := diagnose.Violations(p, timetable)
			if hard := p.Score(timetable).Hard; (hard == 0) != (len(violations) == 0) {
				t.Fatalf("seed %d: hard is %d, with %+v", seed, hard, violations)
			}
			for _, v := range violations {
				for _, event := range v.Events {
					timetable[event] = model.Nowhere()
				}
			}
			if score := p.Score(timetable); score.Hard != 0 {
				t.Fatalf("seed %d: without the events named, %+v is left", seed, score)
			}
		}
	}
}

func TestViolationsAreToldOnceInPlainWords(t *testing.T) {
	p := school(3)
	enrol(p, 20, 0, 1)
	p.Courses[0].Length, p.Courses[1].Length, p.Courses[2].After = 2, 2, []int{0}
	var got []string
	for _, v := range diagnose.Violations(p, model.Timetable{{Slot: 0, Room: 0}, {Slot: 0, Room: 1}, {Slot: 1, Room: 0}}) {
		got = append(got, v.Message)
	}
	want := []string{
		"B is at Mon 09:00 in Lab, but Lab seats 10 of the 20 needed.",
		"A and C are both in Hall at Mon 10:00.",
		"A and B are both at Mon 09:00, but share student 000.",
		"C (Mon 10:00) must come after A (Mon 09:00).",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestAFloodOfViolationsIsCutShort(t *testing.T) {
	p := school(100)
	every(p, func(c *model.Course) { c.Teachers = []int{0} })
	violations := diagnose.Violations(p, make(model.Timetable, 100))
	if len(violations) != 2001 || len(violations[2000].Events) != 100 {
		t.Errorf("got %d violations", len(violations))
	}
}

func TestACourseThatComesAfterItselfIsBrokenInEveryProblem(t *testing.T) {
	for _, weeks := range []int{0, 12} {
		p := school(1)
		p.Weeks, p.Courses[0].After = weeks, []int{0}
		timetable := model.Timetable{{Slot: 0, Room: 0}}
		violations := diagnose.Violations(p, timetable)
		if p.Score(timetable).Order != 1 || len(violations) != 1 || violations[0].Message != "A (Mon 09:00) must come after A (Mon 09:00)." {
			t.Errorf("%d weeks: got %+v for %+v", weeks, violations, p.Score(timetable))
		}
		if got := diagnose.NewIndex(p, timetable).Hold(0).Obstacle(timetable[0]); got != diagnose.WrongOrder {
			t.Errorf("%d weeks: the obstacle is %d", weeks, got)
		}
		if report := diagnose.Examine(p); report.Unplaced != 1 || len(report.Findings) != 1 || report.Findings[0].Message != "A must come after itself." {
			t.Errorf("%d weeks: got %+v", weeks, report)
		}
	}
}
