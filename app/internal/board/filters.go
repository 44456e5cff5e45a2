//go:build js && wasm

package board

import (
	"cmp"
	"slices"
	"time"

	"slotwise/app/internal/board/overview"
	"slotwise/app/internal/workspace"
	"slotwise/solver/model"
)

// shownDays are the overview's: those picked, or else those that it opens on.
func (b *Board) shownDays() model.DaySet {
	all := b.style.Days()
	return cmp.Or(b.days&all, b.stage.fitting.opening&all, all)
}

func (b *Board) pickDays(days model.DaySet) {
	if b.days = days; b.zoom == overview.Fitted {
		b.zoom = overview.Readable
	}
}

func (b *Board) fitWeek() {
	b.days = b.style.Days()
	b.toggleZoom(overview.Fitted)
}

func (b *Board) toggleZoom(zoom overview.Zoom) {
	if b.zoom == zoom {
		zoom = overview.Readable
	}
	b.zoom, b.stage.reveal = zoom, true
}

// showDay turns the overview to a day that it lacks, and reports whether it had to.
func (b *Board) showDay(day time.Weekday) bool {
	if b.shownDays().Has(day) {
		return false
	}
	b.days = model.DaysOf(day)
	return true
}

// keepFilters drops those that an updated problem has no use for.
func (b *Board) keepFilters() {
	f, g := &b.filter, b.style.Grid
	f.Week &= g.Weeks
	f.Building = when(slices.Contains(g.Buildings.Names, f.Building), f.Building)
	f.Department = when(slices.Contains(g.Departments.Names, f.Department), f.Department)
}

// uncover drops the filters that hide an event.
func (b *Board) uncover(event int) {
	f, place := &b.filter, b.timetable()[event]
	if !place.Placed() {
		return
	}
	f.Week &= b.loaded.When(event, place.Slot).Weeks
	if b.view.Kind == workspace.Everything {
		f.Building = when(b.style.Buildings.Has(f.Building, place.Room), f.Building)
		f.Department = when(b.arrangement().Wanted(event), f.Department)
	}
}

// eventsToPin lists the view's events, in the overview those of its building and department, and says which they are.
func (b *Board) eventsToPin() (events []int, scope string) {
	f, t := b.filter, b.Workspace.Timetable()
	events = b.Workspace.EventsOf(b.view, t)
	if !b.showsOverview() {
		return events, " in this view"
	}
	events = slices.DeleteFunc(events, func(event int) bool {
		return !b.style.Buildings.Has(f.Building, t[event].Room) || !b.arrangement().Wanted(event)
	})
	scope = when(f.Department != "", " of "+f.Department) + when(f.Building != "", " in "+f.Building)
	if b.shownDays() != b.style.Days() || f.Week != 0 {
		return events, scope + ", on whatever day they meet"
	}
	return events, cmp.Or(scope, " in this view")
}
