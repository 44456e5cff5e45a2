package model

import (
	"errors"
	"fmt"
	"slices"
)

// Schedule remembers the class schedule that a problem was read from: one sheet
// with a row for each section, or for each of its meetings. A class is a [Course]
// with one event, and is named here by its index in [Problem.Courses].
type Schedule struct {
	// File has no folders. Sheet is empty unless it is a workbook.
	File, Sheet string
	// Separator stands between the cells of a text file. CRLF marks Windows line ends.
	Separator string
	CRLF      bool
	// Cells holds every row as it came, titles and header too, so Cells[i] is row i+1.
	Cells [][]string
	// HeaderRow counts from 1. Columns gives the index of each column that is read, by its meaning.
	HeaderRow int
	Columns   map[string]int
	// Rows says what became of each row below the header that is not empty, in order.
	Rows     []ScheduleRow
	Sections []ScheduleSection
	// Classes says where the file has each of the problem's first courses.
	Classes []ScheduleClass
	// Seats says how the capacity of each of the problem's first rooms is known. That of any further room is given.
	Seats []Seating
}

// ScheduleRow is what became of a row.
type ScheduleRow struct {
	// Number counts from 1, as a spreadsheet does.
	Number int
	Fate   Fate
	// Section indexes [Schedule.Sections]. It is [None] for a row that is set aside.
	Section int
	// Classes has a class for each meeting that the row gives, and for each room of that meeting.
	Classes []int
	// Reason says why a row is set aside, as "it is cancelled".
	Reason string
}

// Fate says how a row is accounted for.
type Fate uint8

// The fates.
const (
	// RowPlaced is the first row of a class.
	RowPlaced Fate = iota
	// RowUntimed has no time, and so no class.
	RowUntimed
	// RowCrossListed shares the class of an earlier row of another section.
	RowCrossListed
	// RowRepeated gives a class of its section again, perhaps with another teacher or date.
	RowRepeated
	// RowSetAside is cancelled, is no class, or could not be read.
	RowSetAside
)

// ScheduleSection is what students enrol in. It may have no time.
type ScheduleSection struct {
	// Course is the code, as "COMP 1101", Part the kind, as "Lab", and Name the section's
	// own, as "001". Key is its CRN or class number. All but Course may be empty.
	Course, Title, Part, Name, Key string
	// Enrolled and Limit are [None] where the file does not give them.
	Enrolled, Limit int
	// Classes lists all that its students attend. A cross-listed class is in several
	// sections here, but only under its first row's course in [Problem.Offerings].
	Classes []int
}

// ScheduleClass is a class's place in the file.
type ScheduleClass struct {
	Time Time
	// Room is the room's name, or empty.
	Room string
}

// Seating says how a room's capacity is known.
type Seating uint8

// The seatings.
const (
	// SeatsGiven come from a rooms table, or from a column of the schedule.
	SeatsGiven Seating = iota
	// SeatsGuessed are the size of the largest class held in the room.
	SeatsGuessed
	// SeatsUnknown stand as a capacity of 0, which is not a number to show.
	SeatsUnknown
)

// Schedule returns the class schedule that the problem was read from, or nil. A
// class of a schedule whose [Course.Size] is 0 has a size that the file does not give.
func (p *Problem) Schedule() *Schedule {
	if p.Sheets == nil {
		return nil
	}
	return p.Sheets.Schedule
}

// Seating says how a room's capacity is known.
func (p *Problem) Seating(room int) Seating {
	if s := p.Schedule(); s != nil && room < len(s.Seats) {
		return s.Seats[room]
	}
	return SeatsGiven
}

// Count counts the rows with a fate.
func (s *Schedule) Count(fate Fate) (rows int) {
	for i := range s.Rows {
		if s.Rows[i].Fate == fate {
			rows++
		}
	}
	return rows
}

// Label names a section for people, as "CHEM 101 Lab 2".
func (s *ScheduleSection) Label() string {
	label := s.Course
	for _, word := range []string{s.Part, s.Name} {
		if word != "" {
			label += " " + word
		}
	}
	return label
}

func (p *Problem) validateSchedule() error {
	s := p.Schedule()
	if s == nil {
		return nil
	}
	if len(s.Classes) > len(p.Courses) || len(s.Seats) > len(p.Rooms) || !within(s.HeaderRow-1, len(s.Cells)) || len(s.Separator) > 1 {
		return errors.New("the schedule has no header, a separator of several characters, or more classes or rooms than the problem")
	}
	unknown := func(class int) bool { return !within(class, len(s.Classes)) }
	for _, row := range s.Rows {
		known := within(row.Section, len(s.Sections)) || row.Section == None && row.Fate == RowSetAside
		if !known || !within(row.Number-1, len(s.Cells)) || row.Fate > RowSetAside || slices.ContainsFunc(row.Classes, unknown) {
			return fmt.Errorf("row %d of the schedule is missing, or has an unknown fate, section or class", row.Number)
		}
	}
	for i := range s.Sections {
		if section := &s.Sections[i]; slices.ContainsFunc(section.Classes, unknown) || min(section.Enrolled, section.Limit) < None {
			return fmt.Errorf("%s in the schedule has an unknown class or a negative size", section.Label())
		}
	}
	return nil
}
