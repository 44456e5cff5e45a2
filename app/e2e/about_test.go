//go:build !js

package e2e

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"slotwise/internal/about"
	"slotwise/internal/dev/browser"
)

func TestAboutShowsTheCommitAndEveryNotice(t *testing.T) {
	notices := string(built[about.NoticesName])
	source := strings.Split(notices, "\n")[1]
	bothWays(t, func(t *testing.T, p *page) {
		p.click("About")
		p.waitText(source)
		// One from each of the three programs, and the script that starts them.
		for _, name := range []string{"go-app", "golang-ical", "excelize", "wasm_exec.js"} {
			p.waitText(name)
		}
		shown := eval[[]string](p, "[...document.querySelectorAll('#components pre')].map((pre) => pre.textContent)")
		for _, text := range shown {
			if text == "" || !strings.Contains(notices, text) {
				t.Errorf("the site's file lacks the notice %.80q", text)
			}
		}
		if want := strings.Count(notices, "=\n\n"); len(shown) < want {
			t.Errorf("the page shows %d notices of %d", len(shown), want)
		}
		p.screenshot("about-closed")
		p.press(kb.Tab + kb.Tab + kb.Tab + kb.Enter)
		p.waitText("Redistribution and use in source and binary forms")
		if strings.HasPrefix(p.url, "file:") {
			p.inspect("about")
		}
		p.press(kb.Escape)
		p.wait("document.activeElement === " + browser.Button("About"))
	})
}
