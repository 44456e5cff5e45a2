package overview

import "sort"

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
	// size is that of a cell that needs no more than the others.
	size float64
}

// newAxis spreads count cells from origin to end, each of least to most pixels.
func newAxis(origin, end, count int, least, most float64, gapBefore func(int) int) axis {
	gaps := 0
	for i := range count {
		gaps += gapBefore(i)
	}
	size := min(max(float64(end-origin-gaps)/float64(max(count, 1)), least), most)
	a := axis{make([]int, count), make([]int, count), size}
	for i := range count {
		origin += gapBefore(i)
		a.starts[i], a.ends[i] = origin+int(float64(i)*size), origin+int(float64(i+1)*size)
	}
	return a
}

func noGap(int) int { return 0 }

// widen makes each cell at least as large as it needs to be.
func (a axis) widen(need func(cell int) int) {
	added := 0
	for i := range a.starts {
		more := max(0, need(i)-(a.ends[i]-a.starts[i]))
		a.starts[i], a.ends[i] = a.starts[i]+added, a.ends[i]+added+more
		added += more
	}
}

// at returns the cell at a position, a gap counting with the cell after it.
func (a axis) at(position int) int {
	return sort.SearchInts(a.ends, position+1)
}

// between returns the cells that reach in between two positions.
func (a axis) between(from, to int) (first, end int) {
	return a.at(from), min(a.at(to)+1, len(a.ends))
}

func (a axis) extent() int {
	if len(a.ends) == 0 {
		return 0
	}
	return a.ends[len(a.ends)-1]
}
