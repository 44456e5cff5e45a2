//go:build !js

// Package browser drives headless Chromium, for the browser tests and the benchmarks.
package browser

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"slices"

	"github.com/chromedp/chromedp"
)

// Browser is a running Chromium.
type Browser struct {
	ctx  context.Context
	kill context.CancelFunc
}

// find returns the browser in $CHROME, or else the first one on PATH.
func find() (string, error) {
	if path := os.Getenv("CHROME"); path != "" {
		return exec.LookPath(path)
	}
	for _, name := range []string{
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", errors.New("there is no Chrome or Chromium on PATH or in $CHROME; run `make chromium`")
}

// Launch starts Chromium. It throttles background tabs as a user's does.
func Launch(ctx context.Context) (*Browser, error) {
	path, err := find()
	if err != nil {
		return nil, err
	}
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(path),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-background-timer-throttling", false),
		chromedp.Flag("disable-backgrounding-occluded-windows", false),
		chromedp.Flag("disable-renderer-backgrounding", false),
		// Each new window would otherwise spend a second or more on drawing an address bar. The first two are chromedp's.
		chromedp.Flag("disable-features", "Translate,BlinkGenPropertyTrees,WebUIOmniboxPopup,WebUIOmniboxAimPopup"),
		// Whatever the page or the browser tries, nothing leaves the machine.
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"),
		chromedp.Flag("no-proxy-server", true),
	})
	b := &Browser{}
	ctx, b.kill = chromedp.NewExecAllocator(ctx, options...)
	b.ctx, _ = chromedp.NewContext(ctx)
	if err := chromedp.Do(b.ctx); err != nil {
		b.kill()
		return nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return b, nil
}

// Close ends the browser.
func (b *Browser) Close() {
	_ = chromedp.Cancel(b.ctx) // If it will not close, it is killed.
	b.kill()
}

// NewTab opens an empty tab with storage of its own.
func (b *Browser) NewTab() (*Tab, error) {
	return newTab(b.ctx, chromedp.WithNewBrowserContext())
}

// Serve serves a site on 127.0.0.1 from a sub-path, as a static host might, and returns its address.
func Serve(site http.Handler) (url string, stop func()) {
	const path = "/some/folder"
	server := httptest.NewServer(http.StripPrefix(path, site))
	return server.URL + path + "/", func() {
		server.CloseClientConnections()
		server.Close()
	}
}
