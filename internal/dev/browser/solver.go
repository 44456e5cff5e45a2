//go:build !js

package browser

import (
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"

	"github.com/chromedp/chromedp"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/dev/site"
	"slotwise/solver"
	"slotwise/solver/model"
)

// Solver runs problems on the page's own pool and workers, with no user interface around them.
type Solver struct {
	*Tab
	stopServer func()
}

// NewSolver opens a built site with app/internal/probe in place of the app.
func (b *Browser) NewSolver(root string, built site.Files) (*Solver, error) {
	const probePath = ".tools/probe.wasm"
	err := site.Compile(b.ctx, root, "./app/internal/probe", probePath)
	if err != nil {
		return nil, err
	}
	files := maps.Clone(built)
	if files[site.AppPath], err = os.ReadFile(filepath.Join(root, probePath)); err != nil {
		return nil, err
	}
	s := &Solver{}
	if s.Tab, err = b.NewTab(); err != nil {
		return nil, err
	}
	var url string
	url, s.stopServer = Serve(files)
	if err = s.Do(chromedp.Navigate(url)); err == nil {
		err = s.Wait("window.probe")
	}
	if err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// Close closes the tab and its server.
func (s *Solver) Close() {
	s.Tab.Close()
	s.stopServer()
}

// Solve is [solver.Solve] in the browser, without progress. Ending the context
// is like pressing Stop. The outcome holds the best timetable even beside an error.
func (s *Solver) Solve(ctx context.Context, p *model.Problem, options solver.Options) (protocol.Outcome, error) {
	request, err := protocol.Encode(protocol.SearchRequest{Problem: p, Options: options})
	if err != nil {
		return protocol.Outcome{}, err
	}
	// A tab that cannot be told to stop fails the call below too.
	defer context.AfterFunc(ctx, func() { _, _ = Eval[chromedp.Void](s.Tab, "probe.stop()") })()
	answer, err := chromedp.Run(s.Context, chromedp.Evaluate[struct {
		Outcome []byte `json:"outcome"`
		Failure string `json:"failure"`
	}](fmt.Sprintf("probe.solve(%q)", base64.StdEncoding.EncodeToString(request)), chromedp.EvalAwaitPromise))
	if err != nil {
		return protocol.Outcome{}, err
	}
	outcome, err := protocol.Decode[protocol.Outcome](answer.Outcome)
	if answer.Failure != "" {
		err = errors.New(answer.Failure)
	}
	return outcome, err
}
