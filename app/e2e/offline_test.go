//go:build !js

package e2e

import (
	"bytes"
	"maps"
	"net/http"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"slotwise/internal/dev/browser"
	"slotwise/internal/dev/site"
	"slotwise/solver/generate"
)

// staticSite returns what `make dist` would put in dist/site.
func staticSite(t *testing.T, files site.Files) site.Files {
	t.Helper()
	static, err := site.Static(root, files)
	if err != nil {
		t.Fatal(err)
	}
	return static
}

func TestSiteWorksWithTheServerGone(t *testing.T) {
	files := staticSite(t, built)
	url, stopServer := browser.Serve(files)
	p := newPage(t).open(url)
	p.waitText("Ready to work offline")
	installable, err := chromedp.Call(p.Context, cdppage.GetInstallabilityErrors, cdp.Empty{})
	p.must(err)
	for _, obstacle := range installable.InstallabilityErrors {
		// A test's tab is private, which is no fault of the site.
		if obstacle.ErrorID != "in-incognito" {
			t.Errorf("the site cannot be installed: %+v", obstacle)
		}
	}
	stopServer()

	p.reload()
	if _, single := p.download("Download Slotwise as one file"); !bytes.Equal(single, files[site.SinglePath]) {
		t.Error("the site did not give its single file")
	}
	_, template := p.download("Template workbook")
	p.click(generate.Samples()[1].Title)
	p.waitState("ready")
	p.drop(writeFile(t, "template.xlsx", template))
	p.wait(query("#instance") + ".selectedOptions[0].text.includes('template')")
	p.click("Solve")
	p.wait(query("#status") + ".dataset.unplaced === '0'")
	p.click("Export")
	if _, workbook := p.download("Excel workbook"); !bytes.HasPrefix(workbook, []byte("PK")) {
		t.Error("the export is no workbook")
	}
	if _, html := p.download("Save as a page"); !bytes.Contains(workIn(t, html), []byte("template")) {
		t.Error("the page lacks the work")
	}
}

func TestUpdateIsAnnouncedAndLeavesASolveRunning(t *testing.T) {
	var live atomic.Pointer[site.Files]
	live.Store(new(staticSite(t, built)))
	url, stopServer := browser.Serve(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { live.Load().ServeHTTP(w, r) }))
	defer stopServer()
	p := newPage(t).open(url)
	p.run("slotwise.offlineReady")
	p.drop(busyFile(t))
	p.waitState("ready")

	next := maps.Clone(built)
	next["web/slotwise.css"] = slices.Concat(built["web/slotwise.css"], []byte(":root { --build: next }"))
	live.Store(new(staticSite(t, next)))
	p.choose("#time", "3600")
	p.solveUntilPlaced()
	p.run("window.sameDocument = true; dispatchEvent(new Event('online')); slotwise.updateAvailable")
	const isNext = "getComputedStyle(document.body).getPropertyValue('--build') === 'next'"
	if !eval[bool](p, "window.sameDocument && "+query("#status")+".dataset.state === 'solving' && !("+isNext+")") {
		t.Error("the update interrupted the solve")
	}
	p.click("Stop")
	p.waitText("Update available")

	stopServer()
	p.click("Reload")
	p.wait(isNext)
}
