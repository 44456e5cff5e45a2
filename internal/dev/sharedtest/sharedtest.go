// Package sharedtest finds the benchmarks and examples in ../shared, beside the
// repository, and skips the tests that need them when they are absent.
package sharedtest

import (
	"os"
	"path/filepath"
	"testing"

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

// Instance reads a .tim or .tim.gz file in ../shared, or skips the test if there is none.
func Instance(t testing.TB, name string) *model.Problem {
	t.Helper()
	file, err := os.Open(Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = file.Close() }()
	problem, err := tim.Read(file, name)
	if err != nil {
		t.Fatal(err)
	}
	return problem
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
