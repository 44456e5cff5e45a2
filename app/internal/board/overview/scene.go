package overview

import (
	"strconv"

	"slotwise/app/internal/board/grid"
	"slotwise/solver/model"
)

// Mark is a set of signs on an event.
type Mark uint8

// The marks.
const (
	Pinned Mark = 1 << iota
	Broken
	Changed
)

// State says whether a held event can go to a place.
type State int

// The states.
const (
	Free State = iota
	// Blocked by other events, which could move.
	Blocked
	// Barred whatever else moves.
	Barred
)

// TakenSign is the sign of a cell that is blocked only by the class in its room.
const TakenSign = "R"

// Verdict is what a cell says while an event is held: the word, or if that does
// not fit, the sign.
type Verdict struct {
	State      State
	Word, Sign string
	// Who names what is in the way, where the cell itself does not show it.
	Who string
	// More is set if the event has other times that start in the cell.
	More bool
}

// Scene is what the grid shows.
type Scene struct {
	Style       *Style
	Arrangement *grid.Arrangement
	// Rooms are the problem's, with the closures made since it was loaded.
	Rooms []model.Room
	// Marks are by event.
	Marks []Mark
	// Selected is an event, or None.
	Selected int
	// Cursor holds the spots to outline: one, or each day of a held event.
	Cursor []grid.Spot
	// Fleeting marks a frame that the next will soon replace.
	Fleeting bool
	// Verdict is set while an event is held. It speaks for one of the Targets in a room.
	Verdict func(target, room int) Verdict
	Targets model.Week
}

// EventAt returns the event under a point of the frame, or None.
func (s *Scene) EventAt(l *Layout, view Rect, x, y int) int {
	if spot := l.SpotAt(view, x, y); spot.Exists() {
		for _, block := range s.Arrangement.In(spot.Room) {
			if l.Box(block).Contains(view.X+x, view.Y+y) {
				return block.Event
			}
		}
	}
	return model.None
}

// Palette holds CSS colours and a font family.
type Palette struct {
	Font                        string
	Surface, Empty, Text, Muted string
	Accent, Hatch, Other        string
	Good, GoodFill              string
	Warn, WarnFill              string
	Bad, BadFill                string
	Tones                       [Tones]string
	// Stretch is the width of [Specimen] in the font, as a multiple of [SpecimenWidth].
	Stretch float64
}

// NewPalette reads the palette from the page's CSS variables.
func NewPalette(variable func(name string) string) Palette {
	palette := Palette{
		Font: variable("--font"), Surface: variable("--surface"), Empty: variable("--cell"),
		Text: variable("--text"), Muted: variable("--muted"), Accent: variable("--accent"), Hatch: variable("--hatch"),
		Good: variable("--good"), GoodFill: variable("--free"),
		Warn: variable("--warn"), WarnFill: variable("--warn-soft"),
		Bad: variable("--bad"), BadFill: variable("--bad-soft"), Other: variable("--other"), Stretch: 1,
	}
	for tone := range palette.Tones {
		palette.Tones[tone] = variable("--tone-" + strconv.Itoa(tone))
	}
	return palette
}
