package schedule

import (
	"iter"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// builder makes a problem of a table's records.
type builder struct {
	*rowReader
	records  []*record
	order    order
	problem  *model.Problem
	schedule *model.Schedule
	// classes are those of the problem, and ofRow those of each record before any were folded.
	classes []*class
	ofRow   [][]*class
	// given holds the seats of each room that a column gives them for.
	given map[int]int
	notes format.Errors
}

// Read returns the problem and the timetable of a table that lacks nothing. The
// notes say what was assumed, and name the rows that are set aside.
func Read(l *Layout) (p *model.Problem, t model.Timetable, notes format.Errors, err error) {
	b := &builder{rowReader: newRowReader(l), given: map[int]int{}}
	b.schedule = &model.Schedule{
		File: text.Base(l.table.File), Sheet: l.table.Sheet, Separator: l.table.Separator, CRLF: l.table.CRLF,
		Cells: l.table.Rows, HeaderRow: l.headerRow, Columns: l.columns(),
	}
	b.problem = &model.Problem{Name: text.Stem(l.table.File), Sheets: &model.Sheets{Schedule: b.schedule}}
	b.records = b.readRows()
	if b.numbers != "" {
		b.note("if that is wrong, write them as Mon, Tue and so on", "the days are numbers, and %c is taken for Monday", b.numbers[0])
	}
	b.settleHours()
	b.settleWeeks()
	b.gather()
	if err := b.check(); err != nil {
		return nil, nil, nil, err
	}
	t = b.makeCourses()
	b.makeOfferings()
	b.seatRooms()
	b.account()
	b.report()
	return b.problem, t, b.notes, nil
}

// meetings yields the meetings that have a time, of the rows that are in use.
func (b *builder) meetings() iter.Seq2[*record, *meeting] {
	return func(yield func(*record, *meeting) bool) {
		for _, x := range b.records {
			for i := range x.meetings {
				if x.aside == "" && x.meetings[i].timed() && !yield(x, &x.meetings[i]) {
					return
				}
			}
		}
	}
}

// settleHours takes 2:00 for the afternoon, unless the file is on the 24-hour clock.
func (b *builder) settleHours() {
	// Even there, 2:00 without a leading zero is likelier to be a slip than a class at night.
	const earliest = 5 * 60
	on24, guessed := false, false
	for _, m := range b.meetings() {
		on24 = on24 || m.hours.on24
	}
	for _, m := range b.meetings() {
		r := m.hours.Range
		if later := r.Daytime(); (!on24 || !r.Padded && r.Start < earliest) && later != r && later.End <= endOfDay {
			r, guessed = later, true
		}
		m.when = model.Time{Days: m.days, Start: r.Start, End: r.End}
	}
	if guessed {
		b.note("if that is wrong, add AM and PM", "times with no AM or PM that start before %v are taken for the afternoon", typed.Dawn)
	}
}

// seatRooms gives each room the seats of the largest class held in it, unless a column gives them.
func (b *builder) seatRooms() {
	rooms := b.problem.Rooms
	guessBuildings(rooms)
	for _, c := range b.classes {
		if c.room != model.None {
			rooms[c.room].Capacity = max(rooms[c.room].Capacity, c.size())
		}
	}
	for i := range rooms {
		seating := model.SeatsGuessed
		if b.given[i] > 0 {
			rooms[i].Capacity, seating = b.given[i], model.SeatsGiven
		} else if rooms[i].Capacity == 0 {
			seating = model.SeatsUnknown
		}
		b.schedule.Seats = append(b.schedule.Seats, seating)
	}
}

// account gives each row its classes and its fate, and each section its classes.
func (b *builder) account() {
	placed, attends := make([]bool, len(b.classes)), make(map[[2]int]bool, len(b.classes))
	for i, classes := range b.ofRow {
		row := &b.schedule.Rows[i]
		if classes != nil {
			row.Fate = model.RowRepeated
		}
		for _, c := range classes {
			course := c.final().course
			if row.Classes = append(row.Classes, course); attends[[2]int{row.Section, course}] {
				continue
			}
			if !placed[course] {
				row.Fate = model.RowPlaced
			} else if row.Fate != model.RowPlaced {
				row.Fate = model.RowCrossListed
			}
			placed[course], attends[[2]int{row.Section, course}] = true, true
			b.schedule.Sections[row.Section].Classes = append(b.schedule.Sections[row.Section].Classes, course)
		}
	}
}
