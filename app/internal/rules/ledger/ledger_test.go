package ledger

import (
	"fmt"
	"slices"
	"testing"

	"slotwise/app/internal/workspace"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func always() bool { return true }

// twelveCourses meet one after the other, the first nine on Monday and the rest on Tuesday.
func twelveCourses(rules ...model.Rule) *workspace.Workspace {
	p := &model.Problem{
		Week: model.DefaultWeek(), Rooms: []model.Room{{Name: "Hall"}}, Teachers: []model.Teacher{{Name: "Teacher 1"}, {Name: "Teacher 2"}}, Rules: rules,
	}
	var t model.Timetable
	for i := range 12 {
		p.Courses = append(p.Courses, model.Course{Name: fmt.Sprint("Class ", i), Teachers: []int{min(i, 1)}, Meetings: 1, Length: 1})
		t = append(t, model.Place{Slot: i})
	}
	p.Events = model.EventsOf(p.Courses)
	return workspace.New(p, t)
}

func expectSentences(t *testing.T, entries []*Entry, want ...string) {
	t.Helper()
	var got []string
	for _, e := range entries {
		got = append(got, e.Sentence)
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBrokenRulesComeFirstAndNameTheirClasses(t *testing.T) {
	w := twelveCourses(
		model.Rule{Kind: "same room", Of: []int{10, 11}, Must: true},
		model.Rule{Kind: "different days", Of: []int{0, 1, 9}, Weight: 7},
		model.Rule{Kind: "max days", Values: []int{1}, For: model.ForEachTeacher, Must: true},
	)
	w.SetRules("Add", append(slices.Clone(w.Problem().Rules), model.Rule{Kind: "same day", Of: []int{2, 3, 4, 5, 6, 1}, Weight: 1}))
	const kept, wish, must, own = "Class 10 and Class 11 must use the same room", "Class 0, Class 1 and Class 9 should meet on different days",
		"Each teacher's classes must take at most 1 day a week", "Class 2, Class 3, Class 4, Class 5 and 2 more should meet on the same days"
	l := Prepare(w)(always)
	expectSentences(t, l.Entries, must, wish, own, kept)
	if e := l.Entries[0]; e.Checks != 2 || len(e.Breaches) != 1 || e.Breaches[0].Subject != 1 || l.BrokenMusts != 1 || l.BrokenWishes != 1 || l.Cost != 7 {
		t.Errorf("the must stands at %+v, in %+v", e, l)
	}
	if got := l.Culprits(&l.Entries[1].Breaches[0]); !slices.Equal(got, []int{0, 1}) {
		t.Errorf("the wish is broken by %v", got)
	}
	expectSentences(t, l.Find(Filter{Query: "CLASS 1"}), wish, own, must, kept)
	expectSentences(t, l.Find(Filter{Sort: Broken, Query: "max days"}), must)
	expectSentences(t, l.Find(Filter{Sort: Own}), own)
	if tried := Try(w, []model.Rule{{Kind: "same day", Of: []int{0, 9, 10}, Weight: 4}})(always); tried.Cost != 8 || len(w.Problem().Rules) != 4 {
		t.Errorf("a rule on trial costs %d", tried.Cost)
	}
	if Prepare(w)(func() bool { return false }) != nil {
		t.Error("it went on when told to stop")
	}
}

func TestTheLedgerAddsUpToTheScore(t *testing.T) {
	p, planted, sections, err := generate.Term(generate.TermOptions{Classes: 60, Students: 200, Seed: 3})
	if err != nil {
		t.Fatal(err)
	}
	w := workspace.New(p.WithSections(sections), planted)
	before := w.Score().Soft - Prepare(w)(always).Cost
	w.SetRules("Add", append(slices.Clone(p.Rules),
		model.Rule{Kind: "max hours a day", Values: []int{90}, For: model.ForEachStudent, Weight: 3},
		model.Rule{Kind: "max days", Values: []int{0}, For: model.ForEachTeacher, Of: []int{0}, Must: true}))
	if l, score := Prepare(w)(always), w.Score(); l.Cost == 0 || before+l.Cost != score.Soft || l.BrokenMusts != 1 || score.BrokenRules != 1 {
		t.Errorf("the ledger has %d musts broken and costs %d beyond %d; the score is %+v", l.BrokenMusts, l.Cost, before, score)
	}
}
