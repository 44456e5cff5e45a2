package schedule

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"slotwise/solver/model"
)

// editor changes one meeting's line of each cell.
type editor struct {
	*reviser
	meeting *meeting
	line    *[columnCount]string
	// several is set if the row has other meetings.
	several bool
}

// follow makes the line say where a meeting's classes, one for each room, are now.
func (e *editor) follow(classes []int) {
	was, now := e.schedule.Classes[classes[0]].Time, model.Time{}
	var rooms []*model.Room
	moved := false
	for _, class := range classes {
		at, room := e.now(class)
		if now, moved = cmp.Or(now, at.Time), moved || at.Room != e.schedule.Classes[class].Room; room != nil {
			rooms = append(rooms, room)
		}
	}
	if now == (model.Time{}) {
		e.clear(timeColumns)
		e.markDays(0)
	} else {
		e.replaceSpots(was, now, rooms, moved)
		if now.Days != was.Days {
			e.markDays(now.Days)
		}
	}
	switch {
	case !moved:
	case rooms == nil:
		e.clear(roomColumns)
	default:
		for _, c := range roomColumns {
			e.line[c] = e.roomList(c, rooms)
		}
	}
}

func (e *editor) clear(columns []column) {
	for _, c := range columns {
		// An empty line would put those below it out of step.
		if e.line[c] = e.lack(c); e.several {
			e.line[c] = cmp.Or(e.line[c], "TBA")
		}
	}
}

func (e *editor) markDays(days model.DaySet) {
	for day := range column(model.MaxDays) {
		switch c, meets := mondayColumn+day, days>>day&1 != 0; {
		case meets == (e.meeting.days>>day&1 != 0):
		case meets:
			e.line[c] = e.of(marked(c), "Y")
		default:
			e.line[c] = e.of(thing{column: c}, "")
		}
	}
}

func (e *editor) replaceSpots(was, now model.Time, rooms []*model.Room, moved bool) {
	// From the right, so that the places of the others stay.
	for _, s := range slices.SortedFunc(slices.Values(e.meeting.spots), func(a, b spot) int { return b.at.from - a.at.from }) {
		line := e.line[s.column]
		text := s.at.in(line)
		switch {
		case s.value == daysValue && now.Days != was.Days:
			text = e.of(daysIn(s.column, now), now.Days.String())
		case s.value == hoursValue && (now.Start != was.Start || now.End != was.End):
			text = e.hours(s.column, now, e.scan(text).hoursAt.empty())
		case s.value == roomValue && moved && rooms != nil:
			text = e.roomList(s.column, rooms)
		case s.value == dateValue && now.Days != was.Days:
			text = e.shifted(text, was.Days, now.Days)
		}
		e.line[s.column] = line[:s.at.from] + text + line[s.at.to:]
	}
}

// shifted moves the date of a single meeting to its new day of the same week. The dates of a term stay.
func (e *editor) shifted(text string, was, now model.DaySet) string {
	dates, _, _ := findDates(text)
	all := e.meeting.dates
	if len(dates) != 1 || !e.meeting.listed && all[len(all)-1].in(e.order)-all[0].in(e.order) >= 7 {
		return text
	}
	d, days := dates[0].in(e.order), slices.Collect(now.All())
	nth := slices.Index(slices.Collect(was.All()), d.weekday())
	if nth < 0 || nth >= len(days) {
		return text
	}
	return e.date(day(7*d.week())+day((days[nth]+model.MaxDays-time.Monday)%model.MaxDays), e.order, text)
}

func (e *editor) roomList(c column, rooms []*model.Room) string {
	var names []string
	for _, room := range rooms {
		names = append(names, e.room(e.Layout, c, room))
	}
	separator := separatorIn(e.line[roomColumn])
	if strings.Contains(e.line[roomColumn], ", ") && !strings.ContainsAny(e.line[roomColumn], ";\n") && c == roomColumn {
		separator = ", "
	}
	if c != roomColumn && len(slices.Compact(slices.Clone(names))) == 1 {
		return names[0]
	}
	return strings.Join(names, separator)
}

// joined returns a column's cell with each meeting's line, and whether that is a change.
func (x *lines) joined(c column, written [][columnCount]string) (cell string, changed bool) {
	parts := make([]string, len(written))
	for i := range written {
		parts[i], changed = written[i][c], changed || written[i][c] != x.of(c, i)
	}
	if x.cut[c] == nil && len(slices.Compact(slices.Clone(parts))) == 1 {
		return parts[0], changed
	}
	if x.cut[c] == nil {
		for i, part := range parts {
			parts[i] = cmp.Or(strings.Join(cutLines(part), "; "), "TBA")
		}
		return strings.Join(parts, "\n"), changed
	}
	return strings.Join(parts, separatorIn(x.cells[c])), changed
}
