package tabular

import (
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// ReadCSV reads a table in any usual encoding, with any usual separator. The
// notes say what it had to guess.
func ReadCSV(r io.Reader, name string) (table format.Table, notes format.Errors, err error) {
	whole, err := text.ReadAll(r, format.MaxTableBytes, "")
	if err != nil {
		return table, nil, &format.Error{File: name, Message: err.Error()}
	}
	table, err = SplitCSV(whole.Content, name)
	return table, whole.Notes(name), err
}

// SplitCSV is [ReadCSV] for text that is decoded.
func SplitCSV(content, name string) (table format.Table, err error) {
	if max(strings.Count(content, "\n"), strings.Count(content, "\r")) > format.MaxRows {
		return table, &format.Error{File: name, Message: fmt.Sprintf("the file has more than the limit of %d rows", format.MaxRows), Remedy: "split the problem"}
	}
	content = strings.TrimSuffix(content, "\x1a")
	separator := separatorOf(name, content)
	rows, failure := splitRows(content, separator, format.MaxRows+1)
	if failure != nil {
		failure.File = name
		return table, failure
	}
	return format.Table{File: name, Rows: rows, Separator: string(separator), CRLF: strings.Contains(content, "\r\n")}, nil
}

// separatorOf picks the separator that gives the best header or, failing that,
// the most rows of one width.
func separatorOf(name, content string) byte {
	best, bestScore := byte(','), 0
	for _, separator := range []byte{',', ';', '\t', '|'} {
		rows, _ := splitRows(content, separator, headerSearchRows)
		score, widths := 0, map[int]int{}
		for _, row := range rows {
			if len(row) > 1 {
				widths[len(row)]++
				score = max(score, widths[len(row)])
			}
		}
		if layout := Recognise(format.Table{File: name, Rows: rows}); layout.Kind != "" {
			score += len(layout.Columns) * (headerSearchRows + 1)
		}
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	return best
}

// splitRows stands in for encoding/csv, which drops empty rows, does not end a
// row at CR, and either refuses a stray quote or lets it swallow the rows below.
func splitRows(content string, separator byte, most int) (rows [][]string, err *format.Error) {
	// Rows are cut from shared blocks, since a million small ones would keep the collector busy.
	const blockSize = 4096
	var row, block []string
	rows = make([][]string, 0, min(most, strings.Count(content, "\n")+1))
	cells := 0
	for content != "" && len(rows) < most {
		cell, rest, ok := cutCell(content, separator)
		if !ok {
			return rows, &format.Error{Row: len(rows) + 1, Message: "a cell opens with a quote (\") that does not close at the cell's end", Remedy: "close or remove the quote"}
		}
		row, cells = append(row, cell), cells+1
		if len(row) > format.MaxColumns || cells > format.MaxCells {
			return rows, &format.Error{
				Row: len(rows) + 1, Remedy: "delete the columns that are not needed",
				Message: fmt.Sprintf("the table has more than the limit of %d columns or %d cells", format.MaxColumns, format.MaxCells),
			}
		}
		content = rest[min(1, len(rest)):]
		if rest != "" && rest[0] == separator && content != "" {
			continue
		}
		if strings.HasPrefix(rest, "\r\r\n") {
			content = rest[3:]
		} else if strings.HasPrefix(rest, "\r\n") {
			content = rest[2:]
		}
		if cap(block) < len(row) {
			block = make([]string, 0, max(blockSize, len(row)))
		}
		block = append(block, row...)
		rows, block, row = append(rows, slices.Clip(block)), block[len(row):], row[:0]
	}
	return rows, nil
}

// cutCell returns the first cell, and the rest from the separator or line end after it.
func cutCell(content string, separator byte) (cell, rest string, ok bool) {
	ends := func(s string) bool { return s == "" || s[0] == separator || s[0] == '\n' || s[0] == '\r' }
	if inner, quoted := cutQuote(content); quoted {
		end := typed.ClosingQuote(inner)
		if end < 0 {
			return "", "", false
		}
		if rest = strings.TrimLeft(inner[end+1:], " \u00a0"); ends(rest) {
			return strings.ReplaceAll(inner[:end], `""`, `"`), rest, true
		}
		// As in `"Old" Hall`, the quotes are part of the text, unless they hide the cell's end.
		if strings.ContainsAny(inner[:end], "\r\n"+string(separator)) {
			return "", "", false
		}
	}
	end := 0
	for !ends(content[end:]) {
		end++
	}
	return content[:end], content[end:], true
}

// cutQuote returns what follows the quote that opens a cell, if one does.
func cutQuote(content string) (inner string, quoted bool) {
	if plain := content != "" && content[0] > '"' && content[0] < utf8.RuneSelf; plain {
		return "", false
	}
	return strings.CutPrefix(strings.TrimLeft(content, " \u00a0\ufeff"), `"`)
}

// WriteCSV writes a sheet's rows in UTF-8. A cell that a spreadsheet would take
// for a formula gets an apostrophe in front, which this package's readers remove.
func WriteCSV(w io.Writer, s format.Sheet) error {
	out := csv.NewWriter(w)
	var guarded []string
	for _, row := range s.Rows {
		guarded = guarded[:0]
		for _, cell := range row {
			if looksLikeFormula(cell) {
				cell = "'" + cell
			}
			guarded = append(guarded, cell)
		}
		if err := out.Write(guarded); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

// looksLikeFormula looks past apostrophes, so that the guard can always be undone.
func looksLikeFormula(cell string) bool {
	cell = strings.TrimLeft(cell, "' ")
	return cell != "" && strings.IndexByte("=+-@\t\r\n", cell[0]) >= 0
}

// unguard undoes the ways in which a CSV file keeps a cell text: '=1+1 and ="007".
func unguard(cell string) string {
	if strings.HasPrefix(cell, "'") && looksLikeFormula(cell) {
		return cell[1:]
	}
	if inner, ok := strings.CutPrefix(cell, `="`); ok && inner != "" && strings.IndexByte(inner, '"') == len(inner)-1 {
		return strings.TrimSpace(inner[:len(inner)-1])
	}
	return cell
}
