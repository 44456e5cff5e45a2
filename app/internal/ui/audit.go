//go:build js && wasm

package ui

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/audit"
	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/output"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// auditReport is a schedule's first screen: what may need putting right, and how its rooms are used.
func (s *Shell) auditReport() app.UI {
	d := s.current
	a := d.Audit()
	var figures, findings, usage []app.UI
	lists := a.Findings()
	for _, list := range lists {
		figures = append(figures, s.auditFigure(list))
	}
	// The figures have told of the empty lists.
	slices.SortStableFunc(lists, func(x, y audit.List) int { return min(1, y.Len) - min(1, x.Len) })
	for _, list := range lists {
		findings = append(findings, s.auditList(list, s.wantedFor(list)))
	}
	for _, list := range a.Accounts() {
		if list.Len > 0 {
			findings = append(findings, s.auditList(list, nil))
		}
	}
	for _, list := range a.Usage() {
		if list.Kind == audit.HourUse {
			usage = append(usage, auditSection(list, useByHour(&a.Use)))
		} else if list.Len > 0 {
			usage = append(usage, s.auditList(list, nil))
		}
	}
	return app.Div().ID("audit").Class("audit stack").Body(
		app.Header().Body(
			app.Div().Body(app.H2().ID("audit-title").TabIndex(-1).Text("Audit of "+d.name), hint(a.RowsSummary()+" "+a.Size())),
			app.Div().Class("row").Body(
				s.button("Print the audit", s.printAudit),
				s.fileButton("Full lists (CSV)", output.AuditLists),
			),
		),
		app.Ul().Class("audit-figures").Body(figures...),
		app.Div().Class("audit-columns").Body(
			app.Div().Class("card").Body(findings...),
			app.Div().Class("card").Body(append(usage, s.auditNotes())...),
		),
	)
}

func (s *Shell) printAudit() { s.printPages(output.Audit, format.Selection{}) }

func sectionID(list audit.List) string { return "audit-" + string(list.Kind) }

// auditFigure leads to a list. Its tone never stands alone: the figure says the same.
func (s *Shell) auditFigure(list audit.List) app.UI {
	tone, id := "bad", sectionID(list)
	switch {
	case list.Unchecked:
		tone = "muted"
	case list.Count == 0:
		tone = "good"
	case list.Kind == audit.OffPatterns || list.Kind == audit.StudentClashes:
		tone = "warn"
	}
	return app.Li().Body(s.button(list.Title, func() { element(id).Call("focus") }).DataSet("figure", string(list.Kind)).Body(
		app.B().Class(tone).Text(list.Figure()), app.Span().Text(list.Title),
	))
}

// wantedFor offers to add the table without which a list cannot tell much.
func (s *Shell) wantedFor(list audit.List) app.UI {
	p := s.current.Problem()
	switch {
	case list.Kind == audit.StudentClashes && list.Unchecked:
		return s.tableOffer(sheet.Enrolments, "a row for each student in each section, with the student and the CRN, or the course and section")
	case list.Kind == audit.OverSeats && slices.ContainsFunc(p.Schedule().Seats, func(seats model.Seating) bool { return seats != model.SeatsGiven }):
		return s.tableOffer(sheet.Rooms, "a row for each room, with its name and capacity")
	}
	return nil
}

func (s *Shell) tableOffer(kind sheet.Kind, holds string) app.UI {
	label, how := "Add "+string(kind), "Drop a file anywhere on this page: "+holds+"."
	if s.current.isSample() {
		label, how = "Add the sample’s "+string(kind), "For your own schedule, drop a file on this page: "+holds+"."
	}
	return app.Div().Class("fix").Body(hint(how), s.button(label, func() { s.addTable(kind) }).Class("small"))
}

func useByHour(use *audit.Use) app.UI {
	heads := []app.UI{app.Td()}
	for _, hour := range use.Hours {
		heads = append(heads, app.Th().Scope("col").Aria("label", model.Clock(60*hour).String()).Text(hour))
	}
	_, _, peak := use.Peak()
	var rows []app.UI
	for _, day := range use.Days {
		cells := []app.UI{app.Th().Scope("row").Text(day.Day.String()[:3])}
		for _, share := range day.Shares {
			cells = append(cells, app.Td().Attr("style", fmt.Sprintf("--use:%.0f%%", 3+42*share/peak)).Text(int(100*share+0.5)))
		}
		rows = append(rows, app.Tr().Body(cells...))
	}
	return app.Table().Class("board-use dense").Hidden(rows == nil).Body(
		app.Caption().Text("Percent of the rooms, in each hour"), app.THead().Body(app.Tr().Body(heads...)), app.TBody().Body(rows...),
	)
}

// auditNotes says what was guessed or left out when the files were read.
func (s *Shell) auditNotes() app.UI {
	const key = "notes"
	notes := s.current.Notes
	shown := s.current.shownOf(key, len(notes))
	var items []app.UI
	for _, note := range notes[:shown] {
		items = append(items, app.Li().Text(note))
	}
	var review app.UI
	if s.intake != nil && s.intake.into == s.current {
		review = app.P().Body(s.button("See what was read", s.reviewImport).Class("link"))
	}
	return app.Section().ID("audit-notes").Hidden(len(notes) == 0).Body(
		app.H3().Text("Notes on the reading"), app.Ul().Body(items...), s.showMore(key, "notes", len(notes)-shown), review,
	)
}

// noteReading adds the notes of a reading to those that the document has.
func (d *document) noteReading(notes format.Errors) {
	for _, note := range notes[:min(len(notes), mostListed)] {
		// The audit asks for a rooms table itself, and only for as long as there is none.
		if strings.HasPrefix(note.Remedy, "add a rooms table") {
			continue
		}
		text := note.Error() + "."
		if own, inSchedule := strings.CutPrefix(text, d.Problem().Schedule().File+": "); inSchedule {
			text = words.Sentence(own)
		}
		if !slices.Contains(d.Notes, text) {
			d.Notes = append(slices.Clip(d.Notes), text)
		}
	}
}
