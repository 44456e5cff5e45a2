package stamp

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"slotwise/internal/about"
)

var (
	licenceName = regexp.MustCompile(`(?i)^(\w+-)?((un)?licen[cs]es?|copying)([-._].*)?$`)
	otherName   = regexp.MustCompile(`(?i)^(notices?|patents|copyright)([-._].*)?$`)
)

// linked is a component, and the folders of those of its packages that a program uses.
type linked struct {
	name, version, root string
	packages            []string
}

// components lists Go first, and then the modules by name.
func (t Target) components(ctx context.Context, packages []string) ([]about.Component, error) {
	toolchain, err := t.toolchain(ctx)
	if err != nil {
		return nil, err
	}
	listing, err := t.run(ctx, "go", append([]string{"list", "-buildvcs=false", "-deps", "-json=Dir,Module"}, packages...)...)
	if err != nil {
		return nil, err
	}
	modules := map[string]linked{}
	for decoder := json.NewDecoder(strings.NewReader(listing)); decoder.More(); {
		var pkg struct {
			Dir    string
			Module *struct {
				Path, Version, Dir string
				Main               bool
			}
		}
		if err := decoder.Decode(&pkg); err != nil {
			return nil, fmt.Errorf("reading the list of packages: %w", err)
		}
		if m := pkg.Module; m != nil && !m.Main {
			// A vendored module has no folder of its own on record.
			root := cmp.Or(m.Dir, filepath.Join(t.Root, "vendor", m.Path))
			modules[m.Path] = linked{m.Path, m.Version, root, append(modules[m.Path].packages, pkg.Dir)}
		}
	}
	byName := slices.SortedFunc(maps.Values(modules), func(a, b linked) int { return cmp.Compare(a.name, b.name) })
	var components []about.Component
	for _, l := range append([]linked{toolchain}, byName...) {
		notices, err := l.notices()
		if err != nil {
			return nil, err
		}
		components = append(components, about.Component{Name: l.name, Version: l.version, Notices: notices})
	}
	return components, nil
}

// toolchain stands for all that Go puts in a program. Its licence covers the modules that it vendors too.
func (t Target) toolchain(ctx context.Context) (linked, error) {
	settings, err := t.run(ctx, "go", "env", "GOVERSION", "GOOS", "GOROOT")
	if err != nil {
		return linked{}, err
	}
	values := strings.Split(settings, "\n")
	l := linked{name: "Go runtime and standard library", version: values[0], root: values[2]}
	if values[1] == "js" {
		l.name = "Go runtime, standard library and wasm_exec.js"
	}
	// Some packagers move the licence out of GOROOT. The vendored modules have the same text.
	if _, err := os.Stat(filepath.Join(l.root, "LICENSE")); err != nil {
		l.root = filepath.Join(l.root, "src", "vendor", "golang.org", "x", "crypto")
	}
	return l, nil
}

// notices reads the files at the root, and in any folder from there down to a package in use.
func (l linked) notices() ([]about.Notice, error) {
	folders := map[string]bool{l.root: true}
	for _, dir := range l.packages {
		for ; len(dir) > len(l.root); dir = filepath.Dir(dir) {
			folders[dir] = true
		}
	}
	var notices []about.Notice
	licensed := false
	for _, dir := range slices.Sorted(maps.Keys(folders)) {
		entries, err := os.ReadDir(dir)
		if err != nil {
			return nil, fmt.Errorf("looking for the licence of %s: %w", l.name, err)
		}
		for _, entry := range entries {
			name := entry.Name()
			if entry.IsDir() || filepath.Ext(name) == ".go" || !licenceName.MatchString(name) && !otherName.MatchString(name) {
				continue
			}
			path := filepath.Join(dir, name)
			data, err := os.ReadFile(path)
			if err != nil {
				return nil, err
			}
			text := strings.Trim(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n")
			licensed = licensed || dir == l.root && text != "" && licenceName.MatchString(name)
			notices = append(notices, about.Notice{Path: filepath.ToSlash(path[len(l.root)+1:]), Text: text})
		}
	}
	if !licensed {
		return nil, fmt.Errorf("%s %s has no licence file (LICENSE or COPYING) in %s, so it cannot be passed on; use a version that has one, or do without it", l.name, l.version, l.root)
	}
	return notices, nil
}
