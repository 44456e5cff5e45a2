//go:build !js

package e2e

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/format/project"
)

// In the college's solution two students have a clash. At best one has, since each section takes two.
const (
	collegeTerm     = "testdata/term/college.xml"
	collegeSolution = "testdata/term/college-solution.xml"
)

func gzipped(t *testing.T, file string) string {
	t.Helper()
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, err := writer.Write(mustRead(t, file))
	if err = cmp.Or(err, writer.Close()); err != nil {
		t.Fatal(err)
	}
	return writeFile(t, path.Base(file)+".gz", packed.Bytes())
}

// studentsByClass downloads the ITC-2019 solution, and returns the students of each class as "1 2".
func (p *page) studentsByClass() (classes []string) {
	p.t.Helper()
	var solution struct {
		Classes []struct {
			Students []struct {
				ID string `xml:"id,attr"`
			} `xml:"student"`
		} `xml:"class"`
	}
	_, data := p.download("Download .xml")
	p.must(xml.Unmarshal(data, &solution))
	for _, class := range solution.Classes {
		var ids []string
		for _, student := range class.Students {
			ids = append(ids, student.ID)
		}
		classes = append(classes, strings.Join(ids, " "))
	}
	return classes
}

// savedProject downloads the project file from the Saved work panel.
func (p *page) savedProject() project.Project {
	p.t.Helper()
	p.click("Saved work")
	name, data := p.download("Save a project file")
	p.click("Close the panel")
	work, err := project.Read(bytes.NewReader(data), name)
	p.must(err)
	return work
}

// solveFor sets a time limit in seconds, and solves until it is up.
func (p *page) solveFor(seconds string) {
	p.t.Helper()
	p.click("Settings")
	p.click("Advanced")
	p.fill("#seconds", seconds+"\t")
	p.click("Solve")
	p.waitState("done")
}

func TestSolutionBringsItsStudentsAndACutFileLosesNothing(t *testing.T) {
	p := openServed(t)
	p.pick(gzipped(t, collegeTerm))
	p.expectText("#status", "Ready", "3 classes to place")
	p.checkAccess("an unsolved term")

	whole := mustRead(t, collegeSolution)
	p.drop(writeFile(t, "times.xml", bytes.ReplaceAll(bytes.ReplaceAll(whole, []byte("<student "), []byte("<!-- ")), []byte(`"/>`), []byte(`" -->`))))
	p.expectText("#status", "All 3 classes placed", "Students are not in sections yet")
	p.drop(collegeSolution)
	p.expectText("#status", "2 students have a clash")

	cut, _, _ := bytes.Cut(mustRead(t, collegeTerm), []byte(`="2" limit`))
	p.drop(writeFile(t, "cut.xml", cut))
	p.waitState("error")
	p.expectText("[data-notice=failure]", "cut.xml", "line 11")
	if classes := p.studentsByClass(); !reflect.DeepEqual(classes, []string{"1 2", "3", "1 2 3"}) || p.status("soft") != 10 {
		t.Errorf("the classes hold %q, at a cost of %d", classes, p.status("soft"))
	}

	p.choose("#algorithm", "memetic")
	p.expectText("[data-notice=settings]", "auto")
	p.click("Settings")
	p.expectText("#panel", "come with the file")
	p.checkAccess("the settings of a term")
	p.click("Compare")
	p.click("Run comparison")
	p.expectText(".compare-form [role=alert]", "College", "memetic")
}

func TestRunSavesItsSectionsWithoutWritingOrExaminingTheProblemAgain(t *testing.T) {
	p := newPage(t)
	p.beforeLoad(`{
		const post = Worker.prototype.postMessage;
		window.jobs = [];
		Worker.prototype.postMessage = function (frame) {
			if (['diagnose', 'export'].includes(frame.job)) jobs.push(frame.job);
			if (frame.job === 'diagnose') this.addEventListener('message', () => window.diagnosed = true);
			post.call(this, frame);
		};
	}`)
	p.open(serve(t, built)).drop(collegeSolution, collegeTerm)
	p.expectText("#status", "2 students have a clash")
	p.waitSaved()
	p.wait("window.diagnosed")
	p.solveFor("0.5")
	p.expectText("#status", "1 student has a clash")
	p.click("Undo")
	p.expectText("#status", "2 students have a clash")
	p.click("Redo")
	p.expectText("#status", "1 student has a clash")
	p.waitSaved()
	if jobs := eval[[]string](p, "jobs"); len(jobs) != 2 {
		t.Errorf("want one diagnosis and one project file; the workers did %q", jobs)
	}
	p.reload()
	p.expectText("#status", "1 student has a clash")
}

func TestCurriculumFileIsSolvedAndDownloaded(t *testing.T) {
	p := openServed(t)
	p.drop("testdata/term/school.ctt")
	p.waitText("5 classes · 2 rooms · 2 curricula")
	p.solveFor("0.5")
	// Each of Botany's two lectures is five seats short.
	name, data := p.download("Download .sol")
	if name != "school.sol" || bytes.Count(data, []byte("\n")) != 5 || bytes.Count(data, []byte("Botany Hall ")) != 2 || p.status("soft") < 10 {
		t.Errorf("at a cost of %d, %s holds:\n%s", p.status("soft"), name, data)
	}
	soft := p.status("soft")
	p.click("Start over")
	p.waitState("done")
	p.drop(writeFile(t, name, data))
	p.waitState("ready")
	if p.status("soft") != soft || p.status("unplaced") != 0 {
		t.Errorf("read back, a timetable of cost %d has cost %d", soft, p.status("soft"))
	}
}

func TestSampleTermIsSolvedReloadedRepairedAndExported(t *testing.T) {
	p := openServed(t)
	p.click("University term")
	p.expectText("#status", "Ready")
	p.click("Solve")
	p.expectText("#status", "Improving")
	p.wait(inDatabase("(store) => store.getAll()") + `.then((all) => all.some(({data}) => /"places":\[\d+,-?\d+(,\d+,-?\d+)*]/.test(new TextDecoder().decode(data))))`)
	p.reload()
	p.expectText("#status", "All 312 classes placed")
	solved := p.savedProject()
	if score := solved.Problem.Score(solved.Timetable); !score.Feasible() || score.Soft != p.status("soft") {
		t.Fatalf("the page shows a cost of %d, but its project scores %+v", p.status("soft"), score)
	}

	// Closing the first class's room for one period displaces little else.
	was := solved.Timetable[0]
	period := solved.Problem.Week[slices.Collect(solved.Problem.Week.Touched(solved.Problem.When(0, was.Slot)).All())[0]]
	p.click("Close a room")
	p.wait("document.activeElement.name === 'who'")
	for field, value := range map[string]any{"who": solved.Problem.Rooms[was.Room].Name, "day": period.Day, "from": period.Start, "to": period.End} {
		p.choose(".board-form [name="+field+"]", fmt.Sprint(value))
	}
	p.click("Close room")
	p.expectText("#status", "broken")
	p.choose("#time", "5 s")
	p.click("Repair")
	p.expectText("#status", "All 312 classes placed", "The repair took")
	p.click("Pin all")
	p.click("Pin times only")
	repaired := p.savedProject()
	p.waitSaved()
	p.reload()
	p.expectText("#status", "All 312 classes placed")
	if !reflect.DeepEqual(p.savedProject(), repaired) || repaired.Timetable[0] == was || len(repaired.Problem.Pins) == 0 {
		t.Error("the repaired work did not come back from a reload")
	}

	p.click("Export")
	p.checkAccess("the exports of a term")
	first := solved.Problem.Offerings[0].Name
	p.choose("#whose-group", "Courses")
	p.fill("#whose-name", first)
	p.screenshot("term-exports")
	for button, holds := range map[string]string{
		"Excel workbook": "xl/workbook.xml", "CSV list": first, "Download .csv": first, "Rosters (CSV)": "student,course,part,section",
		"Pages as HTML": first, "Calendar (.ics)": first, "Project file": first,
		"Rosters as HTML": "<li>S00001</li>", "Timetables as HTML": "<h1>S00001</h1>", "Student timetables (CSV)": "\nS00001," + first,
	} {
		if name, data := p.download(button); !bytes.Contains(data, []byte(holds)) {
			t.Errorf("%s, from %s, lacks %q", name, button, holds)
		}
	}
}

// $TERM_SECONDS is how long each search goes on at least.
func TestPublishedTermsPassTheIndependentCheckers(t *testing.T) {
	for _, c := range []struct{ instance, checker, button string }{
		{"itc2019/muni-fi-spr16.xml.gz", "check-itc2019", "Download .xml"},
		{"itc2019/pu-d5-spr17.xml.gz", "check-itc2019", "Download .xml"},
		{"curriculum/comp05.ctt.gz", "check-ctt", "Download .sol"},
	} {
		t.Run(path.Base(c.instance), func(t *testing.T) {
			checker, instance := sharedtest.Path(t, c.checker), sharedtest.Path(t, "benchmarks/"+c.instance)
			p := openServed(t)
			p.drop(instance)
			p.expectText("#status", "Ready")
			p.choose("#time", "5 min")
			p.click("Solve")
			p.expectText("#status", "Improving")
			p.stopRun()
			p.solveFor(cmp.Or(os.Getenv("TERM_SECONDS"), "1"))
			p.screenshot("solved-" + path.Base(c.instance))
			file, data := p.download(c.button)
			report, err := exec.CommandContext(t.Context(), checker, instance, writeFile(t, file, data)).Output()
			var score struct{ Soft int }
			if t.Logf("%s", report); err != nil || json.Unmarshal(report, &score) != nil || score.Soft != p.status("soft") {
				t.Errorf("the page shows a soft cost of %d; %s differs (%v)", p.status("soft"), c.checker, err)
			}
		})
	}
}
