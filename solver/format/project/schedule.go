package project

import (
	"fmt"
	"slices"

	"slotwise/solver/model"
)

// schedule is what version 3 adds: the class schedule that the problem was read from.
// Its thousands of rows, sections and classes are stored as a list for each field,
// which is smaller, and quicker to read, than an object for each.
type schedule struct {
	File      string            `json:"file"`
	Sheet     string            `json:"sheet,omitempty"`
	Separator string            `json:"separator,omitempty"`
	CRLF      bool              `json:"crlf,omitempty"`
	Cells     records[[]string] `json:"cells"`
	HeaderRow int               `json:"header_row"`
	Columns   map[string]int    `json:"columns"`
	Rows      scheduleRows      `json:"rows"`
	Sections  scheduleSections  `json:"sections"`
	Classes   scheduleClasses   `json:"classes"`
	Seats     []string          `json:"seats,omitempty"`
}

type scheduleRows struct {
	Numbers  []int          `json:"numbers,omitempty"`
	Fates    []string       `json:"fates,omitempty"`
	Sections []int          `json:"sections,omitempty"`
	Classes  records[[]int] `json:"classes,omitempty"`
	Reasons  []string       `json:"reasons,omitempty"`
}

type scheduleSections struct {
	Courses  []string       `json:"courses,omitempty"`
	Titles   []string       `json:"titles,omitempty"`
	Parts    []string       `json:"parts,omitempty"`
	Names    []string       `json:"names,omitempty"`
	Keys     []string       `json:"keys,omitempty"`
	Enrolled []int          `json:"enrolled,omitempty"`
	Limits   []int          `json:"limits,omitempty"`
	Classes  records[[]int] `json:"classes,omitempty"`
}

// scheduleClasses has its times as indexes into the file's.
type scheduleClasses struct {
	Times []int    `json:"times,omitempty"`
	Rooms []string `json:"rooms,omitempty"`
}

var (
	fateNames = []string{
		model.RowPlaced: "placed", model.RowUntimed: "no time", model.RowCrossListed: "cross-listed", model.RowRepeated: "repeated", model.RowSetAside: "set aside",
	}
	seatingNames = []string{model.SeatsGiven: "given", model.SeatsGuessed: "guessed", model.SeatsUnknown: "unknown"}
)

// listed keeps a list that is nil from being written as null, and unlisted undoes that.
func listed[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}

func unlisted[T any](items []T) []T {
	if len(items) == 0 {
		return nil
	}
	return items
}

func encodeSchedule(s *model.Schedule, lists *listWriter) *schedule {
	if s == nil {
		return nil
	}
	stored := &schedule{
		File: s.File, Sheet: s.Sheet, Separator: s.Separator, CRLF: s.CRLF, Cells: convert(s.Cells, listed), HeaderRow: s.HeaderRow, Columns: s.Columns,
		Seats: convert(s.Seats, func(x model.Seating) string { return seatingNames[x] }),
	}
	for _, x := range s.Rows {
		to := &stored.Rows
		to.Numbers, to.Fates, to.Sections = append(to.Numbers, x.Number), append(to.Fates, fateNames[x.Fate]), append(to.Sections, x.Section)
		to.Classes, to.Reasons = append(to.Classes, listed(x.Classes)), append(to.Reasons, x.Reason)
	}
	for _, x := range s.Sections {
		to := &stored.Sections
		to.Courses, to.Titles, to.Parts = append(to.Courses, x.Course), append(to.Titles, x.Title), append(to.Parts, x.Part)
		to.Names, to.Keys, to.Classes = append(to.Names, x.Name), append(to.Keys, x.Key), append(to.Classes, listed(x.Classes))
		to.Enrolled, to.Limits = append(to.Enrolled, x.Enrolled), append(to.Limits, x.Limit)
	}
	for _, x := range s.Classes {
		to := &stored.Classes
		to.Times, to.Rooms = append(to.Times, lists.time(x.Time)), append(to.Rooms, x.Room)
	}
	return stored
}

func (s *schedule) decode(r *listReader) *model.Schedule {
	if s == nil {
		return nil
	}
	rows, sections, classes := &s.Rows, &s.Sections, &s.Classes
	if !r.alike("rows", len(rows.Numbers), len(rows.Fates), len(rows.Sections), len(rows.Classes), len(rows.Reasons)) ||
		!r.alike("classes", len(classes.Times), len(classes.Rooms)) ||
		!r.alike("sections", len(sections.Courses), len(sections.Titles), len(sections.Parts), len(sections.Names), len(sections.Keys),
			len(sections.Enrolled), len(sections.Limits), len(sections.Classes)) {
		return nil
	}
	decoded := &model.Schedule{
		File: s.File, Sheet: s.Sheet, Separator: s.Separator, CRLF: s.CRLF, Cells: convert(s.Cells, unlisted), HeaderRow: s.HeaderRow, Columns: s.Columns,
		Seats: convert(s.Seats, func(name string) model.Seating { return model.Seating(r.among(seatingNames, name)) }),
	}
	for i, number := range rows.Numbers {
		decoded.Rows = append(decoded.Rows, model.ScheduleRow{
			Number: number, Fate: model.Fate(r.among(fateNames, rows.Fates[i])), Section: rows.Sections[i], Classes: unlisted(rows.Classes[i]), Reason: rows.Reasons[i],
		})
	}
	for i, course := range sections.Courses {
		decoded.Sections = append(decoded.Sections, model.ScheduleSection{
			Course: course, Title: sections.Titles[i], Part: sections.Parts[i], Name: sections.Names[i], Key: sections.Keys[i],
			Enrolled: sections.Enrolled[i], Limit: sections.Limits[i], Classes: unlisted(sections.Classes[i]),
		})
	}
	for i, at := range classes.Times {
		decoded.Classes = append(decoded.Classes, model.ScheduleClass{Time: r.time(at), Room: classes.Rooms[i]})
	}
	return decoded
}

// alike reports whether the lists that describe some things are of one length.
func (r *listReader) alike(what string, lengths ...int) bool {
	if r.err == nil && slices.Min(lengths) != slices.Max(lengths) {
		r.err = fmt.Errorf("the lists of the schedule's %s differ in length", what)
	}
	return r.err == nil
}

func (r *listReader) among(names []string, name string) int {
	at := slices.Index(names, name)
	if r.err == nil && at < 0 {
		r.err = fmt.Errorf("the schedule has %.40q where it should have one of %q", name, names)
	}
	return at
}
