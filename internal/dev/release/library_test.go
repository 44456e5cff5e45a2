//go:build !js

package release

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"slotwise/internal/dev/site"
)

// caller runs the README's example, and reads and writes files, which takes the library's own dependencies.
const caller = `package main

import (
	_ "slotwise/solver/format/input"
	_ "slotwise/solver/format/output"
	_ "slotwise/solver/format/xlsx"
)

func main() { ExampleSolve() }
`

func TestLibraryWorksFromOutsideAsTheREADMESays(t *testing.T) {
	root, err := site.Root()
	if err != nil {
		t.Fatal(err)
	}
	find := func(path, pattern string) []string {
		t.Helper()
		text, err := os.ReadFile(filepath.Join(root, path))
		match := regexp.MustCompile(pattern).FindStringSubmatch(string(text))
		if match == nil {
			t.Fatalf("%s has nothing like %q (%v)", path, pattern, err)
		}
		return match[1:]
	}
	readme := find("README.md", "(?s)## The Go library\n.*? as `(.*?)`.*?```sh\n(.*?)```.*?\\]\\((\\S+_test.go)\\)")
	clone, commands, examplePath := readme[0], readme[1], readme[2]
	example := find(examplePath, `(?s)package solver_test(.*// Output:\n(.*?)}\n)`)

	// The modules that the build has fetched must be enough.
	t.Setenv("GOPROXY", "off")
	t.Setenv("GOSUMDB", "off")
	t.Setenv("GOWORK", "off")
	dir := written(t, site.Files{"main.go": []byte(caller), "example.go": []byte("package main" + example[0])})
	run(t, dir, "go", "mod", "init", "example.org/mine")
	// This tree stands in for the clone, so that its compiled packages are used again.
	t.Setenv("CLONE", root)
	got := run(t, dir, "sh", "-ec", strings.ReplaceAll(commands, clone, `"$CLONE"`))
	if want := strings.ReplaceAll(example[1], "\t// ", ""); want == "" || !strings.HasSuffix(got, want) {
		t.Errorf("the commands printed:\n%swant them to end with:\n%s", got, want)
	}
}
