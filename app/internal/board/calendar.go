//go:build js && wasm

package board

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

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
	face := newClockFace(periods)
	columns := []app.UI{app.Div().Class("hours").Aria("hidden", true).Body(app.Div().Class("name"), app.Div().Class("periods").Body(face.hours(periods)...))}
	for _, day := range periods.Days() {
		cells := b.calendarCells(periods, day, face)
		for _, block := range blocks {
			if block.Day == day.Weekday {
				cells = append(cells, b.calendarEvent(block, face, marks[block.Event]))
			}
		}
		for _, spot := range b.cursorSpots() {
			if spot.Day == day.Weekday && (b.hold != nil || b.pointer.byKeys) {
				cells = append(cells, app.Div().Class("outline", when(spot.Day == b.cursor.Day, "cursor")).Attr("style", face.span(spot.Start, spot.End)))
			}
		}
		column := app.Div().Class("day").Role("group").Aria("label", day.Weekday.String()).DataSet("weekday", int(day.Weekday))
		if b.style.ByClock {
			column.Style("flex-basis", fmt.Sprintf("%.1frem", max(narrowestDay, laneWidth*float64(grid.Depth(blocks, model.DaysOf(day.Weekday))))))
		}
		columns = append(columns, column.Body(app.H3().Class("name").Text(day.Weekday.String()), app.Div().Class("periods").Body(cells...)))
	}
	height := min(periodHeight*float64(face.last-face.first)/float64(face.shortest), tallest)
	return app.Section().Class("board-view", "board-calendar", when(b.style.ByClock, "by-clock")).TabIndex(0).Role("application").
		Aria("label", "Week of "+b.view.Name(b.loaded)).Aria("describedby", "board-keys").Body(
		app.Div().Class("week").Style("min-height", fmt.Sprintf("%.1frem", height)).Body(columns...),
	)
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

func (b *Board) calendarEvent(block grid.Block, face clockFace, mark overview.Mark) app.UI {
	event, lane := block.Event, block.Lane
	course := b.loaded.CourseOf(event)
	detail := words.Room(b.loaded, block.Room)
	if b.view.Kind == workspace.Room {
		detail = b.teachersOf(event)
	}
	name := app.Strong().Text(when(mark&broken != 0, "! ") + course.Name)
	lines := []app.UI{app.Span().Body(name, app.Text(" "+detail)), app.Span().Text(course.Title)}
	if b.style.ByClock {
		// The most telling comes first, since a short class shows only its first lines.
		weeks := when(b.filter.Week == 0, b.style.WeeksMark(block.Day, block.Weeks))
		lines = []app.UI{
			app.Span().Class("head").Body(name, app.Text(" "), app.Span().Class("weeks").Hidden(weeks == "").Text(weeks)),
			app.Span().Text(detail), app.Span().Aria("hidden", true).Text(block.Start.String() + "–" + block.End.String()), app.Span().Text(course.Title),
		}
	}
	spoken := strings.Join(append([]string{b.timeOf(event, b.timetable()[event].Slot)}, b.notes(event)...), ". ")
	return app.Button().Type("button").DataSet("event", event).DataSet("act", b.act(func() { b.cursor = block.Spot; b.choose(event) })).
		Class("event", b.calendarTone(event), when(event == b.selected, "selected")).
		Class(when(mark&broken != 0, "broken"), when(mark&pinned != 0, "pinned"), when(mark&changed != 0, "changed")).
		Attr("style", fmt.Sprintf("%s;left:%.2f%%;width:%.2f%%", face.span(block.Start, block.End), 100*float64(lane.Index)/float64(lane.Of), 100/float64(lane.Of))).
		Body(append(lines, app.Span().Class("visually-hidden").Text(spoken))...)
}

func (b *Board) toneOf(event int) string {
	return "tone-" + strconv.Itoa(b.style.Tones[b.loaded.Events[event].Course])
}

// calendarTone tells an offering's parts apart in its own calendar, where its one colour would say nothing.
func (b *Board) calendarTone(event int) string {
	if b.view.Kind != workspace.Offering {
		return b.toneOf(event)
	}
	course := b.loaded.Events[event].Course
	tone := b.style.Tones[course]
	for _, configuration := range b.loaded.Offerings[b.view.Index].Configurations {
		for _, part := range configuration.Parts {
			if slices.ContainsFunc(part.Sections, func(section model.Section) bool { return section.Course == course }) {
				return "tone-" + strconv.Itoa(tone%overview.Tones)
			}
			// Neighbouring tones are too alike.
			tone += 3
		}
	}
	return b.toneOf(event)
}
