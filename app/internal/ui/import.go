//go:build js && wasm

package ui

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/sheet"
)

var tableNames = map[sheet.Kind]string{
	sheet.Rooms: "Rooms", sheet.Courses: "Courses", sheet.Enrolments: "Enrolments", sheet.Unavailable: "Unavailable", sheet.Week: "Week",
	sheet.Patterns: "Patterns", sheet.Travel: "Travel", sheet.Dates: "Dates", sheet.Rules: "Rules",
}

// importReport says which tables there are, which are needed, and what is wrong with them.
func (s *Shell) importReport() app.UI {
	in := s.intake
	title, advice := "What was read", "Drop a file again whenever it changes."
	switch {
	case len(in.Errors) > 0:
		title, advice = words.Count(len(in.Errors), "thing")+" to put right", "Correct the files and drop them here again."
	case len(in.Missing) > 0:
		var names []string
		for _, kind := range in.Missing {
			names = append(names, string(kind))
		}
		title, advice = "Still needed: "+strings.Join(names, " and "), "Drop the rest anywhere on this page, together or one at a time."
	}
	var matchers []app.UI
	for i, table := range in.Tables {
		if table.Kind == "" || in.drafts[i] != nil {
			matchers = append(matchers, s.matcher(i))
		}
	}
	if len(matchers) > 0 && len(in.Errors) > 0 {
		advice = "Match the columns below, or correct the files and drop them here again."
	}
	template, example := s.starterButtons()
	return app.Div().Class("import stack").Body(
		app.Header().Class("stack").Body(
			app.H2().Text(title), hint(advice),
			app.Div().Class("row").Body(
				s.iconButton(iconOpen, "Add files", chooseFiles),
				template, example,
				s.button("Discard these files", s.discardIntake).Class("quiet").Hidden(!in.waiting() && len(in.Errors) == 0),
			),
		),
		s.tableCards(),
		s.encodingCards(),
		app.Div().Class("stack").Hidden(matchers == nil).Body(matchers...),
		s.errorTable("problems", "Problems", in.Errors),
		s.errorTable("notes", "Notes", in.Notes),
	)
}

func (s *Shell) discardIntake() {
	s.intake = nil
	s.goTo(timetableScreen)
}

func (s *Shell) tableCards() app.UI {
	var cards []app.UI
	for _, kind := range sheet.AllKinds() {
		if slices.Contains(sheet.Kinds(), kind) || s.intake.tablesOf(kind) != nil {
			cards = append(cards, s.tableCard(kind))
		}
	}
	return app.Ul().ID("tables").Class("tables").Hidden(len(s.intake.Tables) == 0).Body(cards...)
}

func (s *Shell) tableCard(kind sheet.Kind) app.UI {
	in := s.intake
	card, title := app.Li().Class("card").DataSet("table", string(kind)), app.H3().Text(tableNames[kind])
	indexes := in.tablesOf(kind)
	if indexes == nil {
		badge := app.Span().Class("badge").Text("Optional")
		switch {
		case slices.Contains(in.Unread, kind):
			badge = app.Span().Class("badge warn").Text("Not read")
		case kind.Required() && len(in.Missing)+len(in.Unread) > 0:
			badge = app.Span().Class("badge warn").Text("Needed")
		case kind.Required():
			badge = app.Span().Class("badge").Text("As before")
		}
		var columns []string
		for _, column := range kind.Columns() {
			if column.Required {
				columns = append(columns, column.Name)
			}
		}
		return card.Class("absent").Body(title, badge, app.Small().Text("Columns: "+strings.Join(columns, ", ")))
	}
	parts := []app.UI{title}
	for _, i := range indexes {
		table := in.Tables[i]
		parts = append(parts,
			app.Span().Class("badge good").Text("✓ "+words.Count(table.Rows, "row")),
			app.Small().Text(tableSource(table)),
			s.button("Change columns", func() { s.intake.draft(i) }, i).Class("link").Aria("label", "Change columns of "+tableSource(table)),
		)
	}
	return card.Body(parts...)
}

func tableSource(table sheet.Layout) string {
	return (&format.Error{File: path.Base(table.File), Sheet: table.Sheet}).Place()
}

func (s *Shell) errorTable(id, title string, errs format.Errors) app.UI {
	var rows []app.UI
	for _, e := range errs[:min(len(errs), mostListed)] {
		rows = append(rows, app.Tr().Body(
			app.Td().Text(cmp.Or(e.Place(), "–")), app.Td().Text(e.Message), app.Td().Text(words.Sentence(e.Remedy)),
		))
	}
	var whole app.UI
	if len(errs) > mostListed {
		whole = app.Div().Class("row").Body(unlisted(len(errs)), s.button("Download the whole list", func() {
			s.download("import-report.txt", []byte(s.intake.Errors.Error()+"\n"+s.intake.Notes.Error()+"\n"))
		}))
	}
	return app.Section().ID(id).Class("card stack").Hidden(rows == nil).Body(
		app.H3().Text(title),
		app.Table().Class("data").Body(
			app.THead().Body(app.Tr().Body(app.Th().Text("Where"), app.Th().Text("What"), app.Th().Text("What to do"))),
			app.TBody().Body(rows...),
		),
		whole,
	)
}
