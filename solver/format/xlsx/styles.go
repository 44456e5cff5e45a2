package xlsx

import (
	"errors"
	"slices"
	"strconv"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/format"
)

type styles struct{ text, title, header, gridFree, gridClass int }

func addStyles(book *excelize.File) (s styles, err error) {
	const textFormat = 49
	add := func(style excelize.Style) int {
		style.NumFmt = textFormat
		id, failure := book.NewStyle(&style)
		err = errors.Join(err, failure)
		return id
	}
	fill := func(colour string) excelize.Fill {
		return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
	}
	var border []excelize.Border
	for _, side := range []string{"left", "right", "top", "bottom"} {
		border = append(border, excelize.Border{Type: side, Color: "A9B0B9", Style: 1})
	}
	wrap := &excelize.Alignment{WrapText: true, Vertical: "top"}
	s = styles{
		text:      add(excelize.Style{}),
		title:     add(excelize.Style{Font: &excelize.Font{Family: "Calibri", Bold: true, Size: 14}}),
		header:    add(excelize.Style{Font: &excelize.Font{Family: "Calibri", Bold: true, Size: 11}, Fill: fill("ECEEF0"), Border: border}),
		gridFree:  add(excelize.Style{Border: border, Alignment: wrap}),
		gridClass: add(excelize.Style{Border: border, Alignment: wrap, Fill: fill("E8EFFB")}),
	}
	return s, err
}

// cell returns what to write: nil for nothing, a number, or styled text.
func (s styles) cell(sheet format.Sheet, row, column int) any {
	value, style := sheet.Rows[row][column], s.text
	switch {
	case row == 0:
		style = s.header
	case (sheet.Grid || sheet.Wrap) && value == "":
		return excelize.Cell{StyleID: s.gridFree}
	case sheet.Grid && column == 0, sheet.Wrap:
		style = s.gridFree
	case sheet.Grid:
		style = s.gridClass
	case value == "":
		return nil
	case slices.Contains(sheet.Numbers, column):
		if number, err := strconv.Atoi(value); err == nil {
			return number
		}
	}
	return excelize.Cell{StyleID: style, Value: value}
}
