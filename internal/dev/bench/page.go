//go:build !js

package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"slotwise/internal/dev/browser"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// page watches the real page's main thread during a solve with each engine.
func (b *bench) page(ctx context.Context) error {
	b.closePool()
	dir, err := os.MkdirTemp("", "slotwise-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if err = b.launch(ctx); err != nil {
		return err
	}
	url, stop := browser.Serve(b.site)
	defer stop()
	fmt.Print("\n## The page, in 10 s of solving\n\n| Instance | Tasks over 50 ms | Longest | None after | Frames a second |\n|---|---|---|---|---|\n")
	for _, run := range []struct {
		set, name string
		like      func() (*model.Problem, error)
	}{{"lewis-paechter", "big_17.tim", likeBig}, {"itc2019", "pu-d5-spr17.xml", likeTerm}} {
		p, err := b.named(run.set, run.name, run.like)
		if err != nil {
			return err
		}
		path := filepath.Join(dir, run.name+".slotwise")
		if err = writeProject(path, p); err != nil {
			return err
		}
		seen, err := b.browser.MeasureSolve(url, path, 10*time.Second)
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %d | %v | %v | %.0f |\n", p.Name, seen.LongTasks, seen.Longest, seen.SmoothFrom, seen.FramesPerSecond)
	}
	return nil
}

func writeProject(path string, p *model.Problem) error {
	var text bytes.Buffer
	if err := project.Write(&text, project.Project{Problem: p}); err != nil {
		return err
	}
	return os.WriteFile(path, text.Bytes(), 0o600)
}
