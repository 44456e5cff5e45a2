package output

import (
	"cmp"
	"fmt"
	"path"
	"strings"
	"unicode"

	"slotwise/internal/lazy"
	"slotwise/solver/format/ctt"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/format/itc2019"
	"slotwise/solver/format/tim"
	"slotwise/solver/model"
)

// Kind names an export.
type Kind string

// The exports.
const (
	// Solution is a .sln, and Instance the problem as a .tim.
	Solution Kind = "sln"
	Instance Kind = "tim"
	// CompetitionXML is an ITC-2019 solution, and CurriculumSolution one for a .ctt or .ectt.
	CompetitionXML     Kind = "xml"
	CurriculumSolution Kind = "sol"
	// Rosters is a CSV with a row for each section or course that a student is in,
	// and RosterPages is HTML with a page for each of those.
	Rosters     Kind = "rosters"
	RosterPages Kind = "roster-pages"
	// StudentTimetables is a CSV with a row for each weekday of each class of each student,
	// and StudentPages is HTML with each student's week.
	StudentTimetables Kind = "student-timetables"
	StudentPages      Kind = "student-pages"
	// GivenUp is a CSV of the students with a tolerated clash, and the classes that are over their rooms.
	GivenUp Kind = "given-up"
	// CSV is the list of meetings. Workbook adds a weekly grid for each room.
	CSV      Kind = "csv"
	Workbook Kind = "xlsx"
	Calendar Kind = "ics"
	// Calendars is a .zip with a [Calendar] for each room, person, cohort or course.
	Calendars Kind = "zip"
	// Printable is weekly pages in HTML.
	Printable Kind = "html"
	Project   Kind = "project"
	// Changes is a CSV of the differences between two timetables.
	Changes Kind = "changes"
	// Tables is the problem as a workbook that can be edited and read again.
	Tables Kind = "tables"
	// Schedule is the class schedule that the problem was read from, in its own rows and
	// columns, with the timetable's changes. ScheduleWorkbook is the same as an .xlsx.
	Schedule         Kind = "schedule"
	ScheduleWorkbook Kind = "schedule-xlsx"
)

// Selective reports whether the export heeds [Request.Selection].
func (k Kind) Selective() bool {
	return k.IsCalendar() || k == Printable || k == RosterPages || k == StudentTimetables || k == StudentPages
}

// endings holds what each export adds to the problem's name.
var endings = map[Kind]string{
	Solution:  ".sln",
	Instance:  ".tim",
	Project:   ".slotwise",
	CSV:       "-timetable.csv",
	Changes:   "-changes.csv",
	Workbook:  "-timetable.xlsx",
	Tables:    ".xlsx",
	Calendar:  ".ics",
	Calendars: "-calendars.zip",
	Printable: ".html",

	CompetitionXML:     "-solution.xml",
	CurriculumSolution: ".sol",
	Rosters:            "-rosters.csv",
	RosterPages:        "-rosters.html",
	StudentTimetables:  "-student-timetables.csv",
	StudentPages:       "-student-timetables.html",
	GivenUp:            "-given-up.csv",
	Audit:              "-audit.html",
	AuditLists:         "-audit.csv",
	Schedule:           "-revised.csv",
	ScheduleWorkbook:   "-revised.xlsx",
}

// NativeKind returns the solution format that goes with the problem, or [CSV] if none does.
func NativeKind(p *model.Problem) Kind {
	switch {
	case ctt.Fits(p) == nil:
		return CurriculumSolution
	case tim.FitsSolution(p) == nil && (p.Numbered || p.OnPeriods()):
		return Solution
	case itc2019.Fits(p) == nil:
		return CompetitionXML
	}
	return CSV
}

// KindOf returns the export that a file's extension asks for.
func KindOf(name string) (Kind, error) {
	switch extension := strings.ToLower(path.Ext(text.Base(name))); extension {
	case ".sln", ".xml", ".sol", ".tim", ".csv", ".xlsx", ".ics", ".zip", ".html":
		return Kind(extension[1:]), nil
	case ".htm":
		return Printable, nil
	case ".slotwise", ".json":
		return Project, nil
	}
	return "", fmt.Errorf("%s: the extension names no export; use .sln, .xml, .sol, .csv, .xlsx, .ics, .zip, .html, .tim or .slotwise", name)
}

// FileName suggests a name for the export that every system accepts.
func (r Request) FileName() string {
	name := safeName(r.Problem.Name)
	if r.Selection.By != "" && (r.Kind.IsCalendar() || r.Kind == Printable || r.Kind.Selective() && len(r.Selection.Only) == 1) {
		whose := string(r.Selection.By) + "s"
		if len(r.Selection.Only) == 1 {
			if subjects, err := weekly.Select(r.Problem, nil, r.Selection); err == nil {
				whose = subjects[0].Name
			}
		}
		name += "-" + safeName(whose)
	}
	return name + endings[r.Kind]
}

var windowsDevice = lazy.Regexp(`(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`)

// safeName keeps letters, digits, and the few marks that mean nothing to a shell or file system.
func safeName(name string) string {
	const mostBytes = 100
	words := strings.FieldsFunc(name, func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) && !strings.ContainsRune("._-", r)
	})
	name = strings.Join(words, "-")
	name = strings.Trim(strings.ToValidUTF8(name[:min(len(name), mostBytes)], ""), ".-")
	if windowsDevice().MatchString(name) {
		name = "_" + name
	}
	return cmp.Or(name, "timetable")
}
