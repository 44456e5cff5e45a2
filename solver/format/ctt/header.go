package ctt

import (
	"fmt"
	"strings"
	"time"

	"slotwise/solver/model"
)

// header holds the counts at the top of a file.
type header struct {
	courses, rooms, days, periods, curricula, unavailable, unsuitable int
	// extended marks an .ectt.
	extended bool
}

// readHeader moves to the line after the header.
func readHeader(l *lines) (h header) {
	at := func(key string) bool { return l.fields != nil && strings.EqualFold(l.fields[0], key) }
	count := func(key string, least, most int) int {
		if !at(key) || len(l.fields) != 2 {
			l.expect(fmt.Sprintf("%q and a number", key))
			return least
		}
		defer l.next()
		return l.number(1, "a number after "+key[:len(key)-1], least, most)
	}
	if l.next(); !at("Name:") {
		l.expect(`"Name:" and a name`)
	}
	l.next()
	h.courses, h.rooms = count("Courses:", 1, model.MaxEvents), count("Rooms:", 0, model.MaxRooms)
	h.days, h.periods = count("Days:", 1, model.MaxDays), count("Periods_per_day:", 1, model.MaxPeriodsPerDay)
	h.curricula = count("Curricula:", 0, model.MaxStudents)
	if h.extended = at("Min_Max_Daily_Lectures:"); !h.extended {
		h.unavailable = count("Constraints:", 0, model.MaxOptions)
		return h
	}
	l.next()
	h.unavailable, h.unsuitable = count("UnavailabilityConstraints:", 0, model.MaxOptions), count("RoomConstraints:", 0, model.MaxOptions)
	return h
}

// week gives the periods, which the file only counts, an hour each with no break.
// They start on Monday at 08:00, or earlier if a day would run past midnight.
func (h header) week() model.Week {
	var week model.Week
	for day := range time.Weekday(h.days) {
		for period := range h.periods {
			start := model.Clock(60 * (min(8, 24-h.periods) + period))
			week = append(week, model.Period{Day: (time.Monday + day) % model.MaxDays, Start: start, End: start + 60})
		}
	}
	return week
}
