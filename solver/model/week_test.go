package model_test

import (
	"slices"
	"testing"
	"time"

	"slotwise/solver/model"
)

func TestDaysAndLabels(t *testing.T) {
	week := college().Week
	if want := []model.Day{{Weekday: time.Monday, Periods: 5}, {Weekday: time.Tuesday, First: 5, Periods: 3}}; !slices.Equal(week.Days(), want) {
		t.Errorf("got %v", week.Days())
	}
	if usual := model.DefaultWeek(); len(usual) != 45 || usual.Label(0) != "Mon 09:00" || usual.Label(44) != "Fri 17:00" {
		t.Errorf("the default week is %v", usual)
	}
}

func TestAGapOfOverFifteenMinutesIsABreak(t *testing.T) {
	week := model.Week{{Start: 0, End: 45}, {Start: 60, End: 104}, {Start: 120, End: 180}}
	if !week.Fits(0, 2) || week.Fits(1, 2) || !week.Fits(2, 1) || week.Fits(2, 2) || week.Fits(model.None, 1) {
		t.Error("only the first two periods form a run")
	}
}

func TestSlotSetWorksAcrossWords(t *testing.T) {
	var a, b model.SlotSet
	a.Add(63)
	a.Add(5)
	b.Add(64)
	b.Add(model.MaxSlots - 1)
	a.Remove(5)
	set := a.Union(b)
	if got := slices.Collect(set.All()); !slices.Equal(got, []int{63, 64, model.MaxSlots - 1}) || set.Len() != 3 || a.Has(64) {
		t.Errorf("got %v", got)
	}
	if !set.HasAny(61, 3) || set.HasAny(60, 3) || !set.HasAny(model.MaxSlots-1, 50) {
		t.Error("HasAny must cover exactly its range")
	}
}

func TestMovedLeavesOutEventsThatHadNoPlace(t *testing.T) {
	if got := inHall(0, 2, model.None, 3).Moved(inHall(0, 1, 2, model.None)); !slices.Equal(got, []int{1, 2}) {
		t.Errorf("got %v", got)
	}
}
