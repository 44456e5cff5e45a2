//go:build !js

package e2e

import (
	"crypto/sha256"
	"encoding/base64"
	"maps"
	"net/http"
	"os"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"

	"slotwise/internal/dev/browser"
	"slotwise/internal/dev/site"
)

func TestSingleFileIsWithinItsBudget(t *testing.T) {
	const budget = 10_000_000
	file, err := os.Stat(strings.TrimPrefix(singleFile(t), "file://"))
	if err != nil {
		t.Fatal(err)
	}
	if file.Size() > budget {
		t.Errorf("slotwise.html is %d bytes, over its budget of %d", file.Size(), budget)
	}
}

func TestSingleFileUnpacksEachProgramExactly(t *testing.T) {
	p := newPage(t)
	p.beforeLoad(`window.digests = new Set();
		WebAssembly.compileStreaming = async (response) => {
			const bytes = await response.arrayBuffer();
			digests.add(btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)))));
			return WebAssembly.compile(bytes);
		}`)
	p.open(singleFile(t))
	p.run("Promise.all(['solver', 'workbook'].map(async (name) => (await slotwise.startWorker(name)).terminate()))")
	for _, path := range []string{site.AppPath, "web/solver.wasm", "web/workbook.wasm"} {
		sum := sha256.Sum256(built[path])
		if !eval[bool](p, "digests.has("+browser.Quote(base64.StdEncoding.EncodeToString(sum[:]))+")") {
			t.Errorf("%s came out different", path)
		}
	}
}

func TestSolvingAsksForNothingElse(t *testing.T) {
	bothWays(t, func(t *testing.T, p *page) {
		p.solveBriefly(busyFile(t))
		// The harness checks the origin of every request.
		for _, url := range p.requested() {
			if strings.Contains(url, "workbook") || strings.HasPrefix(url, "file:") && url != p.url {
				t.Errorf("the page asked for %s", url)
			}
		}
	})
}

// solveBriefly loads a file, solves until the timetable has changed, and stops.
func (p *page) solveBriefly(path string) {
	p.t.Helper()
	p.drop(path)
	p.waitState("ready")
	p.solveUntilPlaced()
	p.click("Stop")
	p.waitState("done")
}

func (p *page) solveUntilPlaced() {
	p.t.Helper()
	p.click("Solve")
	p.wait(`((status) => status.state === 'solving' && status.soft > 0)(` + query("#status") + `.dataset)`)
}

func TestPolicyForbidsOtherOrigins(t *testing.T) {
	var reached atomic.Int32
	other, stop := browser.Serve(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { reached.Add(1) }))
	defer stop()
	for _, url := range []string{serve(t, built), singleFile(t)} {
		// A bare tab, since the harness would rightly fail these attempts.
		tab, err := chromium.NewTab()
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(tab.Close)
		p := (&page{Tab: tab, t: t}).open(url)
		p.run(`window.refused = new Set();
			addEventListener('securitypolicyviolation', (event) => refused.add(event.effectiveDirective));
			const other = ` + browser.Quote(other) + `;
			for (const tag of ['img', 'script', 'iframe']) document.head.append(Object.assign(document.createElement(tag), {src: other}));
			document.head.append(Object.assign(document.createElement('link'), {rel: 'stylesheet', href: other}));
			const attempt = 'fetch(' + JSON.stringify(other) + ', {mode: "no-cors"}).catch(() => postMessage(0))';
			new Worker(URL.createObjectURL(new Blob([attempt], {type: 'text/javascript'}))).onmessage = () => refused.add('worker');
			fetch(other, {mode: 'no-cors'}).catch(() => {})`)
		p.wait("['connect-src', 'img-src', 'script-src-elem', 'style-src-elem', 'frame-src', 'worker'].every((kind) => refused.has(kind))")
	}
	if reached.Load() > 0 {
		t.Errorf("another origin got %d requests", reached.Load())
	}
}

func TestLoaderSaysWhyThePageCannotStart(t *testing.T) {
	noApp := maps.Clone(built)
	delete(noApp, site.AppPath)
	for _, c := range []struct{ url, script, want string }{
		{serve(t, built), "delete window.WebAssembly", "This browser lacks WebAssembly"},
		{singleFile(t), "delete window.DecompressionStream", "This browser lacks DecompressionStream"},
		{serve(t, noApp), "", "Slotwise cannot run: web/app.wasm: status 404"},
	} {
		p := newPage(t)
		p.url = c.url
		p.allowErrors("404")
		p.beforeLoad(c.script)
		p.must(p.Do(chromedp.Navigate(c.url)))
		if got := p.text("#loading [role=alert]"); !strings.Contains(got, c.want) {
			t.Errorf("the page says %q, want %q", got, c.want)
		}
	}
}

func TestIndicatorShowsUntilThePageIsReady(t *testing.T) {
	p := newPage(t)
	p.url = serve(t, built)
	p.beforeLoad(`((compile, gate) => WebAssembly.compileStreaming = (source) => gate.then(() => compile(source)))
		(WebAssembly.compileStreaming, new Promise((open) => window.openGate = open))`)
	p.must(p.Do(chromedp.Navigate(p.url)))
	p.wait(query("#loading progress") + ".checkVisibility()")
	p.checkAccess("the loading screen")
	p.screenshot("loading")
	p.run("openGate()")
	p.waitState("empty")
	p.wait("!" + query("#loading"))
}
