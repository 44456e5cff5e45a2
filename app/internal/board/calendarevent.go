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

func (b *Board) calendarEvent(block grid.Block, face clockFace, mark overview.Mark) app.HTMLButton {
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
