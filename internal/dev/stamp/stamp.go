// Package stamp builds programs that know their commit and carry their
// dependencies' notices, for package about to show.
package stamp

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"slotwise/internal/about"
)

// Target is a tree and what to build it for.
type Target struct {
	Root string
	// Env holds settings such as GOOS=js.
	Env []string
}

// Describe finds the commit, and all that the main packages link between them.
func (t Target) Describe(ctx context.Context, packages ...string) (about.Build, error) {
	components, err := t.components(ctx, packages)
	return about.Build{Source: t.source(ctx), Components: components}, err
}

// Build compiles a main package to a path. Its folder is relative to the root.
func (t Target) Build(ctx context.Context, pkg, path string, flags ...string) error {
	_, err := t.run(ctx, "go", slices.Concat([]string{"build", "-trimpath", "-buildvcs=false", "-o", path}, flags, []string{pkg})...)
	return err
}

// BuildStamped is Build with the description added to the package. It goes in as
// an overlay, so the tree never holds a copy that could go stale or be committed.
func (t Target) BuildStamped(ctx context.Context, b about.Build, pkg, path string, flags ...string) error {
	dir, err := os.MkdirTemp("", "slotwise-stamp")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	codePath, overlayPath := filepath.Join(dir, "stamp.go"), filepath.Join(dir, "overlay.json")
	code := fmt.Appendf(nil, "package main\n\nimport \"slotwise/internal/about\"\n\nfunc init() { about.Stamp(%#v) }\n", b)
	overlay, err := json.Marshal(map[string]map[string]string{"Replace": {filepath.Join(pkg, "generated_stamp.go"): codePath}})
	if err := errors.Join(err, os.WriteFile(codePath, code, 0o644), os.WriteFile(overlayPath, overlay, 0o644)); err != nil {
		return err
	}
	return t.Build(ctx, pkg, path, append([]string{"-overlay", overlayPath}, flags...)...)
}

// GoEnv returns one of the toolchain's settings.
func (t Target) GoEnv(ctx context.Context, name string) (string, error) {
	return t.run(ctx, "go", "env", name)
}

func (t Target) run(ctx context.Context, program string, args ...string) (string, error) {
	var complaint bytes.Buffer
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Dir, cmd.Stderr = t.Root, &complaint
	cmd.Env = append(cmd.Environ(), t.Env...)
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", cmd, err, &complaint)
	}
	return string(bytes.TrimSpace(output)), nil
}
