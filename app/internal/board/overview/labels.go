package overview

import "unicode/utf8"

// textLine is a line of a label.
type textLine struct {
	pen  pen
	text string
}

// smallestName is the smallest font that a name shrinks to before it gives up some letters.
func (p *painter) smallestName() float64 { return max(smallestFont, float64(int(p.Rem*0.68))) }

// sizeFor is the font in which some lines fit a box, or 0 if it would be too small.
func (p *painter) sizeFor(box Rect, texts ...string) float64 {
	size := p.fontFor(Rect{W: box.W, H: box.H / len(texts)})
	for _, text := range texts {
		size = min(size, float64(int(p.largestFor(text, box.W-3-box.W/16))))
	}
	if size < p.smallestName() {
		return 0
	}
	return size
}

// writeLines centres two lines in a box.
func (p *painter) writeLines(box Rect, upper, lower textLine) {
	half := (box.H + 1) / 2
	line := min(half, int(upper.pen.size*1.15)+1)
	p.write(upper.pen, upper.text, Rect{box.X, box.Y + half - line, box.W, line})
	p.write(lower.pen, lower.text, Rect{box.X, box.Y + half, box.W, line})
}

// label centres a name in a box, in the fullest form that can be read there. If
// none can, it leaves the box bare.
func (p *painter) label(label *Label, ink string, box Rect) {
	const fewestLetters = 8
	with := func(size float64) pen { return pen{ink, size, false, "center"} }
	one, two := p.sizeFor(box, label.Name), 0.0
	if label.Lower != "" && label.Lower != label.Short {
		two = p.sizeFor(box, label.Upper, label.Lower)
	}
	small := min(p.smallestName()+1, p.fontFor(box))
	switch short := p.sizeFor(box, label.Short); {
	case one > 0 && one >= two:
		p.write(with(one), label.Name, box)
	case two > 0:
		p.writeLines(box, textLine{with(two), label.Upper}, textLine{with(two), label.Lower})
	case short > 0:
		p.write(with(short), label.Short, box)
	case float64(utf8.RuneCountInString(label.Name))*p.largestFor(label.Name, box.W-3) >= fewestLetters*small:
		p.write(with(small), label.Name, box.inset(1))
	}
}

func (p *painter) labelWithTitle(label *Label, title, ink string, box Rect) {
	size := p.sizeFor(box, label.Name, "")
	if title == "" || size <= p.smallestName() || float64(box.H) < 2.2*p.Rem || float64(box.W) < 5.5*p.Rem {
		p.label(label, ink, box)
		return
	}
	box.X, box.W = box.X+1, box.W-2
	p.writeLines(box, textLine{pen{ink, size, false, "center"}, label.Name}, textLine{pen{ink, min(size, p.Rem*0.74), false, "center"}, title})
}

// labelWithWeeks writes a name and its weeks, and reports whether there was room for both.
func (p *painter) labelWithWeeks(label *Label, weeks, ink string, box Rect) bool {
	if size := p.sizeFor(box, label.Name, weeks); size > 0 {
		with := pen{ink, size, false, "center"}
		p.writeLines(box, textLine{with, label.Name}, textLine{with, weeks})
		return true
	}
	both := label.Name + " · " + weeks
	size := p.sizeFor(box, both)
	p.write(pen{ink, size, false, "center"}, both, box)
	return size > 0
}
