// Package overview lays out and draws the grid of all rooms and times.
//
// Calls from Go to JavaScript are slow, so it draws only the cells in sight,
// and sends all the shapes of one colour as a single path.
package overview

import (
	"math"
	"slices"
	"unicode/utf8"

	"slotwise/app/internal/board/grid"
	"slotwise/solver/model"
)

// Zoom trades seeing everything for reading it.
type Zoom int

// The zooms.
const (
	// Readable fits the grid to the frame as far as its names can still be read.
	Readable Zoom = iota
	// Large asks for roomy cells, at the price of scrolling.
	Large
	// Fitted brings every column into the frame, and leaves out the names that do not fit.
	Fitted
)

// Frame is the space that the grid is given.
type Frame struct {
	Width, Height int
	// Rem is the page's font size in pixels.
	Rem  float64
	Zoom Zoom
}

// Layout places some of a grid's days and rooms. Its coordinates include the
// headers, which stay put while the cells scroll.
type Layout struct {
	Frame
	// RoomsAcross puts rooms in columns and time down the side, as a calendar
	// does. That leaves more width for names, where there are few enough rooms.
	RoomsAcross bool
	// Left and Top are the sizes of the headers.
	Left, Top int
	Days      model.DaySet
	Rows      []grid.Row

	columns model.Week
	byClock bool
	// ofDay holds each weekday's columns, and rowOf each room's row or None, after the row of no room.
	ofDay       [model.MaxDays]model.Day
	rowOf       []int
	time, rooms axis
	// reach is how far the sheet goes along the rooms, if that is beyond the last.
	reach int
}

// Sizes in rem.
const (
	timeHeader, narrowestRoom = 5.4, 4.2
	laneHeight                = 1.15
)

func (f Frame) inner() (right, bottom int) { return f.Width - int(f.Rem/2), f.Height - int(f.Rem/2) }

func roomsAcross(g *grid.Grid, frame Frame) bool {
	right, _ := frame.inner()
	return !g.Problem.Numbered && !g.ByClock && !slices.Contains(g.Rooms, model.None) &&
		float64(right) >= frame.Rem*(timeHeader+narrowestRoom*float64(len(g.Rooms)))
}

// WeekFits reports whether the whole week can be read without scrolling sideways.
func WeekFits(style *Style, frame Frame) bool {
	frame.Zoom = Readable
	width, _ := NewLayout(style, style.Days(), nil, frame).Size()
	return width <= frame.Width
}

// OpeningDays are those on show until the user picks some: the whole week, or
// its first day where names would not leave room for more.
func OpeningDays(style *Style, frame Frame) model.DaySet {
	if style.Problem.Numbered || WeekFits(style, frame) {
		return style.Days()
	}
	return model.DaysOf(style.Columns[0].Day)
}

// NewLayout fits some days and rows to a frame, as far as their cells stay legible.
func NewLayout(style *Style, days model.DaySet, rows []grid.Row, frame Frame) *Layout {
	l := &Layout{Frame: frame, Days: days, RoomsAcross: roomsAcross(style.Grid, frame), columns: grid.On(style.Columns, days), byClock: style.ByClock}
	for _, day := range l.columns.Days() {
		l.ofDay[day.Weekday] = day
	}
	l.setRows(rows, len(style.Problem.Rooms))
	rem := frame.Rem
	right, bottom := frame.inner()
	pick := func(fitted, large float64) float64 {
		if frame.Zoom == Large {
			return large * rem
		}
		return fitted * rem
	}
	if l.RoomsAcross {
		l.Left, l.Top = int(timeHeader*rem), int(2.6*rem)
		l.rooms = newAxis(l.Left, right, len(rows), pick(narrowestRoom, 8), 40*rem, noGap)
		l.time = newAxis(l.Top, bottom, len(l.columns), pick(0.86, 2.5), 3.5*rem, l.gapBefore)
		return l
	}
	width, height := pick(style.narrowest, max(6, 1.6*style.narrowest)), math.Floor(pick(1.9, 2.6))
	if style.Problem.Numbered {
		width, height = pick(1.1, 3), pick(1.1, 2.2)
	}
	if frame.Zoom == Fitted {
		width = 2
	}
	l.Left, l.Top = roomHeaderWidth(style.Grid, frame), int(2.7*rem)
	widest, tallest := 10*rem, 5*rem
	if days.Len() == 1 {
		// Seeing the whole of a day is worth some shorter names.
		width, widest, tallest = 0.85*width, 16*rem, 3.6*rem
	}
	l.time = newAxis(l.Left, right, len(l.columns), width, widest, l.gapBefore)
	lane, lanes := pick(laneHeight, 1.6), 0
	for _, row := range rows {
		lanes += max(0, int(float64(row.Depth)*lane-height))
	}
	l.rooms = newAxis(l.Top, bottom-lanes, len(rows), height, tallest, noGap)
	l.rooms.widen(func(row int) int { return int(float64(rows[row].Depth) * min(lane, height)) })
	return l
}

func (l *Layout) setRows(rows []grid.Row, rooms int) {
	l.Rows, l.rowOf = rows, slices.Repeat([]int{model.None}, rooms+1)
	for index, row := range rows {
		l.rowOf[row.Room+1] = index
	}
}

func roomHeaderWidth(g *grid.Grid, frame Frame) int {
	longest := 0
	for _, room := range g.Rooms {
		longest = max(longest, utf8.RuneCountInString(roomName(g.Problem, room)))
	}
	if g.Problem.Numbered {
		return int(frame.Rem * min(1.2+0.45*float64(longest), 10))
	}
	return min(int(frame.Rem*min(1.2+0.5*float64(longest), 12)), max(frame.Width/6, int(5*frame.Rem)))
}

func roomName(p *model.Problem, room int) string {
	if room == model.None {
		return "No room"
	}
	return p.Rooms[room].Name
}

// gapBefore sets days and missing hours apart, and breaks by less.
func (l *Layout) gapBefore(column int) int {
	switch {
	case column == 0 || l.columns.Follows(column):
		return 0
	case l.byClock || l.columns.EndsDay(column-1):
		return int(l.Rem * 0.45)
	}
	return 2
}

// Size is the size of everything that can be scrolled to.
func (l *Layout) Size() (width, height int) {
	return l.turned(l.time.extent(), max(l.rooms.extent(), l.reach))
}

// turned makes x and y of positions along the times and the rooms, and the other way round.
func (l *Layout) turned(a, b int) (int, int) {
	if l.RoomsAcross {
		return b, a
	}
	return a, b
}
