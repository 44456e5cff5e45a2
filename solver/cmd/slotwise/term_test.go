package main_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"slotwise/internal/dev/sharedtest"
)

// withTerms copies the small terms that the readers are tested on, each with a feasible solution.
func (f folder) withTerms() folder {
	f.Helper()
	for _, path := range []string{"itc2019/testdata/term.xml", "itc2019/testdata/solution.xml", "ctt/testdata/term.ctt", "ctt/testdata/term.sol"} {
		content, err := os.ReadFile(filepath.Join("../../format", path))
		if err != nil {
			f.Fatal(err)
		}
		f.write(filepath.Base(path), string(content))
	}
	return f
}

func (f folder) wantFields(r result, want map[string]any) {
	f.Helper()
	got := f.object(r)
	for key, value := range want {
		if got[key] != value {
			f.Errorf("%s is %v, want %v in %s", key, got[key], value, r.stdout)
		}
	}
}

const briefly = " --steps 20000 --workers 1"

func TestATermIsSolvedWithItsSections(t *testing.T) {
	f := newFolder(t).withTerms()
	f.run(0, "diagnose term.xml", "4 classes, 4 rooms, 2 students, 4 weeks", "Nothing found")
	// The least cost moves Class 12 away from its clash, and Class 14 to a day of Class 11.
	best := map[string]any{"soft": 13.0, "time": 5.0, "room": 1.0, "distribution": 0.0, "student_conflicts": 0.0}
	f.wantFields(f.run(0, "solve term.xml --json -o best.xml -o best.slotwise -o best.xlsx --rosters rosters.csv"+briefly), best)
	for _, checked := range []string{"term.xml best.xml", "best.slotwise", "term.xml best.slotwise", "term.xml best.xlsx"} {
		f.wantFields(f.run(0, "check --json "+checked), best)
	}
	rosters := f.read("rosters.csv")
	if !strings.HasPrefix(rosters, "student,course,part,section") || strings.Count(rosters, "\n") != 6 || !strings.Contains(rosters, "Student 1,Course 5,Part 3,Class 14") {
		t.Errorf("got the rosters %q", rosters)
	}
	if r := slotwise(t, f.dir, "check", "term.xml", "best.xml", "-o", "one.html", "--only", "course 5"); r.status != 0 || strings.Contains(f.read("one.html"), "Course 4") {
		t.Errorf("got %+v, and %s", r, f.read("one.html"))
	}
}

func TestACurriculumProblemIsSolvedAndChecked(t *testing.T) {
	f := newFolder(t).withTerms()
	f.wantFields(f.run(0, "check term.ctt term.sol --json"), map[string]any{"soft": 41.0, "overfull": 27.0, "too_few_days": 5.0, "isolated": 8.0, "extra_rooms": 1.0})
	f.sameScore(f.run(0, "solve term.ctt --json -o best.sol"+briefly), f.run(0, "check term.ctt best.sol --json"))
	f.write("none.sol", "")
	f.run(1, "check term.ctt none.sol", "6 of 6 classes not placed (8 curricula)", "add --explain")
	f.run(1, "check term.ctt none.sol --explain 1", "Mon 08:00 to ")
}

func TestATermsReportGivesTheCostByKind(t *testing.T) {
	f := newFolder(t).withTerms()
	if r := f.run(0, "check term.xml solution.xml", "Soft cost 74:\n  60  ", "\n   6  ", "\n   5  ", "\n   3  "); strings.Count(r.stdout, "\n") > 10 {
		t.Errorf("got %s", r.stdout)
	}
}

func TestATimeThatIsNotAClassesOwnIsHard(t *testing.T) {
	f := newFolder(t).withTerms()
	f.write("odd.xml", strings.Replace(f.read("solution.xml"), `start="108"`, `start="109"`, 1))
	f.wantFields(f.run(1, "check term.xml odd.xml --json", "odd.xml, line 3: Class 11"), map[string]any{"unplaced": 1.0, "hard": 1.0, "bad_entries": 1.0})
	f.wantFields(f.run(0, "solve term.xml --from odd.xml --json"+briefly), map[string]any{"moved": 0.0, "regrouped": 0.0})
}

func TestARepairStartsFromTheSolutionsStudents(t *testing.T) {
	f := newFolder(t).withTerms()
	if f.run(0, "solve term.xml --from solution.xml -o same.xml"+briefly, "Nothing moved"); f.read("same.xml") != f.read("solution.xml") {
		t.Errorf("got %s", f.read("same.xml"))
	}
	f.write("changed.xml", strings.NewReplacer(`"12" limit="1"`, `"12" limit="0"`, `"13" limit="1"`, `"13" limit="2"`).Replace(f.read("term.xml")))
	f.run(1, "check changed.xml solution.xml", "its limit is 0")
	f.wantFields(f.run(0, "solve changed.xml --from solution.xml --json"+briefly), map[string]any{"moved": 0.0, "regrouped": 1.0})
}

func TestSolutionsBesideATermAreEarlierOutputs(t *testing.T) {
	f := newFolder(t).withTerms()
	for name, from := range map[string]string{"term.xml": "term.xml", "first.xml": "solution.xml", "second.xml": "solution.xml"} {
		f.write("all/"+name, f.read(from))
	}
	f.run(0, "solve all -o all/first.xml"+briefly, "is not used")
	f.run(2, "solve all -o all/term.xml", "is an input")
}

func TestWhatCannotHoldATermIsRefusedBeforeAnySearch(t *testing.T) {
	f := newFolder(t).withTerms().withInstance()
	for line, phrase := range map[string]string{
		"solve term.xml -o x.sln":            "use .xml instead",
		"solve term.xml -o x.sol":            "came from a .ctt",
		"solve term.xml -o x.tim":            "cannot hold",
		"solve term.ctt -o x.tim":            "cannot hold",
		"solve term.ctt -o x.xml":            "came from an ITC-2019 file",
		"solve a.tim -o x.xml":               "came from an ITC-2019 file",
		"solve term.xml --rosters x.txt":     "must end in .csv or .html",
		"solve solution.xml":                 "no problem to go with it",
		"check term.xml planted.sln":         "a .sln cannot hold",
		"check term.xml term.sol":            "not a curriculum problem",
		"check term.ctt solution.xml":        "not an ITC-2019 problem",
		"solve term.xml --algorithm memetic": "auto",
	} {
		if r := f.run(2, line, phrase); r.stdout != "" {
			t.Errorf("slotwise %s printed %q", line, r.stdout)
		}
	}
}

func TestTermsCostWhatTheIndependentScorersSay(t *testing.T) {
	for _, c := range []struct{ scorer, instance, solution string }{
		{"check-itc2019", "itc2019/pu-cs-fal07.xml.gz", "a.xml"}, {"check-ctt", "curriculum/comp05.ctt.gz", "a.sol"},
	} {
		f, instance := newFolder(t), sharedtest.Path(t, "benchmarks/"+c.instance)
		ours := slotwise(t, f.dir, "solve", instance, "--steps", "50000", "--workers", "1", "--json", "-o", c.solution)
		theirs := f.object(execute(t, f.dir, sharedtest.Path(t, c.scorer), instance, c.solution))
		delete(theirs, "faults")
		f.wantFields(ours, theirs)
	}
}

func TestATimetableReadsBackWithItsRosters(t *testing.T) {
	f := newFolder(t)
	f.run(0, "generate --term --events 26 --students 80 -o term.slotwise --solution planted.slotwise")
	planted := f.run(0, "check planted.slotwise --json -o t.csv -o t.xlsx --rosters rosters.csv --student-timetables students.csv")
	for _, timetable := range []string{"t.csv rosters.csv", "rosters.csv t.csv", "t.xlsx"} {
		f.sameScore(planted, f.run(0, "check term.slotwise --json "+timetable))
	}
	f.write("college/.keep", "")
	f.run(0, "generate --term --events 26 --students 80 -o college/tables.xlsx")
	for range 2 { // the outputs of the first run lie among the inputs of the second
		f.sameScore(planted, f.run(0, "check college t.xlsx --json -o college/t.csv --rosters college/rosters.csv --student-timetables college/students.csv"))
	}
	f.run(1, "check term.slotwise t.csv", "80 students are not in sections yet")
	f.run(2, "check term.slotwise t.csv --rosters rosters.csv", "name it after the timetable")
	f.run(0, "solve term.slotwise --from t.csv --from rosters.csv"+briefly, "Nothing moved")
	f.write("wrong.csv", f.read("rosters.csv")+"Nobody,MATH101,Lab,1\n")
	f.run(2, "check term.slotwise t.csv wrong.csv", "wrong.csv, row ", "not enrolled in MATH101")

	f.run(0, "check planted.slotwise --only MATH101 --rosters r.html --student-timetables s.html")
	if rosters, pages := f.read("r.html"), f.read("s.html"); !strings.Contains(rosters, "MATH101 Lab 2") || strings.Contains(rosters, "MATH102") ||
		!strings.Contains(pages, "<h1>S00001") || strings.Contains(pages, "<h1>S00080") {
		t.Errorf("--only must keep to one course's students, but got %s and %s", rosters, pages)
	}
}

func TestARepairListsTheStudentsWhoChangeSection(t *testing.T) {
	f := newFolder(t).withTerms()
	f.write("changed.xml", strings.NewReplacer(`"12" limit="1"`, `"12" limit="0"`, `"13" limit="1"`, `"13" limit="2"`).Replace(f.read("term.xml")))
	f.run(0, "solve changed.xml --from solution.xml --changes changes.csv"+briefly, "1 student changed section")
	if changes := f.read("changes.csv"); strings.Count(changes, "\n") != 2 || !strings.Contains(changes, ",Class 13,") || !strings.HasSuffix(changes, ",Class 12\n") {
		t.Errorf("got %s", changes)
	}
}
