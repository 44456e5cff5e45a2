package audit

import (
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Kind names a list. The command line's JSON has these names.
type Kind string

// The lists.
const (
	RoomBookings    Kind = "double_booked_rooms"
	TeacherBookings Kind = "double_booked_teachers"
	OverSeats       Kind = "over_seats"
	StudentClashes  Kind = "student_clashes"
	OffPatterns     Kind = "off_pattern"

	BuildingUse Kind = "use_by_building"
	RoomUse     Kind = "use_by_room"
	HourUse     Kind = "use_by_hour"
	CommonTimes Kind = "common_times"

	NoTime      Kind = "no_time"
	NoRoom      Kind = "no_room"
	CrossListed Kind = "cross_listed"
	SetAside    Kind = "set_aside"
)

// List is one part of an audit in words, as a table.
type List struct {
	Kind Kind
	// Title heads it, and Summary sums it up in whole sentences.
	Title, Summary string
	// Count is how many were found. A row may stand for several.
	Count int
	// Unchecked is set if the data cannot tell, so that a Count of 0 is not good news.
	Unchecked bool
	Header    []string
	// Len counts the rows. Row words one, so that only those that are shown cost anything.
	Len int
	Row func(i int) Row
	// Unlisted counts the rows that there were too many to keep.
	Unlisted int
}

// Row holds a cell for each column of a list, and the events that it is about, if any.
type Row struct {
	Cells  []string
	Events []int
	// Line says it in a sentence, without the full stop. Only the [Audit.Findings] have one.
	Line string
}

// Lists returns every list: the [Audit.Findings], the [Audit.Usage] and the [Audit.Accounts].
func (a *Audit) Lists() []List { return slices.Concat(a.Findings(), a.Usage(), a.Accounts()) }

// Figure is the count to show, or a dash if nothing could be checked.
func (l List) Figure() string {
	if l.Unchecked {
		return "–"
	}
	return words.Thousands(l.Count)
}

// Numeric reports whether a column of any list holds figures, which are set to the right.
func Numeric(column string) bool {
	return slices.Contains([]string{"Students", "Seats", "Rooms", "Classes", "Hours", "In use", "Row", "Rows"}, column)
}

// Percent writes a share from 0 to 1 as "43%". Only nothing is "0%".
func Percent(share float64) string {
	if share > 0 && share < 0.005 {
		return "<1%"
	}
	return strconv.Itoa(int(share*100+0.5)) + "%"
}

// listOf completes a list with a row for each item.
func listOf[T any](l List, items []T, row func(T) Row) List {
	l.Len, l.Count = len(items), max(l.Count, len(items))
	l.Row = func(i int) Row {
		r := row(items[i])
		// The last column is that of the schedule's rows, which other problems lack.
		r.Cells = r.Cells[:len(l.Header)]
		return r
	}
	return l
}

// header adds, for a schedule, the column that says where the file has a class.
func (a *Audit) header(rows string, columns ...string) []string {
	if a.p.Schedule() == nil {
		return columns
	}
	return append(columns, rows)
}

func (a *Audit) rowOf(event int) string { return rowNumber(a.rows[a.p.Events[event].Course]) }

func rowNumber(row int) string {
	if row == 0 {
		return ""
	}
	return strconv.Itoa(row)
}

// time writes when an event meets, as "Mon Wed 09:00–10:50, odd weeks".
func (a *Audit) time(event int) string {
	when := a.when(event)
	return strings.TrimSuffix(weekly(when)+", "+words.Weeks(a.p, when), ", ")
}

// weekly writes a time without its weeks, and a run of three days or more as "Mon–Thu".
func weekly(when model.Time) string {
	days := when.Days.String()
	if first := when.Days & -when.Days; when.Days.Len() >= 3 && (when.Days+first)&when.Days == 0 {
		days = days[:len("Mon")] + "–" + days[len(days)-len("Mon"):]
	}
	return days + " " + words.Times(when)
}

func (a *Audit) room(event int) string { return words.Room(a.p, a.t[event].Room) }
