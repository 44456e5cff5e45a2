//go:build js && wasm

package board

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// calendarColumns are the periods of the calendar on show, or the hours that its classes can use.
func (b *Board) calendarColumns() model.Week {
	p := b.loaded
	if b.painting() {
		return p.Week
	}
	var courses []int
	for _, event := range b.Workspace.EventsOf(b.view, b.timetable()) {
		courses = append(courses, p.Events[event].Course)
	}
	for index := 0; b.style.ByClock && b.view.Kind == workspace.Room && index < len(p.Courses); index++ {
		rooms := p.Courses[index].Rooms
		if len(rooms) == 0 && !p.Courses[index].NoRoom || slices.ContainsFunc(rooms, func(option model.RoomOption) bool { return option.Room == b.view.Index }) {
			courses = append(courses, index)
		}
	}
	if b.hold != nil {
		courses = append(courses, p.Events[b.hold.Event].Course)
	}
	return b.style.ColumnsFor(courses)
}

// calendar is one subject's week.
func (b *Board) calendar() app.UI {
	const periodHeight, tallest, laneWidth, narrowestDay = 2.7, 120, 4.6, 6.5 // rem
	periods, blocks, marks := b.calendarColumns(), b.blocksIn(model.None), b.marks()
	face, clashing, avoided := newClockFace(periods), b.clashing(), b.avoided()
	columns := []app.UI{app.Div().Class("hours").Aria("hidden", true).Body(app.Div().Class("name"), app.Div().Class("periods").Body(face.hours(periods)...))}
	for _, day := range periods.Days() {
		cells := b.calendarCells(periods, day, face)
		if !b.painting() {
			cells = append(cells, b.paintCells(day.Weekday, face, avoided)...)
		}
		for _, block := range blocks {
			if block.Day == day.Weekday {
				cells = append(cells, b.calendarEvent(block, face, marks[block.Event]).
					Class(when(clashing[block.Event], "clash"), when(b.overlapsAny(block.Period, avoided), "unwanted")).Disabled(b.painting()))
			}
		}
		if b.painting() {
			cells = append(cells, b.paintCells(day.Weekday, face, avoided)...)
		}
		for _, spot := range b.cursorSpots() {
			if spot.Day == day.Weekday && (b.hold != nil || b.pointer.byKeys && !b.painting()) {
				cells = append(cells, app.Div().Class("outline", when(spot.Day == b.cursor.Day, "cursor")).Attr("style", face.span(spot.Start, spot.End)))
			}
		}
		column := app.Div().Class("day").Role("group").Aria("label", day.Weekday.String()).DataSet("weekday", int(day.Weekday))
		if b.style.ByClock {
			width := max(narrowestDay, laneWidth*float64(grid.Depth(blocks, model.DaysOf(day.Weekday))))
			column.Attr("style", fmt.Sprintf("flex-basis:%.1[1]frem;min-width:%.1[1]frem", width))
		}
		columns = append(columns, column.Body(app.H3().Class("name").Text(day.Weekday.String()), app.Div().Class("periods").Body(cells...)))
	}
	height := min(periodHeight*float64(face.last-face.first)/float64(face.shortest), tallest)
	return app.Section().Class("board-view", "board-calendar", when(b.style.ByClock, "by-clock"), when(b.painting(), "painting")).TabIndex(0).Role("application").
		Aria("label", "Week of "+b.view.Name(b.loaded)).Aria("describedby", "board-keys").Body(
		app.Div().Class("week").Style("min-height", fmt.Sprintf("%.1frem", height)).Body(columns...),
	)
}

// avoided gives the weights of the "rather not" periods that the calendar shows, by slot.
func (b *Board) avoided() map[int]int {
	if b.asList || b.hold != nil {
		return nil
	}
	return workspace.RatherNot(b.problem(), b.view)
}

func (b *Board) overlapsAny(period model.Period, avoided map[int]int) bool {
	for slot := range avoided {
		if grid.Overlap(b.loaded.Week[slot], period) {
			return true
		}
	}
	return false
}

// clashing holds the classes of the student on show that clash without breaking a rule.
// Lying side by side does not tell: classes that take turns do too.
func (b *Board) clashing() map[int]bool {
	if b.view.Kind != workspace.Student || b.facts.solving || b.proposal != nil || b.Workspace.Score().StudentConflicts == 0 {
		return nil
	}
	events := map[int]bool{}
	for _, clash := range b.facts.indexed().ClashesAmong(b.Workspace.EventsOf(b.view, b.timetable())) {
		events[clash.Events[0]], events[clash.Events[1]] = true, true
	}
	return events
}

// calendarCells are what lies under a day's classes: its periods and closures, or the held event's verdicts.
func (b *Board) calendarCells(periods model.Week, day model.Day, face clockFace) []app.UI {
	var cells []app.UI
	cell := func(period model.Period) app.HTMLDiv {
		return app.Div().Class("period").Attr("style", face.span(period.Start, period.End))
	}
	if b.hold != nil {
		for index, period := range b.hand.Cells {
			if period.Day == day.Weekday {
				cells = append(cells, b.withVerdict(cell(period).DataSet("slot", index), index))
			}
		}
		return cells
	}
	for index := day.First; index < day.First+day.Periods; index++ {
		cells = append(cells, cell(periods[index]).DataSet("slot", index))
	}
	for _, closure := range b.closuresOf(b.view) {
		if closure.Day == day.Weekday && closure.Start < face.last && closure.End > face.first {
			cells = append(cells, cell(closure.Period).Class("closed", when(closure.Partial, "partly")).
				Title("Unavailable"+b.inWeeks(closure.Weeks)).Body(app.Span().Text(when(closure.Partial, "Closed "+b.style.WeeksMark(closure.Day, closure.Weeks)))))
		}
	}
	return cells
}

func (b *Board) withVerdict(cell app.HTMLDiv, index int) app.UI {
	place, verdict := b.placesIn(index, model.None)[0], b.cellVerdict(index, model.None)
	text := wordFor(verdict)
	if verdict.State == overview.Free && place.Room != b.hold.From().Room {
		text += " · " + words.Room(b.loaded, place.Room)
	}
	return cell.Class(stateClasses[verdict.State]).Body(app.Span().Text(text+when(verdict.More, " …")), app.Span().Hidden(verdict.Who == "").Text(verdict.Who))
}
