//go:build js && wasm

package ui

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/pool"
	"slotwise/app/internal/storage"
	"slotwise/solver/format/input"
	"slotwise/solver/format/sheet"
)

// mostColumns is how many of a table's columns can be matched by hand.
const mostColumns = 60

// draft returns the match being edited for a table, starting from the reader's guess.
func (in *intake) draft(index int) *sheet.Mapping {
	if in.drafts[index] == nil {
		table := in.Tables[index]
		draft, likeliest := table.Mapping, slices.Concat(in.Missing, in.Unread, sheet.Kinds())[0]
		draft.Kind, draft.Columns = cmp.Or(table.Kind, table.Guess, likeliest), map[string]int{}
		maps.Copy(draft.Columns, table.Columns)
		in.drafts[index] = &draft
	}
	return in.drafts[index]
}

// matcher lets the user say what a table holds, above a preview of its rows.
func (s *Shell) matcher(index int) app.UI {
	table, draft := s.intake.Tables[index], s.intake.draft(index)
	var kinds []choice
	for _, kind := range sheet.AllKinds() {
		kinds = append(kinds, choice{string(kind), tableNames[kind]})
	}
	var lacking []string
	for _, column := range draft.Kind.Columns() {
		if _, matched := draft.Columns[column.Name]; column.Required && !matched {
			lacking = append(lacking, column.Name)
		}
	}
	progress := ""
	if lacking != nil {
		progress = "Still to match: " + strings.Join(lacking, ", ")
	}
	id := fmt.Sprint("match-", index)
	return app.Section().Class("card stack matching").Body(
		app.H3().Text("Match the columns of "+tableSource(table)),
		app.Div().Class("row").Body(
			field("This table holds", s.dropdown(id+"-kind", string(draft.Kind), kinds, func(kind string) {
				draft := s.intake.draft(index)
				draft.Kind, draft.Columns = sheet.Kind(kind), map[string]int{}
			})),
			field("Row of the headers (0 for none)", s.numberField(id+"-header", float64(draft.HeaderRow), 0, 1000, 1, func(row float64) {
				s.intake.draft(index).HeaderRow = int(row)
				s.refreshPreview(index)
			})),
		),
		s.preview(index),
		app.Div().Class("row").Body(
			s.button("Use these columns", func() { s.match(*s.intake.draft(index)) }, index).Class("primary").Disabled(lacking != nil),
			s.button("Leave this table out", func() {
				ignored := s.intake.Tables[index].Mapping
				ignored.Kind = sheet.Ignored
				s.match(ignored)
			}, index),
			app.Span().Class("muted").Role("status").Text(progress),
		),
	)
}

// refreshPreview reads a table again from the header row of its draft, without taking the match.
func (s *Shell) refreshPreview(index int) {
	in := s.intake
	asked := *in.draft(index)
	asked.Kind, asked.Columns = sheet.Ignored, nil
	files := slices.DeleteFunc(slices.Clone(in.files), func(file storage.File) bool { return !cameIn(asked, file) })
	s.background(func() func() {
		result, err := pool.Read(context.Background(), files, input.Options{Mappings: []sheet.Mapping{asked}})
		return func() {
			if err != nil {
				s.fail("The preview could not be updated.", err)
			}
			for _, table := range result.Tables {
				if table.File == asked.File && table.Sheet == asked.Sheet && in.draft(index).HeaderRow == asked.HeaderRow {
					in.Tables[index].Header, in.Tables[index].Preview = table.Header, table.Preview
				}
			}
		}
	})
}

func (s *Shell) preview(index int) app.UI {
	table := s.intake.Tables[index]
	rows, width := append([][]string{table.Header}, table.Preview...), 0
	for _, row := range rows {
		width = min(max(width, len(row)), mostColumns)
	}
	var heads, body []app.UI
	for column := range width {
		heads = append(heads, app.Th().Body(s.columnChoice(index, column)))
	}
	for _, row := range rows {
		var cells []app.UI
		for _, cell := range row[:min(len(row), width)] {
			cells = append(cells, app.Td().Text(cell))
		}
		body = append(body, app.Tr().Body(cells...))
	}
	return app.Div().Class("scroll").Body(
		app.Table().Class("data").Body(app.THead().Body(app.Tr().Body(heads...)), app.TBody().Body(body...)),
	)
}

func (s *Shell) columnChoice(index, position int) app.UI {
	const unused = "-"
	draft := s.intake.draft(index)
	choices, chosen := []choice{{unused, "Not used"}}, unused
	for _, column := range draft.Kind.Columns() {
		label := column.Name
		if !column.Required {
			label += " (optional)"
		}
		choices = append(choices, choice{column.Name, label})
		if at, matched := draft.Columns[column.Name]; matched && at == position {
			chosen = column.Name
		}
	}
	return s.dropdown(fmt.Sprintf("match-%d-%d", index, position), chosen, choices, func(name string) {
		columns := s.intake.draft(index).Columns
		maps.DeleteFunc(columns, func(_ string, at int) bool { return at == position })
		if name != unused {
			columns[name] = position
		}
	}).Aria("label", "Column "+strconv.Itoa(position+1)+" holds")
}
