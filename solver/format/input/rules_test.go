package input_test

import (
	"fmt"
	"strings"
	"testing"

	"slotwise/internal/words"
	"slotwise/solver"
	"slotwise/solver/format/input"
	"slotwise/solver/model"
)

// solved reads CSV text, given as pairs of a table's name and its content, and solves it with no comforts.
func solved(t *testing.T, tables ...string) (*model.Problem, solver.Snapshot) {
	t.Helper()
	p := only(t, input.Options{}, csvFiles(tables...)...).Problem
	p.Weights = model.Weights{}
	result, err := solver.Solve(t.Context(), p, solver.Options{Steps: 20_000, Workers: 1, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return p.WithSections(result.Sections), result
}

func csvFiles(tables ...string) (files []input.File) {
	for i := 0; i < len(tables); i += 2 {
		files = append(files, file(tables[i]+".csv", tables[i+1]))
	}
	return files
}

// A meets on Monday from 09:00 to 10:00. B has a time that keeps the rule and
// costs 1, and a free one that breaks it by some units. The twin has only the latter.
func TestEachRuleOnTimesForcesItsAnswer(t *testing.T) {
	for _, c := range []struct {
		rule, keeps, breaks string
		units               int
	}{
		{"max days,%s,1", "Mon,11:00,12:00", "Tue,11:00,12:00", 1},
		{"max hours a day,%s,1.5", "Tue,11:00,12:00", "Mon,11:00,12:00", 6},
		{"min hours a day,%s,1:30", "Mon,11:00,12:00", "Tue,11:00,12:00", 12},
		{"max hours in a row,%s,1", "Mon,11:00,12:00", "Mon,10:10,11:00", 1},
		{"max gap hours,%s,1", "Mon,11:00,12:00", "Mon,12:00,13:00", 12},
		{"max day length,%s,3", "Mon,11:00,12:00", "Mon,11:30,12:30", 6},
		{"break,%s,45 in 09:00-11:30", "Mon,10:45,11:45", "Mon,10:30,11:30", 1},
		{"same day,A; B,", "Mon,11:00,12:00", "Tue,11:00,12:00", 1},
		{"different days,A; B,", "Tue,11:00,12:00", "Mon,11:00,12:00", 1},
		{"same start,A; B,", "Tue,09:00,10:00", "Tue,11:00,12:00", 1},
		{"together,A; B,", "Mon,09:00,10:00", "Mon,11:00,12:00", 1},
		{"not together,A; B,", "Mon,11:00,12:00", "Mon,09:30,10:30", 1},
		{"back to back,A; B,", "Mon,10:10,11:00", "Mon,11:00,12:00", 1},
		{"in order,A; B,", "Mon,11:00,12:00", "Mon,08:00,09:00", 1},
		{"min days apart,A; B,2", "Wed,09:00,10:00", "Tue,09:00,10:00", 1},
		{"min days,A; B,2", "Tue,11:00,12:00", "Mon,11:00,12:00", 1},
	} {
		for whom, people := range map[string]int{"T": 1, "teachers": 1, "S": 1, "Cohort": 3, "students": 4} {
			rule, courses := fmt.Sprintf(c.rule, whom), "course,pattern,teachers,cohorts\nA,a,T,S; Cohort\nB,b,T,S; Cohort"
			if personal := rule == strings.Replace(c.rule, "%s", whom, 1); !personal && whom != "T" {
				continue
			} else if !personal {
				rule, courses = c.rule, "course,pattern,cohorts\nA,a,S\nB,b,Cohort"
			}
			solve := func(weight, times string) (string, model.Score) {
				p, result := solved(t, "rooms", "room,capacity\nR1,9\nR2,9", "courses", courses, "enrolments", "student,course,count\nS,,1\nCohort,,3",
					"patterns", "pattern,days,start,end,weight\na,Mon,09:00,10:00,\n"+times, "rules", "rule,for,value,weight\n"+rule+","+weight)
				if place := result.Best[1]; place.Placed() {
					when := p.When(1, place.Slot)
					return fmt.Sprintf("%v,%v,%v", when.Days, when.Start, when.End), result.Score
				}
				return "", result.Score
			}
			both, twin := "b,"+c.breaks+",\nb,"+c.keeps+",1", "b,"+c.breaks+","
			for _, weight := range []string{"", "7"} {
				if got, score := solve(weight, both); got != c.keeps || !score.Feasible() || score.Soft != 1 {
					t.Errorf("%s,%s: B meets at %q, with %+v", rule, weight, got, score)
				}
			}
			if _, score := solve("", twin); score.Feasible() {
				t.Errorf("%s: the twin is feasible", rule)
			}
			if _, score := solve("7", twin); !score.Feasible() || score.Soft != 7*c.units*people {
				t.Errorf("%s,7: the twin has %+v", rule, score)
			}
		}
	}
}

// A and B meet on different days, so only their rooms are to be chosen. A is in Large.
func TestEachRuleOnRoomsForcesItsAnswer(t *testing.T) {
	for _, c := range []struct {
		rule, keeps, breaks string
		units               int
	}{{"same room,A; B", "Large", "Exact", 1}, {"spare seats,B", "Exact", "Large", 4}, {"overfull,courses", "Exact", "Small", 2}} {
		solve := func(weight, rooms string) (string, model.Score) {
			p, result := solved(t, "rooms", "room,capacity\nSmall,3\nExact,5\nLarge,9", "enrolments", "student,course,count\nY,A; B,5",
				"courses", "course,day,start,rooms\nA,Mon,9:00,Large\nB,Tue,9:00,"+rooms, "rules", "rule,for,weight\n"+c.rule+","+weight)
			return words.Room(p, result.Best[1].Room), result.Score
		}
		for _, weight := range []string{"", "7"} {
			if got, score := solve(weight, c.breaks+"; "+c.keeps+" (1)"); got != c.keeps || !score.Feasible() || score.Soft != 1 {
				t.Errorf("%s,%s: B is in %s, with %+v", c.rule, weight, got, score)
			}
		}
		if _, score := solve("", c.breaks); score.Feasible() {
			t.Errorf("%s: the twin is feasible", c.rule)
		}
		if _, score := solve("7", c.breaks); !score.Feasible() || score.Soft != 7*c.units {
			t.Errorf("%s,7: the twin has %+v", c.rule, score)
		}
	}
}

func TestColumnsAndTablesForceTheirAnswers(t *testing.T) {
	const (
		oneRoom, twoRooms = "room,capacity\nR1,9", "room,capacity,building\nR1,9,North\nR2,9,South"
		oneHour, twoHours = "day,start,end\nMon,9:00,10:00", "day,start,end\nMon,9:00,10:00\nMon,10:10,11:00"
		one, four         = "student,course\nS,A; B", "student,course\nS1,A\nS2,A\nS3,A\nS4,A"
	)
	// Varied has a table's name, its start, and then its end in the problem and in the twin.
	for name, c := range map[string]struct {
		tables []string
		varied [4]string
		soft   int
	}{
		"clash":           {[]string{"rooms", twoRooms, "week", oneHour, "courses", "course\nA\nB", "enrolments", one}, [4]string{"rules", "rule,for,weight\nclash,S,", "7", ""}, 7},
		"rather not":      {[]string{"rooms", oneRoom, "week", twoHours, "courses", "course\nA\nB", "enrolments", one}, [4]string{"unavailable", "who,day,to,weight\nS,Mon,10:00,", "7", ""}, 7},
		"travel":          {[]string{"rooms", twoRooms, "week", twoHours, "courses", "course,rooms\nA,North\nB,South", "enrolments", one}, [4]string{"travel", "from,to,minutes\nSouth,North,", "10", "11"}, 0},
		"weeks":           {[]string{"rooms", oneRoom, "week", oneHour, "enrolments", one}, [4]string{"courses", "course,weeks\nA,odd\nB,", "odd or even", "odd or 1-6"}, 0},
		"no room":         {[]string{"rooms", oneRoom, "week", oneHour, "enrolments", four}, [4]string{"courses", "course,rooms\nA,\nB,", "none", ""}, 0},
		"minutes":         {[]string{"rooms", oneRoom, "week", twoHours, "enrolments", one}, [4]string{"courses", "course,minutes\nA,\nB,", "70", "71"}, 0},
		"pins":            {[]string{"rooms", oneRoom, "week", twoHours, "enrolments", one}, [4]string{"courses", "course,day,start\nA,Mon,9:00\nB,Mon,", "10:10", "9:00"}, 0},
		"limit":           {[]string{"rooms", oneRoom, "week", twoHours, "enrolments", four}, [4]string{"courses", "course,limit\nA,", "2", "1"}, 0},
		"also":            {[]string{"rooms", twoRooms, "week", oneHour, "courses", "course,also\nA,X\nB,Y"}, [4]string{"enrolments", "student,course\nS,A; ", "X", "Y"}, 0},
		"a cohort in two": {[]string{"rooms", oneRoom, "week", twoHours, "courses", "course,section,cohorts\nA,1,Y\nA,2,Y"}, [4]string{"enrolments", "student,course,count\nY,,", "18", "19"}, 0},
		"chosen sections": {
			[]string{"rooms", twoRooms, "week", twoHours, "courses", "course,section,day,start\nA,1,Mon,9:00\nA,2,Mon,10:10\nB,,Mon,9:00"},
			[4]string{"enrolments", "student,course,section\nS,B,\nS,A,", "2", "1"}, 0,
		},
		"with": {
			[]string{"rooms", twoRooms, "week", twoHours, "enrolments", "student,course,part,section\nS,A,Lec,1"},
			[4]string{"courses", "course,part,section,start,with\nA,Lec,1,9:00\nA,Lec,2,10:10\nA,Lab,x,9:00,", "Lec 2\nA,Lab,y,10:10,Lec 1", "Lec 1\nA,Lab,y,10:10,Lec 2"}, 0,
		},
		"meetings on one day": {
			[]string{"rooms", oneRoom, "courses", "course,meetings\nA,2", "enrolments", four, "unavailable", "who,day\nA,Tue-Fri"},
			[4]string{"rules", "rule,for,value\n", "min days,A,1", "same room,A,"}, 0,
		},
	} {
		for twin, end := range c.varied[2:] {
			_, result := solved(t, append([]string{c.varied[0], c.varied[1] + end}, c.tables...)...)
			if score := result.Score; score.Feasible() != (twin == 0) || twin == 0 && score.Soft != c.soft {
				t.Errorf("%s, ending in %q: got %+v", name, end, score)
			}
		}
	}
}
