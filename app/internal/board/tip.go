//go:build js && wasm

package board

import (
	"fmt"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// tip floats by the pointer: it gives the details of the event pointed at, or
// says what would come of putting down the one that is held.
func (b *Board) tip() app.UI {
	var heading string
	var lines []string
	switch event := b.pointer.hover; {
	case b.hold != nil && b.hand.asking:
	case b.hold != nil && b.pointer.overSide:
		heading, lines = b.loaded.EventName(b.hold.Event), []string{"Let go to leave it unplaced."}
	case b.hold != nil && b.hand.place.Placed():
		heading, lines = b.loaded.EventName(b.hold.Event)+" → "+b.where(b.hold.Event, b.hand.place), append(b.outcome(b.hand.place), b.otherTimes())
	case b.hold != nil && b.pointer.dragging:
		heading = b.loaded.EventName(b.hold.Event)
	case b.hold != nil:
	case b.pointer.header != model.None:
		room := &b.loaded.Rooms[b.pointer.header]
		heading, lines = room.Name, []string{room.Building, words.Seats(b.loaded, b.pointer.header), b.featureNames(room.Features), "Click for its calendar."}
	case event != model.None && event != b.selected:
		heading, lines = b.loaded.EventName(event), b.details(event)
	default:
		heading = b.pointer.closed
	}
	body := []app.UI{app.Strong().Text(heading)}
	for _, line := range lines {
		if line != "" {
			body = append(body, app.P().Text(line))
		}
	}
	// Screen readers get the same from the message line and the side panel.
	return app.Div().Class("board-tip").Hidden(heading == "").Aria("hidden", true).Body(body...)
}

func (b *Board) details(event int) []string {
	p := b.problem()
	course := p.CourseOf(event)
	people, known := b.classSize(event)
	size := when(known, words.Count(people, words.StudentNoun(p)))
	if p.Curricula {
		size = words.Count(p.Seats(course), "student") + ", " + size
	}
	if len(course.Features) > 0 {
		size += ", needs " + b.featureNames(course.Features)
	}
	return []string{course.Title, b.whenAndWhere(event), b.teachersOf(event), size, strings.Join(b.notes(event), ". ")}
}

// moveTip puts the tip beside a point, on the side that has room. It skips the
// render, to keep up with the pointer.
func (b *Board) moveTip(x, y int) {
	const gap, width, height = 16, 360, 190
	left, top := fmt.Sprintf("%dpx", x+gap), fmt.Sprintf("%dpx", y+gap)
	if x+width > webapi.Self().Get("innerWidth").Int() && x > width/2 {
		left = fmt.Sprintf("calc(%dpx - 100%%)", x-gap)
	}
	if y+height > webapi.Self().Get("innerHeight").Int() && y > height/2 {
		top = fmt.Sprintf("calc(%dpx - 100%%)", y-gap)
	}
	b.find(".board-tip").Get("style").Set("transform", "translate("+left+","+top+")")
}
