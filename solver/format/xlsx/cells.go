package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/format"
)

var errCutShort = errors.New("a part is missing or ends early")

func sharedStrings(xml []byte) ([]string, error) {
	var list []string
	for t := (tags{rest: xml}); t.next(); {
		if !t.opens("si") {
			continue
		}
		item, ok := t.richText("si")
		if !ok || len(list) == format.MaxCells {
			return nil, errCutShort
		}
		list = append(list, item)
	}
	return list, nil
}

// cellReader reads the sheets of one workbook.
type cellReader struct {
	shared  []string
	numbers *numberFormats
	// rows are those of the sheet being read.
	rows [][]string
	// cells and bytes count the whole workbook, empty rows and cells included,
	// since a few bytes of XML can name a far cell or repeat a long text.
	cells, bytes int
}

func (r *cellReader) read(xml []byte) ([][]string, *format.Error) {
	r.rows = nil
	row, column, complete := -1, -1, false
	for t := (tags{rest: xml}); t.next(); {
		var err error
		switch {
		case t.opens("c"):
			if column++; t.attribute("r") != nil {
				column, row, err = coordinates(t.attribute("r"))
			}
			if err == nil {
				err = r.readCell(&t, row, column)
			}
		case t.opens("row"):
			if row, column = row+1, -1; t.attribute("r") != nil {
				row, err = strconv.Atoi(string(t.attribute("r")))
				row--
			}
		case t.opens("mergeCell"):
			err = r.fillDown(t.attribute("ref"))
		case t.closes("worksheet"), t.closes("chartsheet"), t.closes("dialogsheet"), t.closes("macrosheet"):
			complete = true
		}
		if err != nil {
			failure, ok := errors.AsType[*format.Error](err)
			if !ok {
				failure = damaged(err)
			}
			return nil, failure
		}
	}
	if !complete {
		return nil, damaged(errCutShort)
	}
	return r.rows, nil
}

// coordinates reads a name such as B7, and counts from 0.
func coordinates(name []byte) (column, row int, err error) {
	column, row, err = excelize.CellNameToCoordinates(string(name))
	return column - 1, row - 1, err
}

func (r *cellReader) readCell(t *tags, row, column int) error {
	kind, style := t.attribute("t"), t.attribute("s")
	var raw []byte
	var value string
	formula := false
	for !t.closes("c") {
		if !t.next() {
			return errCutShort
		}
		switch {
		case t.opens("is"):
			value, _ = t.richText("is")
		case t.opens("f"):
			formula = true
		case t.closing && string(t.name) == "v":
			raw = t.text
		}
	}
	switch string(kind) {
	case "inlineStr":
	case "s":
		index, err := strconv.Atoi(string(bytes.TrimSpace(raw)))
		if len(raw) > 0 && (err != nil || index < 0 || index >= len(r.shared)) {
			return errors.New("a cell refers to text that is not there")
		} else if len(raw) > 0 {
			value = r.shared[index]
		}
	case "str", "e":
		value = unescape(raw)
	case "d":
		value = r.numbers.dateText(unescape(raw), style)
	case "b":
		value = strings.ToUpper(strconv.FormatBool(string(raw) == "1"))
	default:
		if value = r.numbers.text(raw, style); formula && value == "" {
			value = "#N/A" // never calculated, as a script leaves it
		}
	}
	if isText := string(kind) == "s" || string(kind) == "str" || string(kind) == "inlineStr"; isText && value != "" {
		_, f := r.numbers.formatOf(style)
		value = f.before + value + f.after
	}
	return r.set(row, column, value)
}

func (r *cellReader) set(row, column int, value string) error {
	if value == "" {
		return nil
	}
	if row < 0 || row >= format.MaxRows || column >= format.MaxColumns {
		return errors.New("a cell lies outside the sheet")
	}
	r.bytes += len(value)
	r.rows = grow(r.rows, row, &r.cells)
	r.rows[row] = grow(r.rows[row], column, &r.cells)
	r.rows[row][column] = value
	if r.cells > format.MaxCells || r.bytes > format.MaxTableBytes {
		return &format.Error{
			Row: row + 1, Remedy: "delete the sheets and columns that are not needed",
			Message: fmt.Sprintf("the workbook has more than the limit of %d cells or %d MB of text", format.MaxCells, format.MaxTableBytes>>20),
		}
	}
	return nil
}

// grow makes a list long enough to have the index, and counts what it adds.
func grow[T any](list []T, index int, count *int) []T {
	if missing := index + 1 - len(list); missing > 0 {
		*count += missing
		return slices.Grow(list, missing)[:index+1]
	}
	return list
}

// fillDown gives each row of a merged cell its value, as someone reading the sheet would.
func (r *cellReader) fillDown(span []byte) error {
	first, last, isRange := bytes.Cut(span, []byte(":"))
	if !isRange {
		return nil
	}
	column, top, err := coordinates(first)
	_, bottom, lastErr := coordinates(last)
	if err = errors.Join(err, lastErr); err != nil || top >= len(r.rows) || column >= len(r.rows[top]) || r.rows[top][column] == "" {
		return err
	}
	for row := top + 1; row <= min(bottom, len(r.rows)-1) && err == nil; row++ {
		if r.cells++; len(r.rows[row]) > 0 {
			err = r.set(row, column, r.rows[top][column])
		}
	}
	return err
}
