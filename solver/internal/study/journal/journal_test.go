package journal

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"slotwise/solver"
	"slotwise/solver/model"
	"slotwise/solver/study"
)

var results = []study.Result{
	{
		Job:   study.Job{Instance: "a", Algorithm: solver.Memetic, Seed: 2, Budget: study.Budget{Time: 3 * time.Second, CPUTime: true}},
		Score: model.Score{Unplaced: 1, Distance: 7, Soft: 9}, Elapsed: 3001 * time.Millisecond,
		Curve: []study.Point{{At: 1000, Unplaced: 20}, {At: 5000, Unplaced: 1}},
	},
	{
		Job:   study.Job{Instance: "a", Algorithm: solver.Grouping, Seed: 1, Budget: study.Budget{Generations: 2}},
		Score: model.Score{Soft: 4}, Elapsed: 8000,
		Trace: []study.Generation{{Repair: 2.5, DistanceToDiversity: 30}, {Repair: 1, DistanceToDiversity: 40}},
	},
}

func fileWith(t *testing.T, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "journal.jsonl")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func open(t *testing.T, path string, p *model.Problem) *Journal {
	t.Helper()
	j, err := Open(path, []*model.Problem{p})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = j.Close() })
	return j
}

func expectResults(t *testing.T, j *Journal) {
	t.Helper()
	for _, want := range results {
		if got, found := j.Find(want.Job); !found || !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

func TestVersionOneIsRead(t *testing.T) {
	content, err := os.ReadFile("testdata/v1.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	j := open(t, fileWith(t, string(content)), &model.Problem{})
	j.digests[0] = "0123456789abcdef"
	expectResults(t, j)
}

func TestResultsComeBackOnlyForTheSameProblemAndBudget(t *testing.T) {
	path, p := fileWith(t, `{"version":1,"instance":"cut sh`), &model.Problem{}
	j := open(t, path, p)
	for _, result := range results {
		if err := j.Add(result); err != nil {
			t.Fatal(err)
		}
	}
	j = open(t, path, p)
	expectResults(t, j)

	longer := results[0].Job
	longer.Time++
	_, foundLonger := j.Find(longer)
	_, foundChanged := open(t, path, &model.Problem{Rooms: make([]model.Room, 1)}).Find(results[0].Job)
	if foundLonger || foundChanged {
		t.Errorf("found for another budget: %v; for another problem: %v", foundLonger, foundChanged)
	}
}

func TestAForeignFileIsRefusedAndLeftAlone(t *testing.T) {
	for content, want := range map[string]string{"{\"version\":2}\n": "line 1: written by a newer", "{\"version\":1}\nnotes\nmore": "line 2: expected"} {
		path := fileWith(t, content)
		_, err := Open(path, nil)
		if after, _ := os.ReadFile(path); err == nil || !strings.Contains(err.Error(), want) || string(after) != content {
			t.Errorf("got %v and %q; want %q", err, after, want)
		}
	}
}
