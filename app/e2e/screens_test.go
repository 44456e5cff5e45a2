//go:build !js

package e2e

import (
	"fmt"
	"os"
	"testing"

	"github.com/chromedp/chromedp/kb"
)

// inspect checks a screen with axe-core in light and dark, and that it fits a
// tablet and 200% zoom. With $SCREENSHOTS set it also saves it at each size.
func (p *page) inspect(screen string) {
	p.t.Helper()
	for i, view := range []struct {
		width, height int64
		scheme        string
	}{{1366, 768, "dark"}, {1920, 1080, "light"}, {1920, 1080, "dark"}, {768, 1024, "light"}, {683, 384, "light"}, {1366, 768, "light"}} {
		if view.width == 1920 && os.Getenv("SCREENSHOTS") == "" {
			continue
		}
		p.look(view.width, view.height, view.scheme)
		p.screenshot(fmt.Sprintf("%s-%d-%s", screen, view.width, view.scheme))
		if eval[bool](p, "document.documentElement.scrollWidth > innerWidth") {
			p.t.Errorf("%s is wider than a window of %d pixels", screen, view.width)
		}
		if i == 0 || i == 5 {
			p.checkAccess(screen + " in " + view.scheme)
		}
	}
	p.checkContract(screen)
}

// checkContract checks that scripts can find each of their controls, and nothing like it.
func (p *page) checkContract(screen string) {
	p.t.Helper()
	broken := eval[[]string](p, `[
		...['Solve', 'Stop', 'Download .sln'].filter((name) => {
			const like = [...document.querySelectorAll('button')].filter((b) => (b.ariaLabel ?? b.textContent).toLowerCase().includes(name.toLowerCase()));
			const box = like[0]?.getBoundingClientRect();
			return like.length !== 1 || like[0].textContent !== name || !like[0].contains(document.elementFromPoint(box.x + 9, box.y + 9));
		}),
		...['input[type=file]', '#status'].filter((selector) => document.querySelectorAll(selector).length !== 1),
	]`)
	if len(broken) > 0 {
		p.t.Errorf("on %s, these are missing, covered or ambiguous: %q", screen, broken)
	}
}

func TestShellWorksByKeyboard(t *testing.T) {
	p := openServed(t)
	focusIsOn := func(selector string) { t.Helper(); p.wait("document.activeElement === " + query(selector)) }
	p.run(query("[data-sample=big]") + ".focus()")
	p.press(kb.Enter)
	focusIsOn("#solve")
	p.press(kb.Enter)
	focusIsOn("#stop")
	p.press(kb.Enter)
	p.waitState("done")
	focusIsOn("#solve")

	p.run(query("#saved-work") + ".focus()")
	p.press(kb.Enter)
	focusIsOn("#panel")
	p.press(kb.Escape)
	focusIsOn("#saved-work")
	p.wait("!" + query("#panel"))
}

func TestEveryScreenIsAccessibleAndFits(t *testing.T) {
	p := openServed(t)
	p.inspect("start")

	p.drop(writeFile(t, "rooms.csv", []byte("room,capacity\nHall,lots\nLab,12\n")), writeFile(t, "list.csv", []byte("Wer,Was\nS1,MATH101\nS2,MATH101\n")))
	p.waitState("error")
	p.inspect("import")

	p.click("Discard these files")
	p.click("Faculty of Science")
	p.waitState("ready")
	p.screenshot("ready")
	p.click("Solve")
	p.waitAllPlaced()
	p.checkAccess("solving")
	p.screenshot("solving")
	p.stopRun()
	p.click("Export")
	p.inspect("export")
	p.click("Settings")
	p.click("Advanced")
	p.inspect("settings")

	p.drop(writeFile(t, "crowded.tim", []byte("1 1 0 3\n2\n1\n1\n1\n")))
	p.click("What to do")
	p.inspect("findings")
	p.click("Saved work")
	p.click("Erase everything")
	p.inspect("saved")
}
