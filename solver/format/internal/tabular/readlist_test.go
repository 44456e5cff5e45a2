package tabular_test

import (
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/generate"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func TestTheListOfATermReadsBack(t *testing.T) {
	for seed := range uint64(200) {
		p := testproblem.Term(seed)
		list := csvOf(t, tabular.List(p, testproblem.Scatter(p, seed)))
		got, lost, err := tabular.ReadList(source(t, "a.csv", list), p)
		if err != nil || lost != nil {
			t.Fatalf("seed %d: %v, %v", seed, err, lost)
		}
		// Two meetings at the same hours and room may have shared out their days another way.
		lines := func(csv string) []string { return slices.Sorted(strings.Lines(csv)) }
		if !slices.Equal(lines(csvOf(t, tabular.List(p, got))), lines(list)) {
			t.Fatalf("seed %d: the timetable changed", seed)
		}
	}
}

func smallTerm(t testing.TB) (*model.Problem, model.Timetable) {
	t.Helper()
	p, planted, _, err := generate.Term(generate.TermOptions{Classes: 13, Students: 20})
	if err != nil {
		t.Fatal(err)
	}
	return p, planted
}

func TestASortedListReadsBack(t *testing.T) {
	p, planted := smallTerm(t)
	list := tabular.List(p, planted)
	slices.SortFunc(list.Rows[1:], func(a, b []string) int { return strings.Compare(a[2], b[2]) })
	if got, lost, err := tabular.ReadList(source(t, "a.csv", csvOf(t, list)), p); err != nil || lost != nil || !slices.Equal(got, planted) {
		t.Errorf("got %v, %v, %v", got, lost, err)
	}
}

const termListHeader = "course,part,section,day,start,room,weeks\n"

func TestAListOfATermTypedByHand(t *testing.T) {
	p, _ := smallTerm(t)
	for row, want := range map[string]string{
		"math101,lecture,1,Tue; Thu,9:30,Main Theatre 1,":             "Tue Thu 09:30",
		"MATH101 Lecture 1,,,Mon; Wed; Fri,9,Main Theatre 1,1-12":     "Mon Wed Fri 09:00",
		`MATH101,Lab,1,Tue,9,Main Theatre 1,"2,4,6,8,10,12"`:          "Tue 09:00 (weeks 2,4,6,8,10,12)",
		"MATH101,Lab,1,Tue,9,Main Theatre 1,":                         "row 2: the place of MATH101 Lab 1 is not kept: Tue at 09:00 is not one of its times",
		"MATH101,Lab,1,Tue,9,Main Theatre 1,1-6":                      "Tue at 09:00 in weeks 1-6 is not one of its times",
		"MATH101,Lecture,1,Tue,9:30,Main Theatre 1,":                  "Tue at 09:30 is not one of its times",
		"MATH101,Lab,1,Tue,9,Main Theatre 1,06-Jan":                   `the weeks are "06-Jan"; enter weeks from 1 to 64`,
		"MATH101,Lab,1,Tue,9,Main Theatre 1,0-65":                     `the weeks are "0-65"`,
		"MATH101,Lab,9,Tue,9,Main Theatre 1,1\nMATH101,Lab,1,,,,":     "MATH101 Lab 9 is not kept: the problem has no such course",
		"MATH101,Lab,1,,,,\nMATH101,Lab,1,Tue,9,Main Theatre 1,1-12 ": "row 3: the place of MATH101 Lab 1 is not kept: the course has only 1 meeting",
	} {
		timetable, lost, err := tabular.ReadList(source(t, "a.csv", termListHeader+row), p)
		got := append(lost, format.ErrorsOf(err, "")...).Error()
		for event, place := range timetable {
			if place.Placed() {
				got += p.TimeLabel(event, place.Slot)
			}
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s gives %q, want %q", row, got, want)
		}
	}
}

func FuzzTermList(f *testing.F) {
	p := testproblem.ScatterStudents(testproblem.Term(1), 1)
	f.Add(csvOf(f, tabular.List(p, testproblem.Scatter(p, 1))))
	f.Add(csvOf(f, tabular.Rosters(p)))
	f.Fuzz(func(t *testing.T, content string) {
		table, _, err := tabular.ReadCSV(strings.NewReader(content), "a.csv")
		if err != nil {
			return
		}
		read := tabular.Source{Table: table, Layout: tabular.Recognise(table)}
		if got, _, err := tabular.ReadList(read, p); err == nil && p.ValidateTimetable(got) != nil {
			t.Fatal(p.ValidateTimetable(got))
		}
		if got, _, err := tabular.ReadRosters(read, p); err == nil && p.ValidateSectioning(got) != nil {
			t.Fatal(p.ValidateSectioning(got))
		}
	})
}
