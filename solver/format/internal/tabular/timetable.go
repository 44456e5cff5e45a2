package tabular

import (
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// List writes a timetable with one row a meeting, in the order of the events.
// An unplaced meeting has no day, times or room.
func List(p *model.Problem, t model.Timetable) format.Sheet {
	s := format.Sheet{Name: "Timetable", Numbers: []int{7}, Rows: [][]string{{"course", "title", "day", "start", "end", "room", "teachers", "students"}}}
	for event, place := range t {
		c := p.CourseOf(event)
		s.Rows = append(s.Rows, slices.Concat([]string{c.Name, c.Title}, placeCells(p, event, place), []string{teacherList(p, c), strconv.Itoa(p.Enrolment(c))}))
	}
	return s
}

// placeCells returns the day, start, end and room.
func placeCells(p *model.Problem, event int, place model.Place) []string {
	if !place.Placed() {
		return make([]string, 4)
	}
	span := weekly.Span(p, event, place)
	return []string{span.Day.String(), span.Start.String(), span.End.String(), p.Rooms[place.Room].Name}
}

// ReadList reads what [List] wrote, for the same problem or an updated one. A
// course's rows go to its meetings in order. Lost tells of the rows whose
// course, time or room the problem does not have; their meetings stay unplaced.
func ReadList(source Source, p *model.Problem) (t model.Timetable, lost format.Errors, err error) {
	var rep report
	rooms, courses := newNameFinder(roomIndex(p)), newNameFinder(courseIndex(p))
	waiting, matched := p.EventsByCourse(), 0
	t = model.NewTimetable(len(p.Events))
	var losses findings
	for r := range rep.rows([]Source{source}, sheet.Timetable) {
		name, ok := r.name("course")
		if !ok {
			continue
		}
		course, known := courses.find(name)
		place, loss := r.place(p.Week, rooms)
		switch {
		case !known:
			loss = "the problem has no such course"
		case len(waiting[course]) == 0:
			loss = "the course has only " + words.Count(p.Courses[course].Meetings, "meeting")
		default:
			t[waiting[course][0]], waiting[course] = place, waiting[course][1:]
			matched++
		}
		if loss != "" {
			losses.add(r.finding("", "the place of %s is not kept: %s", []any{name, loss}))
		}
	}
	if matched == 0 && len(rep.errors.listed) == 0 && len(t) > 0 {
		rep.errors.add(&format.Error{
			File: source.Table.File, Sheet: source.Table.Sheet,
			Message: "the timetable has none of the courses of " + quote(p.Name), Remedy: "check that it is for this problem",
		})
	}
	if err := rep.errors.list().Err(); err != nil {
		return nil, nil, err
	}
	return t, losses.list(), nil
}

// place returns where a row puts its meeting, or why there is no such place.
func (r row) place(week model.Week, rooms nameFinder) (place model.Place, loss string) {
	if r.optional("day")+r.optional("start")+r.optional("room") == "" {
		return model.Nowhere(), ""
	}
	days := r.days()
	start, timed := r.clock("start", model.None)
	name, named := r.name("room")
	if len(days) > 1 {
		r.fail("give each meeting a row of its own", "the day is %s", quote(r.text("day")))
	}
	if len(days) != 1 || !timed || !named {
		return model.Nowhere(), ""
	}
	slot := weekly.SlotAt(week, days[0], start)
	if slot == model.None {
		return model.Nowhere(), "no period starts on " + days[0].String() + " at " + start.String()
	}
	room, known := rooms.find(name)
	if !known {
		return model.Nowhere(), "there is no room " + name
	}
	return model.Place{Slot: slot, Room: room}, ""
}

// nameFinder also finds "011" from "11", as a spreadsheet saves an exported CSV.
type nameFinder struct {
	*text.Index
	unpadded map[string][]int
}

func newNameFinder(index *text.Index) nameFinder {
	f := nameFinder{index, map[string][]int{}}
	for number, name := range index.Names {
		if short := strings.TrimLeft(name, "0"); short != name && strings.Trim(short, "0123456789") == "" {
			f.unpadded[short] = append(f.unpadded[short], number)
		}
	}
	return f
}

func (f nameFinder) find(name string) (int, bool) {
	if number, ok := f.Find(name); ok || len(f.unpadded[name]) != 1 {
		return number, ok
	}
	return f.unpadded[name][0], true
}
