package main_test

import (
	"archive/zip"
	"bufio"
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"slotwise/internal/dev/sharedtest"
)

func TestGenerateSolveAndCheck(t *testing.T) {
	f := newFolder(t).withInstance()
	f.run(0, "check a.tim planted.sln", "100 events, 4 rooms, 60 students", "Feasible")
	solved := f.run(0, "solve --json --goal feasible a.tim -o a.sln --workers 2")
	f.sameScore(solved, f.run(0, "check --json a.tim a.sln"))
	if _, ok := f.object(solved)["seconds"].(float64); !ok {
		t.Errorf("no seconds in %s", solved.stdout)
	}
	f.run(0, "generate --events 100 --rooms 4 --students 60 --seed 3 -o a.tim.gz")
	f.run(0, "check a.tim.gz a.sln")
	f.write("stacked.sln", "-1 -1\n"+strings.Repeat("0 0\n", 99))
	f.run(1, "check a.tim stacked.sln", "are all in Room 0 at Mon 09:00", "Not placed: Event 0", "Not feasible: 1 of 100")
}

func TestOneSeedAndStepsGiveOneTimetable(t *testing.T) {
	f := newFolder(t).withInstance()
	for name, seed := range map[string]string{"a.sln": "5", "b.sln": "5", "c.sln": "6"} {
		f.run(0, "solve a.tim --workers 1 --steps 50000 --seed "+seed+" -o "+name)
	}
	if f.read("a.sln") != f.read("b.sln") || f.read("a.sln") == f.read("c.sln") {
		t.Error("one seed must give one timetable, and another seed another")
	}
}

func TestAPartialTimetableIsWrittenAndExplained(t *testing.T) {
	f := newFolder(t).withTables()
	f.write("campus/rooms.csv", "room,capacity,features\nHall,100,\nLab,12,sinks\n")
	const finding = "CHEM1 has 15 students; the largest room with sinks seats 12 (Lab)."
	f.run(1, "diagnose campus", finding)
	f.run(1, "solve campus --steps 20000 -o out.csv", finding, "add 3 seats to Lab", "the fewest possible")
	if got := f.object(f.run(1, "check campus out.csv --json")); got["unplaced"] != 1.0 || got["distance"] != 15.0 || got["least_unplaced"] != 1.0 {
		t.Errorf("got %v", got)
	}
}

func TestEveryInputAndExport(t *testing.T) {
	f := newFolder(t).withTables()
	solved := f.run(0, "solve campus --json --goal feasible --term-start 2027-01-11 --term-end 2027-03-19 "+
		"-o t.sln -o t.csv -o t.xlsx -o t.slotwise -o t.ics -o t.html")
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	if err := archive.AddFS(os.DirFS(filepath.Join(f.dir, "campus"))); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	f.write("campus.zip", packed.String())
	for _, args := range []string{
		"campus t.sln", "campus t.xlsx", "campus.zip t.csv", "campus t.slotwise", "t.slotwise",
		"campus/courses.csv campus/rooms.csv campus/enrolments.csv t.csv",
	} {
		f.sameScore(solved, f.run(0, "check --json "+args))
	}
	f.run(0, "check t.slotwise -o tutor.ics -o tutor.html --only tutor")
	for name, meetings := range map[string]int{"t.ics": 6, "tutor.ics": 3} {
		if calendar := f.read(name); strings.Count(calendar, "BEGIN:VEVENT") != meetings || !strings.Contains(calendar, "202701") {
			t.Errorf("%s must have %d meetings from January 2027: %s", name, meetings, calendar)
		}
	}
	if !strings.Contains(f.read("t.html"), "CHEM1") || strings.Contains(f.read("tutor.html"), "CHEM1") {
		t.Error("--only must narrow the printed pages")
	}
	f.run(0, "generate --sample university -o faculty.xlsx")
	f.run(0, "solve faculty.xlsx --goal feasible", "288 classes", "will not be saved")
}

func TestWeightsAndSettingsTravelInAProject(t *testing.T) {
	f := newFolder(t).withInstance()
	got := f.object(f.run(0, "solve a.tim --json --goal feasible --seed 7 --weights in-a-row=0,end-of-day=0,single=3 -o a.slotwise"))
	if got["soft"] != 3*got["single"].(float64) {
		t.Errorf("got %v", got)
	}
	if again := f.object(f.run(0, "solve a.slotwise --json -o a.slotwise --force")); again["seed"] != 7.0 || again["soft"] != got["soft"] {
		t.Errorf("got %v after %v", again, got)
	}
}

func TestRepairListsWhatMoved(t *testing.T) {
	f := newFolder(t).withTables()
	f.write("campus/before.csv", "course,day,start,room\nMATH1,Monday,09:00,Hall\nMATH1,Tuesday,09:00,Hall\nMATH1,Friday,09:00,Hall\n"+
		"CHEM1,Monday,10:00,Lab\nART1,Monday,10:00,Hall\nART1,Friday,10:00,Hall\n")
	f.run(0, "solve campus --from campus/before.csv", "Nothing moved.")
	f.write("campus/unavailable.csv", "who,day\nTutor,Tuesday\n")
	f.run(1, "check campus campus/before.csv", "Tutor is unavailable")
	for range 2 { // the outputs of the first run lie among the inputs of the second
		f.run(0, "solve campus --from campus/before.csv --steps 100000 -o campus/after.csv --changes campus/changes.csv", "1 change:", "Tue 09:00, Hall → ")
	}
	if rows := strings.Split(strings.TrimSpace(f.read("campus/changes.csv")), "\n"); len(rows) != 2 || !strings.HasPrefix(rows[1], "MATH1") {
		t.Errorf("got %q", rows)
	}
	f.run(0, "check campus campus/after.csv")
}

func TestImproveMovesWhatARepairWouldLeave(t *testing.T) {
	f := newFolder(t).withTables()
	f.write("before.csv", "course,day,start,room\nMATH1,Monday,17:00,Hall\nMATH1,Tuesday,17:00,Hall\nMATH1,Friday,17:00,Hall\n"+
		"CHEM1,Monday,10:00,Lab\nART1,Monday,10:00,Hall\nART1,Friday,10:00,Hall\n")
	const line = "solve campus --from before.csv --steps 100000 --workers 1 --json"
	repaired, improved := f.object(f.run(0, line)), f.object(f.run(0, line+" --improve"))
	if repaired["moved"] != 0.0 || repaired["end_of_day"] != 45.0 || improved["end_of_day"] != 0.0 {
		t.Errorf("the repair gave %v, and --improve %v", repaired, improved)
	}
}

func TestASignalWritesTheBestTimetable(t *testing.T) {
	for _, signal := range []os.Signal{os.Interrupt, syscall.SIGTERM} {
		t.Run(signal.String(), func(t *testing.T) { stopWith(t, signal) })
	}
}

func stopWith(t *testing.T, signal os.Signal) {
	f := newFolder(t).withTables()
	// One class of one student always costs something, so only the signal ends this search.
	f.write("campus/courses.csv", "course\nMATH1\nCHEM1\nART1\n")
	var stdout bytes.Buffer
	cmd := exec.CommandContext(t.Context(), binary, "solve", "campus", "--time", "5m", "--workers", "1", "--json", "-o", "out.csv")
	cmd.Dir, cmd.Stdout = f.dir, &stdout
	stderr, err := cmd.StderrPipe()
	if err != nil || cmd.Start() != nil {
		t.Fatal("cannot start", err)
	}
	if _, err := bufio.NewReader(stderr).ReadString('\n'); err != nil || cmd.Process.Signal(signal) != nil {
		t.Fatal("cannot interrupt", err)
	}
	_, _ = io.Copy(io.Discard, stderr)
	_ = cmd.Wait() // the status depends on how far the search got
	stopped := result{stdout: stdout.String()}
	f.sameScore(stopped, f.run(cmd.ProcessState.ExitCode(), "check campus out.csv --json"))
	if f.object(stopped)["interrupted"] != true {
		t.Errorf("got %s", stopped.stdout)
	}
}

func TestScoresMatchTheIndependentScorer(t *testing.T) {
	scorer, benchmarks := sharedtest.Path(t, "check-sln"), sharedtest.Path(t, "benchmarks")
	f := newFolder(t)
	instance := filepath.Join(benchmarks, "itc2007", "comp-2007-2-4.tim.gz")
	f.sameScore(slotwise(t, f.dir, "solve", instance, "--steps", "20000", "--json", "-o", "a.sln"), execute(t, f.dir, scorer, instance, "a.sln"))
	other := filepath.Join(benchmarks, "solutions", "comp-2007-2-3.2.sln")
	ours, theirs := slotwise(t, f.dir, "check", instance, other, "--json"), execute(t, f.dir, scorer, instance, other)
	if f.sameScore(ours, theirs); ours.status != theirs.status {
		t.Errorf("the status is %d, and %d from check-sln", ours.status, theirs.status)
	}
}

func TestTheImpossibleExamplesEndAtTheirFewestUnplaced(t *testing.T) {
	dir, f := sharedtest.Path(t, "inputs/impossible"), newFolder(t)
	for name, fewest := range map[string]float64{
		"no-room-large-enough": 1, "feature-nowhere": 1, "overbooked-student": 1, "one-lab-too-few": 2, "order-cycle": 1, "odd-ring": 1,
	} {
		r := slotwise(t, f.dir, "solve", filepath.Join(dir, name+".tim"), "--steps", "20000", "--workers", "1", "--json")
		if got := f.object(r); r.status != 1 || got["unplaced"] != fewest || len(got["explanations"].([]any)) != int(fewest) {
			t.Errorf("%s: got %+v", name, r)
		}
	}
}

func TestMemeticParametersReachTheSearchAndTheProject(t *testing.T) {
	f := newFolder(t).withInstance().withTables()
	f.run(0, "solve a.tim --algorithm memetic --population 6 --local-search-rate 0.25 --workers 1 -o a.slotwise")
	if saved := f.read("a.slotwise"); !strings.Contains(saved, `"population":6,"recombination_rate":0.5,"mutation_slots":1,"local_search_rate":0.25`) {
		t.Errorf("the project ends in %s", saved[len(saved)-300:])
	}
	f.run(2, "solve a.tim --algorithm memetic --recombination-rate 2", "expected 0 to 1")
	f.run(2, "solve a.tim --algorithm memetic --from planted.sln", "cannot repair")
}
