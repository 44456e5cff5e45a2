package xlsx

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// Write returns a workbook of the sheets. No cell is ever a formula.
func Write(sheets []format.Sheet) (data []byte, err error) {
	book := excelize.NewFile()
	defer func() { err = errors.Join(err, book.Close()) }()
	s, err := addStyles(book)
	if err != nil {
		return nil, err
	}
	// Excel keeps the name History for itself.
	taken := map[string]bool{"history": true}
	for i, sheet := range sheets {
		name := sheetName(sheet.Name, taken)
		if i == 0 {
			err = book.SetSheetName(book.GetSheetName(0), name)
		} else {
			_, err = book.NewSheet(name)
		}
		if err == nil {
			err = writeSheet(book, name, sheet, s)
		}
		if err != nil {
			return nil, fmt.Errorf("the sheet %q cannot be written (%w); export CSV instead", name, err)
		}
	}
	buffer, err := book.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return buffer.Bytes(), nil
}

// sheetName makes a name that a workbook allows and does not have yet.
func sheetName(name string, taken map[string]bool) string {
	name = strings.Join(strings.FieldsFunc(text.Clean(name), func(r rune) bool { return strings.ContainsRune(":\\/?*[] \n", r) }), " ")
	for number := 1; ; number++ {
		suffix := ""
		if number > 1 {
			suffix = fmt.Sprintf(" (%d)", number)
		}
		// The limit counts UTF-16 units, of which a character may take two.
		most := excelize.MaxSheetNameLength - len(suffix)
		if strings.ContainsFunc(name, func(r rune) bool { return r > 0xffff }) {
			most /= 2
		}
		candidate := cmp.Or(strings.Trim(text.Shorten(name, most), "' "), "Sheet") + suffix
		if key := strings.ToLower(strings.ToUpper(candidate)); !taken[key] {
			taken[key] = true
			return candidate
		}
	}
}

func writeSheet(book *excelize.File, name string, sheet format.Sheet, s styles) error {
	if err := fitToPage(book, name, sheet.Grid); err != nil {
		return err
	}
	out, err := book.NewStreamWriter(name)
	if err != nil {
		return err
	}
	headerRow := 1
	if sheet.Title != "" {
		headerRow = 2
	}
	errs := []error{layOutColumns(out, sheet, s), out.SetPanes(&excelize.Panes{
		Freeze: true, YSplit: headerRow, TopLeftCell: cellName(0, headerRow+1), ActivePane: "bottomLeft",
	})}
	if sheet.Title != "" {
		errs = append(errs, out.SetRow("A1", []any{excelize.Cell{StyleID: s.title, Value: sheet.Title}}, excelize.RowOpts{Height: 24}))
	}
	heights := rowHeights(sheet)
	for i, row := range sheet.Rows {
		cells := make([]any, len(row))
		for column := range row {
			cells[column] = s.cell(sheet, i, column)
		}
		if err := out.SetRow(cellName(0, headerRow+i), cells, excelize.RowOpts{Height: heights[i]}); err != nil {
			return err
		}
	}
	for _, span := range sheet.Spans {
		errs = append(errs, out.MergeCell(cellName(span.Column, headerRow+span.Row), cellName(span.Column, headerRow+span.Row+span.Rows-1)))
	}
	return errors.Join(append(errs, out.Flush())...)
}

// cellName takes a column from 0 and a row from 1. Out of range it gives "", which excelize then refuses.
func cellName(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column+1, row)
	return name
}

// fitToPage prints a list one page wide, and a grid on one page.
func fitToPage(book *excelize.File, name string, grid bool) error {
	pagesTall := 0
	if grid {
		pagesTall = 1
	}
	return errors.Join(
		book.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		book.SetPageLayout(name, &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: &pagesTall}),
	)
}

const gridColumnWidth, widestColumn = 28, 45

// layOutColumns also formats a list's columns as text, so that an id typed into them keeps its zeros.
func layOutColumns(out *excelize.StreamWriter, sheet format.Sheet, s styles) error {
	const narrowest = 10
	var widths []int
	for _, row := range sheet.Rows {
		for column, cell := range row {
			if column == len(widths) {
				widths = append(widths, narrowest)
			}
			widths[column] = min(max(widths[column], utf8.RuneCountInString(cell)+2), widestColumn)
		}
	}
	var errs []error
	for column, width := range widths {
		if sheet.Grid && column > 0 {
			width = gridColumnWidth
		}
		errs = append(errs, out.SetColWidth(column+1, column+1, float64(width)))
		if !sheet.Grid && !slices.Contains(sheet.Numbers, column) {
			errs = append(errs, out.SetColStyle(column+1, column+1, s.text))
		}
	}
	return errors.Join(errs...)
}
