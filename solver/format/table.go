package format

// Table is the text of a CSV file or of one sheet of a workbook.
type Table struct {
	File, Sheet string
	// Rows keeps the empty rows, so Rows[i] is what a spreadsheet calls row i+1.
	Rows [][]string
	// Separator stands between the cells of a text file, and CRLF marks Windows line ends.
	Separator string
	CRLF      bool
	// Stored holds, by the text that a workbook shows for a number, the number itself: 30 for "30 seats".
	Stored map[string]string
}

// Sheet is one sheet of a workbook to write.
type Sheet struct {
	// Name may be any text; the writer shortens it to what a workbook allows.
	Name string
	// Title, if not empty, stands on a row of its own above the others.
	Title string
	// Rows starts with the header. Cells are text, but in the Numbers columns.
	Rows    [][]string
	Numbers []int
	// Grid lays the sheet out as a week to print, rather than as a list.
	Grid  bool
	Spans []Span
	// Minutes, if a grid has them, give the length of time of each row below the header.
	Minutes []int
	// Wrap lets the cells of a list have several lines.
	Wrap bool
}

// Span joins Rows cells of a column into one, from an index into [Sheet.Rows].
type Span struct {
	Row, Column, Rows int
}
