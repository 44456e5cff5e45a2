package tim_test

import (
	"bytes"
	"encoding/json"
	"os"
	"strconv"
	"strings"
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/format/tim"
)

func TestScorerGivesTheExpectedTotals(t *testing.T) {
	read := func(name string) []byte {
		data, err := os.ReadFile(sharedtest.Path(t, "benchmarks/solutions/"+name))
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	lines := strings.Split(strings.TrimSpace(string(read("expected.tsv"))), "\n")
	columns := strings.Fields(lines[0])
	if len(lines)-1 != 37 {
		t.Fatalf("expected.tsv has %d timetables, want 37", len(lines)-1)
	}
	for _, line := range lines[1:] {
		want := strings.Fields(line)
		problem := sharedtest.Instance(t, "benchmarks/"+want[1])
		timetable, err := tim.ReadSolution(bytes.NewReader(read(want[0])), want[0], problem)
		if err != nil {
			t.Fatal(err)
		}
		// The score's JSON names are the columns of the file.
		encoded, err := json.Marshal(problem.Score(timetable))
		if err != nil {
			t.Fatal(err)
		}
		var got map[string]int
		if err := json.Unmarshal(encoded, &got); err != nil {
			t.Fatal(err)
		}
		for i := 2; i < len(columns); i++ {
			if value, ok := got[columns[i]]; !ok || strconv.Itoa(value) != want[i] {
				t.Errorf("%s: %s is %d, want %s", want[0], columns[i], value, want[i])
			}
		}
	}
}
