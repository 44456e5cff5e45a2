// Package overview lays out and draws the grid of all rooms and slots.
//
// Calls from Go to JavaScript are slow, so it draws only the cells in sight,
// and sends all the shapes of one colour as a single path.
package overview

import (
	"sort"
	"unicode/utf8"

	"slotwise/solver/model"
)

// Rect is a rectangle in CSS pixels.
type Rect struct {
	X, Y, W, H int
}

// Contains reports whether the point is inside the rectangle.
func (r Rect) Contains(x, y int) bool { return x >= r.X && x < r.X+r.W && y >= r.Y && y < r.Y+r.H }

func (r Rect) inset(by int) Rect {
	return Rect{r.X + by, r.Y + by, max(1, r.W-2*by), max(1, r.H-2*by)}
}

// axis is a run of cells, which may have gaps between them.
type axis struct {
	starts, ends []int
}

// newAxis spreads count cells from origin to end, each of least to most pixels.
func newAxis(origin, end, count int, least, most float64, gapBefore func(int) int) axis {
	gaps := 0
	for i := range count {
		gaps += gapBefore(i)
	}
	size := min(max(float64(end-origin-gaps)/float64(max(count, 1)), least), most)
	a := axis{make([]int, count), make([]int, count)}
	for i := range count {
		origin += gapBefore(i)
		a.starts[i], a.ends[i] = origin+int(float64(i)*size), origin+int(float64(i+1)*size)
	}
	return a
}

// at returns the cell at a position, a gap counting with the cell after it.
func (a axis) at(position int) int {
	return sort.SearchInts(a.ends, position+1)
}

func (a axis) extent() int {
	if len(a.ends) == 0 {
		return 0
	}
	return a.ends[len(a.ends)-1]
}

// Frame is the space that the grid is given.
type Frame struct {
	Width, Height int
	// Rem is the page's font size in pixels.
	Rem float64
	// Large asks for roomy cells, at the price of scrolling.
	Large bool
}

// Layout places the cells of a problem. Its coordinates include the headers,
// which stay put while the cells scroll.
type Layout struct {
	Frame
	// RoomsAcross puts rooms in columns and time down the side, as a calendar
	// does. That leaves more width for names, where there are few enough rooms.
	RoomsAcross bool
	// Left and Top are the sizes of the headers.
	Left, Top int

	week        model.Week
	time, rooms axis
}

// NewLayout fits a problem to a frame, as far as its cells stay legible.
func NewLayout(p *model.Problem, frame Frame) *Layout {
	l := &Layout{Frame: frame, week: p.Week}
	rem, margin := frame.Rem, int(frame.Rem/2)
	right, bottom := frame.Width-margin, frame.Height-margin
	noGap := func(int) int { return 0 }
	const timeHeader, narrowestColumn = 5.4, 4.2
	l.RoomsAcross = !p.Numbered && float64(right) >= rem*(timeHeader+narrowestColumn*float64(len(p.Rooms)))
	pick := func(fitted, large float64) float64 {
		if frame.Large {
			return large * rem
		}
		return fitted * rem
	}
	if l.RoomsAcross {
		l.Left, l.Top = int(timeHeader*rem), int(2.6*rem)
		l.rooms = newAxis(l.Left, right, len(p.Rooms), pick(narrowestColumn, 8), 40*rem, noGap)
		l.time = newAxis(l.Top, bottom, len(p.Week), pick(0.86, 2.5), 3.5*rem, l.gapBefore)
		return l
	}
	width, height := pick(1.3, 6), pick(1.8, 2.6)
	if p.Numbered {
		width, height = pick(1.1, 3), pick(1.1, 2.2)
	}
	l.Left, l.Top = roomHeaderWidth(p, rem), int(2.7*rem)
	l.time = newAxis(l.Left, right, len(p.Week), width, 10*rem, l.gapBefore)
	l.rooms = newAxis(l.Top, bottom, len(p.Rooms), height, 5*rem, noGap)
	return l
}

func roomHeaderWidth(p *model.Problem, rem float64) int {
	longest := 0
	for _, room := range p.Rooms {
		longest = max(longest, utf8.RuneCountInString(room.Name))
	}
	return int(rem * min(1.2+0.45*float64(longest), 10))
}

// gapBefore sets days apart, and breaks by less.
func (l *Layout) gapBefore(slot int) int {
	switch {
	case slot == 0 || l.week.Follows(slot):
		return 0
	case l.week.EndsDay(slot - 1):
		return int(l.Rem * 0.45)
	}
	return 2
}

// Size is the size of everything that can be scrolled to.
func (l *Layout) Size() (width, height int) {
	if l.RoomsAcross {
		return l.rooms.extent(), l.time.extent()
	}
	return l.time.extent(), l.rooms.extent()
}

// Periods is how many cells an event of some length covers from a slot: one
// that runs past the end of its day is cut off there.
func Periods(week model.Week, slot, length int) int {
	periods := 1
	for periods < length && !week.EndsDay(slot+periods-1) {
		periods++
	}
	return periods
}

// Cell is the rectangle of length periods from a place.
func (l *Layout) Cell(place model.Place, length int) Rect { return l.laneOf(place, length, Lane{}) }

func (l *Layout) laneOf(place model.Place, length int, lane Lane) Rect {
	start, end := l.time.starts[place.Slot], l.time.ends[place.Slot+Periods(l.week, place.Slot, length)-1]
	from, to := l.rooms.starts[place.Room], l.rooms.ends[place.Room]
	if lane.Of > 1 {
		from, to = from+(to-from)*lane.Index/lane.Of, from+(to-from)*(lane.Index+1)/lane.Of
	}
	if l.RoomsAcross {
		return Rect{from, start, to - from, end - start}
	}
	return Rect{start, from, end - start, to - from}
}

// PlaceAt returns the place under a point of the frame, which is scrolled to view.
func (l *Layout) PlaceAt(view Rect, x, y int) model.Place {
	if x < l.Left || y < l.Top || x >= view.W || y >= view.H {
		return model.Nowhere()
	}
	place := l.nearest(view.X+x, view.Y+y)
	if place.Slot == len(l.week) || place.Room == len(l.rooms.ends) {
		return model.Nowhere()
	}
	return place
}

// RoomAt returns the room whose header is under a point of the frame, or None.
func (l *Layout) RoomAt(view Rect, x, y int) int {
	switch {
	case l.RoomsAcross && y >= 0 && y < l.Top:
		return l.PlaceAt(view, x, l.Top).Room
	case !l.RoomsAcross && x >= 0 && x < l.Left:
		return l.PlaceAt(view, l.Left, y).Room
	}
	return model.None
}

// nearest may give one past the last slot or room.
func (l *Layout) nearest(x, y int) model.Place {
	if l.RoomsAcross {
		x, y = y, x
	}
	return model.Place{Slot: l.time.at(x), Room: l.rooms.at(y)}
}

// inSight returns the first and the last place that a view shows.
func (l *Layout) inSight(view Rect) (first, last model.Place) {
	first, last = l.nearest(view.X+l.Left, view.Y+l.Top), l.nearest(view.X+view.W, view.Y+view.H)
	return first, model.Place{Slot: min(last.Slot, len(l.week)-1), Room: min(last.Room, len(l.rooms.ends)-1)}
}

// Step returns the place some cells to the right of and below another, within the grid.
func (l *Layout) Step(place model.Place, right, down int) model.Place {
	if l.RoomsAcross {
		right, down = down, right
	}
	return model.Place{
		Slot: min(max(place.Slot+right, 0), len(l.week)-1),
		Room: min(max(place.Room+down, 0), len(l.rooms.ends)-1),
	}
}

// Reveal returns the view scrolled by as little as brings a cell into sight.
func (l *Layout) Reveal(view, cell Rect) Rect {
	view.X = min(max(view.X, cell.X+cell.W-view.W), cell.X-l.Left)
	view.Y = min(max(view.Y, cell.Y+cell.H-view.H), cell.Y-l.Top)
	return view
}
