package tabular_test

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/generate"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func writtenAndRead(t testing.TB, p *model.Problem) *model.Problem {
	t.Helper()
	if err := tabular.Holds(p); err != nil {
		t.Fatal(err)
	}
	var sources []tabular.Source
	for _, table := range tabular.Tables(p) {
		sources = append(sources, source(t, table.Name+".csv", csvOf(t, table)))
	}
	again, errs, _ := tabular.Build(p.Name, sources)
	if errs != nil {
		t.Fatalf("the written tables have errors: %v", errs)
	}
	return again
}

// randomTables uses every column and table, in ways that are all valid.
func randomTables(seed uint64) tables {
	r := rand.New(rand.NewPCG(seed, 0))
	pick := func(choices string) string { all := strings.Split(choices, "|"); return all[r.IntN(len(all))] }
	courses := "course,part,section,limit,with,teachers,meetings,length,pattern,minutes,weeks,day,start,rooms,also,cohorts,after\n"
	enrolments := "student,course,count,part,section\nY1,,37\nY2,C0,11\n"
	for c := range 5 {
		layout := pick("|,,,|,,7,|Lec,,,/Lab,,9,|Lec,A,,/Lec,B,,/Lab,,8,Lec A/Lab,,12,Lec B|,A,40,/,B,,|Lec,,,/Lab,x,60,Lec/Lab,y,20,Lec")
		for i, cells := range strings.Split(layout, "/") {
			when := pick("2,,,,,,|,2,,,odd,,|,,P,,,,|,,P; Q,,odd or even,,|2,,,80,,,|,,,,,Tue,10:00|,,,45,1-14,Wed,9:20|,,P,,,Mon; Wed,9:00|,,,,,Mon; Thu,")
			also := map[bool]string{true: fmt.Sprint("X", c)}[i == 0]
			courses += fmt.Sprintf("C%d,%s,T%d,%s,%s,%s,%s,%s\n", c, map[bool]string{true: ",,,", false: cells}[cells == ""], r.IntN(3), when,
				pick("||none|North|Lab; South 1|North (2); Lab"), also, map[bool]string{true: "Y1"}[c%2 == 0], map[bool]string{true: pick("|C0")}[c > 0])
		}
		for s := range 12 {
			if r.IntN(2) == 0 || s == c {
				enrolments += fmt.Sprintf("S%d,%s%d\n", s, pick("C|X"), c)
			}
		}
		if strings.Contains(layout, "Lab,y") {
			enrolments += fmt.Sprintf("S%d,C%d,,Lab,y\n", c, c)
		}
	}
	return tables{
		"courses": courses, "enrolments": enrolments,
		"rooms":       "room,capacity,building\n1,90,North\n1,30,South\n2,12,North\nLab,25,",
		"patterns":    "pattern,days,start,end,weight\nP,Mon; Wed,9:00,9:50,\nP,Tue; Thu,8:00,9:15,3\nQ,Sat,10:30,12:00,\nUnused,Fri,9,10,",
		"travel":      "from,to,minutes\nNorth,South,10\n" + pick("|Lab,North,5|2,South,0|North,North,3"),
		"dates":       pick("|kind,from,to,name\nterm,2027-01-11,2027-04-30,Spring\nholiday,2027-02-15,2027-02-19,"),
		"unavailable": "who,day,from,to,weight\nS1,Fri,,,\nY1,Mon,9:30,11:00,\nLab,Wed,9:10,10:00,\nC1,Thu,,,\n" + pick("|C2,Tue,,12:00,4|students,Fri,,,2|Y1,Mon; Tue,15:00,,1"),
		"rules":       "rule,for,value,weight\nmax days,teachers; Y1,4,\nin order,C0; C1,,3\nmin days,C2,2,1\n" + pick("|clash,students,,9|break,S2,30 in 12:00-14:00,"),
	}
}

func TestTablesAreWrittenBackAsTheyCame(t *testing.T) {
	for seed := range uint64(60) {
		p := mustBuild(t, randomTables(seed))
		// Teachers are numbered as they first appear, which may change, so the first reading is compared by scores.
		again := writtenAndRead(t, p)
		expectSameScores(t, testproblem.ScatterStudents(p, seed), again, seed)
		if !reflect.DeepEqual(tabular.Tables(again), tabular.Tables(p)) || !reflect.DeepEqual(writtenAndRead(t, again), again) || sectionsOf(again) != sectionsOf(p) {
			t.Fatalf("seed %d: the tables changed:\n%v\n%v", seed, tabular.Tables(p), tabular.Tables(again))
		}
		if got, want := len(tabular.Tables(p)[1].Rows), strings.Count(randomTables(seed)["courses"], "\n"); got != want {
			t.Fatalf("seed %d: %d rows of courses became %d", seed, want, got)
		}
	}
}

// expectSameScores scores random timetables in both problems, whose classes and students it matches by name.
func expectSameScores(t *testing.T, p, again *model.Problem, seed uint64) {
	t.Helper()
	finder, enroller, events := weekly.NewFinder(again), weekly.NewEnroller(again), again.EventsByCourse()
	counterparts := make([]int, len(p.Courses))
	for course, label := range weekly.Labels(p) {
		var found bool
		if counterparts[course], found = finder.Find(label); !found {
			t.Fatalf("seed %d: %v is gone", seed, label)
		}
		for _, student := range p.Courses[course].Students {
			enroller.Add(p.Students[student].Name, counterparts[course])
		}
	}
	again = again.WithSections(enroller.Sectioning())
	for round := range uint64(4) {
		timetable, moved := testproblem.Scatter(p, seed*4+round), model.NewTimetable(len(again.Events))
		for event, place := range timetable {
			if course := counterparts[p.Events[event].Course]; place.Placed() {
				when := p.When(event, place.Slot)
				if again.Weeks == 0 {
					when.Weeks = 0
				}
				place.Slot = weekly.SlotAt(again, &again.Courses[course], when)
				moved[events[course][p.Events[event].Meeting]] = place
			}
		}
		if got, want := again.Score(moved), p.Score(timetable); got != want {
			t.Fatalf("seed %d: got %+v, want %+v\nwith the rules %v\nin place of %v", seed, got, want, again.Rules, p.Rules)
		}
	}
}

func TestRulesAndClosuresMadeElsewhereAreWritten(t *testing.T) {
	for seed := range uint64(80) {
		p, other := mustBuild(t, randomTables(seed)), testproblem.Term(seed)
		counts := [...]int{len(p.Courses), len(p.Courses), len(p.Students), len(p.Teachers), len(p.Rooms)}
		for i, r := range other.Rules {
			all := len(r.Of)
			if r.Of = slices.DeleteFunc(r.Of, func(subject int) bool { return subject >= counts[r.For] }); len(r.Of) < all {
				r.Sizes = nil
			}
			if r.For == model.ForCourses && len(r.Of) == 0 {
				continue
			}
			if r.Kind == "avoid" {
				// A must would be written as a ban, and two wishes of one weight as one.
				r.Must, r.Weight = false, 20+i
			}
			p.Rules = append(p.Rules, r)
		}
		p.Teachers[0].Unavailable.Add(int(seed) % len(p.Week))
		p.Courses[len(p.Courses)-1].Unavailable.Add(3)
		expectSameScores(t, testproblem.ScatterStudents(p, seed), writtenAndRead(t, p), seed)
	}
}

func TestGeneratedTermsAreWritten(t *testing.T) {
	for seed := range uint64(6) {
		p, _, sections, err := generate.Term(generate.TermOptions{Classes: 80, Students: 400, Seed: seed, Strict: seed%2 == 0})
		if err != nil {
			t.Fatal(err)
		}
		p.Weights = model.DefaultWeights()
		again := writtenAndRead(t, p)
		if expectSameScores(t, p.WithSections(sections), again, seed); again.Courses[0].Department != p.Courses[0].Department {
			t.Errorf("the department is %q", again.Courses[0].Department)
		}
	}
}

func TestWhatTheTablesCannotHoldIsRefused(t *testing.T) {
	hour := func(start model.Clock, weeks model.WeekSet) model.TimeOption {
		return model.TimeOption{Time: model.Time{Days: 1, Start: start, End: start + 60, Weeks: weeks}}
	}
	for want, change := range map[string]func(*model.Problem){
		"no pattern gives": func(p *model.Problem) {
			p.Weeks, p.Courses[0].Times = 12, []model.TimeOption{hour(540, 1), hour(600, 2)}
		},
		"term of 6 weeks": func(p *model.Problem) { p.Weeks, p.Courses[0].Times = 6, []model.TimeOption{hour(540, 1)} },
		"only some weeks": func(p *model.Problem) { p.Weeks, p.Rooms[0].Closed = 12, []model.Time{hour(540, 1).Time} },
		"in spite of":     func(p *model.Problem) { p.Courses[0].Size, p.Courses[0].Rooms = 99, []model.RoomOption{{}} },
		"configurations": func(p *model.Problem) {
			p.Offerings = []model.Offering{{Configurations: make([]model.Configuration, 2)}}
		},
	} {
		p := mustBuild(t, nil)
		if change(p); tabular.Holds(p) == nil || !strings.Contains(tabular.Holds(p).Error(), want) {
			t.Errorf("got %v, want %q", tabular.Holds(p), want)
		}
	}
}

// Cells from other rows make tables that are often valid, and seldom sensible.
func TestMixedUpCellsAreRefusedOrReadBack(t *testing.T) {
	for seed := range uint64(80) {
		r, all := rand.New(rand.NewPCG(seed, 1)), randomTables(seed)
		for _, kind := range []string{"courses", "courses", "courses", "enrolments"}[r.IntN(4):] {
			lines := strings.Split(strings.TrimSpace(all[kind]), "\n")
			at := 1 + r.IntN(len(lines)-1)
			cells, other := strings.Split(lines[at], ","), strings.Split(lines[1+r.IntN(len(lines)-1)], ",")
			for range 1 + r.IntN(3) {
				column := r.IntN(min(len(cells), len(other)))
				cells[column] = other[column]
			}
			lines[at] = strings.Join(cells, ",")
			all[kind] = strings.Join(lines, "\n")
		}
		p, errs, _ := build(t, all)
		if slices.ContainsFunc(errs, func(e *format.Error) bool { return e.Row == 0 }) {
			t.Fatalf("seed %d: an error has no row: %v", seed, errs)
		}
		if p != nil {
			t.Run(fmt.Sprint(seed), func(t *testing.T) {
				expectSameScores(t, testproblem.ScatterStudents(p, seed), writtenAndRead(t, p), seed)
			})
		}
	}
}

func FuzzTermTables(f *testing.F) {
	kinds := []string{"rooms", "courses", "enrolments", "unavailable", "patterns", "travel", "dates", "rules"}
	for seed := range uint64(4) {
		all := randomTables(seed)
		f.Add(all[kinds[0]], all[kinds[1]], all[kinds[2]], all[kinds[3]], all[kinds[4]], all[kinds[5]], all[kinds[6]], all[kinds[7]])
	}
	f.Fuzz(func(t *testing.T, rooms, courses, enrolments, unavailable, patterns, travel, dates, rules string) {
		var sources []tabular.Source
		for i, content := range []string{rooms, courses, enrolments, unavailable, patterns, travel, dates, rules} {
			if table, _, err := tabular.ReadCSV(strings.NewReader(content), kinds[i]+".csv"); err == nil {
				sources = append(sources, tabular.Source{Table: table, Layout: tabular.Recognise(table)})
			}
		}
		p, errs, _ := tabular.Build("fuzz", sources)
		for _, e := range errs {
			if e.File == "fuzz" {
				t.Fatalf("an error has no row: %v", e)
			}
		}
		if p != nil {
			if err := tabular.Holds(p); err != nil {
				t.Fatal(err)
			}
			tabular.Tables(p)
		}
	})
}
