//go:build js && wasm

package ui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/output"
	"slotwise/solver/format/tim"
	"slotwise/solver/model"
)

// whose is the choice of weeks to print or put in a calendar.
type whose struct {
	group format.Group
	// name is that of one member of the group, or empty for all.
	name string
}

// groupsIn lists the groups that have members in the problem.
func groupsIn(p *model.Problem) []choice {
	groups := []choice{{string(format.Rooms), "Rooms"}}
	if len(p.Teachers) > 0 {
		groups = append(groups, choice{string(format.Teachers), "Teachers"})
	}
	if p.Curricula {
		groups = append(groups, choice{string(format.Students), "Curricula"})
	} else if len(p.Students) > 0 {
		groups = append(groups, choice{string(format.Cohorts), "Cohorts"}, choice{string(format.Students), "Students"})
	}
	return append(groups, choice{string(format.Courses), "Courses"})
}

// members lists the chosen group. Any student stands for their cohort, and an offering for its sections.
func (s *Shell) members() []workspace.Subject {
	kind := workspace.Student
	if s.whose.group == "" {
		kind = workspace.Room
	}
	for k, group := range groupOf {
		if group == s.whose.group {
			kind = k
		}
	}
	p := s.current.Problem()
	members := workspace.Subjects(p, kind)
	if kind != workspace.Course {
		return members
	}
	return append(workspace.Subjects(p, workspace.Offering), slices.DeleteFunc(members, func(course workspace.Subject) bool {
		_, isSection := s.current.PositionOf(course.Index)
		return isSection
	})...)
}

// forWhom calls use with the chosen weeks, or says that the name is unknown.
func (s *Shell) forWhom(use func(format.Selection)) func() {
	return func() {
		selection := format.Selection{By: s.whose.group}
		if s.whose.name == "" {
			use(selection)
			return
		}
		if selection.By == "" {
			selection.By = format.Rooms
		}
		for _, member := range s.members() {
			if strings.EqualFold(member.Name(s.current.Problem()), s.whose.name) {
				selection.Only = s.selectionOf(member).Only
				use(selection)
				return
			}
		}
		s.reportExport(fmt.Errorf("there is no %s “%s”; choose a name from the list, or leave it empty for all", selection.By, s.whose.name))
	}
}

func (s *Shell) exportBody() []app.UI {
	d := s.current
	whole, about := []app.UI{s.fileButton("Excel workbook", output.Workbook), s.fileButton("CSV list", output.CSV)}, "One row a class. The workbook adds a weekly grid for each room."
	p := d.Problem()
	people := len(p.Students) > 0 && !p.Curricula && !p.OnPeriods()
	if people {
		whole = append(whole, s.fileButton("Rosters (CSV)", output.Rosters))
		about = "One row a class. The rosters say who is in each. The workbook has both, each student's week, and a grid for each room."
	}
	if d.Score().StudentConflicts > 0 || p.Allows().Overfull {
		whole = append(whole, s.fileButton("Given up (CSV)", output.GivenUp))
	}
	body := []app.UI{
		s.exportRemark(),
		s.scheduleExports(),
		section("The whole timetable", app.Div().Class("pair").Body(whole...), hint(about)),
		section("Weekly pages and calendars",
			s.whoseFields(),
			app.Div().Class("pair").Body(
				s.button("Print the pages", s.forWhom(s.print)),
				s.iconButton(iconDownload, "Pages as HTML", s.exportFor(output.Printable)),
			),
			s.calendarExports(),
		),
	}
	if people {
		body = append(body, s.studentExports())
	}
	return append(body, s.dataExports(), section("As a page", s.pageButton(), hint(pageText), s.pageChoice()))
}

func (s *Shell) scheduleExports() app.UI {
	if !s.current.isSchedule() {
		return nil
	}
	return section("The schedule",
		app.Div().Class("pair").Body(
			s.fileButton("Schedule (CSV)", output.Schedule),
			s.fileButton("Schedule (Excel)", output.ScheduleWorkbook),
			s.iconButton(iconDownload, "All changes", func() { s.exportChanges(s.current.Filed(), nil) }),
			s.fileButton("Audit as HTML", output.Audit),
		),
		hint("In the rows and columns that it came in, with the changes made, to go back into its own system."),
	)
}

func (s *Shell) exportFor(kind output.Kind) func() {
	return s.forWhom(func(of format.Selection) { s.export(output.Request{Kind: kind, Selection: of}) })
}

func (s *Shell) studentExports() app.UI {
	printFor := func(kind output.Kind) func() {
		return s.forWhom(func(of format.Selection) { s.printPages(kind, of) })
	}
	return section("Rosters and students' timetables",
		app.Div().Class("pair").Body(
			s.button("Print rosters", printFor(output.RosterPages)),
			s.iconButton(iconDownload, "Rosters as HTML", s.exportFor(output.RosterPages)),
			s.button("Print timetables", printFor(output.StudentPages)),
			s.iconButton(iconDownload, "Timetables as HTML", s.exportFor(output.StudentPages)),
		),
		s.iconButton(iconDownload, "Student timetables (CSV)", s.exportFor(output.StudentTimetables)),
		hint("For everyone, or for the course, teacher, room or student chosen above."),
	)
}

func (s *Shell) fileButton(label string, kind output.Kind) app.HTMLButton {
	return s.iconButton(iconDownload, label, func() { s.export(output.Request{Kind: kind}) })
}

// dataExports says why a problem on periods is no .tim, which an edit might mend. No other could be one.
func (s *Shell) dataExports() app.UI {
	p := s.current.Problem()
	files := []app.UI{s.fileButton("Project file", output.Project)}
	if (output.Request{Kind: output.Tables, Problem: p}).Check() == nil {
		files = append(files, s.fileButton("Data as a workbook", output.Tables))
	}
	body := []app.UI{app.Div().Class("pair").Body(files...)}
	if p.OnPeriods() {
		noTim := ""
		if err := tim.Fits(p); err != nil {
			noTim = words.Sentence(err.Error())
		}
		body = append(body, s.fileButton("Instance (.tim)", output.Instance).Disabled(noTim != ""), app.P().ID("no-tim").Class("muted").Text(noTim))
	}
	return section("The data", body...)
}

func (s *Shell) exportRemark() app.UI {
	d := s.current
	remark, score := app.P().Role("status"), d.Score()
	switch {
	case s.exports > 0:
		return remark.Class("note").Text("Preparing the file…")
	case s.run != nil:
		return remark.Class("note").Text("An export holds the best timetable so far.")
	case d.isSchedule():
		tone, headline, _ := d.verdict()
		return remark.Class("note", tone).Text(words.Sentence(headline))
	case d.broken() > 0:
		return remark.Class("note bad").Text("This timetable breaks " + words.Count(d.broken(), "rule") + ".")
	case score.Unplaced > 0:
		return remark.Class("note warn").Text(words.Count(score.Unplaced, words.EventNoun(d.Problem())) + " not placed. Exports list them.")
	case d.unsectioned():
		return remark.Class("note warn").Text(notInSections)
	case score.StudentConflicts > 0 || d.givenUp != "":
		return remark.Class("note").Text("Everything is placed. " + d.clashes())
	}
	return remark.Class("note good").Text("Everything is placed, with no clashes.")
}

// whoseFields suggests only the names that match what has been typed, since there may be 200,000.
func (s *Shell) whoseFields() app.UI {
	const mostSuggested = 100
	var suggestions []app.UI
	members, typed := s.members(), strings.ToLower(s.whose.name)
	for _, member := range members {
		if name := member.Name(s.current.Problem()); len(suggestions) < mostSuggested && strings.Contains(strings.ToLower(name), typed) {
			suggestions = append(suggestions, app.Option().Value(name))
		}
	}
	all := "All " + words.Thousands(len(members))
	if s.whose.group == format.Cohorts {
		all = "All"
	}
	setName := func(name string) { s.whose.name = strings.TrimSpace(name) }
	return app.Div().Class("pair").Body(
		field("For", s.dropdown("whose-group", string(s.whose.group), groupsIn(s.current.Problem()), func(group string) {
			s.whose = whose{group: format.Group(group)}
			element("whose-name").Set("value", "")
		})),
		field("Which one", app.Input().ID("whose-name").Type("search").List("whose-names").Placeholder(all).OnInput(s.onValue(setName))),
		app.DataList().ID("whose-names").Body(suggestions...),
	)
}
