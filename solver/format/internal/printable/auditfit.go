package printable

import (
	"slices"
	"unicode/utf8"

	"slotwise/internal/audit"
)

// An audit is measured in the lines of audit.css. Letter paper sets the height and A4 the width.
const (
	pageLines = 62
	// pageLetters fit on a line, in the wider of the usual fonts.
	pageLetters  = 126
	headingLines = 2
	// widestColumn keeps one long name from squeezing the rest.
	widestColumn = 44
)

// band is one or two lists side by side, cut to so many rows.
type band struct {
	lists []audit.List
	rows  int
}

// fit deals out rows to the bands in turn, for as long as they stay within so many lines.
func fit(lines int, bands []band) {
	for grew := true; grew; {
		grew = false
		for i := range bands {
			b := &bands[i]
			if !slices.ContainsFunc(b.lists, func(l audit.List) bool { return l.Len > b.rows }) {
				continue
			}
			if b.rows++; height(bands) > lines {
				b.rows--
			} else {
				grew = true
			}
		}
	}
}

func height(bands []band) (lines int) {
	for _, b := range bands {
		tallest := 0
		for _, l := range b.lists {
			tallest = max(tallest, b.cut(l).lines())
		}
		lines += tallest
	}
	return lines
}

// excerpt is as much of a list as is printed.
type excerpt struct {
	audit.List
	shown [][]string
	// letters fit across it. widths holds those that each column needs, and needed their sum.
	letters, needed int
	widths          []int
}

func (b band) cut(l audit.List) excerpt {
	const padding, gutter = 2, 4
	e := excerpt{List: l, letters: (pageLetters+gutter)/len(b.lists) - gutter, widths: make([]int, len(l.Header))}
	for i := range min(b.rows, l.Len) {
		e.shown = append(e.shown, l.Row(i).Cells)
	}
	for column, name := range l.Header {
		// A heading is bold.
		width := len(name) + len(name)/8
		for _, cells := range e.shown {
			width = max(width, utf8.RuneCountInString(cells[column]))
		}
		e.widths[column] = min(width, widestColumn) + padding
		e.needed += e.widths[column]
	}
	return e
}

// left counts the rows that are cut.
func (e excerpt) left() int { return e.Len + e.Unlisted - len(e.shown) }

// rowLines is 2 if the rows are too wide for one line.
func (e excerpt) rowLines() int { return min(2, 1+e.needed/(e.letters+1)) }

func (e excerpt) lines() int {
	return headingLines + textLines(e.Summary, e.letters) + min(1, len(e.shown)) + len(e.shown)*e.rowLines() + min(1, e.left())
}

func textLines(text string, letters int) int {
	return (utf8.RuneCountInString(text) + letters - 1) / letters
}
