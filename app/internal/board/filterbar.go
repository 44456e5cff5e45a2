//go:build js && wasm

package board

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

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
	// A name such as "Laboratory 2" need not start with a building.
	buildings := "All buildings"
	if b.style.Buildings.Guessed {
		buildings = "All room groups"
	}
	fitted := b.zoom == overview.Fitted
	return app.Div().Class("board-filters").Body(
		b.dayButtons(),
		b.button("Fit week", b.fitWeek).Class("quiet", "small").Aria("pressed", fitted).Hidden(!b.weekOverflows() && !fitted).
			Title("Bring the whole week on screen, and leave out the names that do not fit"),
		b.weekPicker(),
		b.picker("building", buildings, b.style.Buildings.Names, b.filter.Building),
		b.picker("department", "All departments", b.style.Departments.Names, b.filter.Department),
		app.P().Class("muted").Text(b.filterNote()),
	)
}

// dayButtons also count the held event's free places, since a day that is not on show may have the best.
func (b *Board) dayButtons() app.UI {
	all, shown := b.style.Days(), b.shownDays()
	button := func(text string, days model.DaySet) app.HTMLButton {
		return b.button(text, func() { b.pickDays(days) }).Class("small").Aria("pressed", days == shown)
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
