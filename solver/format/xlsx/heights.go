package xlsx

import (
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/format"
)

// These are in points.
const lineHeight, padding, hourHeight = 15, 3, 3*lineHeight + padding

// rowHeights fit rows to their wrapped text, which not every spreadsheet does. They are 0, automatic, in a plain list.
func rowHeights(sheet format.Sheet) []float64 {
	heights := make([]float64, len(sheet.Rows))
	if !sheet.Grid && !sheet.Wrap || len(heights) == 0 {
		return heights
	}
	spans := map[[2]int]int{}
	perLine := widestColumn - 2
	if sheet.Grid {
		perLine = gridColumnWidth + 2
		for row := range heights[1:] {
			heights[row+1] = hourHeight
		}
	}
	// By the clock, rows are short and many, so a class's text is shared among those that it spans.
	if len(sheet.Minutes) == len(heights)-1 {
		for row, minutes := range sheet.Minutes {
			heights[row+1] = float64(max(lineHeight+padding, min(minutes, 120)*hourHeight/60))
		}
		for _, span := range sheet.Spans {
			spans[[2]int{span.Row, span.Column}] = span.Rows
		}
	}
	for row := 1; row < len(heights); row++ {
		for column, cell := range sheet.Rows[row] {
			stretch(heights[row:min(len(heights), row+max(1, spans[[2]int{row, column}]))], textHeight(cell, perLine))
		}
	}
	return heights
}

func textHeight(cell string, perLine int) float64 {
	lines := 0
	for line := range strings.Lines(cell) {
		lines += 1 + utf8.RuneCountInString(line)/perLine
	}
	return float64(lines*lineHeight + padding)
}

// stretch shares out what some rows lack of a height.
func stretch(rows []float64, height float64) {
	for _, row := range rows {
		height -= row
	}
	for i := range rows {
		rows[i] = min(rows[i]+max(0, height)/float64(len(rows)), excelize.MaxRowHeight)
	}
}
