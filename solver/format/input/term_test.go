package input_test

import (
	"archive/zip"
	"bytes"
	"os"
	"strings"
	"testing"

	"slotwise/solver/format/input"
)

// termFile is a file of the readers' own tests, under another name.
func termFile(t testing.TB, name, path string) input.File {
	t.Helper()
	data, err := os.ReadFile("../" + strings.Replace(path, "/", "/testdata/", 1))
	if err != nil {
		t.Fatal(err)
	}
	return input.File{Name: name, Data: data}
}

func wantSoft(t *testing.T, result input.Result, want ...int) {
	t.Helper()
	if result.Err() != nil || len(result.Found) != len(want) {
		t.Fatalf("found %d problems: %v", len(result.Found), result.Err())
	}
	for i, found := range result.Found {
		if score := found.Problem.Score(found.Timetable); found.Timetable == nil || !score.Feasible() || score.Soft != want[i] {
			t.Errorf("%s: got %+v, want a cost of %d", found.Name, score, want[i])
		}
	}
}

func TestTermsAndTheirSolutionsAreKnownByContent(t *testing.T) {
	for _, name := range []string{"download", "a.txt", "a.xml.txt", "a.dat", "a.out"} {
		wantSoft(t, input.Read([]input.File{termFile(t, name, "itc2019/solution.xml"), termFile(t, name, "itc2019/term.xml")}, input.Options{}), 74)
		wantSoft(t, input.Read([]input.File{termFile(t, name, "ctt/term.sol"), termFile(t, name, "ctt/term.ctt")}, input.Options{}), 41)
	}
}

func TestSolutionsInAnArchiveFindTheirTerms(t *testing.T) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, file := range []input.File{
		termFile(t, "instances/spring.xml", "itc2019/term.xml"), termFile(t, "instances/autumn.ctt", "ctt/term.ctt"),
		termFile(t, "best/spring.1.xml", "itc2019/solution.xml"), termFile(t, "best/autumn.sol", "ctt/term.sol"),
		{Name: "pom.xml", Data: []byte("<project/>")},
	} {
		w, _ := archive.Create(file.Name)
		_, _ = w.Write(file.Data)
	}
	_ = archive.Close()
	result := input.Read([]input.File{{Name: "all.zip", Data: packed.Bytes()}}, input.Options{})
	if wantSoft(t, result, 74, 41); !strings.Contains(result.Notes.Error(), "pom.xml: this XML is not an ITC-2019 file") {
		t.Errorf("got the notes %v", result.Notes)
	}
}

func TestASolutionSectionsACopyOfTheOpenTerm(t *testing.T) {
	open := input.Read([]input.File{termFile(t, "term.xml", "itc2019/term.xml")}, input.Options{}).Found[0].Problem
	result := input.Read([]input.File{termFile(t, "solution.xml", "itc2019/solution.xml")}, input.Options{Current: open})
	if wantSoft(t, result, 74); result.Found[0].Origin != input.TimetableOnly || open.Courses[0].Students != nil {
		t.Errorf("the origin is %s, and the open term's first class has %v", result.Found[0].Origin, open.Courses[0].Students)
	}
}
