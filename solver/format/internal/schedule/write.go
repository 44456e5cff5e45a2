package schedule

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"slotwise/internal/lazy"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
)

// harmless matches what starts as a formula does and is none: "-" for no room, or -3 seats left.
var harmless = lazy.Regexp(`^ *(-+|[-+]\d+([.,]\d+)?|[-A-Z]{7}) *$`)

// WriteCSV writes a table with its own separator and line ends, in UTF-8. A cell
// that a spreadsheet would take for a formula gets an apostrophe, unless it came with a guard.
func WriteCSV(w io.Writer, table format.Table) error {
	var file bytes.Buffer
	out := csv.NewWriter(&file)
	out.Comma = rune(cmp.Or(table.Separator, ",")[0])
	width := 0
	// A workbook's rows end at their last cell.
	for _, row := range table.Rows {
		if table.Sheet != "" {
			width = max(width, len(row))
		}
	}
	for _, row := range table.Rows {
		cells := append(slices.Clone(row), make([]string, max(0, width-len(row)))...)
		for i, cell := range cells {
			guarded := table.Sheet == "" && tabular.Unguard(cell) != cell
			if tabular.LooksLikeFormula(cell) && !guarded && !harmless().MatchString(cell) {
				cells[i] = "'" + cell
			}
		}
		if err := out.Write(cells); err != nil {
			return err
		}
		// The writer's own CRLF would change the line ends within cells too.
		if out.Flush(); table.CRLF {
			file.Truncate(file.Len() - 1)
			file.WriteString("\r\n")
		}
	}
	_, err := file.WriteTo(w)
	return err
}

// Sheet lays a table out for a workbook. A column is one of numbers unless that would change a cell, such as 007.
func Sheet(table format.Table) format.Sheet {
	s := format.Sheet{Name: cmp.Or(table.Sheet, "Schedule")}
	var keptAsText []bool
	for _, row := range table.Rows {
		row = slices.Clone(row)
		for i := range row {
			if table.Sheet == "" {
				row[i] = tabular.Unguard(row[i])
			}
			if i == len(keptAsText) {
				keptAsText = append(keptAsText, false)
			}
			const mostDigits = 9
			number, err := strconv.Atoi(row[i])
			keptAsText[i] = keptAsText[i] || err == nil && (strconv.Itoa(number) != row[i] || len(row[i]) > mostDigits)
		}
		s.Rows = append(s.Rows, row)
	}
	for i, kept := range keptAsText {
		if !kept {
			s.Numbers = append(s.Numbers, i)
		}
	}
	return s
}
