package ruletext_test

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/internal/ruletext"
	"slotwise/solver/model"
)

// college has the courses MATH101 (0), CHEM101 Lecture (1), and then as many labs as are asked for.
func college(labs int) *model.Problem {
	p := &model.Problem{
		Week:     model.DefaultWeek(),
		Teachers: []model.Teacher{{Name: "Teacher 1"}, {Name: "Surname, A."}, {Name: "Both"}},
		Students: []model.Student{{Name: "Both"}, {Name: "Year 1 (group 1)", Cohort: "Year 1"}, {Name: "Year 1 (group 2)", Cohort: "Year 1"}, {Name: "students"}},
		Courses:  []model.Course{{Name: "MATH101", Meetings: 3}, {Name: "CHEM101 Lecture", Meetings: 1}},
	}
	parts := []model.Part{{Name: "Lecture", Sections: []model.Section{{Course: 1}}}, {Name: "Lab"}}
	for i := range labs {
		parts[1].Sections = append(parts[1].Sections, model.Section{Name: fmt.Sprint(i + 1), Course: len(p.Courses)})
		p.Courses = append(p.Courses, model.Course{Name: fmt.Sprint("CHEM101 Lab ", i+1), Meetings: 2})
	}
	p.Offerings = []model.Offering{{Name: "CHEM101", Configurations: []model.Configuration{{Parts: parts}}}}
	return p
}

func rowOf(line string) ruletext.Row {
	cells := append(strings.Split(line, "|"), "", "", "")
	return ruletext.Row{Rule: cells[0], For: cells[1], Value: cells[2], Weight: cells[3]}
}

func TestRowsReadAndReadBack(t *testing.T) {
	p := college(2)
	for line, want := range map[string]string{
		"Max Days|teacher 1|3":                             "max days [3] 3 [0] [] must",
		"maximum hours per day|Surname, A.|1,5|4":          "max hours a day [90] 3 [1] [] 4",
		"max gap hours|Year 1; teachers; Teacher 1|1:30|0": "max gap hours [90] 2 [1 2] [] 0, max gap hours [90] 3 [] [] 0",
		"max hours in a row|Both|100 min":                  "max hours in a row [100 15] 3 [2] [] must, max hours in a row [100 15] 2 [0] [] must",
		"max breaks|student: students|1; 30":               "max breaks [1 30] 2 [3] [] must",
		"break|students|45 in 12:00–14:00|must":            "break [45 720 840] 2 [] [] must",
		"clash|||7": "clash [] 2 [] [] 7",
		"in order|CHEM101 Lecture; chem101 lab||10":       "in order [] 0 [1 2 3] [1 2] 10",
		"back-to-back|CHEM101 Lab 2, MATH101":             "back to back [] 0 [3 0] [] must",
		"same day|CHEM101 Lab 2 + MATH101; CHEM101 Lab 1": "same day [] 0 [3 0 2] [2 1] must",
		"same room|CHEM101":                               "same room [] 0 [1 2 3] [3] must",
		"same room|each CHEM101 Lab; each MATH101":        "same room [] 1 [2 3 0] [] must",
		"min days apart|CHEM101 Lab|2":                    "min days apart [2] 1 [2 3] [] must",
		"min days|CHEM101|2 days":                         "min days [2] 0 [1 2 3] [3] must",
	} {
		rules, err := ruletext.Parse(p, rowOf(line))
		var got []string
		for _, r := range rules {
			got = append(got, fmt.Sprint(r.Kind, " ", r.Values, r.For, r.Of, r.Sizes, " ", map[bool]any{true: "must", false: r.Weight}[r.Must]))
			row, _ := ruletext.RowOf(p, r)
			if again, err := ruletext.Parse(p, row); !reflect.DeepEqual(again, []model.Rule{r}) {
				t.Errorf("%s: %+v reads back as %+v, %v", line, row, again, err)
			}
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: got %q, %v", line, got, err)
		}
	}
}

func TestErrorsNameTheCellAndWhatToEnter(t *testing.T) {
	for line, want := range map[string]string{
		"max dys|teachers|3":                   `rule: there is no rule "max dys"; did you mean max days?`,
		"max gaps in the timetable|teachers|3": "did you mean max gap hours?",
		"avoid|teachers":                       "in the unavailable table",
		"max days|Teachr 1|3":                  "for: no teacher, student or course Teachr 1; did you mean Teacher 1?",
		"max days||3":                          "for: the for cell is empty",
		"max days|teachers":                    "value: max days has no value; enter a whole number, such as 3",
		"max hours a day|teachers|90":          "or 90 min",
		"break|students|45 in 14:00-12:00":     "such as 45 in 12:00-14:00",
		"same day|MATH101|2":                   "value: same day takes no value",
		"same day|MATH101||high":               `weight: the weight is "high"`,
		"same day|CHEM101; CHEM101 Lab":        "has CHEM101 Lab 1 twice",
		"same day|MATH101; Teacher 1":          "classes together with teachers",
		"clash|teachers||1":                    "only students",
	} {
		_, err := ruletext.Parse(college(2), rowOf(line))
		if e, ok := errors.AsType[*ruletext.Error](err); !ok || !strings.Contains(fmt.Sprint(e.Cell, ": ", e), want) {
			t.Errorf("%s: got %v, want %q", line, err, want)
		}
	}
}

func TestEveryKindHasAnExampleThatReads(t *testing.T) {
	book := ruletext.For(college(2))
	for _, kind := range ruletext.Kinds() {
		row := kind.Example
		if names := book.Completions(kind); row.For == "" {
			row.For = names[1] + "; " + names[2]
		}
		rules, err := book.Parse(row)
		if err != nil || (kind.Value == "") != (rules[0].Values == nil) {
			t.Fatalf("%+v: got %+v, %v", kind, rules, err)
		}
		if again, _ := book.RowOf(rules[0]); again != row {
			t.Errorf("%+v is written as %+v", row, again)
		}
	}
	if got, want := len(ruletext.Kinds()), len(model.RuleKinds())-1; got != want {
		t.Errorf("got %d kinds, want %d", got, want)
	}
}

func TestRulesCarryByName(t *testing.T) {
	from, to := college(1), college(3)
	to.Teachers, to.Week = to.Teachers[1:], to.Week[1:]
	rules := []model.Rule{
		{Kind: "in order", Of: []int{1, 2}, Weight: 2},
		{Kind: "max days", Values: []int{3}, For: model.ForEachTeacher, Of: []int{0}},
		{Kind: "avoid", For: model.ForEachTeacher, Of: []int{0, 2}, Periods: model.SlotSet{0b111}, Weight: 1},
	}
	kept, lost := ruletext.Carry(from, to, rules)
	if !reflect.DeepEqual(lost, rules[1:2]) || len(kept) != 2 || !slices.Equal(kept[0].Sizes, []int{1, 3}) ||
		!slices.Equal(kept[1].Of, []int{1}) || kept[1].Periods != (model.SlotSet{0b11}) {
		t.Errorf("kept %+v, lost %+v", kept, lost)
	}
}
