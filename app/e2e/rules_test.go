//go:build !js

package e2e

import (
	"maps"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"slotwise/app/internal/workspace"
	"slotwise/internal/dev/browser"
	"slotwise/solver/model"
)

const firstRule = ".rules-list:not([aria-busy=true]) > li"

// addRule fills in the form with a name that needs no completing. An empty weight makes a must.
func (b boardPage) addRule(who, kind, value, weight string) {
	b.t.Helper()
	b.click("Add a rule")
	b.focusOn("#rule-for")
	b.press(who)
	b.choose("#rule-kind", kind)
	b.run(query("#rule-kind") + ".focus()")
	if value != "" {
		b.fill("#rule-value", value)
	}
	if weight != "" {
		b.choose("#rule-strength", "should")
		b.fill("#rule-weight", weight)
	}
	b.click("Add rule")
	b.focusOn("#rule-add")
}

func (b boardPage) listsRules(sentences ...string) {
	b.t.Helper()
	b.shows(".rules-list", sentences...)
	b.wait("document.querySelectorAll(" + browser.Quote(firstRule) + ").length == " + strconv.Itoa(len(sentences)))
}

func TestRuleIsAddedRepairedWeighedAndRemoved(t *testing.T) {
	b := openBoard(t, college())
	b.choose("#algorithm", "Memetic")
	b.click("Rules")
	b.click("Add a rule")
	b.focusOn("#rule-for")
	b.press("Maths lectuer" + kb.Enter)
	b.shows("#rule-for-note", "Did you mean Maths lecturer?")
	b.fill("#rule-value", "some")
	b.shows("#rule-value-note", "Enter a whole number")
	b.fill("#rule-for", "mat lec")
	b.shows("#rule-names", "Maths lecturer")
	b.checkAccess("a rule with mistakes")
	b.press(kb.Enter)
	b.fill("#rule-value", "1")
	b.shows(".rules-reading", "Maths lecturer's classes must take at most 1 day a week", "The timetable breaks this now")
	b.press(kb.Enter)

	b.shows(firstRule, "Maths lecturer's classes must", "Broken", "ALG1", "ECO2")
	b.expectText("#status", "1 rule broken")
	b.waitValue("#algorithm", "auto")
	b.clickOn(".rules-breaches .link:last-child")
	b.shows(".board-card", "ECO2", "at most 1 day")
	b.checkAccess("the rules")
	b.click("Close details")
	b.click("Repair")
	b.says("The repair moved 1 class")
	b.shows(firstRule, "Holds")
	if got := b.downloaded(); got[algebra].Slot/9 != got[economics].Slot/9 {
		t.Errorf("the repair gave %v", got)
	}
	b.click("Undo")

	b.click("Change: Maths")
	b.focusOn("#rule-strength")
	b.choose("#rule-strength", "should")
	b.fill("#rule-weight", "40"+kb.Enter)
	b.shows(firstRule, "should take at most 1 day", "Costs 40")
	saved := b.savedProject()
	want := []model.Rule{{Kind: "max days", Values: []int{1}, For: model.ForEachTeacher, Of: []int{0}, Weight: 40}}
	if !reflect.DeepEqual(saved.Problem.Rules, want) || saved.Problem.Score(saved.Timetable).Soft != b.status("soft") {
		t.Errorf("the project has the rules %v, and the page a cost of %d", saved.Problem.Rules, b.status("soft"))
	}

	b.click("Quality")
	b.shows(".board-wishes", "at most 1 day")
	b.dragAndDrop(b.cell(b.Timetable[economics]), b.cell(in(studio, monday+3)))
	b.says("ECO2 is now at Mon 12:00")
	b.wait("!" + query(".board-wishes"))
	b.click("Undo")
	b.click("Rules")
	b.click("Remove: Maths")
	b.shows(".rules", "There are no rules yet")
	b.differsBy(nil)
	b.click("Quality")
	b.shows(".board-panel", "How often a student has")
	b.click("Undo")
	b.shows(".board-wishes", "at most 1 day")
}

func TestWeekIsPaintedByPointerAndByKeyboard(t *testing.T) {
	b := openBoard(t, college())
	b.find("Year 2")
	b.click("Rules")
	b.click("Paint a week")
	from, to := b.middleOf("[data-paint='9']"), b.middleOf("[data-paint='19']")
	b.mouse(from.X, from.Y, hover, hold)
	b.mouse(to.X, to.Y, drag, release)
	b.says("Year 2 is unavailable: Tue 09:00–11:00; Wed 09:00–11:00. Press Repair")
	b.click("Rather not")
	b.fill("#brush-weight", "2")
	b.run(query(".board-calendar") + ".focus()")
	b.press(kb.ArrowDown + kb.ArrowRight)
	b.press(kb.ArrowRight+kb.ArrowRight+kb.ArrowDown, chromedp.ModifierShift)
	b.press(kb.Enter)
	b.says("Rather not, for Year 2: Tue 09:00–11:00; Wed 09:00–11:00; Thu 09:00–11:00")
	b.checkAccess("painting")
	b.press("z", chromedp.ModifierCtrl)
	b.says("Undone: Mark “rather not” for Year 2")
	b.press("d" + kb.Delete)
	b.says("Year 2 is available: Thu 10:00–11:00")
	b.press(kb.Escape)
	b.shows(firstRule, "Year 2's classes should keep out of Thu 09:00", "Costs 50", "ECO2")
	b.wait("document.querySelectorAll('.board-calendar .closed').length === 4 && document.querySelectorAll('.board-calendar .rather-not').length === 8")

	p, year2 := b.savedProject().Problem, workspace.Subject{Kind: workspace.Student, Index: 1}
	barred, avoided := slices.Collect(year2.Unavailable(p).All()), workspace.RatherNot(p, year2)
	if !slices.Equal(barred, []int{9, 10, 18, 19}) || !slices.Equal(slices.Sorted(maps.Keys(avoided)), []int{27, 29, 30, 31, 32, 33, 34, 35}) {
		t.Errorf("the project bars %v, and would rather not have %v", barred, avoided)
	}
}

func TestRulesAndPaintOutliveAReloadAndUpdatedSheets(t *testing.T) {
	work := college()
	work.Problem.Rules = []model.Rule{{Kind: "same room", Of: []int{algebra, biology}, Must: true}}
	b := openBoard(t, work)
	b.click("Rules")
	b.click("Remove: ALG1")
	b.addRule("DRA1; ALG1", "in order", "", "3")
	b.addRule("Arts lecturer", "max days", "2", "")
	b.find("Hall")
	b.click("Paint a week")
	b.click("Rather not")
	b.clickAt(b.middleOf(".board-calendar [data-weekday='5'] .name"))
	b.says("Rather not, for Hall: Friday")
	b.waitSaved()
	b.reload()
	b.click("Rules")
	b.listsRules("DRA1 and ALG1 should come in that order", "Arts lecturer's classes must", "The classes in Hall should keep out of Friday")

	b.drop(
		writeFile(t, "courses.csv", []byte("course,teachers\nECO2,Maths lecturer\nDRA1,Guest\nCHE2,Science lecturer\nBIO1,Science lecturer\nALG1,Maths lecturer\n")),
		writeFile(t, "unavailable.csv", []byte("who,day\nGuest,Monday\n")),
		writeFile(t, "rules.csv", []byte("rule,for,value,weight\nsame room,ALG1; BIO1,,\nmax hours a day,teachers,4,\n")),
	)
	b.shows("[data-notice=carried]", "no longer has Arts lecturer", "at most 2 days a week” is dropped", "use the same room”. That was changed or removed")
	b.listsRules("DRA1 and ALG1 should come in that order", "Each teacher's classes must take at most 4 hours", "The classes in Hall should keep out of Friday")
	b.click("Undo")
	b.shows(".rules-list", "Arts lecturer's classes must")
}
