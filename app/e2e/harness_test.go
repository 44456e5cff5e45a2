//go:build !js

// Package e2e tests the built page in a real browser.
package e2e

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/chromedp"

	"slotwise/internal/dev/browser"
	"slotwise/internal/dev/site"
)

// What all the tests share: one build and one Chromium.
var (
	root     string
	built    site.Files
	chromium *browser.Browser
)

func TestMain(m *testing.M) {
	var err error
	if root, err = site.Root(); err == nil {
		built, err = site.Build(context.Background(), root)
	}
	if err == nil {
		chromium, err = browser.Launch(context.Background())
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	defer chromium.Close()
	m.Run()
}

// page is a tab whose methods fail the test. The test also fails on any console
// error, and on any request that leaves the page's own site.
type page struct {
	*browser.Tab
	t         testing.TB
	url       string
	downloads *downloads

	mu       sync.Mutex
	requests []string
	errors   []string
	log      []string
	allowed  []string
}

// serve serves the files until the test ends.
func serve(t testing.TB, files site.Files) string {
	url, stop := browser.Serve(files)
	t.Cleanup(stop)
	return url
}

// singleFile writes slotwise.html to a folder of its own, and returns its address.
func singleFile(t testing.TB) string {
	t.Helper()
	html, err := site.SingleFile(root, built)
	if err != nil {
		t.Fatal(err)
	}
	return "file://" + writeFile(t, site.SinglePath, html)
}

// writeFile makes a file to drop, and returns its path.
func writeFile(t testing.TB, name string, data []byte) string {
	t.Helper()
	dir := t.TempDir()
	if err := (site.Files{name: data}).Write(dir); err != nil {
		t.Fatal(err)
	}
	return filepath.Join(dir, name)
}

// openServed opens the app from a server, with empty storage.
func openServed(t testing.TB) *page { t.Helper(); return newPage(t).open(serve(t, built)) }

// openFile opens the single file from disk, with empty storage.
func openFile(t testing.TB) *page { t.Helper(); return newPage(t).open(singleFile(t)) }

// bothWays runs a test served, and again from file://.
func bothWays(t *testing.T, test func(*testing.T, *page)) {
	t.Run("served", func(t *testing.T) { test(t, openServed(t)) })
	t.Run("file", func(t *testing.T) { test(t, openFile(t)) })
}

// newPage returns an empty tab, for a test with something to set up before open.
func newPage(t testing.TB) *page {
	t.Helper()
	tab, err := chromium.NewTab()
	if err != nil {
		t.Fatal(err)
	}
	p := watch(t, tab)
	p.downloads = catchDownloads(p)
	return p
}

// secondTab opens the same address in another tab with the same storage.
func (p *page) secondTab() *page {
	p.t.Helper()
	tab, err := p.Sibling()
	p.must(err)
	second := watch(p.t, tab)
	second.downloads = p.downloads
	return second.open(p.url)
}

func watch(t testing.TB, tab *browser.Tab) *page {
	t.Helper()
	p := &page{Tab: tab, t: t}
	t.Cleanup(p.finish)
	p.must(chromedp.Listen(p.Context, func(event any) {
		if sent, ok := event.(*network.EventRequestWillBeSent); ok {
			p.note(&p.requests, sent.Request.URL)
		}
	}))
	console := chromedp.Console(p.Context)
	go func() {
		for message, err := range console {
			// Go writes a panic to the plain log.
			if err == nil && (message.Type == "error" || message.Type == chromedp.ConsoleException || strings.HasPrefix(message.Text, "panic: ")) {
				p.note(&p.errors, message.Text+" "+message.URL)
			} else if err == nil {
				p.note(&p.log, message.Text)
			}
		}
	}()
	return p
}

func (p *page) note(list *[]string, line string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	*list = append(*list, line)
}

// allowErrors excuses the console errors that hold the text.
func (p *page) allowErrors(text string) { p.note(&p.allowed, text) }

// requested lists the addresses that the page has asked for, but for data: and blob: ones.
func (p *page) requested() []string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(p.requests), func(url string) bool {
		return strings.HasPrefix(url, "data:") || strings.HasPrefix(url, "blob:")
	})
}

func (p *page) finish() {
	defer p.Close()
	for _, url := range p.requested() {
		if !strings.HasPrefix(url, p.url) {
			p.t.Errorf("the page asked for %s, outside %s", url, p.url)
		}
	}
	// The lock is not held while the page is asked, since its events wait for it.
	p.mu.Lock()
	complaints, log := slices.Clone(p.errors), slices.Clone(p.log)
	p.mu.Unlock()
	for _, text := range complaints {
		if !slices.ContainsFunc(p.allowed, func(allowed string) bool { return strings.Contains(text, allowed) }) {
			p.t.Errorf("console error: %s", text)
		}
	}
	if p.t.Failed() {
		text, _ := browser.Eval[string](p.Tab, "document.body.innerText.replace(/\\s*\\n\\s*/g, ' | ').slice(0, 2000)")
		p.t.Logf("the page said:\n%s\nthe console said:\n%.4000s", text, strings.Join(log, "\n"))
	}
}

func (p *page) must(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}
