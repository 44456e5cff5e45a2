package site

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"slotwise/internal/dev/stamp"
	"slotwise/internal/dev/straighten"
)

// NoBoundsChecks speeds up the default solver, which is tested with them on.
const NoBoundsChecks = "-gcflags=slotwise/solver/internal/engine/...=-B"

const (
	appPackage      = "./app"
	solverPackage   = "./solver/worker"
	workbookPackage = "./solver/worker/workbook"
	stripped        = "-ldflags=-s -w"
)

func forBrowsers(root string) stamp.Target {
	return stamp.Target{Root: root, Env: []string{"GOOS=js", "GOARCH=wasm"}}
}

// unfinished is where Go's own output is kept, so that Go can tell when it is up to date.
func unfinished(program string) string { return ".tools/unfinished-" + path.Base(program) }

// Compile builds a main package as WebAssembly. The path is relative to the root.
func Compile(ctx context.Context, root, pkg, program string) error {
	if err := forBrowsers(root).Build(ctx, pkg, unfinished(program), stripped); err != nil {
		return err
	}
	return finish(root, program)
}

// compileApp builds the app with the notices of all three programs, and returns their text.
func compileApp(ctx context.Context, root string) ([]byte, error) {
	target := forBrowsers(root)
	build, err := target.Describe(ctx, appPackage, solverPackage, workbookPackage)
	if err == nil {
		err = target.BuildStamped(ctx, build, appPackage, unfinished(AppPath), stripped)
	}
	if err != nil {
		return nil, err
	}
	return []byte(build.Notices()), finish(root, AppPath)
}

// compileSolver builds the search worker for speed: without bounds checks, and with straight copies.
func compileSolver(ctx context.Context, root string) error {
	const withNames = "-ldflags=-w"
	if err := forBrowsers(root).Build(ctx, solverPackage, unfinished(solverPath), withNames, NoBoundsChecks); err != nil {
		return err
	}
	return finish(root, solverPath, "slotwise_solver_internal", "slotwise_solver_model", "slotwise_solver_diagnose")
}

// finish straightens a program, with copies of the functions whose names start with a hot prefix.
func finish(root, program string, hot ...string) error {
	wasm, err := os.ReadFile(filepath.Join(root, unfinished(program)))
	if err != nil {
		return err
	}
	wasm, copied, err := straighten.Module(wasm, func(name string) bool {
		return slices.ContainsFunc(hot, func(prefix string) bool { return strings.HasPrefix(name, prefix) })
	})
	if err == nil && copied == 0 && len(hot) > 0 {
		err = errors.New("no function has the expected shape; has the Go compiler changed?")
	}
	if err != nil {
		return fmt.Errorf("straightening %s: %w", program, err)
	}
	return Files{program: wasm}.Write(root)
}
