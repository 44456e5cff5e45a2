package main_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// binary is the command, built once for all tests.
var binary string

func TestMain(m *testing.M) {
	status, err := buildAndRun(m)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
	os.Exit(status)
}

func buildAndRun(m *testing.M) (int, error) {
	dir, err := os.MkdirTemp("", "slotwise-test")
	if err != nil {
		return 1, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	binary = filepath.Join(dir, "slotwise.exe")
	if out, err := exec.Command("go", "build", "-buildvcs=false", "-ldflags=-s -w", "-o", binary, ".").CombinedOutput(); err != nil {
		return 1, fmt.Errorf("%w: %s", err, out)
	}
	return m.Run(), nil
}

type result struct {
	status         int
	stdout, stderr string
}

func execute(t *testing.T, dir, program string, args ...string) result {
	t.Helper()
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &stdout, &stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return result{cmd.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

// slotwise runs the command in a folder.
func slotwise(t *testing.T, dir string, args ...string) result {
	t.Helper()
	return execute(t, dir, binary, args...)
}

// folder is a place to run command lines whose arguments have no spaces.
type folder struct {
	*testing.T
	dir string
}

func newFolder(t *testing.T) folder { return folder{t, t.TempDir()} }

// run checks the exit status, and that each phrase is printed.
func (f folder) run(status int, line string, phrases ...string) result {
	f.Helper()
	r := slotwise(f.T, f.dir, strings.Fields(line)...)
	if r.status != status {
		f.Fatalf("slotwise %s: want status %d, got %+v", line, status, r)
	}
	for _, phrase := range phrases {
		if !strings.Contains(r.stdout+r.stderr, phrase) {
			f.Errorf("slotwise %s: want %q, got %+v", line, phrase, r)
		}
	}
	return r
}

func (f folder) write(name, content string) {
	f.Helper()
	path := filepath.Join(f.dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		f.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		f.Fatal(err)
	}
}

func (f folder) read(name string) string {
	f.Helper()
	content, err := os.ReadFile(filepath.Join(f.dir, name))
	if err != nil {
		f.Fatal(err)
	}
	return string(content)
}

// object parses standard output, which must be one JSON object and nothing else.
func (f folder) object(r result) map[string]any {
	f.Helper()
	var fields map[string]any
	if err := json.Unmarshal([]byte(r.stdout), &fields); err != nil {
		f.Fatalf("%v in %+v", err, r)
	}
	return fields
}

func (f folder) sameScore(a, b result) {
	f.Helper()
	first, second := f.object(a), f.object(b)
	for _, key := range []string{"unplaced", "distance", "hard", "soft", "in_a_row", "single", "end_of_day", "order", "room_clashes", "student_clashes"} {
		if first[key] == nil || first[key] != second[key] {
			f.Errorf("%s is %v in one and %v in the other", key, first[key], second[key])
		}
	}
}

func (f folder) withInstance() folder {
	f.Helper()
	f.run(0, "generate --events 100 --rooms 4 --students 60 --seed 3 -o a.tim --solution planted.sln")
	return f
}

func (f folder) withTables() folder {
	f.Helper()
	f.write("campus/rooms.csv", "room,capacity,features\nHall,100,\nLab,20,sinks\n")
	f.write("campus/courses.csv", "course,teachers,features,meetings,length\nMATH1,Tutor,,3,1\nCHEM1,Chemist,sinks,1,2\nART1,Painter,,2,1\n")
	f.write("campus/enrolments.csv", "student,course,count\nYear1,MATH1,15\nYear1,CHEM1,15\n007,ART1,1\n")
	return f
}

func TestHelp(t *testing.T) {
	f := newFolder(t)
	f.run(2, "", "Usage: slotwise COMMAND")
	f.run(0, "--help", "solve", "check", "diagnose", "generate", "Exit status")
	f.run(0, "help solve", "--from FILE", "(default 30s)")
	f.run(0, "generate -h", "university")
	f.run(0, "--version", "slotwise ")
}

func TestMistakesAreRefusedBeforeAnySearch(t *testing.T) {
	f := newFolder(t).withInstance().withTables()
	instance := f.read("a.tim")
	f.write("short.tim", instance[:len(instance)/2])
	f.write("b.tim", instance)
	f.write("short.sln", "0 0\n")
	f.write("typo.csv", "student,course\n1,MTH1\n")
	for line, phrase := range map[string]string{
		"slove":                                    `no command "slove"`,
		"solve":                                    "no INPUT",
		"solve a.tim --tim 1":                      "unknown flag: --tim",
		"solve a.tim --time soon":                  "such as 30s",
		"solve a.tim --time 0":                     "above 0",
		"solve a.tim --steps -1":                   "whole number from 1",
		"solve a.tim --workers 9999":               "expected 1 to",
		"solve a.tim --algorithm magic":            `no algorithm "magic"`,
		"solve a.tim --goal good":                  `no goal "good"`,
		"solve a.tim --weights single=x":           "single=N",
		"solve a.tim --population 9":               "--algorithm memetic",
		"solve a.tim --changes c.csv":              "needs --from",
		"solve missing.tim":                        "missing.tim",
		"solve short.tim":                          "short.tim, line",
		"solve a.tim b.tim":                        "2 problems",
		"solve campus/rooms.csv":                   "no courses table",
		"solve campus typo.csv":                    "MATH1",
		"solve a.tim -o a.pdf":                     "extension",
		"solve a.tim -o nowhere/a.sln":             "no folder nowhere",
		"solve a.tim -o ./a.tim":                   "is an input",
		"solve campus -o campus/rooms.csv":         "is an input",
		"solve a.tim -o x.sln -o ./x.sln":          "two outputs",
		"solve campus -o x.tim":                    "cannot hold",
		"solve campus -o x.ics --term-end x":       "x.ics",
		"solve campus -o x.ics --only Nobody":      `"Nobody"`,
		"solve campus -o x.csv --by room":          ".html and .ics",
		"solve a.tim --from short.sln":             "short.sln",
		"check a.tim":                              "no TIMETABLE",
		"check a.tim short.sln":                    "short.sln",
		"generate --events 9 --rooms 1 -o x.tim":   "--students is missing",
		"generate --sample small -o x.sln":         "cannot hold a problem",
		"generate --sample university -o x.tim":    "cannot hold",
		"generate --sample small --seed 1 -o x.gz": "does not go with",

		"solve a.tim --from planted.sln -o planted.sln":        "is an input",
		"generate --events 46 --rooms 1 --students 1 -o x.tim": "at least 2 rooms",
	} {
		if r := f.run(2, line, phrase); r.stdout != "" {
			t.Errorf("slotwise %s printed %q", line, r.stdout)
		}
	}
	if left, _ := filepath.Glob(filepath.Join(f.dir, "[.x]*")); left != nil || f.read("a.tim") != instance {
		t.Errorf("a refused command wrote something: %v", left)
	}
}
