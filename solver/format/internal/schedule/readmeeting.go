package schedule

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// meetingReader reads one line of a row.
type meetingReader struct {
	*rowReader
	meeting
	lines *lines
	index int
	// oddDays and oddHours are cells that could not be read, which matters if no other cell gives the same.
	oddDays, oddHours string
}

// mostInRow bounds the meetings of a row, and the rooms of a meeting.
const mostInRow = 100

// readMeetings gives a record a meeting for each of its lines, or sets it aside if it cannot be read.
func (r *rowReader) readMeetings(x *record, lines *lines) {
	if lines.count > mostInRow {
		x.aside, x.remedy = fmt.Sprintf("it has over %d meetings", mostInRow), "give each a row of its own"
		return
	}
	for index := range lines.count {
		m := meetingReader{rowReader: r, lines: lines, index: index}
		m.readDayColumns()
		for _, c := range []column{daysColumn, patternColumn, timeColumn} {
			m.readPhrase(c)
		}
		m.readEnds()
		m.readDates()
		m.readPlaces()
		if problem, remedy := m.fault(); problem != "" {
			x.aside, x.remedy = problem, remedy
		}
		x.meetings = append(x.meetings, m.meeting)
	}
}

func (m *meetingReader) of(c column) string { return m.lines.of(c, m.index) }

func (m *meetingReader) fault() (problem, remedy string) {
	switch h := m.hours; {
	case len(m.places) > mostInRow:
		return fmt.Sprintf("it has over %d rooms", mostInRow), "give each a row of its own"
	case h.End == 0 && m.oddHours != "":
		return "the time is " + text.Quote(m.oddHours), "give a start and an end, such as 9:00-9:50 or 2:00 PM-3:15 PM, or TBA"
	case h.End > 0 && (h.End <= h.Start || h.End > endOfDay):
		return fmt.Sprintf("it runs from %v to %v, which is not within one day", h.Start, h.End), "correct the times"
	case m.days == 0 && !m.listed && m.oddDays != "" && (h.End > 0 || hasDigit(m.oddDays)):
		return "the days are " + text.Quote(m.oddDays), "write them as MWF, TR or Mon, or TBA"
	}
	return "", ""
}

func (m *meetingReader) readDayColumns() {
	for day := range time.Weekday(model.MaxDays) {
		if marks(m.of(mondayColumn+column(day)), day+time.Monday == time.Friday && m.fridayIsF) {
			m.days |= 1 << day
		}
	}
}

// readPhrase reads a cell that may hold any of the days, the hours, the dates and the room.
func (m *meetingReader) readPhrase(c column) {
	line := m.of(c)
	if line == "" {
		return
	}
	if day := strings.Index(m.numbers, line); c == daysColumn && day >= 0 {
		m.takeDays(c, &phrase{days: 1 << day, daysAt: span{0, len(line)}})
		return
	}
	p := m.scan(line)
	m.takeDays(c, p)
	m.takeDates(c, p)
	m.alternate = m.alternate || p.alternate
	rest := p.rest.in(line)
	if !p.hoursAt.empty() {
		m.hours, m.spots = cmp.Or(m.hours, p.hours), append(m.spots, spot{hoursValue, c, p.hoursAt})
	}
	switch {
	case rest == "":
	case !p.hoursAt.empty() && p.rest.from > p.hoursAt.from && c == patternColumn:
		m.spots = append(m.spots, spot{roomValue, c, p.rest})
	case isNothing(rest):
	case c == patternColumn && p.hoursAt.empty() && (p.days == 0 || strings.Contains(line, "|")) && !strings.Contains(rest, ":"):
		// A pattern with no time in it may say anything, such as "Self-paced".
	case c == daysColumn || !p.hoursAt.empty():
		m.oddDays = line
	case c == timeColumn && m.has(durationColumn, endColumn) && !m.has(startColumn):
		m.readStart(c, p.rest)
	default:
		m.oddHours = line
	}
}

func (m *meetingReader) takeDays(c column, p *phrase) {
	if p.days != 0 {
		m.days, m.spots = cmp.Or(m.days, p.days), append(m.spots, spot{daysValue, c, p.daysAt})
	}
}

// takeDates keeps the first dates that it is given, and the places of all.
func (m *meetingReader) takeDates(c column, p *phrase) {
	if m.dates == nil {
		m.dates, m.listed = p.dates, p.listed
	}
	for _, d := range p.dates {
		m.spots = append(m.spots, spot{dateValue, c, d.at})
	}
}

func (m *meetingReader) readEnds() {
	if line := m.of(startColumn); !isNothing(line) {
		p := m.scanDated(line)
		m.takeDates(startColumn, p)
		m.readStart(startColumn, clockIn(line, p))
	}
}

// scanDated scans a time only if it is long enough to have a date before it. 10.10.00 is none.
func (m *meetingReader) scanDated(line string) *phrase {
	if len(line) < len("1/1/27 9:00") || !strings.ContainsAny(line, "/- ") {
		return &phrase{}
	}
	return m.scan(line)
}

func (m *meetingReader) readStart(c column, at span) {
	line := m.of(endColumn)
	p := m.scanDated(line)
	endAt := clockIn(line, p)
	cells := [3]string{at.in(m.of(c)), endAt.in(line), m.of(durationColumn)}
	h, ok := m.knownHours[cells]
	switch {
	case ok:
	case line == "":
		h, ok = parseLasting(cells[0], cells[2])
	default:
		h, ok = parseHours(cells[0], cells[1])
	}
	if !ok {
		// A lone 0 or 00:00 is a system's way to give no time.
		if strings.Trim(cells[0]+line, "0:.") != "" {
			m.oddHours = strings.TrimSuffix(cells[0]+" to "+cells[1], " to ")
		}
		return
	}
	m.knownHours[cells], m.hours, m.spots = h, cmp.Or(m.hours, h), append(m.spots, spot{hoursValue, c, at})
	if line != "" {
		m.takeDates(endColumn, p)
		m.spots = append(m.spots, spot{hoursValue, endColumn, endAt})
	}
}

func (m *meetingReader) readDates() {
	var found [3]*phrase
	for i, c := range []column{datesColumn, fromColumn, toColumn} {
		if found[i] = m.scan(m.of(c)); found[i].dates == nil && hasDigit(m.of(c)) {
			m.doubt = m.of(c)
		}
	}
	dates, from, to := found[0], found[1], found[2]
	m.takeDates(datesColumn, dates)
	if dates.listed {
		m.takeDays(datesColumn, dates)
	}
	switch {
	case m.dates != nil:
	case len(from.dates) == 1 && len(to.dates) == 1:
		m.dates, m.listed = []date{from.dates[0], to.dates[0]}, from.dates[0].as == to.dates[0].as
		m.spots = append(m.spots, spot{dateValue, fromColumn, from.dates[0].at}, spot{dateValue, toColumn, to.dates[0].at})
	case m.days == 0:
		m.takeDates(fromColumn, from)
	}
	if cell := m.of(weeksColumn); !isNothing(cell) {
		weeks, ok := m.knownWeeks[cell]
		if !ok {
			if weeks, ok = parseWeeks(cell); !ok {
				m.doubt = cell
				return
			}
		}
		m.numbered, m.knownWeeks[cell] = weeks, weeks
	}
}

func (m *meetingReader) readPlaces() {
	room := m.of(roomColumn)
	for _, s := range m.spots {
		// The pattern's room is that of its own meeting, where the column may list those of all.
		if s.value == roomValue && (room == "" && !m.has(roomColumn) || m.lines.count > 1 && m.lines.cut[roomColumn] == nil && strings.ContainsAny(room, "\n;")) {
			room = s.at.in(m.of(s.column))
		}
	}
	m.places = m.rooms.read(room, m.of(buildingColumn))
}
