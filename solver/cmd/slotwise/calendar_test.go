package main_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

func TestCalendarsUpdateFromOneRunToTheNext(t *testing.T) {
	f := newFolder(t)
	for name, content := range map[string]string{
		"rooms.csv": "room,capacity\nHall,50\nLab,40\n", "courses.csv": "course,meetings\nMATH101,1\n", "enrolments.csv": "student,course\n1,MATH101\n",
		"timetable.csv": "course,day,start,end,room\nMATH101,Monday,09:00,10:00,Hall\n",
	} {
		if err := os.WriteFile(filepath.Join(f.dir, name), []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	value := func(file, name string) string {
		return regexp.MustCompile(`(?s)BEGIN:VEVENT.*?\n` + name + `\b.*?:(.*?)\r`).FindStringSubmatch(f.read(file))[1]
	}
	sequence := func(file string) int {
		number, _ := strconv.Atoi(value(file, "SEQUENCE"))
		return number
	}
	f.run(0, "check rooms.csv courses.csv enrolments.csv timetable.csv --term-start 2027-03-15 --time-zone Europe/Prague --only Hall -o 1.ics -o t.slotwise", "-2027a;")
	f.run(0, "solve rooms.csv courses.csv enrolments.csv --from timetable.csv --close Hall --steps 100 --workers 1 --term-start 2027-03-08 --only Hall -o 2.ics")
	f.run(0, "check t.slotwise --term-start 2027-03-29 -o 3.ics -o 3.zip")
	if uid := value("1.ics", "UID"); value("2.ics", "UID") != uid || value("3.ics", "UID") != uid || value("2.ics", "STATUS") != "CANCELLED" ||
		sequence("1.ics") >= sequence("2.ics") || sequence("2.ics") >= sequence("3.ics") {
		t.Errorf("got:\n%s%s%s", f.read("1.ics"), f.read("2.ics"), f.read("3.ics"))
	}
	if strings.Contains(f.read("2.ics"), "TZID") || !strings.Contains(f.read("3.ics"), "DTSTART;TZID=Europe/Prague:20270329T090000") || !strings.Contains(f.read("3.zip"), "Lab.ics") {
		t.Errorf("want no zone, then the project's, and a calendar for each room:\n%s%s", f.read("2.ics"), f.read("3.ics"))
	}
	f.run(0, "check t.slotwise --calendar-id other --time-zone none -o 4.ics")
	if value("4.ics", "UID") == value("1.ics", "UID") || strings.Contains(f.read("4.ics"), "TZID") {
		t.Errorf("got:\n%s", f.read("4.ics"))
	}
	f.run(2, "check t.slotwise --time-zone Prague -o 5.ics", "Europe/Prague")
}
