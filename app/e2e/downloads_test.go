//go:build !js

package e2e

import (
	"os"
	"path/filepath"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"

	"slotwise/internal/dev/browser"
)

// downloads follows the files that the browser saves for a test, each under its id.
type downloads struct {
	dir      string
	finished chan download
}

type download struct{ id, name string }

func catchDownloads(p *page) *downloads {
	p.t.Helper()
	d := &downloads{dir: p.t.TempDir(), finished: make(chan download, 100)}
	names := map[string]string{}
	p.must(chromedp.ListenBrowser(p.Context, func(event any) {
		switch event := event.(type) {
		case *cdpbrowser.EventDownloadWillBegin:
			names[event.GUID] = event.SuggestedFilename
		case *cdpbrowser.EventDownloadProgress:
			// One that was cancelled leaves no file, which fails the test at once.
			if event.State != cdpbrowser.DownloadProgressStateInProgress {
				d.finished <- download{event.GUID, names[event.GUID]}
			}
		}
	}))
	_, err := chromedp.CallBrowser(p.Context, cdpbrowser.SetDownloadBehavior, cdpbrowser.SetDownloadBehaviorParams{
		Behavior: cdpbrowser.SetDownloadBehaviorBehaviorAllowAndName, DownloadPath: d.dir, EventsEnabled: new(true),
		BrowserContextID: chromedp.FromContext(p.Context).BrowserContextID,
	})
	p.must(err)
	return d
}

// download clicks a button, and returns the name and contents of the file that it saves.
func (p *page) download(button string) (name string, data []byte) {
	p.t.Helper()
	p.click(button)
	select {
	case saved := <-p.downloads.finished:
		data, err := os.ReadFile(filepath.Join(p.downloads.dir, saved.id))
		p.must(err)
		return saved.name, data
	case <-time.After(browser.Patience):
		p.t.Fatalf("%s downloaded nothing", button)
		return "", nil
	}
}
