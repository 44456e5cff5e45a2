package input_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
)

func TestPublishedSolutionsOfRealTermsHaveTheirFigures(t *testing.T) {
	table, err := os.ReadFile(sharedtest.Path(t, "benchmarks/real-solutions/expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		name, want, _ := strings.Cut(strings.Join(strings.Fields(row), " "), " ")
		t.Run(name, func(t *testing.T) {
			p, timetable := sharedtest.Solved(t, name)
			files, _ := input.Paths(sharedtest.Path(t, "benchmarks/real-solutions/"+name))
			read, err := input.ReadTimetable(files[0], p, nil)
			if err != nil {
				t.Fatal(err)
			}
			score := p.Score(timetable)
			got := fmt.Sprint(score.Unplaced, " ", map[bool]string{true: "yes", false: "no"}[score.Hard+read.Faults > 0], " ", score.Soft)
			if !p.Curricula {
				got += fmt.Sprintf(" %d %d %d %d", score.TimeCost, score.RoomCost, score.RuleCost, score.StudentConflicts)
			}
			if got != want {
				t.Errorf("got %s, want %s", got, want)
			}

			var written bytes.Buffer
			if err := output.Write(&written, output.Request{Kind: output.NativeKind(p), Problem: p, Timetable: timetable}, nil); err != nil {
				t.Fatal(err)
			}
			again, err := input.ReadTimetable(input.File{Name: "nameless", Data: written.Bytes()}, p, nil)
			if err != nil || !reflect.DeepEqual(again.Timetable, timetable) || !reflect.DeepEqual(again.Sections, p.Sectioning()) {
				t.Errorf("the solution changed when written and read again (%v)", err)
			}
		})
	}
}

func TestEveryPublishedRealTermIsRead(t *testing.T) {
	for folder, kind := range map[string]output.Kind{"itc2019": output.CompetitionXML, "curriculum": output.CurriculumSolution} {
		files, err := input.Paths(sharedtest.Path(t, "benchmarks/"+folder))
		result := input.Read(files, input.Options{})
		if err != nil || result.Err() != nil || len(result.Found) != len(files) {
			t.Fatalf("%s: found %d problems in %d files: %v, %v", folder, len(result.Found), len(files), err, result.Err())
		}
		for i, found := range result.Found {
			if !strings.HasPrefix(filepath.Base(files[i].Name), found.Name+".") || output.NativeKind(found.Problem) != kind {
				t.Errorf("%s is named %q, and its solutions are %q", files[i].Name, found.Name, output.NativeKind(found.Problem))
			}
		}
	}
}
