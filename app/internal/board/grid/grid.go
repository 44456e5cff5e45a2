// Package grid turns a timetable into days, hours and rows, whatever the screen.
// The overview and the calendars both take their blocks from it.
package grid

import (
	"cmp"
	"slices"
	"time"

	"slotwise/solver/model"
)

// Hour is the length of a column on a grid that goes by the clock.
const Hour model.Clock = 60

// Grid is what stays the same for all of a problem's timetables.
type Grid struct {
	// Problem is the one that was loaded, without later closures or sections.
	Problem *model.Problem
	// ByClock is set if classes have times of their own. The Columns are then the
	// hours that any class can use, and otherwise the week's periods.
	ByClock bool
	Columns model.Week
	// Rooms lists the rows. The last is [model.None] if some class may have no room.
	Rooms []int
	// Weeks are those in which any class can meet, or empty if all weeks are alike.
	Weeks model.WeekSet
	// Buildings are by room, and Departments by course.
	Buildings, Departments Groups

	// usual holds the weeks that most classes have on each weekday. A holiday makes them differ.
	usual [model.MaxDays]model.WeekSet
}

// New makes the grid of a valid problem.
func New(p *model.Problem) *Grid {
	g := &Grid{Problem: p, Columns: p.Week, Buildings: buildings(p), Departments: departments(p)}
	for room := range p.Rooms {
		g.Rooms = append(g.Rooms, room)
	}
	if p.Schedule() != nil {
		// Its rooms come in no order but that of its rows.
		slices.SortFunc(g.Rooms, func(a, b int) int {
			return cmp.Or(compareNames(p.Rooms[a].Building, p.Rooms[b].Building), compareNames(p.Rooms[a].Name, p.Rooms[b].Name))
		})
	}
	var hours hourSet
	roomless := false
	for i := range p.Courses {
		course := &p.Courses[i]
		g.ByClock, roomless = g.ByClock || len(course.Times) > 0, roomless || course.NoRoom
		hours.addCourse(p.Week, course)
	}
	if roomless {
		g.Rooms = append(g.Rooms, model.None)
	}
	if g.ByClock {
		g.Columns = hours.week(p.Week[0].Day)
	}
	g.usual, g.Weeks = usualWeeks(p), weeksToPick(p)
	return g
}

// hourSet holds a bit for each hour of each weekday.
type hourSet [model.MaxDays]uint32

func (s *hourSet) add(day time.Weekday, start, end model.Clock) {
	s[day] |= 1<<((end+Hour-1)/Hour) - 1<<(start/Hour)
}

func (s *hourSet) addCourse(week model.Week, course *model.Course) {
	for _, option := range course.Times {
		for day := range option.Days.All() {
			s.add(day, option.Start, option.End)
		}
	}
	if len(course.Times) == 0 {
		for _, period := range week {
			s.add(period.Day, period.Start, period.End)
		}
	}
}

func (s *hourSet) week(first time.Weekday) model.Week {
	var week model.Week
	for after := range time.Weekday(model.MaxDays) {
		day := (first + after) % model.MaxDays
		for hour := model.Clock(0); s[day]>>hour != 0; hour++ {
			if s[day]>>hour&1 != 0 {
				week = append(week, model.Period{Day: day, Start: hour * Hour, End: (hour + 1) * Hour})
			}
		}
	}
	return week
}

// Days are those that have columns.
func (g *Grid) Days() model.DaySet {
	var days model.DaySet
	for _, column := range g.Columns {
		days |= model.DaysOf(column.Day)
	}
	return days
}

// On returns those of some periods that fall on the days.
func On(periods model.Week, days model.DaySet) model.Week {
	return slices.DeleteFunc(slices.Clone(periods), func(period model.Period) bool { return !days.Has(period.Day) })
}

// ColumnsFor narrows the columns to the calendar of some courses: a working day
// around the hours that they can use, and the weekend only if they can use it.
func (g *Grid) ColumnsFor(courses []int) model.Week {
	const shortestDay = 8 * Hour
	if !g.ByClock {
		return g.Columns
	}
	var hours hourSet
	for _, course := range courses {
		hours.addCourse(g.Problem.Week, &g.Problem.Courses[course])
	}
	used, days := hours.week(time.Monday), g.Days()&^model.DaysOf(time.Saturday, time.Sunday)
	if len(used) == 0 {
		used = g.Columns
	}
	for _, column := range used {
		days |= model.DaysOf(column.Day)
	}
	start, end := Extent(used)
	earliest, latest := Extent(g.Columns)
	start = max(earliest, min(start, latest-shortestDay))
	end = min(latest, max(end, start+shortestDay))
	for day := range days.All() {
		hours.add(day, start, end)
	}
	return hours.week(g.Problem.Week[0].Day)
}

// Extent is the earliest start and the latest end of some periods, of which there is at least one.
func Extent(periods model.Week) (start, end model.Clock) {
	start = periods[0].Start
	for _, period := range periods {
		start, end = min(start, period.Start), max(end, period.End)
	}
	return start, end
}

// Overlap reports whether two stretches of a day share a minute.
func Overlap(a, b model.Period) bool { return a.Day == b.Day && a.Start < b.End && b.Start < a.End }
