package sheet

// Mapping says what a table holds and where. A caller supplies one to match
// columns that were not recognised.
type Mapping struct {
	File, Sheet string
	Kind        Kind
	// HeaderRow counts from 1. With 0 the data starts on the first row.
	HeaderRow int
	// Columns gives the index in a row of each [Column], by its name.
	Columns map[string]int
}

// Layout describes a table to the person who has to confirm or match its columns.
type Layout struct {
	Mapping
	// Guess is the likeliest kind of a table that is not recognised. Columns
	// then holds those that were found for it.
	Guess   Kind
	Header  []string
	Preview [][]string
	// Rows counts the rows below the header that are not empty.
	Rows int
	// Unused lists the headers of the columns that are not read.
	Unused []string
}
