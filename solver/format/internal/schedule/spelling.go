package schedule

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// thing is a value in a column: some days, some hours, or a room. With none of these it is the lack of one.
type thing struct {
	column column
	when   model.Time
	room   string
}

// spellings knows how a file writes each thing. A class moves only to times that
// other classes have, so the file itself has nearly every cell that is needed.
type spellings struct {
	votes map[thing]map[string]int
	best  map[thing]string
	// dates holds each date's text.
	dates      map[string]bool
	dateLayout string
}

func (s *spellings) vote(t thing, text string, weight int) {
	if s.votes[t] == nil {
		s.votes[t] = map[string]int{}
	}
	if s.votes[t][text] += weight; s.votes[t][text] > s.votes[t][s.best[t]] || len(s.votes[t]) == 1 {
		s.best[t] = text
	}
}

func daysIn(c column, t model.Time) thing { return thing{column: c, when: model.Time{Days: t.Days}} }

func hoursIn(c column, t model.Time) thing {
	return thing{column: c, when: model.Time{Start: t.Start, End: t.End}}
}

func roomIn(c column, name string) thing { return thing{column: c, room: typed.Key(name)} }

// marked is the thing that a day's own column holds if a class meets on that day.
func marked(c column) thing { return thing{column: c, when: model.Time{Days: 1}} }

var (
	timeColumns = []column{patternColumn, daysColumn, timeColumn, startColumn, endColumn}
	roomColumns = []column{roomColumn, buildingColumn, otherRoomColumn, otherBuildingColumn, roomSeatsColumn}
)

// learnLacks takes a line's words for no time and no room. TBA wins over an empty cell, and "Online" is neither.
func (s *spellings) learnLacks(x *lines, index int) {
	const preferred = 1 << 20
	for _, c := range slices.Concat(timeColumns, roomColumns) {
		if cell := x.of(c, index); cell == "" {
			s.vote(thing{column: c}, "", 1)
		} else if isPending(cell) && isNothing(cell) && (len(wordsOf(cell)) == 1 || strings.HasPrefix(strings.ToLower(cell), "to be")) {
			s.vote(thing{column: c}, cell, preferred)
		}
	}
}

// learnMeeting takes the spellings of a meeting whose time is known.
func (s *spellings) learnMeeting(x *lines, index int, m *meeting, when model.Time) {
	for _, at := range m.spots {
		switch text := at.at.in(x.of(at.column, index)); {
		case at.value == daysValue && m.days == when.Days:
			s.vote(daysIn(at.column, when), text, 1)
		case at.value == hoursValue:
			s.vote(hoursIn(at.column, when), text, 1)
		case at.value == roomValue && len(m.places) == 1:
			s.vote(roomIn(at.column, m.places[0].name()), text, 1)
		case at.value == dateValue:
			s.dates[text] = true
		}
	}
	for day := range column(model.MaxDays) {
		if c := mondayColumn + day; m.days>>day&1 != 0 {
			s.vote(marked(c), x.of(c, index), 1)
		} else {
			s.vote(thing{column: c}, x.of(c, index), 1)
		}
	}
	for _, p := range m.places {
		s.vote(roomIn(roomColumn, p.name()), p.room, 1)
		s.vote(roomIn(buildingColumn, p.name()), p.building, 1)
		for _, c := range []column{otherRoomColumn, otherBuildingColumn, roomSeatsColumn} {
			if len(m.places) == 1 && (x.count == 1 || x.cut[c] != nil) {
				s.vote(roomIn(c, p.name()), x.of(c, index), 1)
			}
		}
	}
}

func (s *spellings) of(t thing, otherwise string) string {
	if text, known := s.best[t]; known {
		return text
	}
	return otherwise
}

// lack returns a column's word for no time or no room.
func (s *spellings) lack(c column) string {
	if c == endColumn || c > buildingColumn {
		return s.of(thing{column: c}, "")
	}
	return s.of(thing{column: c}, "TBA")
}

func (s *spellings) hours(c column, t model.Time, alone bool) string {
	plain := t.Start.String() + "-" + t.End.String()
	if c == endColumn {
		plain = t.End.String()
	} else if alone {
		plain = t.Start.String()
	}
	return s.of(hoursIn(c, t), plain)
}

// room spells a room, which may be one from a rooms table that the file does not have.
func (s *spellings) room(l *Layout, c column, room *model.Room) string {
	plain := room.Name
	switch {
	case c == buildingColumn:
		plain = room.Building
	case c == roomColumn && l.has(buildingColumn):
		plain = strings.TrimPrefix(room.Name, room.Building+" ")
	case c == roomSeatsColumn && room.Capacity > 0:
		plain = strconv.Itoa(room.Capacity)
	case c > buildingColumn:
		plain = ""
	}
	return s.of(roomIn(c, room.Name), plain)
}

var dateLayouts = []string{
	time.DateOnly, "02/01/2006", "2/1/2006", "2/01/2006", "02/01/06", "2/1/06", "02-01-2006", "02.01.2006", "2.1.2006", "02.01.06", "2006/01/02", "20060102",
	"02-Jan-2006", "2-Jan-2006", "02-Jan-06", "2-Jan-06", "2 Jan 2006", "02 Jan 2006", "2 January 2006", "Jan 2, 2006", "Jan 02, 2006", "January 2, 2006",
	"02/01", "2/1", "Jan 2",
}

var swapDayAndMonth = strings.NewReplacer("02/01", "01/02", "2/01", "1/02", "2/1", "1/2", "02-01-", "01-02-")

// date writes a day in the layout that most of the file's dates have, and in capitals if the old one was.
func (s *spellings) date(d day, o order, old string) string {
	if s.dateLayout == "" {
		most := 0
		for _, layout := range dateLayouts {
			if o == monthFirst {
				layout = swapDayAndMonth.Replace(layout)
			}
			fitting := 0
			for text := range s.dates {
				if t, err := time.Parse(layout, text); err == nil && strings.EqualFold(t.Format(layout), text) {
					fitting++
				}
			}
			if fitting > most {
				most, s.dateLayout = fitting, layout
			}
		}
		s.dateLayout = cmp.Or(s.dateLayout, time.DateOnly)
	}
	if old == strings.ToUpper(old) {
		return strings.ToUpper(d.time().Format(s.dateLayout))
	}
	return d.time().Format(s.dateLayout)
}
