package overview

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	smallestFont = 8
	// mostSqueeze is how much wider than its box a text may be before it is cut.
	// Bare numbers stay legible under more.
	mostSqueeze, numberSqueeze = 1.06, 1.2
)

// Specimen is text to measure, to learn how wide the page's font runs.
const Specimen = "MATH101 Lecture, Class 2450"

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

// ems guesses a text's width. Measuring would take a call to the browser for
// each label, and the surface squeezes any that turns out wider.
func ems(text string) float64 {
	width := 0.0
	for _, r := range text {
		switch {
		case r >= '0' && r <= '9':
			width += 0.56
		case r >= '⺀' || r == 'M' || r == 'W' || r == 'm' || r == 'w' || r == '…':
			width += 0.88
		case strings.ContainsRune(" ijltfrI.,:-·!", r):
			width += 0.3
		case r >= 'A' && r <= 'Z':
			width += 0.64
		default:
			width += 0.53
		}
	}
	return width
}

// SpecimenWidth is the width in ems that [Specimen] is taken to have.
func SpecimenWidth() float64 { return ems(Specimen) }

// largestFor is the largest size at which a text goes into a width.
func (p *painter) largestFor(text string, width int) float64 {
	squeeze := mostSqueeze / p.palette.Stretch
	if p.Style.Problem.Numbered {
		squeeze = numberSqueeze
	}
	return float64(width) * squeeze / ems(text)
}

func (p *painter) fits(text string, box Rect) bool {
	return p.fontFor(box) <= p.largestFor(text, box.W-2)
}

// write queues one line, cut short if it is too long for its box.
func (p *painter) write(with pen, text string, box Rect) {
	if with.size < smallestFont || text == "" {
		return
	}
	if largest := p.largestFor(text, box.W); largest < with.size {
		text = shorten(text, int(float64(utf8.RuneCountInString(text))*largest/with.size))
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
