package main_test

import (
	"fmt"
	"strings"
	"testing"
)

// withTooMuch has one period for a student's two courses, and one course a seat short.
func (f folder) withTooMuch() folder {
	f.write("tight/rooms.csv", "room,capacity\nA,2\nB,2\n")
	f.write("tight/courses.csv", "course\nART\nBIO\n")
	f.write("tight/enrolments.csv", "student,course\nS1,ART\nS2,ART\nS3,ART\nS1,BIO\n")
	f.write("tight/week.csv", "day,start,end\nMonday,09:00,10:00\n")
	return f
}

func TestAllowingPlacesEverythingAndSaysWhatWasGivenUp(t *testing.T) {
	f := newFolder(t).withTooMuch()
	f.run(1, "diagnose tight", "--allow clashes,overfull")
	f.run(1, "solve tight --allow overfull"+briefly, "solve with --allow clashes,overfull")
	f.run(1, "solve tight --allow clashes"+briefly, "solve with --allow clashes,overfull")
	f.run(0, "diagnose tight --allow clashes --allow overfull")
	const summary = "Given up: 1 student has a clash; 1 class is over its room by 1 seat."
	for range 2 { // the list of the first run lies among the inputs of the second
		f.run(0, "solve tight --allow clashes,overfull -o t.csv -o t.xlsx -o t.slotwise --given-up tight/given.csv"+briefly, summary)
	}
	if list := f.read("tight/given.csv"); !strings.Contains(list, "\nclash,S1,1,ART,") || !strings.Contains(list, "\nno seat,,1,ART,") {
		t.Errorf("got %s", list)
	}
	f.run(1, "check tight t.csv", "Broken rules")
	f.run(0, "check tight t.xlsx --allow overfull,clashes --explain", summary, "S1: ART (Mon 09:00, ", "lacks 1 seat")
	f.wantFields(f.run(0, "check t.slotwise --json", `"given_up":{"summary":"1 student has`), map[string]any{"student_conflicts": 1.0, "hard": 0.0})
	f.run(2, "solve tight --allow teachers", "expected clashes, overfull or clashes,overfull")
	f.run(2, "solve tight --given-up list.txt", "must end in .csv")
}

func TestAllowingIsNotSuggestedWhereItCannotHelp(t *testing.T) {
	f := newFolder(t).withTooMuch()
	f.write("tight/rooms.csv", "room,capacity\nA,9\nB,9\n")
	f.write("tight/courses.csv", "course,teachers\nART,Tutor\nBIO,Tutor\n")
	if r := f.run(1, "solve tight"+briefly); strings.Contains(r.stdout, "--allow") {
		t.Errorf("got %s", r.stdout)
	}
}

func TestALongReportIsSummarisedUnlessItIsWantedInFull(t *testing.T) {
	f := newFolder(t)
	courses, enrolments := "course,size\n", "student,course\n"
	for i := range 80 {
		courses, enrolments = courses+fmt.Sprintf("C%d,%d\n", i, 5+i/60*100), enrolments+fmt.Sprintf("S1,C%d\n", i)
	}
	f.write("full/rooms.csv", "room,capacity\nA,9\nB,9\n")
	f.write("full/courses.csv", courses)
	f.write("full/enrolments.csv", enrolments)
	f.write("stacked.sln", strings.Repeat("-1 -1\n", 40)+strings.Repeat("0 0\n", 40))
	const overbooked, tooLarge = "but the week has only 45 periods", "the largest room seats 9"
	for line, causes := range map[string][]string{
		"solve full" + briefly:   {overbooked, tooLarge, "No room suits: C60", "Students have another class: "},
		"check full stacked.sln": {overbooked, tooLarge, "Broken rules", "there is a free place"},
		"diagnose full":          {overbooked, tooLarge},
	} {
		brief, full := f.run(1, line, causes...), f.run(1, line+" --explain", overbooked, "C79")
		if strings.Count(brief.stdout, "\n") > 24 || strings.Count(full.stdout, "\n") < 40 {
			t.Errorf("%s printed:\n%s\nand in full:\n%s", line, brief.stdout, full.stdout)
		}
	}
	for flag, want := range map[string]int{"": 10, "--explain": 10, "--explain 12": 12, "--explain=0": 0} {
		if got := f.object(f.run(1, "check "+flag+" full stacked.sln --json"))["explanations"].([]any); len(got) != want {
			t.Errorf("%q gives %d explanations", flag, len(got))
		}
	}
}
