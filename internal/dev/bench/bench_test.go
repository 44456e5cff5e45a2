//go:build !js

package main

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func TestRenumberKeepsEachStudentsCoursesAndTheOrder(t *testing.T) {
	p, _, err := generate.University(generate.UniversityOptions{Meetings: 200, Rooms: 10, Students: 300, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	facts := func(p *model.Problem) (all []string) {
		for _, course := range p.Courses {
			for _, student := range course.Students {
				all = append(all, p.Students[student].Name+" takes "+course.Name)
			}
			for _, earlier := range course.After {
				all = append(all, p.Courses[earlier].Name+" before "+course.Name)
			}
		}
		return all
	}
	before, after := facts(p), facts(renumber(p, 2))
	if slices.Equal(before, after) {
		t.Error("nothing was renumbered")
	}
	slices.Sort(before)
	if slices.Sort(after); !slices.Equal(before, after) {
		t.Error("renumbering changed the problem")
	}
}

func TestSetsTakeTheirTermsFromThePublishedTables(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{
		"hard/a_10.tim.gz": "", "hard/a_2.tim": "", "soft/b.tim": "", "soft/notes.txt": "",
		"published-unplaced.tsv": "instance\tx\ty\na_2\t3.5\t1.25\n",
		"published-soft.tsv":     "instance\tx\tbest_known\nb\t30\t2\n",
	} {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	sets, err := findSets(dir)
	if err != nil || len(sets) != 2 {
		t.Fatalf("found %d sets, %v", len(sets), err)
	}
	if hard := sets[0]; hard.goal != solver.GoalFeasible || len(hard.instances) != 2 || hard.instances[0].published != "1.25" {
		t.Errorf("hard set: %+v", hard)
	}
	if soft := sets[1]; soft.goal != solver.GoalBest || soft.limit != time.Minute || len(soft.instances) != 1 || soft.instances[0].published != "30" {
		t.Errorf("soft set: %+v", soft)
	}
}

func TestRenumberKeepsATermsScore(t *testing.T) {
	for _, strict := range []bool{false, true} {
		p, planted, sections, err := generate.Term(generate.TermOptions{Classes: 120, Students: 600, Seed: 1, Strict: strict})
		if err != nil {
			t.Fatal(err)
		}
		p = p.WithSections(sections)
		shuffled, carried := renumber(p, 2), model.NewTimetable(len(planted))
		for event, place := range planted {
			if place.Room != model.None {
				place.Room = slices.IndexFunc(shuffled.Rooms, func(r model.Room) bool { return r.Name == p.Rooms[place.Room].Name })
			}
			carried[slices.IndexFunc(shuffled.Courses, func(c model.Course) bool { return c.Name == p.Courses[event].Name })] = place
		}
		if got, want := shuffled.Score(carried), p.Score(planted); got != want || slices.Equal(carried, planted) {
			t.Errorf("renumbered, the planted timetable scores %+v, want %+v", got, want)
		}
	}
}
