package overview

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	smallestFont = 8
	// letterWidth is a guess in ems. Measuring would take a call to the browser
	// for each label, and the surface squeezes any that turns out wider.
	letterWidth = 0.56
	// mostSqueeze is how much wider than its box a label may be before it is cut.
	mostSqueeze = 1.2
)

type pen struct {
	colour string
	size   float64
	bold   bool
	align  string
}

// lines is the text written with one pen.
type lines struct {
	pen   pen
	texts []string
	boxes []Rect
}

func (p *painter) fontFor(box Rect) float64 {
	return float64(int(min(p.Rem*0.82, float64(box.H)*0.85, float64(box.W)*0.5)))
}

func (p *painter) legible(box Rect) bool { return p.fontFor(box) >= smallestFont }

func lettersIn(width int, size float64) int {
	return int(float64(width) * mostSqueeze / (size * letterWidth))
}

func (p *painter) fits(text string, box Rect) bool {
	return utf8.RuneCountInString(text) <= lettersIn(box.W-2, p.fontFor(box))
}

// label centres a name in a box, on two lines if it needs them and they fit.
func (p *painter) label(text, colour string, box Rect) {
	letters, rest := splitCode(text)
	if half := box.H / 2; !p.fits(text, box) && letters != "" && rest != "" && half > smallestFont {
		size := float64(int(min(p.fontFor(box), float64(half)*0.85)))
		line := min(half, int(size)+2)
		p.write(pen{colour, size, false, "center"}, letters, Rect{box.X, box.Y + half - line, box.W, line})
		p.write(pen{colour, size, false, "center"}, rest, Rect{box.X, box.Y + half, box.W, line})
		return
	}
	p.write(pen{colour, p.fontFor(box), false, "center"}, text, box)
}

// write queues one line, cut short if it is far too long for its box.
func (p *painter) write(with pen, text string, box Rect) {
	if with.size < smallestFont || text == "" {
		return
	}
	if most := lettersIn(box.W, with.size); len(text) > most && utf8.RuneCountInString(text) > most {
		text = shorten(text, most-1)
	}
	for i := range p.lines {
		if l := &p.lines[i]; l.pen == with {
			l.texts, l.boxes = append(l.texts, text), append(l.boxes, box)
			return
		}
	}
	p.lines = append(p.lines, lines{with, []string{text}, []Rect{box}})
}

// shorten cuts a text to about some letters. It keeps a number at the end, which tells names apart.
func shorten(text string, letters int) string {
	head := strings.TrimRight(text, "0123456789")
	tail := text[len(head):]
	if len(tail) > letters-2 {
		head, tail = text, ""
	}
	return string([]rune(head)[:max(0, letters-1-len(tail))]) + "…" + tail
}

// halves breaks a name at the space nearest its middle, if it has one.
func halves(name string) (first, second string) {
	first = name
	for i, r := range name {
		if r == ' ' && max(i, len(name)-i-1) < max(len(first), len(second)) {
			first, second = name[:i], name[i+1:]
		}
	}
	return first, second
}

func (p *painter) flushText() {
	for _, l := range p.lines {
		font := strconv.Itoa(int(l.pen.size)) + "px " + p.palette.Font
		if l.pen.bold {
			font = "600 " + font
		}
		p.surface.Pen(l.pen.colour, font, l.pen.align)
		for i, box := range l.boxes {
			x := box.X
			switch l.pen.align {
			case "center":
				x += box.W / 2
			case "right":
				x += box.W
			}
			p.surface.Text(l.texts[i], x, box.Y+(box.H+1)/2, max(1, box.W-2))
		}
	}
	p.lines = p.lines[:0]
}
