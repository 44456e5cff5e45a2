package site

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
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

// Compile builds a main package as WebAssembly. The path is relative to the root.
func Compile(ctx context.Context, root, pkg, path string) error {
	return forBrowsers(root).Build(ctx, pkg, path, stripped)
}

// compileApp builds the app with the notices of all three programs, and returns their text.
func compileApp(ctx context.Context, root string) ([]byte, error) {
	target := forBrowsers(root)
	build, err := target.Describe(ctx, appPackage, solverPackage, workbookPackage)
	if err != nil {
		return nil, err
	}
	return []byte(build.Notices()), target.BuildStamped(ctx, build, appPackage, AppPath, stripped)
}

// compileSolver builds the search worker for speed: without bounds checks, and with its jumps straightened.
func compileSolver(ctx context.Context, root string) error {
	const withNames = ".tools/solver.wasm"
	if err := forBrowsers(root).Build(ctx, solverPackage, withNames, "-ldflags=-w", NoBoundsChecks); err != nil {
		return err
	}
	wasm, err := os.ReadFile(filepath.Join(root, withNames))
	if err != nil {
		return err
	}
	wasm, rewritten, err := straighten.Module(wasm, func(name string) bool {
		return strings.HasPrefix(name, "slotwise_solver_internal") || strings.HasPrefix(name, "slotwise_solver_model")
	})
	if err == nil && rewritten == 0 {
		err = errors.New("no function has the expected shape; has the Go compiler changed?")
	}
	if err != nil {
		return fmt.Errorf("straightening %s: %w", solverPath, err)
	}
	return Files{solverPath: wasm}.Write(root)
}
