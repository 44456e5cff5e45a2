package overview

import (
	"strconv"
	"strings"
	"unicode"

	"slotwise/solver/model"
)

// Tones is the number of colours that tell courses apart.
const Tones = 8

// Style is how the courses of one problem look.
type Style struct {
	// Labels are short names, and Tones colours, by course.
	Labels []string
	Tones  []int
}

// NewStyle gives the courses of one department, going by the letters that start
// their names, one colour. Where names say nothing, colours are scattered, so
// that a move can be seen.
func NewStyle(p *model.Problem) Style {
	style := Style{make([]string, len(p.Courses)), make([]int, len(p.Courses))}
	departments := map[string]int{}
	for index, course := range p.Courses {
		department, _ := splitCode(course.Name)
		if _, known := departments[department]; !known {
			departments[department] = len(departments)
		}
		style.Labels[index], style.Tones[index] = course.Name, departments[department]%Tones
		if p.Numbered {
			style.Labels[index] = course.Name[strings.LastIndexByte(course.Name, ' ')+1:]
		}
	}
	if len(departments) == 1 {
		const coolTones = 4
		for index := range style.Tones {
			style.Tones[index] = index % coolTones
		}
	}
	return style
}

// splitCode cuts "MATH101" into "MATH" and "101".
func splitCode(name string) (letters, rest string) {
	cut := strings.IndexFunc(name, func(r rune) bool { return !unicode.IsLetter(r) })
	if cut < 0 {
		return name, ""
	}
	return name[:cut], strings.TrimSpace(name[cut:])
}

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

// Verdict is what a cell says while an event is held: the word, or if that does
// not fit, the sign.
type Verdict struct {
	State      State
	Word, Sign string
}

// Scene is what the grid shows.
type Scene struct {
	Problem   *model.Problem
	Timetable model.Timetable
	Style     Style
	// Marks and Lanes are by event. Lanes is nil if no two events share a room.
	Marks []Mark
	Lanes []Lane
	// Selected is an event, or None.
	Selected int
	// Cursor is outlined over CursorLength periods, if it is a place.
	Cursor       model.Place
	CursorLength int
	// Fleeting marks a frame that the next will soon replace.
	Fleeting bool
	// Verdict is set while an event is held.
	Verdict func(model.Place) Verdict
}

func (s *Scene) lane(event int) Lane {
	if s.Lanes == nil {
		return Lane{}
	}
	return s.Lanes[event]
}

// Box is the rectangle of a placed event.
func (s *Scene) Box(l *Layout, event int) Rect {
	return l.laneOf(s.Timetable[event], s.Problem.CourseOf(event).Length, s.lane(event))
}

// EventAt returns the event under a point of the frame, or None.
func (s *Scene) EventAt(l *Layout, view Rect, x, y int) int {
	room := l.PlaceAt(view, x, y).Room
	for event, place := range s.Timetable {
		if place.Placed() && place.Room == room && s.Box(l, event).Contains(view.X+x, view.Y+y) {
			return event
		}
	}
	return model.None
}

// Palette holds CSS colours and a font family.
type Palette struct {
	Font                        string
	Surface, Empty, Text, Muted string
	Accent, Hatch               string
	Good, GoodFill              string
	Warn, WarnFill              string
	Bad, BadFill                string
	Tones                       [Tones]string
}

// NewPalette reads the palette from the page's CSS variables.
func NewPalette(variable func(name string) string) Palette {
	palette := Palette{
		Font: variable("--font"), Surface: variable("--surface"), Empty: variable("--cell"),
		Text: variable("--text"), Muted: variable("--muted"), Accent: variable("--accent"), Hatch: variable("--hatch"),
		Good: variable("--good"), GoodFill: variable("--free"),
		Warn: variable("--warn"), WarnFill: variable("--warn-soft"),
		Bad: variable("--bad"), BadFill: variable("--bad-soft"),
	}
	for tone := range palette.Tones {
		palette.Tones[tone] = variable("--tone-" + strconv.Itoa(tone))
	}
	return palette
}
