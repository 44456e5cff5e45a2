package output_test

import (
	"archive/zip"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	reader "github.com/emersion/go-ical"

	"slotwise/solver/format"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// eventsIn reads a calendar's events by their UIDs.
func eventsIn(calendar string) map[string]reader.Props {
	events := map[string]reader.Props{}
	for _, event := range must(reader.NewDecoder(strings.NewReader(calendar)).Decode()).Events() {
		events[event.Props.Get("UID").Value] = event.Props
	}
	return events
}

// shared counts the UIDs of one export that another has too.
func shared(t *testing.T, a, b output.Request) (count int) {
	later := eventsIn(write(t, b))
	for uid := range eventsIn(write(t, a)) {
		if later[uid] != nil {
			count++
		}
	}
	return count
}

func remembering(r output.Request) output.Request {
	r.Settings.Calendar = must(r.Remember())
	// As if it were saved and opened again.
	var file strings.Builder
	must(0, project.Write(&file, project.Project{Problem: r.Problem, Settings: r.Settings}))
	r.Settings = must(project.Read(strings.NewReader(file.String()), "")).Settings
	return r
}

func TestUIDsSurviveEditsButNotAnotherTermOrInstitution(t *testing.T) {
	starting := func(date string) func(*output.Request) {
		return func(r *output.Request) { r.Settings.TermStart, r.Settings.TermEnd = date, "" }
	}
	for name, c := range map[string]struct {
		edit             func(*output.Request)
		alone, withState int
	}{
		"renamed":          {func(r *output.Request) { r.Problem.Name = "Other" }, 4, 4},
		"two weeks later":  {starting("2027-03-17"), 4, 4},
		"four weeks later": {starting("2027-03-31"), 0, 4},
		"eight earlier":    {starting("2027-01-06"), 4, 0},
		"autumn":           {starting("2027-09-06"), 0, 0},
		"next year":        {starting("2028-03-03"), 0, 0},
		"nothing placed":   {func(r *output.Request) { r.Timetable = nil }, 4, 4},
		"other people": {func(r *output.Request) {
			r.Problem.Courses[0].Teachers, r.Problem.Courses[0].Students, r.Problem.Courses[0].Title = nil, nil, "New"
		}, 4, 4},
		"reordered and added to": {func(r *output.Request) {
			p := r.Problem
			p.Courses, p.Rooms = append(p.Courses, model.Course{Name: "A", Meetings: 1, Length: 1}), append(p.Rooms, model.Room{Name: "A", Capacity: 5})
			slices.Reverse(p.Courses)
			slices.Reverse(p.Rooms)
			p.Events, r.Timetable = model.EventsOf(p.Courses), nil
		}, 4, 4},
		"other rooms": {func(r *output.Request) { r.Problem.Rooms[0].Name, r.Problem.Rooms[1].Name = "East", "West" }, 0, 4},
		"named":       {func(r *output.Request) { r.Settings.Calendar = project.Calendar{ID: "Spring"} }, 0, 0},
	} {
		for i, r := range []output.Request{awkward(output.Calendar), remembering(awkward(output.Calendar))} {
			c.edit(&r)
			if got, want := shared(t, awkward(output.Calendar), r), []int{c.alone, c.withState}[i]; got != want {
				t.Errorf("%s, remembered %v: %d UIDs stay, want %d", name, i == 1, got, want)
			}
		}
	}
}

func TestUIDsStayWhatUsersCalendarsHold(t *testing.T) {
	expectCounts(t, write(t, awkward(output.Calendar)), map[string]int{"UID:d1720d33e29e30a5effcae425056567d@slotwise": 1})
}

func TestTheUIDsOfAScheduleDoNotDependOnTheOrderOfItsRows(t *testing.T) {
	rows := []string{
		"MATH 101,1,MW,09:00,09:50,Hall 1,Teacher 1", "MATH 101,1,F,14:00,15:50,Lab 2,Teacher 1",
		"ART 300,1,TR,11:00,12:15,Hall 1,Teacher 2", "HIST 300,1,TR,11:00,12:15,Hall 1,Teacher 2",
	}
	var starts [2]map[string]string
	for i := range starts {
		path := t.TempDir() + "/schedule.csv"
		must(0, os.WriteFile(path, []byte("Course,Section,Days,Start,End,Room,Instructor\n"+strings.Join(rows, "\n")), 0o644))
		found := input.Read(must(input.Paths(path)), input.Options{}).Found[0]
		starts[i] = map[string]string{}
		for uid, event := range eventsIn(write(t, output.Request{Kind: output.Calendar, Problem: found.Problem, Timetable: found.Timetable, At: noon})) {
			starts[i][uid] = event.Get("DTSTART").Value
		}
		slices.Reverse(rows)
	}
	if len(starts[0]) != 3 || !maps.Equal(starts[0], starts[1]) {
		t.Errorf("got %v", starts)
	}
}

func TestEachExportIsNewerThanTheLastWithTheSameUIDs(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := awkward(output.Calendar)
		r.Settings, r.At = project.Settings{}, time.Time{}
		time.Sleep(time.Until(noon))
		last := eventsIn(write(t, r))
		for _, pause := range []time.Duration{0, 0, 200 * 24 * time.Hour} {
			time.Sleep(pause)
			now, next := time.Now().UTC().Format("20060102T150405Z"), eventsIn(write(t, r))
			for uid, event := range next {
				if last[uid] == nil || must(strconv.Atoi(event.Get("SEQUENCE").Value)) <= must(strconv.Atoi(last[uid].Get("SEQUENCE").Value)) ||
					event.Get("DTSTAMP").Value != now || event.Get("LAST-MODIFIED").Value != now {
					t.Fatalf("%v follows %v", event, last[uid])
				}
			}
			last = next
		}
	})
}

func TestAClassThatLeavesACalendarIsCancelledThere(t *testing.T) {
	first := sectioned(output.Calendar)
	first.Selection = format.Selection{By: format.Students, Only: []int{0}}
	regrouped := first.Problem.WithSections(model.Sectioning{{0, 1}, {0}, {1}, nil})
	remembered, repaired := remembering(first), first
	repaired.Before, repaired.SectionsBefore = first.Timetable, first.Problem.Sectioning()
	for _, r := range []output.Request{remembered, repaired} {
		r.Problem = regrouped
		expectCounts(t, write(t, r), map[string]int{"CONFIRMED": 3, "CANCELLED": 1, "No longer here: CHEM Lab B": 1})
		// It stays cancelled for whoever missed an export, until it comes back.
		r = remembering(r)
		if r.Before = nil; shared(t, first, r) != 3 {
			t.Error("the cancellation is gone, or has another UID")
		}
		r.Problem = first.Problem
		expectCounts(t, write(t, r), map[string]int{"CONFIRMED": 3, "CANCELLED": 1, "No longer here: CHEM Lab A": 1})
		r.Settings.TermStart = "2027-09-06"
		expectCounts(t, write(t, r), map[string]int{"CANCELLED": 0})
	}
	remembered.Settings.Calendar.Sent = "no\r uid\n\nowner 7 -1 x"
	expectCounts(t, write(t, remembered), map[string]int{"CONFIRMED": 3, "CANCELLED": 0})
}

func TestAnArchiveHasAValidCalendarUnderItsOwnNameForEach(t *testing.T) {
	r := awkward(output.Calendars)
	for _, name := range []string{"../B", "b", "CON", "?", "b(2)"} {
		r.Problem.Rooms = append(r.Problem.Rooms, model.Room{Name: name})
	}
	packed := write(t, r)
	archive := must(zip.NewReader(strings.NewReader(packed), int64(len(packed))))
	var names []string
	for room, file := range archive.File {
		r.Kind, r.Selection = output.Calendar, format.Selection{By: format.Rooms, Only: []int{room}}
		calendar := string(must(fs.ReadFile(archive, file.Name)))
		if names = append(names, file.Name); calendar != write(t, r) || len(eventsIn(calendar)) == 0 {
			t.Errorf("%s is:\n%s", file.Name, calendar)
		}
	}
	if got := strings.Join(names, " "); got != "b.ics 011.ics B(2).ics b(3).ics _CON.ics timetable.ics b-2.ics" {
		t.Errorf("got %s", got)
	}
}
