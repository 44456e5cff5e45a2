//go:build !js

package e2e

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"io"
	"regexp"
	"testing"

	"slotwise/internal/dev/browser"
	"slotwise/internal/dev/site"
	"slotwise/solver/format/project"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

const markup = `</title></script><!--<script>$& é`

// markedUpTerm writes a project with a timetable, sections and a rule for one student. Its names are secrets or markup.
func markedUpTerm(t *testing.T) (path string, score model.Score) {
	t.Helper()
	p, timetable, sections, err := generate.Term(generate.TermOptions{Classes: 60, Students: 200, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	p = p.WithSections(sections)
	p.Name, p.Rooms[0].Name = markup, markup
	for i := range p.Students {
		p.Students[i].Name = "Secret " + p.Students[i].Name
	}
	p.Rules = append(p.Rules, model.Rule{Kind: "max days", Values: []int{1}, For: model.ForEachStudent, Of: []int{3}, Weight: 7})
	var file bytes.Buffer
	if err := project.Write(&file, project.Project{Problem: p, Timetable: timetable}); err != nil {
		t.Fatal(err)
	}
	return writeFile(t, "term.slotwise", file.Bytes()), p.Score(timetable)
}

// workIn unpacks the project file in a saved page.
func workIn(t *testing.T, html []byte) []byte {
	t.Helper()
	held := regexp.MustCompile(`id="work"[^>]*>([\w+/=]+)</script>`).FindAllSubmatch(html, -1)
	if len(held) != 1 {
		t.Fatalf("the page holds %d pieces of work", len(held))
	}
	unpacked, err := gzip.NewReader(base64.NewDecoder(base64.StdEncoding, bytes.NewReader(held[0][1])))
	if err != nil {
		t.Fatal(err)
	}
	work, err := io.ReadAll(unpacked)
	if err != nil {
		t.Fatal(err)
	}
	return work
}

func TestSavedPageOpensAloneWithoutStudentsNames(t *testing.T) {
	term, score := markedUpTerm(t)
	url, stop := browser.Serve(site.WithSingleFile(root, built))
	defer stop()
	sender := newPage(t).open(url)
	sender.drop(term)
	sender.waitState("ready")
	sender.expectText("[data-notice=keeping]", "may clear saved work")
	sender.click("Export")
	_, html := sender.download("Save as a page")
	if bytes.Contains(append(workIn(t, html), html...), []byte("Secret ")) {
		t.Error("the page names a student")
	}
	sender.clickOn("#with-names")
	sender.screenshot("export-page")
	if _, named := sender.download("Save as a page"); !bytes.Contains(workIn(t, named), []byte("Secret ")) {
		t.Error("the page lacks the names that were asked for")
	}
	policy := regexp.MustCompile(`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'sha256-[^>]*>`)

	p := newPage(t).open("file://" + writeFile(t, "mailed.html", html))
	p.waitState("ready")
	p.wait(query("canvas") + ".checkVisibility()")
	if p.status("soft") != score.Soft || p.status("unplaced") != score.Unplaced {
		t.Errorf("the page shows %q, and the score was %+v", p.text("#status"), score)
	}
	p.expectText("#instance", markup)
	p.wait("document.title === " + browser.Quote(markup+" · Slotwise"))
	p.screenshot("page")
	p.click("Saved work")
	p.waitText("not saved in this browser")
	_, again := p.download("Save as a page")
	if len(again) > len(html) || !bytes.Equal(workIn(t, again), workIn(t, html)) {
		t.Errorf("a page of %d bytes was saved again as one of %d, or with other work", len(html), len(again))
	}
	if kept := policy.Find(again); kept == nil || !bytes.Equal(kept, policy.Find(html)) {
		t.Errorf("the security policy is %s", kept)
	}
}

func TestSavedPageLeavesTheReadersWorkAlone(t *testing.T) {
	p := openFile(t)
	own := p.url
	defer func() { p.url = "file://" }()
	p.drop(writeFile(t, "two.tim", []byte(twoEvents)))
	p.waitState("ready")
	p.choose("#time", "5 s")
	p.click("Saved work")
	name, html := p.download("Save as a page")
	p.choose("#time", "10 s")
	p.waitSaved()

	p.open("file://" + writeFile(t, name, html))
	p.waitValue("#time", "5")
	p.expectText("#instance", "two (from this page)")
	p.wait(inDatabase("(store) => store.count()") + ".then((records) => records === 2)")
	p.placeAll()
	p.waitSaved()
	p.reload()
	p.waitText("All 2 events placed")

	p.open(own)
	p.waitValue("#time", "10")
}

func TestScheduleInAPageOpensOnItsTimetable(t *testing.T) {
	p := openFile(t)
	defer func() { p.url = "file://" }()
	p.drop(writeFile(t, "autumn.csv", []byte("CRN,Course,Days,Time,Room,Comment\n30001,CHM 110,MWF,9:00-9:50 AM,SCI 120,ramp for Secret\n")))
	p.waitState("ready")
	p.click("Saved work")
	name, html := p.download("Save as a page")
	if bytes.Contains(workIn(t, html), []byte("Secret")) {
		t.Error("the page holds a column that is not read")
	}
	p.open("file://" + writeFile(t, name, html))
	p.wait(query("canvas") + ".checkVisibility()")
	p.click("Audit")
	p.expectText("#audit-notes", "without students’ names")

	p.open("file://" + writeFile(t, name, bytes.Replace(html, []byte(`">H4sI`), []byte(`">AAAA`), 1)))
	p.expectText("[data-notice=failure]", "ask for another copy")
}
