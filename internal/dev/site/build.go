// Package site builds the page: in place at the repository root, as a static
// site that works offline, and as one HTML file.
package site

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"slotwise/internal/about"
)

// Files holds a site's contents by slash-separated path.
type Files map[string][]byte

// The paths that index.html and the loader name.
const (
	indexPath   = "index.html"
	runtimePath = "wasm_exec.js"
	loaderPath  = "web/loader.js"
	workerPath  = "web/worker.js"
	stylePath   = "web/slotwise.css"
	iconPath    = "web/icon.svg"
	// AppPath is the program that the loader runs on the page's own thread.
	AppPath      = "web/app.wasm"
	solverPath   = "web/solver.wasm"
	workbookPath = "web/workbook.wasm"
)

// Root finds the repository root at or above the working directory.
func Root() (string, error) {
	dir, err := os.Getwd()
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, loaderPath)); err == nil {
			return dir, nil
		}
	}
	return "", errors.Join(errors.New("run this from within the Slotwise repository"), err)
}

// Build makes the repository root a working site, and returns that site's files.
// It does little when nothing has changed.
func Build(ctx context.Context, root string) (Files, error) {
	notices, err := compileApp(ctx, root)
	if err != nil {
		return nil, err
	}
	if err := compileSolver(ctx, root); err != nil {
		return nil, err
	}
	if err := Compile(ctx, root, workbookPackage, workbookPath); err != nil {
		return nil, err
	}
	runtime, err := goRuntime(ctx, root)
	if err != nil {
		return nil, err
	}
	style, err := joinStyles(root)
	if err != nil {
		return nil, err
	}
	files := Files{runtimePath: runtime, stylePath: style, about.NoticesName: notices}
	if err := files.Write(root); err != nil {
		return nil, err
	}
	return files, files.read(root, indexPath, loaderPath, workerPath, iconPath, AppPath, solverPath, workbookPath)
}

// goRuntime returns the wasm_exec.js that fits the compiler.
func goRuntime(ctx context.Context, root string) ([]byte, error) {
	goRoot, err := forBrowsers(root).GoEnv(ctx, "GOROOT")
	if err != nil {
		return nil, fmt.Errorf("finding the Go toolchain: %w", err)
	}
	return os.ReadFile(filepath.Join(goRoot, "lib", "wasm", runtimePath))
}

// joinStyles puts base.css first, since the other sheets refine it.
func joinStyles(root string) ([]byte, error) {
	sheets, err := os.ReadDir(filepath.Join(root, "web", "css"))
	if err != nil {
		return nil, err
	}
	paths := []string{"web/css/base.css", "web/loading.css"}
	for _, sheet := range sheets {
		if path := "web/css/" + sheet.Name(); strings.HasSuffix(path, ".css") && !slices.Contains(paths, path) {
			paths = append(paths, path)
		}
	}
	styles := Files{}
	err = styles.read(root, paths...)
	var joined []byte
	for _, path := range paths {
		joined = append(append(joined, styles[path]...), '\n')
	}
	return joined, err
}

func (f Files) read(root string, paths ...string) error {
	for _, path := range paths {
		data, err := os.ReadFile(filepath.Join(root, path))
		if err != nil {
			return err
		}
		f[path] = data
	}
	return nil
}

// Write puts the files under a folder, leaving alone those that are already right.
func (f Files) Write(dir string) error {
	for path, data := range f {
		path = filepath.Join(dir, path)
		if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, data) {
			continue
		}
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, data, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// edit replaces each old text with the new one that follows it. An old text that
// is not there exactly once means that index.html and this package have drifted apart.
func edit(page []byte, oldNew ...string) ([]byte, error) {
	for pair := range slices.Chunk(oldNew, 2) {
		if count := bytes.Count(page, []byte(pair[0])); count != 1 {
			return nil, fmt.Errorf("%s holds %s %d times; expected once", indexPath, pair[0], count)
		}
	}
	return []byte(strings.NewReplacer(oldNew...).Replace(string(page))), nil
}
