package generate

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"time"

	"slotwise/solver/model"
)

// ScheduleTables are a schedule and the tables that go with it.
type ScheduleTables struct {
	Schedule, Rooms, Enrolments Rows
}

// Rows are the cells of a table, starting with its header.
type Rows [][]string

// CSV writes the rows as a file.
func (rows Rows) CSV() []byte {
	var file bytes.Buffer
	// Writing to memory cannot fail.
	_ = csv.NewWriter(&file).WriteAll(rows)
	return file.Bytes()
}

func (r *registry) scheduleRows() Rows {
	rows := Rows{{"CRN", "Subject", "Course", "Section", "Title", "Type", "Start Date", "End Date", "Days", "Start Time", "End Time", "Building", "Room", "Instructor", "Seats", "Enrolled"}}
	for _, s := range r.sections {
		teacher, place := "Staff", []string{"TBA", ""}
		if s.teacher != nil {
			teacher = s.teacher.name
		}
		if s.room != nil {
			place = []string{s.room.building, s.room.name}
		} else if s.needs == online && s.meetings != nil {
			place[0] = "Online"
		}
		add := func(weeks model.WeekSet, when ...string) {
			rows = append(rows, slices.Concat([]string{strconv.Itoa(s.crn), s.subject, s.number, s.name, s.title, s.kind},
				datesOf(weeks), when, place, []string{teacher, strconv.Itoa(s.seats), strconv.Itoa(s.enrolled)}))
		}
		for _, when := range s.meetings {
			add(when.Weeks, dayLetters(when.Days), twelveHours(when.Start), twelveHours(when.End))
		}
		if s.meetings == nil {
			add(fullTerm, "", "TBA", "")
		}
	}
	return rows
}

// datesOf returns the first Monday and the last Friday of a run of weeks.
func datesOf(weeks model.WeekSet) []string {
	day := func(n int) string {
		return time.Date(2027, time.January, 11+n, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
	}
	return []string{day(7 * bits.TrailingZeros64(uint64(weeks))), day(7*bits.Len64(uint64(weeks)) - 3)}
}

func dayLetters(days model.DaySet) (letters string) {
	for day := range days.All() {
		letters += "UMTWRFS"[day : day+1]
	}
	return letters
}

func twelveHours(c model.Clock) string {
	return time.Time{}.Add(time.Duration(c) * time.Minute).Format("3:04 PM")
}

func (r *registry) roomRows() Rows {
	rows := Rows{{"Building", "Room", "Capacity", "Features"}}
	features := map[roomKind]int{classroom: projector, laboratoryRoom: laboratory, computerRoom: computers}
	for _, room := range r.rooms {
		rows = append(rows, []string{room.building, room.name, strconv.Itoa(room.seats), featureNames[features[room.kind]]})
	}
	return rows
}

func (r *registry) enrolmentRows() Rows {
	rows := Rows{{"Student", "CRN", "Course", "Section"}}
	for i, sections := range r.students {
		name := fmt.Sprintf("S%05d", i+1)
		for _, s := range sections {
			rows = append(rows, []string{name, strconv.Itoa(s.crn), s.subject + " " + s.number, s.name})
		}
	}
	return rows
}
