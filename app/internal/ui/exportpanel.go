//go:build js && wasm

package ui

import (
	"fmt"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/output"
	"slotwise/solver/format/project"
	"slotwise/solver/format/tim"
)

// whose is the choice of weeks to print or put in a calendar.
type whose struct {
	group format.Group
	// name is that of one member of the group, or empty for all.
	name string
}

var groups = []choice{
	{string(format.Rooms), "Rooms"}, {string(format.Teachers), "Teachers"}, {string(format.Cohorts), "Cohorts"},
	{string(format.Students), "Students"}, {string(format.Courses), "Courses"},
}

// members lists the names in the chosen group. Any student stands for their cohort.
func (s *Shell) members() (names []string) {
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
	for _, subject := range workspace.Subjects(p, kind) {
		names = append(names, subject.Name(p))
	}
	return names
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
		for index, name := range s.members() {
			if strings.EqualFold(name, s.whose.name) {
				selection.Only = []int{index}
				use(selection)
				return
			}
		}
		s.reportExport(fmt.Errorf("there is no %s “%s”; choose a name from the list, or leave it empty for all", selection.By, s.whose.name))
	}
}

func (s *Shell) exportBody() []app.UI {
	d := s.current
	file := func(label string, kind output.Kind) app.HTMLButton {
		return s.iconButton(iconDownload, label, func() { s.export(output.Request{Kind: kind}) })
	}
	noTim := ""
	if err := tim.Fits(d.Problem()); err != nil {
		noTim = words.Sentence(err.Error())
	}
	return []app.UI{
		s.exportRemark(),
		section("The whole timetable",
			app.Div().Class("pair").Body(file("Excel workbook", output.Workbook), file("CSV list", output.CSV)),
			hint("One row a class. The workbook adds a weekly grid for each room."),
		),
		section("Weekly pages and calendars",
			s.whoseFields(),
			app.Div().Class("pair").Body(
				s.button("Print the pages", s.forWhom(s.print)),
				s.iconButton(iconDownload, "Pages as HTML", s.forWhom(func(of format.Selection) { s.export(output.Request{Kind: output.Printable, Selection: of}) })),
				field("First day of term", s.textField("term-start", "date", d.settings.TermStart, func(v string) { s.adjust(func(to *project.Settings) { to.TermStart = v }) })),
				field("Last day of term", s.textField("term-end", "date", d.settings.TermEnd, func(v string) { s.adjust(func(to *project.Settings) { to.TermEnd = v }) })),
			),
			s.iconButton(iconDownload, "Calendar (.ics)", s.forWhom(s.exportCalendar)),
			hint("Classes repeat weekly at the same local time, across daylight saving too. With no dates, the term is 12 weeks from next Monday."),
		),
		section("The data",
			app.Div().Class("pair").Body(file("Project file", output.Project), file("Data as a workbook", output.Tables)),
			file("Instance (.tim)", output.Instance).Disabled(noTim != ""),
			app.P().ID("no-tim").Class("muted").Text(noTim),
		),
	}
}

func (s *Shell) exportRemark() app.UI {
	remark, score := app.P().Role("status"), s.current.Score()
	switch {
	case s.exports > 0:
		return remark.Class("note").Text("Preparing the file…")
	case s.run != nil:
		return remark.Class("note").Text("An export holds the best timetable so far.")
	case score.Hard > 0:
		return remark.Class("note bad").Text("This timetable breaks " + words.Count(score.Hard, "rule") + ".")
	case score.Unplaced > 0:
		return remark.Class("note warn").Text(words.Count(score.Unplaced, words.EventNoun(s.current.Problem())) + " not placed. Exports list them.")
	}
	return remark.Class("note good").Text("Everything is placed, with no clashes.")
}

// whoseFields suggests only the names that match what has been typed, since there may be 200,000.
func (s *Shell) whoseFields() app.UI {
	const mostSuggested = 100
	var suggestions []app.UI
	names, typed := s.members(), strings.ToLower(s.whose.name)
	for _, name := range names {
		if len(suggestions) < mostSuggested && strings.Contains(strings.ToLower(name), typed) {
			suggestions = append(suggestions, app.Option().Value(name))
		}
	}
	all := "All " + words.Thousands(len(names))
	if s.whose.group == format.Cohorts {
		all = "All"
	}
	setName := func(name string) { s.whose.name = strings.TrimSpace(name) }
	return app.Div().Class("pair").Body(
		field("For", s.dropdown("whose-group", string(s.whose.group), groups, func(group string) {
			s.whose = whose{group: format.Group(group)}
			element("whose-name").Set("value", "")
		})),
		field("Which one", app.Input().ID("whose-name").Type("search").List("whose-names").Placeholder(all).OnInput(s.onValue(setName))),
		app.DataList().ID("whose-names").Body(suggestions...),
	)
}
