package schedule

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// few is how many rows or names a note gives before it only counts them.
const few = 8

func (b *builder) note(remedy, message string, args ...any) {
	b.notes = append(b.notes, b.finding(0, remedy, message, args...))
}

func quoteAll(cells []string) string { return words.List(cells, few, text.Quote) }

// rowList names some rows, as "rows 4, 9 and 12".
func rowList(numbers []int) string {
	return words.Agree(len(numbers), "row ", "rows ") + words.List(numbers, few, strconv.Itoa)
}

// faults describes the rows that could not be read: the first few, and then which others.
func (b *builder) faults(outcome string) (list format.Errors, count int) {
	var others []int
	for _, x := range b.records {
		if x.remedy == "" {
			continue
		}
		if count++; count <= few {
			list = append(list, b.finding(x.number, x.remedy, "%s%s", outcome, x.aside))
		} else {
			others = append(others, x.number)
		}
	}
	if others != nil {
		list = append(list, b.finding(0, "", "%s cannot be read either", rowList(others)))
	}
	return list, count
}

// check refuses a table that is beyond the limits, or of which too little could be read to stand for it.
func (b *builder) check() error {
	faults, unread := b.faults("")
	read := len(slices.DeleteFunc(slices.Clone(b.ofRow), func(classes []*class) bool { return classes == nil }))
	switch {
	case unread > read:
		return faults
	case read == 0:
		return b.finding(b.headerRow, "fill in the days and times of the classes", "this looks like a class schedule, but no row has both days and a time")
	case len(b.classes) > model.MaxEvents:
		return b.finding(0, "split it by campus or by term", "the schedule has more than the limit of %d classes", model.MaxEvents)
	case len(b.problem.Rooms) > model.MaxRooms:
		return b.finding(0, "split it by campus", "the schedule has more than the limit of %d rooms", model.MaxRooms)
	}
	return nil
}

// report says what became of the rows that are not simply a class, and what is known of the seats.
func (b *builder) report() {
	assumed := b.notes
	b.notes, _ = b.faults("the row is left out, since ")
	rows := func(is func(model.ScheduleRow) bool) (numbers []int) {
		for _, row := range b.schedule.Rows {
			if is(row) {
				numbers = append(numbers, row.Number)
			}
		}
		return numbers
	}
	for _, kind := range []struct {
		fate              model.Fate
		reason, one, many string
	}{
		{model.RowUntimed, "", "has no time, and is listed but not placed", "have no time, and are listed but not placed"},
		{model.RowRepeated, "", "gives a class of its section again, and is joined to it", "give a class of their section again, and are joined to it"},
		{model.RowSetAside, cancelled, "is cancelled, and is left out", "are cancelled, and are left out"},
		{model.RowSetAside, exam, "is an exam, and is left out", "are exams, and are left out"},
		{model.RowSetAside, noClass, "is a heading, a total or a remark", "are headings, totals or remarks"},
	} {
		if numbers := rows(func(row model.ScheduleRow) bool { return row.Fate == kind.fate && row.Reason == kind.reason }); numbers != nil {
			b.note("", "%s %s (%s)", words.Count(len(numbers), "row"), words.Agree(len(numbers), kind.one, kind.many), rowList(numbers))
		}
	}
	b.reportCrossListed()
	b.reportDoubts()
	b.reportUnread()
	b.notes = append(b.notes, assumed...)
	b.reportSeats()
}

func (b *builder) reportCrossListed() {
	const shown = 4
	rows := slices.DeleteFunc(slices.Clone(b.schedule.Rows), func(row model.ScheduleRow) bool { return row.Fate != model.RowCrossListed })
	if len(rows) == 0 {
		return
	}
	b.note("", "%s %s cross-listed, and one class with an earlier row: %s", words.Count(len(rows), "row"), words.Agree(len(rows), "is", "are"),
		words.List(rows, shown, func(row model.ScheduleRow) string {
			section := b.schedule.Sections[row.Section]
			name := strings.TrimSpace(section.Course + " " + section.Name)
			return fmt.Sprintf("%s (row %d) with %s", name, row.Number, b.problem.Courses[row.Classes[0]].Name)
		}))
}

func (b *builder) reportDoubts() {
	var numbers []int
	var example string
	for x, m := range b.meetings() {
		if m.doubt != "" {
			numbers, example = append(numbers, x.number), m.doubt
		}
	}
	if numbers = slices.Compact(numbers); numbers != nil {
		b.note("write dates as 2027-01-11, and weeks as 1-6,8", "the dates or weeks of %s, such as %s, cannot be read and are not used", rowList(numbers), text.Quote(example))
	}
}

// reportUnread names the columns that seem to hold times of their own, and are not read.
func (b *builder) reportUnread() {
	var headers []string
	used := slices.Collect(maps.Values(b.schedule.Columns))
	isTime := func(cell string) bool {
		return strings.Contains(cell, ":") && !hasDate(cell) && (hasHours(cell) || isClock(cell))
	}
	for at, header := range b.table.Rows[b.headerRow-1] {
		if at < headerSearchColumns && !slices.Contains(used, at) && headerKey(header) != aside && b.mostFit(at, isTime) {
			headers = append(headers, header)
		}
	}
	if headers != nil {
		b.note("if they are further meetings, give each a row of its own", "the times under %s are not read, and are exported as they are", quoteAll(headers))
	}
}

// AddRooms is the remedy of the notes that a rooms table answers.
const AddRooms = "add a rooms table for the real numbers"

func (b *builder) reportSeats() {
	switch seats := b.schedule.Seats; {
	case slices.Contains(seats, model.SeatsGuessed):
		b.note(AddRooms, "a room's seats are a guess: the largest class held in it")
	case slices.Contains(seats, model.SeatsUnknown) && !slices.Contains(seats, model.SeatsGiven):
		b.note(AddRooms, "the file gives no sizes, so the rooms' seats are not known")
	}
}
