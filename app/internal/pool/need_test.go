package pool

import (
	"testing"

	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func TestWorkersFitInHalfOfTheMemoryBesideThePage(t *testing.T) {
	for _, c := range []struct {
		megabytes int64
		gigabytes float64
		want      int
	}{{256, 8, 15}, {256, 2, 3}, {256, 0, 7}, {24, 0.25, 4}, {3000, 4, 1}} {
		if got := fitting(c.megabytes<<20, c.gigabytes); got != c.want {
			t.Errorf("%d workers of %d MB fit in %v GB, want %d", got, c.megabytes, c.gigabytes, c.want)
		}
	}
}

func TestNeedFollowsTheClashesAndTheAlgorithm(t *testing.T) {
	p, _, err := generate.University(generate.UniversityOptions{Meetings: 6000, Rooms: 300, Students: 3000, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	sparse := Need(p, solver.Auto)
	if paper := Need(p, solver.Memetic); paper < sparse+6000*6000/8 {
		t.Errorf("%d bytes for the memetic algorithm leave no room for a matrix beside %d", paper, sparse)
	}
	p.Students = append(p.Students, model.Student{Count: 1})
	for i := range p.Courses {
		p.Courses[i].Students = append(p.Courses[i].Students, len(p.Students)-1)
	}
	if clashes, dense := meanClashes(p), Need(p, solver.Auto); clashes != 6000 || dense < sparse+6000*6000/4 {
		t.Errorf("with a student in every course: %d clashes each, and %d bytes against %d", clashes, dense, sparse)
	}
}
