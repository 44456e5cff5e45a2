// Package xlsx converts between workbooks and plain tables. It is the only
// package that imports excelize, which is large: other packages take [Read] and
// [Write] as arguments.
package xlsx

import (
	"bytes"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/format"
)

// Read returns the sheets of a workbook.
func Read(name string, data []byte) ([]format.Table, error) {
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: format.MaxTableBytes, UnzipXMLSizeLimit: format.MaxTableBytes})
	if err != nil {
		return nil, err
	}
	var tables []format.Table
	for _, sheet := range book.GetSheetList() {
		rows, err := book.GetRows(sheet)
		if err != nil {
			return nil, err
		}
		tables = append(tables, format.Table{File: name, Sheet: sheet, Rows: rows})
	}
	return tables, book.Close()
}
