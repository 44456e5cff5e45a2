package tabular

import (
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// Workbook writes a timetable as sheets: its [List]; the unplaced classes and those
// with no room, if there are any; beyond the periods, what was [GivenUp], the
// [Rosters] and the students' weeks; and a weekly grid for each room.
func Workbook(p *model.Problem, t model.Timetable) []format.Sheet {
	sheets, captions, people := []format.Sheet{List(p, t)}, weekly.Captions(p), weekly.Headcounts(p)
	addClasses := func(name string, events []int, more ...string) {
		s := format.Sheet{Name: name, Numbers: []int{3}, Rows: [][]string{append([]string{strings.ToLower(name), "title", "teachers", "students"}, more...)}}
		for _, event := range events {
			c := p.CourseOf(event)
			cells := []string{weekly.EventName(p, captions, event), captions[p.Events[event].Course].Title, teacherList(p, c), countCell(people[p.Events[event].Course])}
			if t[event].Placed() {
				cells = append(cells, weekly.When(p, p.When(event, t[event].Slot)))
			}
			s.Rows = append(s.Rows, cells)
		}
		if len(events) > 0 {
			sheets = append(sheets, s)
		}
	}
	addClasses("Not placed", t.Unplaced())
	addClasses("No room", weekly.Roomless(t), "time")
	if !p.OnPeriods() {
		sheets = append(sheets, slices.DeleteFunc(peopleSheets(p, t), func(s format.Sheet) bool { return len(s.Rows) == 1 })...)
	}
	gridOf := weekly.Grids(p, t)
	for _, room := range weekly.Rooms(p, t) {
		sheets = append(sheets, gridSheet(p, captions, room, gridOf(room)))
	}
	return sheets
}

// peopleSheets leaves out the rosters of curricula, which are not people.
func peopleSheets(p *model.Problem, t model.Timetable) []format.Sheet {
	if p.Curricula {
		return []format.Sheet{GivenUp(p, t)}
	}
	return []format.Sheet{GivenUp(p, t), Rosters(p), studentWeeks(p, t)}
}

func gridSheet(p *model.Problem, captions []weekly.Caption, room weekly.Subject, grid weekly.Grid) format.Sheet {
	header := []string{"Time"}
	for _, day := range grid.Days {
		header = append(header, day.String())
	}
	s := format.Sheet{Name: room.Name, Title: room.Name + " (" + room.Detail + ")", Grid: true, Rows: [][]string{header}}
	for _, line := range grid.Rows {
		cells := []string{line.Start.String() + "–" + line.End.String()}
		for _, cell := range line.Cells {
			if cell.Rows > 1 {
				s.Spans = append(s.Spans, format.Span{Row: len(s.Rows), Column: len(cells), Rows: cell.Rows})
			}
			cells = append(cells, cellText(p, captions, cell, grid.ByClock))
		}
		if s.Rows = append(s.Rows, cells); grid.ByClock {
			s.Minutes = append(s.Minutes, int(line.End-line.Start))
		}
	}
	return s
}

func cellText(p *model.Problem, captions []weekly.Caption, cell weekly.Cell, byClock bool) string {
	// A row can only grow so tall, so beyond this the classes have just their names and times.
	const mostInFull = 3
	brief := byClock && len(cell.Classes) > mostInFull
	var texts []string
	for _, class := range cell.Classes {
		c := p.CourseOf(class.Event)
		name, title, teachers, when := captions[p.Events[class.Event].Course].Name, captions[p.Events[class.Event].Course].Title, weekly.Teachers(p, c), ""
		switch {
		case byClock:
			when = strings.Join(weekly.NonEmpty(words.Times(class.When), words.Weeks(p, class.When)), ", ")
		case class.Clashes:
			name += ", " + words.Times(class.When)
		}
		if class.Clashes {
			name = "Clash: " + name
		}
		if brief {
			title, teachers = "", ""
		}
		texts = append(texts, strings.Join(weekly.NonEmpty(name, title, when, teachers), "\n"))
	}
	if byClock && !brief {
		return strings.Join(texts, "\n\n")
	}
	return strings.Join(texts, "\n")
}
