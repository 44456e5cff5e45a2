package overview

import "strconv"

// path is SVG path data. Whole numbers keep edges sharp and are quick to write.
type path []byte

func (p *path) add(command byte, numbers ...int) {
	*p = append(*p, command)
	for i, n := range numbers {
		if i > 0 {
			*p = append(*p, ' ')
		}
		*p = strconv.AppendInt(*p, int64(n), 10)
	}
}

func (p *path) rect(r Rect) {
	p.add('M', r.X, r.Y)
	p.add('h', r.W)
	p.add('v', r.H)
	p.add('h', -r.W)
	p.add('z')
}

// tile is a rectangle whose corners are rounded if it is big enough to show it.
func (p *path) tile(r Rect) {
	const radius = 3
	if r.W < 12*radius || r.H < 3*radius {
		p.rect(r)
		return
	}
	p.add('M', r.X+radius, r.Y)
	p.add('h', r.W-2*radius)
	p.add('q', radius, 0, radius, radius)
	p.add('v', r.H-2*radius)
	p.add('q', 0, radius, -radius, radius)
	p.add('h', 2*radius-r.W)
	p.add('q', -radius, 0, -radius, -radius)
	p.add('v', 2*radius-r.H)
	p.add('q', 0, -radius, radius, -radius)
	p.add('z')
}

// frame is the border of a rectangle, as a shape to fill: its inside runs the other way round.
func (p *path) frame(r Rect, width int) {
	p.rect(r)
	if inner := r.inset(width); r.W > 2*width && r.H > 2*width {
		p.rect(Rect{inner.X + inner.W, inner.Y, -inner.W, inner.H})
	}
}

// hatch rules a rectangle with diagonal lines, to stroke.
func (p *path) hatch(r Rect, spacing int) {
	for sum := spacing - ((r.X+r.Y)%spacing+spacing)%spacing; sum < r.W+r.H; sum += spacing {
		from, to := max(0, sum-r.H), min(sum, r.W)
		p.add('M', r.X+from, r.Y+sum-from)
		p.add('l', to-from, from-to)
	}
}

// corner is a triangle in the top right of a rectangle.
func (p *path) corner(r Rect, size int) {
	p.add('M', r.X+r.W-size, r.Y)
	p.add('h', size)
	p.add('v', size)
	p.add('z')
}

// dots are three dots in the bottom right of a rectangle.
func (p *path) dots(r Rect) {
	for x := r.X + r.W - 5; x > max(r.X, r.X+r.W-14); x -= 4 {
		p.rect(Rect{x, r.Y + r.H - 5, 2, 2})
	}
}
