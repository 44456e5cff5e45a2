// Package tim reads and writes the instances (.tim) and timetables (.sln) of the
// International Timetabling Competitions of 2002 and 2007.
//
// The readers stream, and take gzip, UTF-16, a byte-order mark and any
// whitespace. Their errors are of type [*format.Error].
package tim

import (
	"fmt"
	"io"
	"strconv"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// The week of a .tim file.
const (
	days          = 5
	periodsPerDay = 9
	slots         = days * periodsPerDay
)

type header struct{ events, rooms, features, students int }

// matrix describes one section of zeros and ones.
type matrix struct {
	row, column   string
	rows, columns int
	// mirrored allows -1, which repeats what a 1 across the diagonal says.
	mirrored bool
}

func (m matrix) String() string { return fmt.Sprintf("the %s × %s matrix", m.row, m.column) }

type cell struct{ row, column int32 }

// Read reads an instance in either form. The file's name goes into errors and,
// without folder and extension, names the problem. Each event becomes a course
// of one meeting, named "Event 0" and so on.
func Read(r io.Reader, name string) (*model.Problem, error) {
	s, err := newScanner(r, name)
	if err != nil {
		return nil, err
	}
	h, err := s.header()
	if err != nil {
		return nil, err
	}
	capacities, err := s.capacities(h.rooms)
	if err != nil {
		return nil, err
	}
	ones, err := s.matrices(h)
	if err != nil {
		return nil, err
	}
	return build(text.Stem(name), h, capacities, ones), nil
}

func (s *scanner) header() (h header, err error) {
	for _, count := range []struct {
		what  string
		value *int
		most  int
	}{
		{"events", &h.events, model.MaxEvents},
		{"rooms", &h.rooms, model.MaxRooms},
		{"features", &h.features, model.MaxFeatures},
		{"students", &h.students, model.MaxStudents},
	} {
		var ok bool
		if *count.value, ok = s.number(0, count.most); !ok {
			return h, s.expected("the header", fmt.Sprintf("the number of %s, from 0 to the limit of %d", count.what, count.most))
		}
	}
	if !h.withinLimit(false) {
		return h, s.tooLarge(h)
	}
	return h, nil
}

// withinLimit reports whether the matrices, at two bytes an entry, can be read.
func (h header) withinLimit(form2007 bool) bool {
	perEvent := h.students + h.features
	if form2007 {
		perEvent += slots + h.events
	}
	return 2*int64(h.events)*int64(perEvent) <= format.MaxUnpacked
}

func (s *scanner) tooLarge(h header) error {
	return s.errorf("check the counts, or give the problem as spreadsheets",
		"the header's %d events and %d students need a file over the limit of %d MB", h.events, h.students, format.MaxUnpacked>>20)
}

func (s *scanner) capacities(rooms int) ([]int, error) {
	var capacities []int
	for room := range rooms {
		capacity, ok := s.number(0, model.MaxPeople)
		if !ok {
			return nil, s.expected("the room capacities", fmt.Sprintf("the capacity of room %d, from 0 to %d", room, model.MaxPeople))
		}
		capacities = append(capacities, capacity)
	}
	return capacities, nil
}

// The matrices in the order of the file. The 2002 form ends before allowedSlots.
const (
	attendance = iota
	roomFeatures
	eventFeatures
	allowedSlots
	precedence
)

// matrices returns the cells that are 1 in each matrix that the file has.
func (s *scanner) matrices(h header) ([][]cell, error) {
	sections := []matrix{
		attendance:    {row: "student", column: "event", rows: h.students, columns: h.events},
		roomFeatures:  {row: "room", column: "feature", rows: h.rooms, columns: h.features},
		eventFeatures: {row: "event", column: "feature", rows: h.events, columns: h.features},
		allowedSlots:  {row: "event", column: "slot", rows: h.events, columns: slots},
		precedence:    {row: "event", column: "event", rows: h.events, columns: h.events, mirrored: true},
	}
	var all [][]cell
	for index, m := range sections {
		if index == allowedSlots && !s.more() {
			break
		}
		if index == precedence && !h.withinLimit(true) {
			return nil, s.tooLarge(h)
		}
		ones, err := s.matrix(m)
		if err != nil {
			if index == allowedSlots && s.failure == nil {
				err.Remedy = "the file is too long for the 2002 form and does not fit the 2007 form: check its end, and the counts in its header"
			}
			return nil, err
		}
		all = append(all, ones)
	}
	return all, s.end(sections[len(all)-1].String(), "remove what follows, or check the counts in the header")
}

func (s *scanner) matrix(m matrix) ([]cell, *format.Error) {
	least, entries := 0, "0 or 1"
	if m.mirrored {
		least, entries = -1, "-1, 0 or 1"
	}
	var ones []cell
	for row := range m.rows {
		for column := s.skipZeros(m.columns); column < m.columns; column += 1 + s.skipZeros(m.columns-column-1) {
			value, ok := s.number(least, 1)
			if !ok {
				return nil, s.expected(m.String(), fmt.Sprintf("%s for %s %d, %s %d", entries, m.row, row, m.column, column))
			}
			if value != 1 {
				continue
			}
			if len(ones) == format.MaxOnes {
				return nil, s.errorf("split the problem", "in %s: more entries are 1 than the limit of %d", m, format.MaxOnes)
			}
			ones = append(ones, cell{int32(row), int32(column)})
		}
	}
	return ones, nil
}

func build(name string, h header, capacities []int, ones [][]cell) *model.Problem {
	p := &model.Problem{Name: name, Week: model.DefaultWeek(), Weights: model.DefaultWeights(), Numbered: true}
	for feature := range h.features {
		p.Features = append(p.Features, "Feature "+strconv.Itoa(feature))
	}
	for room, capacity := range capacities {
		p.Rooms = append(p.Rooms, model.Room{Name: "Room " + strconv.Itoa(room), Capacity: capacity})
	}
	for student := range h.students {
		p.Students = append(p.Students, model.Student{Name: "Student " + strconv.Itoa(student), Count: 1})
	}
	for event := range h.events {
		p.Courses = append(p.Courses, model.Course{Name: "Event " + strconv.Itoa(event), Meetings: 1, Length: 1})
	}
	p.Events = model.EventsOf(p.Courses)
	for _, one := range ones[attendance] {
		p.Courses[one.column].Students = append(p.Courses[one.column].Students, int(one.row))
	}
	for _, one := range ones[roomFeatures] {
		p.Rooms[one.row].Features = append(p.Rooms[one.row].Features, int(one.column))
	}
	for _, one := range ones[eventFeatures] {
		p.Courses[one.row].Features = append(p.Courses[one.row].Features, int(one.column))
	}
	if len(ones) > allowedSlots {
		add2007(p, ones)
	}
	return p
}

func add2007(p *model.Problem, ones [][]cell) {
	p.RankByDistance = true
	for event := range p.Courses {
		p.Courses[event].Unavailable = model.SlotSet{1<<slots - 1}
	}
	for _, one := range ones[allowedSlots] {
		p.Courses[one.row].Unavailable.Remove(int(one.column))
	}
	for _, one := range ones[precedence] {
		p.Courses[one.column].After = append(p.Courses[one.column].After, int(one.row))
	}
}
