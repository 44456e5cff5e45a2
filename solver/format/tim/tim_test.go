package tim_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"

	"slotwise/solver/format/tim"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// tiny has 2 events, 2 rooms, 1 feature and 3 students.
const tiny = "2 2 1 3\n2\n5\n1 0\n1 1\n0 1\n0\n1\n1\n0\n"

// tiny2007 bars event 0 from slot 0, and puts it before event 1.
var tiny2007 = tiny + "0" + strings.Repeat(" 1", 89) + "\n0 1\n-1 0\n"

func read(t testing.TB, content string) *model.Problem {
	t.Helper()
	p, err := tim.Read(strings.NewReader(content), "sets/tiny.TIM.gz")
	if err != nil {
		t.Fatal(err)
	}
	if err := p.Validate(); err != nil {
		t.Fatal(err)
	}
	return p
}

func written(t testing.TB, p *model.Problem) string {
	t.Helper()
	var out strings.Builder
	if err := tim.Write(&out, p); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func gzipped(content string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = io.WriteString(w, content)
	_ = w.Close()
	return out.String()
}

func TestBothForms(t *testing.T) {
	want := []model.Course{
		{Name: "Event 0", Students: []int{0, 1}, Features: []int{0}, Meetings: 1, Length: 1},
		{Name: "Event 1", Students: []int{1, 2}, Meetings: 1, Length: 1},
	}
	p := read(t, tiny)
	if !reflect.DeepEqual(p.Courses, want) || p.Name != "tiny" || p.RankByDistance || p.Rooms[1].Capacity != 5 || !slices.Equal(p.Rooms[1].Features, []int{0}) {
		t.Errorf("2002 form: got %+v", p)
	}
	want[0].Unavailable.Add(0)
	want[1].After = []int{0}
	if p = read(t, tiny2007); !reflect.DeepEqual(p.Courses, want) || !p.RankByDistance {
		t.Errorf("2007 form: got %+v", p)
	}
	if got := strings.Fields(written(t, p)); !slices.Equal(got, strings.Fields(tiny2007)) {
		t.Errorf("written as %v", got)
	}
}

func TestNoFeaturesOrStudents(t *testing.T) {
	if p := read(t, "3 1 0 0\n10"); len(p.Events) != 3 || len(p.Students)+len(p.Features) != 0 {
		t.Errorf("got %+v", p)
	}
}

func variants(clean string) map[string]string {
	encode := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(clean)
		return encoded
	}
	return map[string]string{
		"BOM":              "\ufeff" + clean,
		"UTF-16LE":         encode(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE":         encode(unicode.BigEndian, unicode.UseBOM),
		"unmarked UTF-16":  encode(unicode.LittleEndian, unicode.IgnoreBOM),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"tabs":             strings.ReplaceAll(clean, " ", "\t"),
		"blank lines":      "\n" + strings.ReplaceAll(clean, "\n", " \n\n"),
		"one line":         strings.ReplaceAll(clean, "\n", " "),
		"no final newline": strings.TrimSpace(clean),
		"gzip":             gzipped(clean),
	}
}

func TestVariantsReadTheSame(t *testing.T) {
	clean := written(t, testproblem.Simple(3))
	want := read(t, clean)
	for name, content := range variants(clean) {
		got, err := tim.Read(iotest.HalfReader(strings.NewReader(content)), "tiny")
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s reads differently (error: %v)", name, err)
		}
	}
	for name, content := range variants("44 1\n-1 -1\n") {
		got, err := tim.ReadSolution(iotest.OneByteReader(strings.NewReader(content)), "a.sln", read(t, tiny))
		if err != nil || !slices.Equal(got, model.Timetable{{Slot: 44, Room: 1}, model.Nowhere()}) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func TestWrittenFilesScoreTheSame(t *testing.T) {
	for seed := range uint64(40) {
		p := testproblem.Simple(seed)
		if len(p.Students) > 0 {
			p.Students[0].Count = 3
		}
		timetable, again := testproblem.Scatter(p, seed), read(t, written(t, p))
		var sln bytes.Buffer
		if err := tim.WriteSolution(&sln, timetable); err != nil {
			t.Fatal(err)
		}
		got, err := tim.ReadSolution(&sln, "a.sln", again)
		if err != nil || again.Score(got) != p.Score(timetable) {
			t.Fatalf("seed %d: the score changed (error: %v)", seed, err)
		}
	}
}

func TestErrorsNameLineSectionAndExpectation(t *testing.T) {
	zeros := "40 0 0 1\n" + strings.Repeat("0\n", 30) + "07\n"
	for content, want := range map[string]string{
		"":                                      "line 1: in the header, the file ends early: expected the number of events",
		"2 2 1 x":                               `line 1: in the header: expected the number of students, from 0 to the limit of 200000, found "x"`,
		"50001 1 1 1":                           "the limit of 50000",
		"50000 1 1 200000":                      "over the limit of 1024 MB",
		"2 2 1 3\n2\n-5":                        "line 3: in the room capacities: expected the capacity of room 1",
		tiny[:16]:                               "line 4: in the student × event matrix, the file ends early: expected 0 or 1 for student 1, event 0",
		zeros:                                   `line 32: in the student × event matrix: expected 0 or 1 for student 0, event 30, found "07"`,
		strings.ReplaceAll(zeros, "\n", "\r\n"): "line 32:",
		strings.ReplaceAll(zeros, "\n", "\r"):   "line 32:",
		tiny + "1\n":                            "line 11: in the event × slot matrix, the file ends early: expected 0 or 1 for event 0, slot 1; the file is too long for the 2002 form",
		tiny2007 + "0":                          `line 14: after the event × event matrix: expected the end of the file, found "0"`,
		tiny + strings.Repeat(" ", 2<<20):       "blank characters",
		gzipped(tiny)[:len(gzipped(tiny))-3]:    "damaged or cut short",
	} {
		if _, err := tim.Read(strings.NewReader(content), "a.tim"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestSolutionThatDoesNotFit(t *testing.T) {
	for content, want := range map[string]string{
		"0 0\n":           "line 1: in the timetable, the file ends early: expected a slot from 0 to 44, or -1, for event 1",
		"0 0\n45 0\n":     `line 2: in the timetable: expected a slot from 0 to 44, or -1, for event 1, found "45"`,
		"0 2\n1 0\n":      "line 1: in the timetable: expected a room from 0 to 1 for event 0",
		"0 -1\n1 0\n":     "expected a room from 0 to 1",
		"-1 0\n1 0\n":     "expected room -1",
		"0 0\n1 0\n2 0\n": "line 3: after the timetable's 2 events: expected the end of the file",
	} {
		if _, err := tim.ReadSolution(strings.NewReader(content), "a.sln", read(t, tiny)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestHeaderAloneAllocatesLittle(t *testing.T) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := tim.Read(strings.NewReader("2000 2000 2000 200000\n1\n"), "a.tim")
	runtime.ReadMemStats(&after)
	if allocated := after.TotalAlloc - before.TotalAlloc; err == nil || allocated > 1<<20 {
		t.Errorf("allocated %d bytes, with error %v", allocated, err)
	}
}

func TestFitsGivesEachReason(t *testing.T) {
	p := read(t, tiny)
	p.Week, p.Teachers = p.Week[1:], []model.Teacher{{Name: "Lecturer 1"}}
	p.Courses[0].Meetings, p.Courses[0].Teachers, p.Courses[1].Length, p.Courses[1].Size = 2, []int{0}, 2, 9
	p.Events = model.EventsOf(p.Courses)
	p.Rooms[0].Unavailable.Add(1)
	err := tim.Write(io.Discard, p)
	for _, want := range []string{"5 days of 9", "Lecturer 1 has 2", "Event 0 meets more", "Event 1 lasts more", "Event 1 has a size", "Room 0 is closed"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// FuzzRead compares the word-at-a-time path with the one that a slow reader forces.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{tiny, tiny2007, gzipped(tiny), "20 0 0 1\n" + strings.Repeat("0\r\n", 20), "20 0 0 1" + strings.Repeat(" 0", 20)} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		fast, fastErr := tim.Read(strings.NewReader(content), "a")
		slow, slowErr := tim.Read(iotest.OneByteReader(strings.NewReader(content)), "a")
		if !reflect.DeepEqual(fast, slow) || content != "" && content[0] != 0x1f && !reflect.DeepEqual(fastErr, slowErr) {
			t.Fatalf("the paths differ: %v, and %v", fastErr, slowErr)
		}
		if fastErr == nil && fast.Validate() != nil {
			t.Fatal(fast.Validate())
		}
	})
}

func FuzzReadSolution(f *testing.F) {
	f.Add("44 1\n-1 -1\n")
	p := read(f, tiny)
	f.Fuzz(func(t *testing.T, content string) {
		if got, err := tim.ReadSolution(strings.NewReader(content), "a", p); err == nil && p.ValidateTimetable(got) != nil {
			t.Fatal(p.ValidateTimetable(got))
		}
	})
}
