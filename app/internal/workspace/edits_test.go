package workspace

import (
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"slotwise/internal/ruletext"
	"slotwise/solver/model"
)

// withRules gives a problem rules written as "rule,for,value,weight".
func withRules(t *testing.T, p *model.Problem, rows ...string) *model.Problem {
	t.Helper()
	ruled := *p
	ruled.Rules = nil
	for _, row := range rows {
		cells := strings.Split(row, ",")
		rules, err := ruletext.Parse(p, ruletext.Row{Rule: cells[0], For: cells[1], Value: cells[2], Weight: cells[3]})
		if err != nil {
			t.Fatal(err)
		}
		ruled.Rules = append(ruled.Rules, rules...)
	}
	return &ruled
}

func expectRules(t *testing.T, w *Workspace, rows ...string) {
	t.Helper()
	got, want := w.Problem().Rules, withRules(t, w.Problem(), rows...).Rules
	if len(got) != len(want) || !maps.Equal(RuleKeys(got), RuleKeys(want)) {
		t.Errorf("the rules are %v, want %v", got, want)
	}
}

func expectNotes(t *testing.T, notes []string, parts ...string) {
	t.Helper()
	if !slices.EqualFunc(notes, parts, strings.Contains) {
		t.Errorf("the notes are %q, want %q", notes, parts)
	}
}

func TestEditedRulesOutliveAReloadAndAnyUpdate(t *testing.T) {
	sheet := []string{"max days,Science lecturer 1,4,", "same room,ALG1;BIO1,,3", "min days,courses,1,"}
	page := []string{"max days,Science lecturer 1,2,7", "min days,courses,1,", "in order,CHE1;ALG1,,"}
	edited := New(withRules(t, school(), sheet...), nil)
	edited.SetRules("Edit", withRules(t, school(), page...).Rules)
	w := New(edited.Problem(), nil)
	w.Resume(edited.Edits())

	expectNotes(t, w.Replace("Update the other tables", w.Problem(), nil))
	expectRules(t, w, page...)

	updated := school()
	slices.Reverse(updated.Courses)
	updated.Teachers = []model.Teacher{updated.Teachers[1], updated.Teachers[0]}
	updated.Events = model.EventsOf(updated.Courses)
	notes := w.Replace("Update", withRules(t, updated, sheet[0], sheet[1], "break,students,30 in 12:00-14:00,"), nil)
	expectNotes(t, notes, "at most 4 days a week”. That was changed", "ALG1 and BIO1 should use the same room”. That was changed")
	expectRules(t, w, page[0], page[2], "break,students,30 in 12:00-14:00,")

	expectNotes(t, w.Replace("Update", withRules(t, school(), "max days,Science lecturer 1,5,"), nil), "Both apply")
	expectRules(t, w, page[0], page[2], "max days,Science lecturer 1,5,")
}

func TestEditsWhoseSubjectIsGoneAreNamed(t *testing.T) {
	w := timetabledSchool()
	w.SetRules("Edit", withRules(t, school(), "max days,Science lecturer 1,2,", "same day,ALG1;CHE1,,", "same room,ALG1;BIO1;CHE1,,").Rules)
	w.Close(Closure{Subject{Teacher, 1}, slotsOf(0), 4})
	w.Close(Closure{Subject{Student, 0}, slotsOf(44), 0})
	updated := school()
	updated.Teachers, updated.Courses, updated.Week = updated.Teachers[:1], updated.Courses[:2], updated.Week[:36]
	updated.Events = model.EventsOf(updated.Courses)
	expectNotes(t, w.Replace("Update", updated, nil),
		"no longer has Science lecturer 1, so what was marked", "week has changed, so what was marked for Year 1 is dropped: Fri 17:00–18:00",
		"“Science lecturer 1's classes must take at most 2 days a week” is dropped", "no longer has CHE1, so the rule “ALG1 and CHE1", "goes on for the rest")
	expectRules(t, w, "same room,ALG1;BIO1,,")
}

func TestPaintingOneOfTwoWhoShareAWishLeavesTheOther(t *testing.T) {
	p := school()
	p.Rules = []model.Rule{{Kind: avoid, For: model.ForEachTeacher, Of: []int{0, 1}, Periods: slotsOf(1, 2), Weight: 3}}
	w := New(p, timetabledSchool().Timetable())
	w.Close(Closure{Subject{Teacher, 0}, slotsOf(1, 9), 10})
	first, second := RatherNot(w.Problem(), Subject{Teacher, 0}), RatherNot(w.Problem(), Subject{Teacher, 1})
	if !maps.Equal(first, map[int]int{1: 10, 2: 3, 9: 10}) || !maps.Equal(second, map[int]int{1: 3, 2: 3}) || w.Score().RuleCost != 20 {
		t.Errorf("they avoid %v and %v, at a cost of %d", first, second, w.Score().RuleCost)
	}
}

func TestACohortIsPaintedWholeAndMayBeCutAnew(t *testing.T) {
	p := school()
	p.Students[0].Cohort, p.Students[0].Name, p.Students[1].Cohort = "Year 1", "Year 1 a", "Year 1"
	w := New(p, nil)
	w.Close(Closure{Subject{Student, 1}, slotsOf(5), 0})
	w.Close(Closure{Subject{Student, 1}, slotsOf(6), 2})
	if added, _ := w.Closures(); w.Problem().Students[0].Unavailable != slotsOf(5) || len(added) != 2 {
		t.Errorf("the other group has %v, and the closures are %v", w.Problem().Students[0], added)
	}
	if rules := w.Problem().Rules; len(rules) != 1 || w.Book().Sentence(rules[0]) != "Year 1's classes should keep out of Mon 15:00–16:00" {
		t.Errorf("the rules are %v", rules)
	}
	expectNotes(t, w.Replace("Update", school(), nil))
	if added, _ := w.Closures(); !slices.Equal(added, []Closure{{Subject{Student, 0}, slotsOf(5), 0}, {Subject{Student, 0}, slotsOf(6), 2}}) {
		t.Errorf("got %v", added)
	}
}

func TestPaintedWeeksOutliveAReloadAndAnyUpdate(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		scribble := func(w *Workspace) *model.Problem {
			for range 6 {
				subject, slots := Subject{Room + Kind(below(t, 3)), 0}, slotsOf(someOf(t, len(w.Problem().Week), 4)...)
				if weight := below(t, 4) - 1; weight < 0 {
					w.Clear(subject, slots)
				} else {
					w.Close(Closure{subject, slots, weight})
				}
			}
			return w.Problem()
		}
		files := scribble(New(anyProblem(t), nil))
		untouched, edited := closuresIn(files), New(files, nil)
		want := closuresIn(scribble(edited))
		w := New(edited.Problem(), nil)
		w.Resume(edited.Edits())
		for _, updated := range []*model.Problem{w.Problem(), files} {
			notes := w.Replace("Update", updated, nil)
			if got := closuresIn(w.Problem()); !slices.Equal(got, want) || notes != nil || !reflect.DeepEqual(w.Edits(), edited.Edits()) || w.Problem().Validate() != nil {
				t.Fatalf("got %v with the notes %q, want %v", got, notes, want)
			}
		}
		if !slices.Equal(closuresIn(files), untouched) {
			t.Fatal("painting wrote to the loaded problem")
		}
	})
}

func TestNamesAreCompletedSoThatARuleCanReadThem(t *testing.T) {
	p := school()
	p.Teachers[0].Name = "Öz, A."
	w := New(p, nil)
	for query, want := range map[string]string{"oz": `"Öz, A."`, "algebra": "ALG1", "all stu": "students", "00": "007", "": "teachers"} {
		found, _, exact := w.Complete(query, 3)
		if len(found) == 0 || found[0].Name != want || exact {
			t.Fatalf("%q gave %v, want %s", query, found, want)
		}
		_, err := w.Book().Parse(ruletext.Row{Rule: "max days", For: want, Value: "2"})
		if _, _, exact = w.Complete(want, 3); !exact || err != nil {
			t.Errorf("%s is not taken for a whole name: %v", want, err)
		}
	}
}
