// Package sheet names the spreadsheet tables and their columns, and describes how
// a file's columns are matched to them. Packages input and output do the reading
// and the writing.
package sheet

import "strings"

// Kind says what a table holds. It is empty for a table that is not recognised.
type Kind string

// The kinds of table.
const (
	Rooms       Kind = "rooms"
	Courses     Kind = "courses"
	Enrolments  Kind = "enrolments"
	Unavailable Kind = "unavailable"
	Week        Kind = "week"
	Patterns    Kind = "patterns"
	Travel      Kind = "travel"
	Dates       Kind = "dates"
	Rules       Kind = "rules"
	// Timetable is the exported list of meetings.
	Timetable Kind = "timetable"
	// Ignored, in a [Mapping], leaves a table out.
	Ignored Kind = "ignored"
)

// Kinds lists the tables that make up a plain problem.
func Kinds() []Kind { return []Kind{Rooms, Courses, Enrolments, Unavailable, Week} }

// AllKinds lists every table that a problem may have: the [Kinds], and then those that few problems need.
func AllKinds() []Kind { return append(Kinds(), Patterns, Travel, Dates, Rules) }

// Required reports whether a problem needs a table of this kind. Courses that
// list their cohorts need no enrolments.
func (k Kind) Required() bool { return k == Rooms || k == Courses || k == Enrolments }

// Column is a column that a kind of table may have.
type Column struct {
	Name     string
	Required bool
}

var columnNames = map[Kind]struct{ required, optional string }{
	Rooms: {"room capacity", "features building status"},
	Courses: {"course", "title teachers features meetings length size after " +
		"part section limit with pattern minutes weeks rooms day start also cohorts department subject forename building status"},
	Enrolments:  {"student course", "count part section subject forename status role"},
	Unavailable: {"who day", "from to type weight subject forename building"},
	Week:        {"day start end", ""},
	Patterns:    {"pattern days start end", "weight"},
	Travel:      {"from to minutes", ""},
	Dates:       {"kind from to", "name"},
	Rules:       {"rule for", "value weight"},
	Timetable:   {"course day start room", "title end teachers students part section weeks"},
}

// Columns lists the columns of a kind of table, the required ones first.
func (k Kind) Columns() []Column {
	var columns []Column
	for name := range strings.FieldsSeq(columnNames[k].required) {
		columns = append(columns, Column{Name: name, Required: true})
	}
	for name := range strings.FieldsSeq(columnNames[k].optional) {
		columns = append(columns, Column{Name: name})
	}
	return columns
}
