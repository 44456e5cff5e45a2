//go:build js && wasm

package board

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/overview"
	"slotwise/app/internal/workspace"
	"slotwise/solver/model"
)

// clockFace maps the times of a week onto the height of a day's column.
type clockFace struct {
	first, last, shortest model.Clock
}

func newClockFace(week model.Week) clockFace {
	face := clockFace{week[0].Start, week[0].End, week[0].End - week[0].Start}
	for _, period := range week {
		face = clockFace{min(face.first, period.Start), max(face.last, period.End), min(face.shortest, period.End-period.Start)}
	}
	return face
}

// distinctTimes lists, in order, the times that the week's periods give.
func distinctTimes(week model.Week, of func(model.Period) model.Clock) []model.Clock {
	var times []model.Clock
	for _, period := range week {
		times = append(times, of(period))
	}
	slices.Sort(times)
	return slices.Compact(times)
}

// span is the style that places something from one time to another.
func (f clockFace) span(from, to model.Clock) string {
	share := 100 / float64(f.last-f.first)
	return fmt.Sprintf("top:%.2f%%;height:%.2f%%", float64(from-f.first)*share, float64(to-from)*share)
}

// calendar is one subject's week.
func (b *Board) calendar() app.UI {
	const periodHeight, tallest = 2.7, 120 // rem
	p, t := b.problem(), b.timetable()
	face := newClockFace(p.Week)
	events := slices.DeleteFunc(b.Workspace.EventsOf(b.view, t), func(event int) bool { return !t[event].Placed() })
	slices.SortStableFunc(events, func(a, b int) int { return t[a].Slot - t[b].Slot })
	lanes, marks := make([]overview.Lane, len(t)), b.marks()
	overview.Lanes(p, t, events, lanes)

	columns := []app.UI{app.Div().Class("hours").Aria("hidden", true).Body(app.Div().Class("name"), app.Div().Class("periods").Body(b.hours(face)...))}
	for _, day := range p.Week.Days() {
		var cells []app.UI
		for slot := day.First; slot < day.First+day.Periods; slot++ {
			cells = append(cells, b.calendarCell(slot, face))
		}
		for _, event := range events {
			if p.Week[t[event].Slot].Day == day.Weekday {
				cells = append(cells, b.calendarEvent(event, face, lanes[event], marks[event]))
			}
		}
		columns = append(columns, app.Div().Class("day").Role("group").Aria("label", day.Weekday.String()).Body(
			app.H3().Class("name").Text(day.Weekday.String()), app.Div().Class("periods").Body(cells...)))
	}
	height := min(periodHeight*float64(face.last-face.first)/float64(face.shortest), tallest)
	return app.Section().Class("board-view", "board-calendar").TabIndex(0).Role("application").
		Aria("label", "Week of "+b.view.Name(p)).Aria("describedby", "board-keys").Body(
		app.Div().Class("week").Style("min-height", fmt.Sprintf("%.1frem", height)).Body(columns...),
	)
}

// hours labels the times at which periods start, as far as they do not crowd each other.
func (b *Board) hours(face clockFace) []app.UI {
	var labels []app.UI
	next := face.first
	for _, start := range distinctTimes(b.loaded.Week, func(p model.Period) model.Clock { return p.Start }) {
		if start >= next {
			next = start + max(1, face.shortest/2)
			labels = append(labels, app.Span().Attr("style", face.span(start, next)).Text(start.String()))
		}
	}
	return labels
}

// placeInCalendar gives a slot its room: the calendar's own, or the best for the held event.
func (b *Board) placeInCalendar(slot int) model.Place {
	switch {
	case b.view.Kind == workspace.Room:
		return model.Place{Slot: slot, Room: b.view.Index}
	case b.hold != nil:
		return b.hold.BestRoom(slot)
	}
	return model.Place{Slot: slot}
}

func (b *Board) calendarCell(slot int, face clockFace) app.UI {
	period := b.loaded.Week[slot]
	cell := app.Div().Class("period").DataSet("slot", slot).Attr("style", face.span(period.Start, period.End)).
		Class(when(b.cursor.Slot == slot && (b.hold != nil || b.pointer.byKeys), "cursor"))
	if b.hold == nil {
		return cell.Class(when(b.view.Unavailable(b.problem()).Has(slot), "closed"))
	}
	place := b.placeInCalendar(slot)
	verdict := b.verdict(place)
	text := verdict.Word
	switch {
	case place == b.hold.From():
	case verdict.State == overview.Free:
		text += when(place.Room != b.hold.From().Room, " · "+b.loaded.Rooms[place.Room].Name)
	case text == "":
		text = "Room taken"
	}
	return cell.Class(stateClasses[verdict.State]).Body(app.Span().Text(text))
}

func (b *Board) calendarEvent(event int, face clockFace, lane overview.Lane, mark overview.Mark) app.UI {
	p, place := b.loaded, b.timetable()[event]
	course := p.CourseOf(event)
	end := p.Week[place.Slot+overview.Periods(p.Week, place.Slot, course.Length)-1].End
	detail := p.Rooms[place.Room].Name
	if b.view.Kind == workspace.Room {
		detail = b.teachersOf(event)
	}
	return app.Button().Type("button").DataSet("event", event).DataSet("act", b.act(func() { b.choose(event) })).
		Class("event", b.toneOf(event), when(event == b.selected, "selected")).
		Class(when(mark&broken != 0, "broken"), when(mark&pinned != 0, "pinned"), when(mark&changed != 0, "changed")).
		Attr("style", fmt.Sprintf("%s;left:%d%%;width:%d%%", face.span(p.Week[place.Slot].Start, end), 100*lane.Index/lane.Of, max(1, 100/lane.Of))).Body(
		app.Span().Body(app.Strong().Text(when(mark&broken != 0, "! ")+course.Name), app.Text(" "+detail)),
		app.Span().Text(course.Title),
		app.Span().Class("visually-hidden").Text(strings.Join(append([]string{b.timeOf(event, place.Slot)}, b.notes(event)...), ". ")),
	)
}

func (b *Board) toneOf(event int) string {
	return "tone-" + strconv.Itoa(b.style.Tones[b.loaded.Events[event].Course])
}
