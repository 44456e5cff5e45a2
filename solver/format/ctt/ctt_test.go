package ctt_test

import (
	"errors"
	"os"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"

	"slotwise/solver/format"
	"slotwise/solver/format/ctt"
	"slotwise/solver/model"
)

// sample returns a file of testdata, with each old text replaced by the new one after it.
func sample(t testing.TB, name string, edits ...string) string {
	t.Helper()
	content, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return strings.NewReplacer(edits...).Replace(string(content))
}

func extended(t testing.TB) string {
	return sample(t, "term.ctt",
		"Constraints: 1", "Min_Max_Daily_Lectures: 2 3\nUnavailabilityConstraints: 1\nRoomConstraints: 1",
		"2 30", "2 30 1", "2 12", "2 12 0", "1 1 0", "1 1 0 0", "hall 25", "hall 25 0", "cupboard 0", "cupboard 0 1",
		"END.", "ROOM_CONSTRAINTS:\nalgebra hall\nEND.")
}

func read(t testing.TB, content string) (*model.Problem, format.Errors) {
	t.Helper()
	p, notes, err := ctt.Read(iotest.OneByteReader(strings.NewReader(content)), "term.ctt")
	if err != nil {
		t.Fatal(err)
	}
	return p, notes
}

func readSolution(t *testing.T, p *model.Problem, content string) format.Solution {
	t.Helper()
	solution, err := ctt.ReadSolution(strings.NewReader(content), "term.sol", p)
	if err != nil {
		t.Fatal(err)
	}
	return solution
}

// roundTrip writes a timetable, and checks that it is read back.
func roundTrip(t *testing.T, p *model.Problem, timetable model.Timetable) string {
	t.Helper()
	var written strings.Builder
	if err := ctt.WriteSolution(&written, p, timetable); err != nil {
		t.Fatal(err)
	}
	if again := readSolution(t, p, written.String()); !reflect.DeepEqual(again, format.Solution{Timetable: timetable}) {
		t.Errorf("wrote %v, and read %+v", timetable, again)
	}
	return written.String()
}

func wantAt(t *testing.T, err error, line int, phrase string) {
	t.Helper()
	if e, ok := errors.AsType[*format.Error](err); !ok || e.Line != line || !strings.Contains(e.Message, phrase) {
		t.Errorf("got %v, want %q at line %d", err, phrase, line)
	}
}

func TestASolutionHasTheCompetitionsCost(t *testing.T) {
	const seats, days, isolated, rooms = 3*5 + 12, 1, 4, 1
	for name, content := range map[string]string{
		"plain": sample(t, "term.ctt"), "extended": extended(t), "CR": sample(t, "term.ctt", "\n", "\r"),
		"mark, tabs and CRLF": "\ufeff" + sample(t, "term.ctt", "\n", " \r\n", " ", "\t"),
	} {
		p, _ := read(t, content)
		timetable := readSolution(t, p, sample(t, "term.sol")).Timetable
		if score := p.Score(timetable); !score.Feasible() || score.Soft != seats+5*days+2*isolated+rooms {
			t.Errorf("%s: got %+v", name, score)
		}
		if written := roundTrip(t, p, timetable); written != sample(t, "term.sol") {
			t.Errorf("%s: wrote %q", name, written)
		}
	}
}

func TestHardRulesAreKept(t *testing.T) {
	p, _ := read(t, sample(t, "term.ctt"))
	for moved, want := range map[string]model.HardCounts{
		"botany cupboard 2 3": {UnsuitableSlots: 1}, "botany cupboard 0 0": {StudentClashes: 1},
		"chemistry cupboard 0 0": {TeacherClashes: 1}, "chemistry hall 1 0": {StudentClashes: 1, RoomClashes: 1},
	} {
		last := map[byte]string{'b': "botany cupboard 2 0", 'c': "chemistry cupboard 1 1"}[moved[0]]
		if got := p.Score(readSolution(t, p, sample(t, "term.sol", last, moved)).Timetable).HardCounts; got != want {
			t.Errorf("%s: got %+v, want %+v", moved, got, want)
		}
	}
}

func TestWhatIsLeftOutGetsANote(t *testing.T) {
	p, notes := read(t, extended(t))
	if wantAt(t, notes[0], 27, "leave out room constraints"); p.Rooms[1].Building != "Site 1" {
		t.Errorf("got the room %+v", p.Rooms[1])
	}
	p, notes = read(t, sample(t, "term.ctt", "botany t2 2", "botany t2 0"))
	if wantAt(t, notes[0], 11, "botany has no lectures"); len(p.Courses) != 2 || len(p.Events) != 4 {
		t.Errorf("got the courses %+v", p.Courses)
	}
	_, notes = read(t, sample(t, "term.ctt", "2 algebra botany", "3 algebra botany algebra"))
	wantAt(t, notes[0], 19, "algebra is listed twice")
}

func TestLecturesTooManyAreFaults(t *testing.T) {
	p, _ := read(t, sample(t, "term.ctt"))
	for _, c := range []struct {
		second, phrase string
		line, unplaced int
	}{
		{"algebra hall 0 0", "in this period already", 2, 1},
		{"algebra hall 0 1\nalgebra hall 0 2", "more lectures than its 3", 4, 0},
	} {
		solution := readSolution(t, p, sample(t, "term.sol", "algebra hall 0 1", c.second))
		if wantAt(t, solution.Notes[0], c.line, c.phrase); solution.Faults != 1 || len(solution.Timetable.Unplaced()) != c.unplaced {
			t.Errorf("%s: got %+v", c.phrase, solution)
		}
	}
}

func TestBadFilesAreRefusedByLine(t *testing.T) {
	p, _ := read(t, sample(t, "term.ctt"))
	for _, c := range []struct {
		file, old, new string
		line           int
		phrase         string
	}{
		{"term.ctt", "Courses: 3", "Courses: 50001", 2, "from 1 to 50000"},
		{"term.ctt", "Days: 3\n", "", 4, `expected "Days:" and a number`},
		{"term.ctt", "Courses: 3", "Courses: 4", 14, "as entry 4 of the 4 that the header counts"},
		{"term.ctt", "Courses: 3", "Courses: 2", 12, `expected "ROOMS:"`},
		{"term.ctt", "botany t2", "algebra t2", 11, `"algebra" again`},
		{"term.ctt", "hall 25", "hall big", 15, "expected the number of seats"},
		{"term.ctt", "year1 2", "year1 3", 19, "lists 2 courses; expected 3"},
		{"term.ctt", "botany chemistry", "botany drama", 20, "expected a course listed under COURSES"},
		{"term.ctt", "botany 2 3", "botany 2 4", 23, "expected a period, from 0 to 3"},
		{"term.ctt", "END.", "END.\nmore", 26, "expected nothing after"},
		{"term.ctt", "Small", strings.Repeat("x", 1<<20), 1, "longer than the limit"},
		{"term.sol", "chemistry", "drama", 6, "expected a course of term"},
		{"term.sol", "botany hall", "botany attic", 4, "expected a room of term"},
		{"term.sol", "2 0", "3 0", 5, "expected a day, from 0 to 2"},
		{"term.sol", "1 1", "1", 6, `expected "course room day period"`},
	} {
		var err error
		if content := strings.NewReader(sample(t, c.file, c.old, c.new)); c.file == "term.sol" {
			_, err = ctt.ReadSolution(content, c.file, p)
		} else {
			_, _, err = ctt.Read(content, c.file)
		}
		wantAt(t, err, c.line, c.phrase)
	}
}

func TestAFileThatIsCutAnywhereIsRefusedAtItsLastLine(t *testing.T) {
	whole := strings.TrimSpace(extended(t))
	for length := 1; length < len(whole); length++ {
		_, _, err := ctt.Read(strings.NewReader(whole[:length]), "term.ectt")
		wantAt(t, err, 1+strings.Count(whole[:length-1], "\n"), "expected")
	}
}

func FuzzRead(f *testing.F) {
	f.Add(sample(f, "term.ctt"))
	f.Add(extended(f))
	f.Fuzz(func(t *testing.T, content string) {
		p, _, err := ctt.Read(strings.NewReader(content), "term.ctt")
		if err != nil || len(p.Rooms) == 0 {
			return
		}
		timetable := model.NewTimetable(len(p.Events))
		for event, meeting := range p.Events {
			if meeting.Meeting < len(p.Week) {
				timetable[event] = model.Place{Slot: meeting.Meeting, Room: event % len(p.Rooms)}
			}
		}
		p.Score(timetable)
		roundTrip(t, p, timetable)
	})
}

func FuzzReadSolution(f *testing.F) {
	p, _ := read(f, sample(f, "term.ctt"))
	f.Add(sample(f, "term.sol"))
	f.Fuzz(func(t *testing.T, content string) {
		if solution, err := ctt.ReadSolution(strings.NewReader(content), "term.sol", p); err == nil {
			p.Score(solution.Timetable)
			roundTrip(t, p, solution.Timetable)
		}
	})
}
