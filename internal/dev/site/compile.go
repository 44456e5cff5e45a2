package site

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"slotwise/internal/dev/straighten"
)

// Compile builds a main package as WebAssembly. The path is relative to the root.
func Compile(ctx context.Context, root, pkg, path string) error {
	return compile(ctx, root, pkg, path, "-ldflags=-s -w")
}

func compile(ctx context.Context, root, pkg, path string, flags ...string) error {
	arguments := append(append([]string{"build", "-trimpath", "-buildvcs=false", "-o", path}, flags...), pkg)
	build := exec.CommandContext(ctx, "go", arguments...)
	build.Dir, build.Env = root, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := build.CombinedOutput(); err != nil {
		return fmt.Errorf("building %s: %w\n%s", pkg, err, output)
	}
	return nil
}

// compileSolver builds the search worker for speed: without bounds checks in the
// default solver, which is tested with them on, and with its jumps straightened.
func compileSolver(ctx context.Context, root string) error {
	const withNames = ".tools/solver.wasm"
	if err := compile(ctx, root, "./solver/worker", withNames, "-ldflags=-w", "-gcflags=slotwise/solver/internal/engine/...=-B"); err != nil {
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
