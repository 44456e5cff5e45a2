//go:build js && wasm

package board

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// shownDays are the overview's: those picked, or else those that it opens on.
func (b *Board) shownDays() model.DaySet {
	all := b.style.Days()
	return cmp.Or(b.days&all, b.stage.fitting.opening&all, all)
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
	if b.showsOverview() {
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

// needsFilters reports whether the overview holds too much to take in at once.
func (b *Board) needsFilters() bool {
	const manyRooms, manyNumbered = 20, 60
	g := b.style.Grid
	if g.Problem.Numbered {
		return len(g.Rooms) > manyNumbered
	}
	named := slices.ContainsFunc(g.Problem.Rooms, func(room model.Room) bool { return room.Building != "" })
	return g.ByClock || len(g.Rooms) > manyRooms || named && g.Buildings.Names != nil || b.days != 0 || b.filter != grid.Filter{} || b.weekOverflows()
}

func (b *Board) weekOverflows() bool { return b.laidOut() && !b.stage.fitting.weekFits }

// filterBar narrows the overview to a day, a week, a building or a department.
func (b *Board) filterBar() app.UI {
	if b.asList || !b.needsFilters() {
		return app.Div().Hidden(true)
	}
	return app.Div().Class("board-filters").Body(
		b.dayButtons(),
		b.zoomButton("Fit width", overview.Fitted).Class("small").Title("Bring every hour on screen, and leave out the names that do not fit").
			Hidden(!b.weekOverflows() && b.zoom != overview.Fitted),
		b.weekPicker(),
		b.picker("building", "All buildings", b.style.Buildings.Names, b.filter.Building),
		b.picker("department", "All departments", b.style.Departments.Names, b.filter.Department),
		app.P().Class("muted").Text(b.filterNote()),
	)
}

// dayButtons also count the held event's free places, since a day that is not on show may have the best.
func (b *Board) dayButtons() app.UI {
	all, shown := b.style.Days(), b.shownDays()
	button := func(text string, days model.DaySet) app.HTMLButton {
		return b.button(text, func() { b.days = days }).Class("small").Aria("pressed", days == shown)
	}
	buttons := []app.UI{button("Whole week", all)}
	for _, day := range b.style.Columns.Days() {
		free := 0
		if b.hold != nil && shown != all {
			for _, place := range b.hand.free {
				if b.loaded.When(b.hold.Event, place.Slot).Days.Has(day.Weekday) {
					free++
				}
			}
		}
		buttons = append(buttons, button(day.Weekday.String()[:3], model.DaysOf(day.Weekday)).
			DataSet("day", int(day.Weekday)).DataSet("free", when(free > 0, strconv.Itoa(free))))
	}
	return app.Div().Class("board-days").Role("group").Aria("label", "Days").Body(buttons...)
}

func (b *Board) filterNote() string {
	if !b.laidOut() {
		return ""
	}
	shown := slices.DeleteFunc(slices.Clone(b.stage.layout.Rows), func(row grid.Row) bool { return row.Room == model.None })
	switch all := len(b.loaded.Rooms); {
	case b.hold != nil && b.pointer.dragging && b.shownDays() != b.style.Days():
		return "Drag over a day to see its free places"
	case b.hold != nil && len(shown) < all:
		return "Only the rooms that suit it"
	case len(shown) < all:
		return fmt.Sprintf("%s of %s", words.Thousands(len(shown)), words.Count(all, "room"))
	}
	return ""
}

func weekName(week int) string { return "Week " + strconv.Itoa(week+1) }

func (b *Board) weekPicker() app.UI {
	var names []string
	chosen := ""
	for week := range model.MaxWeeks {
		if b.style.Weeks.Has(week) && !b.asList {
			names, chosen = append(names, weekName(week)), chosen+when(b.filter.Week.Has(week), weekName(week))
		}
	}
	return b.picker("week", "All weeks", names, chosen)
}

// picker is a filter's list, or nothing if there is nothing to pick.
func (b *Board) picker(name, all string, names []string, chosen string) app.UI {
	if len(names) == 0 {
		return app.Span().Hidden(true)
	}
	options := []app.UI{app.Option().Selected(chosen == "").Text(all)}
	for _, name := range names {
		options = append(options, app.Option().Selected(name == chosen).Text(name))
	}
	return app.Select().Name(name).Class("board-picker", when(chosen != "", "set")).Aria("label", "Show one "+name).OnChange(b.onPick).Body(options...)
}

func (b *Board) onPick(ctx app.Context, _ app.Event) {
	index := ctx.JSSrc().Get("selectedIndex").Int() - 1
	nameIn := func(groups grid.Groups) string {
		if index < 0 || index >= len(groups.Names) {
			return ""
		}
		return groups.Names[index]
	}
	switch ctx.JSSrc().Get("name").String() {
	case "building":
		b.filter.Building = nameIn(b.style.Buildings)
	case "department":
		b.filter.Department = nameIn(b.style.Departments)
	default:
		weeks := b.style.Weeks
		for range index {
			weeks &= weeks - 1
		}
		if b.filter.Week = weeks & -weeks; index < 0 {
			b.filter.Week = 0
		}
	}
	b.repaint()
}
