package itc2019_test

import (
	"encoding/xml"
	"io"
	"strings"
	"testing"

	"slotwise/solver/format"
	"slotwise/solver/format/itc2019"
	"slotwise/solver/model"
)

func readSolution(t *testing.T, p *model.Problem, content string) format.Solution {
	t.Helper()
	solution, err := itc2019.ReadSolution(strings.NewReader(content), "solution.xml", p)
	if err != nil {
		t.Fatal(err)
	}
	return solution
}

// roundTrip writes a timetable, and checks that it is read back with its students and its score.
func roundTrip(t *testing.T, p *model.Problem, timetable model.Timetable) string {
	t.Helper()
	var written strings.Builder
	if err := itc2019.WriteSolution(&written, p, timetable); err != nil {
		t.Fatal(err)
	}
	if err := xml.Unmarshal([]byte(written.String()), &struct{}{}); err != nil {
		t.Fatal(err)
	}
	again := readSolution(t, p, written.String())
	same(t, "read back", again, format.Solution{Timetable: timetable, Sections: p.Sectioning()})
	same(t, "score", p.WithSections(again.Sections).Score(again.Timetable), p.Score(timetable))
	return written.String()
}

func TestASolutionIsScoredAndWrittenBack(t *testing.T) {
	p, _ := read(t, sample(t, "term.xml"))
	solution := readSolution(t, p, sample(t, "solution.xml"))
	p = p.WithSections(solution.Sections)
	// Student 3 has 10 minutes for a trip of 15, and Class 14 is not on a day of Class 11.
	same(t, "score", p.Score(solution.Timetable), model.Score{
		Soft: 2*3 + 3*1 + 10*6 + 5*1, TermCounts: model.TermCounts{TimeCost: 3, RoomCost: 1, RuleCost: 6, StudentConflicts: 1},
	})
	same(t, "written", roundTrip(t, p, solution.Timetable), sample(t, "solution.xml"))
	roundTrip(t, p, model.NewTimetable(len(p.Events)))
}

func TestNamesAndIdsAreEscaped(t *testing.T) {
	p, _ := read(t, sample(t, "term.xml", "small-term", "a &quot;&lt;b", `<student id="3"`, `<student id="&amp;é'"`))
	roundTrip(t, p.WithSections(model.Sectioning{{0}, nil, nil, nil}), model.NewTimetable(len(p.Events)))
}

func TestFlawedSolutionsAreReadAsTheCompetitionCountsThem(t *testing.T) {
	p, _ := read(t, sample(t, "term.xml"))
	for _, c := range []struct {
		old, new                     string
		unplaced, hard, faults, line int
		note                         string
	}{
		{old: ` start="108"`, unplaced: 1},
		{old: `room="7"`, new: `room="10"`, hard: 1},
		{old: ` room="7"`, hard: 1},
		{old: `<student id="3"/>`, hard: 1},
		{old: `start="168" weeks="1111">`, new: `start="168" weeks="1111"><student id="1"/>`},
		{`start="108"`, `start="109"`, 1, 0, 1, 3, "Class 11 has a time that is not among its own"},
		{`start="168"`, `room="99" start="168"`, 0, 0, 1, 13, `room "99", which the problem does not have`},
		{`start="168" weeks="1111">`, `start="168" weeks="1111"><student id="8"/>`, 0, 0, 1, 13, `no student "8"`},
		{`<student id="3"/>`, `<student id="3"/><student id="3"/>`, 0, 0, 1, 3, "lists 3 students, which is over its limit of 2"},
		{"small-term", "other", 0, 0, 0, 2, `it is for "other"`},
	} {
		solution := readSolution(t, p, sample(t, "solution.xml", c.old, c.new))
		score := p.WithSections(solution.Sections).Score(solution.Timetable)
		same(t, c.old+" as "+c.new, []any{score.Unplaced, score.Hard, solution.Faults, solution.Notes != nil}, []any{c.unplaced, c.hard, c.faults, c.note != ""})
		for _, note := range solution.Notes {
			says(t, note, c.line, c.note)
		}
	}
}

func TestBadSolutionsAreRefusedByLine(t *testing.T) {
	p, _ := read(t, sample(t, "term.xml"))
	for _, c := range []struct {
		old, new string
		line     int
		phrase   string
	}{
		{`id="12"`, `id="99"`, 7, `id="99"; expected the id of a class in small-term`},
		{`small-term"`, `other"><class id="99"/><class`, 2, `it says that it is for "other"`},
		{`id="12"`, `id="11"`, 7, "expected each class once"},
		{`weeks="1010"`, `weeks="10100"`, 7, "expected 4 digits"},
		{`start="108"`, `start="nine"`, 3, "expected a whole number"},
		{"</solution>\n", "", 16, "cut short; expected <class> or </solution>"},
	} {
		_, err := itc2019.ReadSolution(strings.NewReader(sample(t, "solution.xml", c.old, c.new)), "solution.xml", p)
		says(t, err, c.line, c.phrase)
	}
}

func TestAProblemWithoutIdsHasNoSolutions(t *testing.T) {
	p, _ := read(t, sample(t, "term.xml"))
	p.Courses[0].Name = "Chemistry"
	_, err := itc2019.ReadSolution(strings.NewReader(sample(t, "solution.xml")), "solution.xml", p)
	says(t, err, 0, "is not an ITC-2019 problem")
	if itc2019.WriteSolution(io.Discard, p, model.NewTimetable(len(p.Events))) == nil {
		t.Error("a solution was written")
	}
}

func FuzzReadSolution(f *testing.F) {
	p, _ := read(f, sample(f, "term.xml"))
	f.Add(sample(f, "solution.xml"))
	f.Fuzz(func(t *testing.T, content string) {
		solution, err := itc2019.ReadSolution(strings.NewReader(content), "solution.xml", p)
		if err != nil {
			return
		}
		same(t, "errors", []error{p.ValidateTimetable(solution.Timetable), p.ValidateSectioning(solution.Sections)}, []error{nil, nil})
		roundTrip(t, p.WithSections(solution.Sections), solution.Timetable)
	})
}
