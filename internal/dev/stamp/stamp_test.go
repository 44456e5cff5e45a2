//go:build !js

package stamp

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"slotwise/internal/about"
)

// tree is a small repository with the real package about, and a program that prints its notices.
type tree struct {
	*testing.T
	Target
}

func newTree(t *testing.T) tree {
	tr := tree{t, Target{Root: t.TempDir()}}
	tr.must(os.CopyFS(filepath.Join(tr.Root, "internal", "about"), os.DirFS("../../about")))
	for path, text := range map[string]string{
		"go.mod":                 "module slotwise\ngo 1.26\nrequire (\nexample.org/used v1.2.3\nexample.org/web v1.0.0\n)\nreplace example.org/used => ./used\nreplace example.org/web => ./web\n",
		"cmd/main.go":            "package main\nimport (\"fmt\"; \"slotwise/internal/about\"; _ \"example.org/used/part\")\nfunc main() { fmt.Print(about.Current().Notices()) }\n",
		"cmd/web_js.go":          "package main\nimport _ \"example.org/web\"\n",
		"used/go.mod":            "module example.org/used\n",
		"used/LICENCE.md":        "Terms with \"quotes\", `ticks` and 100%.\r\n© Example\r\n",
		"used/NOTICE":            "A notice",
		"used/PATENTS":           "A grant",
		"used/license.go":        "package used // Mere code",
		"used/part/part.go":      "package part",
		"used/part/COPYING":      "Terms of the part",
		"used/unlinked/LICENSE":  "Terms of an unlinked part",
		"used/unlinked/other.go": "package unlinked",
		"web/go.mod":             "module example.org/web\n",
		"web/web.go":             "package web",
		"web/NOTICE":             "No licence",
	} {
		tr.write(path, text)
	}
	return tr
}

func (tr tree) must(err error) {
	tr.Helper()
	if err != nil {
		tr.Fatal(err)
	}
}

func (tr tree) write(path, text string) {
	tr.Helper()
	path = filepath.Join(tr.Root, path)
	tr.must(os.MkdirAll(filepath.Dir(path), 0o755))
	tr.must(os.WriteFile(path, []byte(text), 0o644))
}

func (tr tree) do(program string, args ...string) string {
	tr.Helper()
	output, err := tr.run(tr.Context(), program, args...)
	tr.must(err)
	return output
}

func (tr tree) at(dir string) tree { return tree{tr.T, Target{Root: dir}} }

// stamped builds the program as the Makefile would, and returns what it prints.
func (tr tree) stamped() string {
	tr.Helper()
	build, err := tr.Describe(tr.Context(), "./cmd")
	tr.must(err)
	program := filepath.Join(tr.TempDir(), "program.exe")
	tr.must(tr.BuildStamped(tr.Context(), build, "./cmd", program, "-ldflags=-s -w"))
	return tr.do(program)
}

// plain is stamped for `go build` with Go's own way of recording the commit.
func (tr tree) plain() string { return tr.do("go", "run", "-trimpath", "-buildvcs=true", "./cmd") }

func TestProgramCarriesTheNoticesOfWhatItLinks(t *testing.T) {
	printed := newTree(t).stamped()
	for _, want := range []string{
		"slotwise " + about.Archived().Version() + "\n", "Go runtime and standard library go1.", "The Go Authors", "Additional IP Rights Grant",
		"example.org/used v1.2.3: LICENCE.md", "Terms with \"quotes\", `ticks` and 100%.\n© Example\n", "A notice", "A grant", "part/COPYING", "Terms of the part",
	} {
		if !strings.Contains(printed, want) {
			t.Errorf("the notices lack %q", want)
		}
	}
	for _, unwanted := range []string{"example.org/web", "unlinked", "Mere code", "wasm_exec.js"} {
		if strings.Contains(printed, unwanted) {
			t.Errorf("the notices hold %q", unwanted)
		}
	}
}

func TestDependencyWithoutALicenceFailsTheBuild(t *testing.T) {
	tr := newTree(t)
	tr.Env = []string{"GOOS=js", "GOARCH=wasm"}
	if _, err := tr.Describe(t.Context(), "./cmd"); err == nil || !strings.Contains(err.Error(), "example.org/web v1.0.0 has no licence file") {
		t.Errorf("the error is %v", err)
	}
	tr.write("web/LICENSE", "Terms")
	build, err := tr.Describe(t.Context(), "./cmd")
	if summary := build.Summary(); err != nil || !strings.Contains(summary, "example.org/web") || !strings.Contains(summary, "wasm_exec.js") {
		t.Errorf("with a licence: %v\n%s", err, summary)
	}
}

func TestProgramKnowsItsCommit(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip("there is no git")
	}
	if about.Archived().Archive {
		t.Skip("this tree is from a source archive, so its placeholder for the commit is used up")
	}
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	tr := newTree(t)
	attributes, err := os.ReadFile("../../../.gitattributes")
	tr.must(err)
	tr.write(".gitattributes", string(attributes))
	commit := func() string {
		tr.do("git", "add", ".")
		tr.do("git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "--allow-empty", "-m", "Test")
		return tr.do("git", "rev-parse", "HEAD")[:12]
	}
	expect := func(how, printed, version string) {
		t.Helper()
		if !strings.HasPrefix(printed, "slotwise "+version+"\n") {
			t.Errorf("%s, want version %s in:\n%.200s", how, version, printed)
		}
	}
	tr.do("git", "init")
	first := commit()
	expect("in a clone", tr.stamped(), first)
	expect("by go build in a clone", tr.plain(), first)

	worktree, archive := tr.at(t.TempDir()), filepath.Join(t.TempDir(), "source.tar")
	tr.do("git", "worktree", "add", "--detach", worktree.Root)
	tr.do("git", "archive", "--prefix=unpacked/", "-o", archive, "HEAD")
	second := commit()
	expect("in a worktree", worktree.stamped(), first)
	worktree.write("used/NOTICE", "Changed")
	expect("in a changed worktree", worktree.stamped(), first+"+modified")

	tr.do("tar", "-xf", archive)
	expect("by go build in a changed clone", tr.plain(), second+"+modified")
	unpacked := tr.at(filepath.Join(tr.Root, "unpacked"))
	expect("by go build from an archive within another repository", unpacked.plain(), first+"+archive")
	if source := unpacked.source(t.Context()); source.Commit != "" {
		t.Errorf("a tree within another repository took its commit %s", source.Commit)
	}
}
