//go:build js && wasm

package board

import (
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

const strokeHelp = "Arrow keys move about, and with Shift they select. Enter paints, D paints the whole day, and Delete clears. Escape ends painting."

// stroke is the block of the week that is about to be painted, between two corners.
type stroke struct {
	from, to       model.Period
	byPointer, set bool
}

func (b *Board) strokeSlots() model.SlotSet {
	if s := b.form.stroke; s.set {
		return grid.Between(b.loaded.Week, s.from, s.to)
	}
	return model.SlotSet{}
}

func wholeDay(day time.Weekday) model.Period { return model.Period{Day: day, End: 24 * grid.Hour} }

func (b *Board) listenToBrush() {
	root := b.root()
	on := func(name string, handle func(s *stroke, at model.Period, over bool, e webapi.Value) (changed bool)) {
		b.listen(root, name, func(e webapi.Value) {
			if b.painting() && e.Get("isPrimary").Truthy() && (name == "pointerdown" || b.form.stroke.byPointer) {
				if at, over := b.periodUnder(e); handle(&b.form.stroke, at, over, e) {
					b.Update()
				}
			}
		})
	}
	on("pointerdown", func(s *stroke, at model.Period, over bool, e webapi.Value) bool {
		if over = over && e.Get("button").Int() == 0; over {
			*s = stroke{from: at, to: at, byPointer: true, set: true}
			root.Call("setPointerCapture", e.Get("pointerId"))
		}
		return over
	})
	on("pointermove", func(s *stroke, at model.Period, over bool, _ webapi.Value) bool {
		if over = over && at != s.to; over {
			s.to = at
		}
		return over
	})
	on("pointerup", func(s *stroke, _ model.Period, _ bool, _ webapi.Value) bool {
		b.paintOver(b.strokeSlots(), b.form.brush.paint)
		*s = stroke{}
		return true
	})
	on("pointercancel", func(s *stroke, _ model.Period, _ bool, _ webapi.Value) bool {
		*s = stroke{}
		return true
	})
}

// periodUnder finds the period that a pointer is over. A day's name stands for all of that day.
func (b *Board) periodUnder(e webapi.Value) (period model.Period, over bool) {
	element := webapi.Global("document").Call("elementFromPoint", e.Get("clientX"), e.Get("clientY"))
	if closest(element, ".board-calendar .day .name").Truthy() {
		return wholeDay(time.Weekday(dataOf(element, "weekday"))), true
	}
	if slot := dataOf(element, "paint"); slot != model.None && slot < len(b.loaded.Week) {
		return b.loaded.Week[slot], true
	}
	return period, false
}

// onStrokeKey reports whether a key meant something to the brush.
func (b *Board) onStrokeKey(key string, shift bool) bool {
	week, s := b.loaded.Week, &b.form.stroke
	step, isStep := cursorSteps[key]
	with := b.form.brush.paint
	switch {
	case !isStep && !isPaintKey(key):
		return false
	case !s.set:
		// The first key only shows where the keyboard is.
		*s = stroke{from: week[0], to: week[0], set: true}
		b.sayStroke()
	case isStep:
		if s.to = week[grid.Across(week, s.to, step[0], step[1])]; !shift {
			s.from = s.to
		}
		b.sayStroke()
	case key == "d" || key == "D":
		b.paintOver(grid.Between(week, wholeDay(s.from.Day), s.to), with)
	case key == "Delete" || key == "Backspace":
		with = available
		fallthrough
	default:
		b.paintOver(b.strokeSlots(), with)
		s.from = s.to
	}
	b.afterRender(".board-calendar .stroke.end", func(cell webapi.Value) { cell.Call("scrollIntoView", map[string]any{"block": "nearest"}) })
	return true
}

func isPaintKey(key string) bool {
	return key == "Enter" || key == " " || key == "d" || key == "D" || key == "Delete" || key == "Backspace"
}

func (b *Board) sayStroke() {
	slots, p := b.strokeSlots(), b.problem()
	state := "selected"
	if slots.Len() == 1 {
		for slot := range slots.All() {
			if state = "available"; b.view.Unavailable(p).Has(slot) {
				state = "unavailable"
			} else if weight := workspace.RatherNot(p, b.view)[slot]; weight > 0 {
				state = "rather not, weight " + words.Thousands(weight)
			}
		}
	}
	b.say(words.Slots(p.Week, slots) + ": " + state + ".")
}

// paintCells draws a day's "rather not" periods or, under the brush, all of them, to lie over its classes.
func (b *Board) paintCells(day time.Weekday, face clockFace, weights map[int]int) (cells []app.UI) {
	painting, barred, stroked := b.painting(), b.view.Unavailable(b.problem()), b.strokeSlots()
	for slot, period := range b.loaded.Week {
		weight := weights[slot]
		avoided := weight > 0 && !barred.Has(slot)
		if period.Day != day || !painting && (!avoided || period.Start >= face.last || period.End <= face.first) {
			continue
		}
		// A run of periods says its weight once.
		said := avoided && (!b.loaded.Week.Follows(slot) || weights[slot-1] != weight || barred.Has(slot-1))
		cell := app.Div().Class("period", when(avoided, string(ratherNot))).Attr("style", face.span(period.Start, period.End)).
			Body(app.Span().Text(when(said, "Rather not, "+words.Thousands(weight))))
		if painting {
			cell.DataSet("paint", slot).Class("wet", when(stroked.Has(slot), "stroke"), when(period == b.form.stroke.to, "end"))
		}
		cells = append(cells, cell)
	}
	return cells
}
