//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"slotwise/internal/dev/browser"
	"slotwise/internal/dev/site"
)

func (p *page) open(url string) *page {
	p.t.Helper()
	p.url = url
	p.must(p.Open(url))
	return p
}

func (p *page) reload() { p.t.Helper(); p.open(p.url) }

// beforeLoad runs a script in every later document, ahead of the page's own.
func (p *page) beforeLoad(script string) {
	p.t.Helper()
	_, err := chromedp.Call(p.Context, cdppage.AddScriptToEvaluateOnNewDocument, cdppage.AddScriptToEvaluateOnNewDocumentParams{Source: script})
	p.must(err)
}

// eval returns the value of a JavaScript expression or promise.
func eval[T any](p *page, expression string) T {
	p.t.Helper()
	value, err := browser.Eval[T](p.Tab, expression)
	p.must(err)
	return value
}

// run runs JavaScript for its effect.
func (p *page) run(script string) { p.t.Helper(); eval[chromedp.Void](p, script) }

// query is an expression for the first element that a selector matches.
func query(selector string) string { return "document.querySelector(" + browser.Quote(selector) + ")" }

func (p *page) wait(expression string) { p.t.Helper(); p.must(p.Wait(expression)) }

func (p *page) waitState(state string) { p.t.Helper(); p.must(p.WaitState(state)) }

// waitText waits until the text is visible anywhere on the page.
func (p *page) waitText(text string) {
	p.t.Helper()
	p.wait("document.body.innerText.includes(" + browser.Quote(text) + ")")
}

// text waits for an element and returns its visible text.
func (p *page) text(selector string) string {
	p.t.Helper()
	p.wait(query(selector))
	return eval[string](p, query(selector)+".innerText")
}

// status returns the figure in data-unplaced or data-soft of #status.
func (p *page) status(name string) int {
	p.t.Helper()
	figure, err := strconv.Atoi(eval[string](p, query("#status")+".dataset."+name))
	p.must(err)
	return figure
}

func (p *page) drop(paths ...string) { p.t.Helper(); p.must(p.Drop(paths...)) }

// pick chooses files in the page's file input.
func (p *page) pick(paths ...string) {
	p.t.Helper()
	p.must(p.Do(chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), paths)))
}

// click clicks the button, tab or link with the name; see [browser.Button].
func (p *page) click(name string) { p.t.Helper(); p.must(p.Click(browser.Button(name))) }

func (p *page) clickOn(selector string) { p.t.Helper(); p.must(p.Click(query(selector))) }

// press types keys, such as "abc" or kb.Enter, where the focus is.
func (p *page) press(keys string, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	p.must(p.Do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...))))
}

// fill types over the text of a field.
func (p *page) fill(selector, text string) {
	p.t.Helper()
	p.clickOn(selector)
	p.run(query(selector) + ".select()")
	p.press(text)
}

// choose picks the option of a <select> that has the value or text.
func (p *page) choose(selector, option string) {
	p.t.Helper()
	p.wait(`((select, wanted) => {
		select.selectedIndex = [...select.options].find((o) => o.value === wanted || o.text === wanted).index;
		return ['input', 'change'].map((type) => select.dispatchEvent(new Event(type, {bubbles: true})));
	})(` + query(selector) + `, ` + browser.Quote(option) + `)`)
}

// The steps of a gesture with the mouse.
var (
	hover   = input.DispatchMouseEventParams{Type: input.DispatchMouseEventTypeMouseMoved}
	hold    = input.DispatchMouseEventParams{Type: input.DispatchMouseEventTypeMousePressed, Button: input.MouseButtonLeft, Buttons: 1, ClickCount: 1}
	drag    = input.DispatchMouseEventParams{Type: input.DispatchMouseEventTypeMouseMoved, Button: input.MouseButtonLeft, Buttons: 1}
	release = input.DispatchMouseEventParams{Type: input.DispatchMouseEventTypeMouseReleased, Button: input.MouseButtonLeft, ClickCount: 1}
)

// mouse does the steps at a point of the viewport.
func (p *page) mouse(x, y float64, steps ...input.DispatchMouseEventParams) {
	p.t.Helper()
	for _, step := range steps {
		step.X, step.Y = x, y
		_, err := chromedp.Call(p.Context, input.DispatchMouseEvent, step)
		p.must(err)
	}
}

// look sets the viewport and the colour scheme, "light" or "dark", and waits for the page to follow.
func (p *page) look(width, height int64, scheme string) {
	p.t.Helper()
	_, err := chromedp.Call(p.Context, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}},
	})
	p.must(err)
	p.must(p.Do(chromedp.EmulateViewport(width, height)))
	p.settle()
}

// settle waits for two frames, and for transitions to end.
func (p *page) settle() {
	p.t.Helper()
	p.run(`new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))).then(() =>
		Promise.allSettled(document.getAnimations().filter((a) => a instanceof CSSTransition).map((a) => a.finished)))`)
}

// screenshot saves name.png in the folder $SCREENSHOTS, if that is set.
func (p *page) screenshot(name string) {
	p.t.Helper()
	if dir := os.Getenv("SCREENSHOTS"); dir != "" {
		p.settle()
		png, err := chromedp.Run(p.Context, chromedp.CaptureScreenshot())
		p.must(err)
		p.must(site.Files{name + ".png": png}.Write(dir))
	}
}

// checkAccess fails the test if axe-core finds a serious or critical violation on the screen as it is.
func (p *page) checkAccess(screen string) {
	p.t.Helper()
	if !eval[bool](p, "'axe' in window") {
		axe, err := os.ReadFile(filepath.Join(root, ".tools", "axe.min.js"))
		if err != nil {
			p.t.Fatalf("%v; run `make .tools/axe.min.js`", err)
		}
		p.run(string(axe))
	}
	p.settle()
	violations := eval[[]string](p, `axe.run({preload: false, resultTypes: ['violations']}).then(({violations}) => violations
		.filter((v) => ['serious', 'critical'].includes(v.impact))
		.flatMap((v) => v.nodes.slice(0, 3).map((node) => [v.id, node.html.slice(0, 200), node.failureSummary].join('\n'))))`)
	if len(violations) > 0 {
		p.t.Errorf("axe-core on %s:\n%s", screen, strings.Join(violations, "\n\n"))
	}
}
