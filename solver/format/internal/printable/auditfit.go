package printable

import (
	"slices"
	"unicode"

	"slotwise/internal/audit"
)

// An audit is measured in the lines of audit.css. Letter paper sets the height and A4 the width.
const (
	pageLines = 62
	// pageLetters fit on a line, in the wider of the usual fonts.
	pageLetters  = 126
	headingLines = 2
	// padding is the letters that go round a cell.
	padding = 2
)

// band is one or two lists side by side, cut to so many rows.
type band struct {
	lists []audit.List
	rows  int
}

// fit deals out rows to the bands in turn, for as long as they stay within so many lines.
func fit(lines int, bands []band) {
	var turns []*band
	for i := range bands {
		// The buildings matter more than the lists that share their page.
		if turns = append(turns, &bands[i]); bands[i].lists[0].Kind == audit.BuildingUse {
			turns = append(turns, &bands[i], &bands[i])
		}
	}
	for grew := true; grew; {
		grew = false
		for _, b := range turns {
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
	// letters fit across it, and widths shares them out among the columns.
	letters int
	widths  []int
}

func (b band) cut(l audit.List) excerpt {
	const gutter = 4
	e := excerpt{List: l, letters: (pageLetters+gutter)/len(b.lists) - gutter, widths: make([]int, len(l.Header))}
	for i := range min(b.rows, l.Len) {
		e.shown = append(e.shown, l.Row(i).Cells)
	}
	for column, name := range l.Header {
		// A heading is bold.
		e.widths[column] = len(name) + 1 + padding
		for _, cells := range e.shown {
			e.widths[column] = max(e.widths[column], min(e.letters, length(cells[column])+padding))
		}
	}
	for e.width() > e.letters {
		e.widths[slices.Index(e.widths, slices.Max(e.widths))]--
	}
	return e
}

func (e excerpt) width() (sum int) {
	for _, width := range e.widths {
		sum += width
	}
	return sum
}

// left counts the rows that are cut.
func (e excerpt) left() int { return e.Len + e.Unlisted - len(e.shown) }

// rowLines is 2 if a cell is too long for its column.
func (e excerpt) rowLines(cells []string) int {
	for column, cell := range cells {
		if length(cell)+padding > e.widths[column] {
			return 2
		}
	}
	return 1
}

func (e excerpt) lines() int {
	lines := headingLines + textLines(e.Summary, e.letters) + min(1, len(e.shown)) + min(1, e.left())
	for _, cells := range e.shown {
		lines += e.rowLines(cells)
	}
	return lines
}

func textLines(text string, letters int) int { return (length(text) + letters - 1) / letters }

// length estimates the width of a text, in small letters.
func length(text string) int {
	const firstWide = '\u2e80'
	tenths := 0
	for _, r := range text {
		switch {
		case r >= firstWide:
			tenths += 19
		case unicode.IsUpper(r):
			tenths += 13
		case unicode.IsDigit(r):
			tenths += 12
		case r == ' ' || r == ',' || r == ':' || r == '.':
			tenths += 6
		default:
			tenths += 10
		}
	}
	return (tenths + 9) / 10
}
