// Package sharedtest finds the benchmarks and examples in ../shared, beside the
// repository, and skips the tests that need them when they are absent.
package sharedtest

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"slotwise/solver/format/ctt"
	"slotwise/solver/format/itc2019"
	"slotwise/solver/format/tim"
	"slotwise/solver/model"
)

// Path returns the absolute path of a file or folder in ../shared, such as
// "inputs/campus", or skips the test if there is none.
func Path(t testing.TB, name string) string {
	t.Helper()
	path := filepath.Join(filepath.Dir(moduleRoot(t)), "shared", filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		t.Skipf("skipped: ../shared/%s is absent", name)
	}
	return path
}

// Instance reads a .tim, ITC-2019 .xml, .ctt or .ectt file in ../shared, which
// may be gzipped, or skips the test if there is none.
func Instance(t testing.TB, name string) (problem *model.Problem) {
	t.Helper()
	var err error
	switch content := open(t, name); filepath.Ext(strings.TrimSuffix(name, ".gz")) {
	case ".xml":
		problem, _, err = itc2019.Read(content, name)
	case ".ctt", ".ectt":
		problem, _, err = ctt.Read(content, name)
	default:
		problem, err = tim.Read(content, name)
	}
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

// Solved reads a file of benchmarks/real-solutions, such as "comp05.sol" or
// "pu-d5-spr17.unitime.xml.gz", and its problem with the students in their sections.
func Solved(t testing.TB, solution string) (*model.Problem, model.Timetable) {
	t.Helper()
	name, _, _ := strings.Cut(solution, ".")
	instance, read := "itc2019/"+name+".xml.gz", itc2019.ReadSolution
	if filepath.Ext(solution) == ".sol" {
		instance, read = "curriculum/"+name+".ctt.gz", ctt.ReadSolution
	}
	problem := Instance(t, "benchmarks/"+instance)
	solved, err := read(open(t, "benchmarks/real-solutions/"+solution), solution, problem)
	if err != nil {
		t.Fatal(err)
	}
	return problem.WithSections(solved.Sections), solved.Timetable
}

func open(t testing.TB, name string) io.Reader {
	t.Helper()
	content, err := os.ReadFile(Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return bytes.NewReader(content)
}

func moduleRoot(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Skip("skipped: the test is not running inside the repository, so ../shared cannot be found")
	return ""
}
