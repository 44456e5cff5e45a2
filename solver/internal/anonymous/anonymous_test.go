package anonymous_test

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/internal/anonymous"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func written(t *testing.T, kind output.Kind, p *model.Problem, timetable model.Timetable) string {
	t.Helper()
	var file bytes.Buffer
	if err := output.Write(&file, output.Request{Kind: kind, Problem: p, Timetable: timetable}, nil); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

// read takes names and contents in turn.
func read(t *testing.T, options input.Options, files ...string) input.Found {
	t.Helper()
	var given []input.File
	for pair := range slices.Chunk(files, 2) {
		given = append(given, input.File{Name: pair[0], Data: []byte(pair[1])})
	}
	result := input.Read(given, options)
	if result.Err() != nil || len(result.Found) != 1 {
		t.Fatalf("%d problems were found: %v", len(result.Found), result.Err())
	}
	return result.Found[0]
}

func expect(t *testing.T, file string, kept, gone []string) {
	t.Helper()
	for _, text := range slices.Concat(kept, gone) {
		if found := strings.Contains(strings.ToLower(file), strings.ToLower(text)); found != slices.Contains(kept, text) {
			t.Errorf("%q is there: %v, in\n%s", text, found, file)
		}
	}
}

func TestScoresStayAndNamesGo(t *testing.T) {
	for seed := range uint64(100) {
		for _, p := range []*model.Problem{testproblem.General(seed), testproblem.ScatterStudents(testproblem.Term(seed), seed)} {
			for i := range p.Students {
				if p.Students[i].Count == 1 {
					p.Students[i].Name = fmt.Sprint("Secret ", i)
				}
			}
			timetable := testproblem.Scatter(p, seed)
			before := written(t, output.Project, p, timetable)
			hidden := anonymous.Problem(p)
			if err := hidden.Validate(); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			if got, want := hidden.Score(timetable), p.Score(timetable); got != want {
				t.Errorf("seed %d: the score is %+v, and was %+v", seed, got, want)
			}
			expect(t, written(t, output.Project, hidden, timetable), nil, []string{"Secret"})
			if written(t, output.Project, p, timetable) != before {
				t.Errorf("seed %d: the original was changed", seed)
			}
			if !reflect.DeepEqual(anonymous.Problem(hidden), hidden) {
				t.Errorf("seed %d: a second pass changed it again", seed)
			}
		}
	}
}

func TestTablesGiveTheSameWhateverTheirOrder(t *testing.T) {
	enrolments := []string{"Pupil Alpha,ART,", "Pupil Alpha,LAW,", "0041723,ART,", "Pupil Beta,LAW,", "Pupil Gamma,LAW,", "Year 1,ART,12"}
	rules := []string{"max days,Pupil Beta,2,3", "max days,0041723; Pupil Alpha,3,", "max gap hours,Pupil Gamma,1,2"}
	hidden := func() string {
		found := read(t, input.Options{},
			"rooms.csv", "room,capacity\nHall,50\n",
			"courses.csv", "course,title,cohorts\nART,Thesis of 0041723,\nLAW,Reading with PUPIL BETA,Pupil Gamma\n",
			"enrolments.csv", "student,course,count\n"+strings.Join(enrolments, "\n"),
			"rules.csv", "rule,for,value,weight\n"+strings.Join(rules, "\n"),
			"unavailable.csv", "who,day,weight\nPupil Alpha,Friday,\n",
		)
		return written(t, output.Project, anonymous.Problem(found.Problem), nil)
	}
	first := hidden()
	expect(t, first, []string{"Year 1", "Thesis of [name 1]", "Reading with [name 2]", "Anonymous 4"}, []string{"Pupil", "0041723"})
	slices.Reverse(enrolments)
	slices.Reverse(rules)
	if second := hidden(); second != first {
		t.Errorf("the order of the rows shows:\n%s\n%s", first, second)
	}
}

func TestAScheduleKeepsOnlyWhatIsRead(t *testing.T) {
	found := read(t, input.Options{}, "autumn.csv", `Printed for Pupil Alpha
CRN,Course,Section,Title,Days,Time,Room,Instructor,Status,Comment
30001,CHM 110,01,Chemistry,MWF,9:00-9:50 AM,SCI 120,Teacher 1,Open,ramp for Pupil Beta
30002,CHM 490,01,Thesis 0041723,TR,9:00-9:50 AM,SCI 120,Teacher 2,Open,
30003,CHM 491,01,Thesis of Pupil Gamma,TR,1:00-1:50 PM,SCI 120,Teacher 2,Cancelled,
`)
	found = read(t, input.Options{Current: found.Problem, Timetable: found.Timetable},
		"enrolments.csv", "student,CRN\n0041723,30001\n0041723,30002\n30002,30001\n")
	hidden := anonymous.Problem(found.Problem)
	saved := written(t, output.Project, hidden, found.Timetable)
	expect(t, saved, []string{"Teacher 1", "Comment", "Thesis [name 1]"}, []string{"Pupil", "0041723"})

	// It still opens, and takes a change back in its own columns.
	again := read(t, input.Options{}, "autumn.slotwise", saved)
	again.Timetable[0] = model.NewTimetable(1)[0]
	expect(t, written(t, output.Schedule, again.Problem, again.Timetable), []string{"30002,CHM 490,01,Thesis [name 1],TR,9:00-9:50 AM"}, []string{"MWF"})
}
