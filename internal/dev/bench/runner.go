//go:build !js

package main

import (
	"context"
	"fmt"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/dev/browser"
	"slotwise/internal/dev/site"
	"slotwise/solver"
	"slotwise/solver/model"
)

// The places that a search runs in.
const (
	native   = "native"
	chromium = "chromium"
)

// bench holds the settings, and the browser once it is needed.
type bench struct {
	settings
	root    string
	site    site.Files
	browser *browser.Browser
	pool    *browser.Solver
}

func (b *bench) launch(ctx context.Context) (err error) {
	if b.browser != nil {
		return nil
	}
	if b.root, err = site.Root(); err != nil {
		return err
	}
	if b.site, err = site.Build(ctx, b.root); err != nil {
		return err
	}
	b.browser, err = browser.Launch(ctx)
	return err
}

// closePool ends the browser's workers, so that the next run starts with fresh memory.
func (b *bench) closePool() {
	if b.pool != nil {
		b.pool.Close()
		b.pool = nil
	}
}

func (b *bench) close() {
	b.closePool()
	if b.browser != nil {
		b.browser.Close()
	}
}

// solve runs one search and scores its timetable again.
func (b *bench) solve(ctx context.Context, where string, p *model.Problem, options solver.Options) (outcome protocol.Outcome, err error) {
	if where == native {
		outcome.Snapshot, err = solver.Solve(ctx, p, options)
	} else {
		outcome, err = b.solveInBrowser(ctx, p, options)
	}
	if err == nil {
		err = ctx.Err()
	}
	if err != nil {
		return outcome, fmt.Errorf("%s, %s: %w", p.Name, where, err)
	}
	if score := p.WithSections(outcome.Sections).Score(outcome.Best); score != outcome.Score || score.Hard > 0 {
		return outcome, fmt.Errorf("%s, %s: reported %+v, but scores %+v", p.Name, where, outcome.Score, score)
	}
	return outcome, nil
}

func (b *bench) solveInBrowser(ctx context.Context, p *model.Problem, options solver.Options) (protocol.Outcome, error) {
	err := b.launch(ctx)
	if err == nil && b.pool == nil {
		b.pool, err = b.browser.NewSolver(b.root, b.site)
	}
	if err != nil {
		return protocol.Outcome{}, err
	}
	return b.pool.Solve(ctx, p, options)
}
