package grid

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"slotwise/solver/model"
)

const (
	mon, tue, wed, sat = model.DaySet(1), model.DaySet(2), model.DaySet(4), model.DaySet(32)
	all, odd, even     = model.WeekSet(0xff), model.WeekSet(0x55), model.WeekSet(0xaa)
)

// at takes its times as 930 for 09:30.
func at(days model.DaySet, start, end model.Clock, weeks model.WeekSet) model.Time {
	return model.Time{Days: days, Start: start/100*60 + start%100, End: end/100*60 + end%100, Weeks: weeks}
}

// termOf has two rooms, and a class for each list of times. Each is at its first, in the first room.
func termOf(classes ...[]model.Time) (*model.Problem, model.Timetable) {
	p := &model.Problem{Weeks: all.Len(), Rooms: make([]model.Room, 2)}
	for _, times := range classes {
		course := model.Course{Meetings: 1, Length: 1}
		for _, when := range times {
			course.Times = append(course.Times, model.TimeOption{Time: when})
		}
		p.Courses = append(p.Courses, course)
	}
	p.Week, p.Events = model.WeekCovering(p.Courses), model.EventsOf(p.Courses)
	return p, make(model.Timetable, len(classes))
}

func fixed(times ...model.Time) (*model.Problem, model.Timetable) {
	return termOf(slices.Collect(slices.Chunk(times, 1))...)
}

func spell(periods model.Week) string {
	var parts []string
	for slot, period := range periods {
		parts = append(parts, periods.Label(slot)+"-"+period.End.String())
	}
	return fmt.Sprint(parts)
}

func lanesOf(blocks []Block) string {
	var parts []string
	for _, block := range blocks {
		parts = append(parts, fmt.Sprintf("%d:%d/%d", block.Event, block.Lane.Index, block.Lane.Of))
	}
	return fmt.Sprint(parts)
}

func expect[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func TestOnlyHoursThatAClassCanUseGetColumns(t *testing.T) {
	p, _ := fixed(at(mon|wed, 930, 1045, all), at(mon, 1400, 1500, all), at(sat, 2300, 2400, all))
	g := New(p)
	expect(t, "columns", spell(g.Columns), "[Mon 09:00-10:00 Mon 10:00-11:00 Mon 14:00-15:00 Wed 09:00-10:00 Wed 10:00-11:00 Sat 23:00-24:00]")
	own := g.ColumnsFor([]int{0})
	start, end := Extent(own)
	expect(t, "a calendar", fmt.Sprint(len(own.Days()), start, end), "2 09:00 17:00")
	expect(t, "days of a calendar with a weekend", len(g.ColumnsFor([]int{2}).Days()), 3)
}

func TestClassesThatTakeTurnsLieSideBySideUntilAWeekIsPicked(t *testing.T) {
	p, timetable := fixed(at(mon, 900, 1100, even), at(mon, 900, 1100, odd), at(mon|wed, 1100, 1150, all))
	g := New(p)
	expect(t, "all weeks", lanesOf(g.Arrange(timetable, Filter{}).In(0)), "[1:0/2 0:1/2 2:0/1 2:0/1]")
	expect(t, "week 2", lanesOf(g.Arrange(timetable, Filter{Week: 2}).In(0)), "[0:0/1 2:0/1 2:0/1]")
	expect(t, "Monday's row", g.Arrange(timetable, Filter{}).Rows(mon)[0], Row{0, 2})
	expect(t, "Wednesday's row", g.Arrange(timetable, Filter{}).Rows(wed)[0], Row{0, 1})
}

func TestEventsThatClashOnPeriodsGetLanesOfTheirOwn(t *testing.T) {
	p := &model.Problem{Week: model.DefaultWeek(), Rooms: make([]model.Room, 1)}
	var timetable model.Timetable
	// The last two would overlap if Monday's last class ran on into Tuesday.
	for _, span := range [][2]int{{0, 2}, {0, 1}, {1, 1}, {8, 2}, {9, 1}} {
		p.Courses = append(p.Courses, model.Course{Meetings: 1, Length: span[1]})
		timetable = append(timetable, model.Place{Slot: span[0]})
	}
	p.Events = model.EventsOf(p.Courses)
	expect(t, "lanes", lanesOf(New(p).Arrange(timetable, Filter{}).In(0)), "[0:0/2 1:1/2 2:1/2 3:0/1 4:0/1]")
}

func TestRowsFollowTheFiltersAndEndWithTheClassesThatHaveNoRoom(t *testing.T) {
	p, timetable := fixed(at(mon, 900, 1000, all), at(mon, 900, 1000, all), at(mon, 930, 1030, all))
	p.Rooms[0].Building, p.Rooms[1].Building = "North", "South"
	p.Courses[0].Department, p.Courses[1].Department = "Art", "Law"
	for _, class := range []int{1, 2} {
		p.Courses[class].NoRoom, timetable[class].Room = true, model.None
	}
	for filter, want := range map[Filter]string{
		{}: "[{0 1} {1 1} {-1 2}]", {Building: "South"}: "[{1 1}]", {Department: "Law"}: "[{-1 2}]", {Building: "South", Department: "Art"}: "[{1 1}]",
	} {
		expect(t, fmt.Sprint(filter), fmt.Sprint(New(p).Arrange(timetable, filter).Rows(mon)), want)
	}
	expect(t, "widest", fmt.Sprint(Widest([]Row{{1, 3}, {-1, 1}}, []Row{{0, 1}, {1, 2}, {-1, 2}})), "[{0 1} {1 3} {-1 2}]")
}

func TestWeeksAreOfferedAndMarkedOnlyWhereTheyDiffer(t *testing.T) {
	const holiday = all &^ 8
	p, _ := fixed(at(mon, 900, 1000, holiday), at(tue, 900, 1000, holiday))
	expect(t, "weeks, all alike", New(p).Weeks, 0)
	p.Rooms[0].Closed = []model.Time{at(mon, 900, 1000, 1)}
	expect(t, "weeks, with a closure in one", New(p).Weeks, holiday)
	for weeks, want := range map[model.WeekSet]string{
		holiday: "", all: "", odd: "odd", even: "even", even & holiday: "even", 7: "wk 1-3", 4: "wk 3", 0b1010_1101: "5 wks",
	} {
		expect(t, "the mark of "+weeks.String(), New(p).WeeksMark(time.Monday, weeks), want)
	}
	p, _ = fixed(at(mon, 900, 1000, holiday), at(tue, 900, 1000, all), at(wed, 900, 1000, odd))
	g := New(p)
	expect(t, "a Monday off", g.WeeksMark(time.Monday, holiday), "")
	expect(t, "a Tuesday off", g.WeeksMark(time.Tuesday, holiday), "wk 1-3,5-8")
	expect(t, "a day of fortnightly classes", g.WeeksMark(time.Wednesday, odd), "odd")
	p, _ = fixed(at(mon, 900, 1000, model.FirstWeeks(14)))
	expect(t, "a holiday in a long term", New(p).WeeksMark(time.Monday, model.FirstWeeks(14)&^2), "")
}

func TestClosuresAreMergedAndFollowTheWeek(t *testing.T) {
	p, _ := fixed(at(mon, 900, 1200, all))
	g, closed := New(p), []model.Time{at(mon, 900, 1000, odd), at(mon, 900, 1000, even), at(mon, 1000, 1100, 1)}
	var unavailable model.SlotSet
	unavailable.Add(2)
	for week, want := range map[model.WeekSet]string{0: "[11:00 false 09:00 false 10:00 true]", 1: "[11:00 false 09:00 false 10:00 false]", 2: "[11:00 false 09:00 false]"} {
		var got []any
		for _, closure := range g.Closures(unavailable, closed, week) {
			got = append(got, closure.Start, closure.Partial)
		}
		expect(t, "week "+week.String(), fmt.Sprint(got), want)
	}
}

func TestEveryTimeOfAClassHasACellOnEachOfItsDays(t *testing.T) {
	p, _ := termOf([]model.Time{at(mon|wed, 900, 1015, all), at(mon, 900, 1130, odd), at(mon, 930, 1045, all), at(wed, 1400, 1515, all)})
	targets := New(p).Targets(0)
	expect(t, "cells", spell(targets.Cells), "[Mon 09:00-09:30 Mon 09:30-10:45 Wed 09:00-10:15 Wed 14:00-15:15]")
	expect(t, "slots", fmt.Sprint(targets.Slots), "[[0 1] [2] [0] [3]]")
	for minute, want := range map[model.Clock]int{9*60 - 5: 2, 10 * 60: 2, 12 * 60: model.None, 14 * 60: 3} {
		expect(t, "the cell at "+minute.String(), targets.Near(model.Period{Day: time.Wednesday, Start: minute}), want)
	}
	expect(t, "the first time on Wednesday", targets.Of(0, model.Period{Day: time.Wednesday}), 2)
}

func TestArrowKeysReachEveryClass(t *testing.T) {
	p, timetable := fixed(at(mon, 900, 920, all), at(mon, 930, 950, all), at(mon|wed, 1100, 1150, all), at(mon, 1000, 1100, all))
	timetable[3].Room = 1
	g := New(p)
	blocks := g.Arrange(timetable, Filter{}).In(0)
	stops := g.Stops(g.Columns, blocks)
	var met []any
	for stop := range stops {
		expect(t, "the next stop", Along(stops, stops[stop], 1), min(stop+1, len(stops)-1))
		met = append(met, EventsAt(blocks, stops[stop]))
	}
	expect(t, "events", fmt.Sprint(met), "[[0] [1] [] [2] [2]]")
	expect(t, "the next day", stops.Label(Across(stops, stops[0], 1, 0)), "Wed 11:00")
	expect(t, "the end of the day", stops.Label(Across(stops, stops[0], 0, 9)), "Mon 11:00")
}

func TestGroupsAreGuessedOnlyFromNamesThatSuggestThem(t *testing.T) {
	for want, names := range map[string][]string{
		"[Old Arts Science] []": {"Science 204", "Science 1", "Science B12", "Old Arts 3", "Old Arts 4", "Old Arts 5", "Hall"},
		"[BIO MATH] [BIO MATH]": {"MATH101", "MATH102", "MATH 2", "BIO1", "BIO2", "BIO-3"},
		"[] []":                 {"ALG1", "BIO1", "CHE2", "Room 1", "Room 2", "Room 3"},
	} {
		p := &model.Problem{Week: model.DefaultWeek()}
		for _, name := range names {
			p.Rooms, p.Courses = append(p.Rooms, model.Room{Name: name}), append(p.Courses, model.Course{Name: name})
		}
		g := New(p)
		expect(t, names[0], fmt.Sprint(g.Buildings.Names, g.Departments.Names), want)
	}
}
