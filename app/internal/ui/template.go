//go:build js && wasm

package ui

import (
	"cmp"
	"context"
	"embed"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/pool"
	"slotwise/app/internal/storage"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/sheet"
)

// starters holds the template, a few rows of a plain problem, and the example, a small college that uses every table.
//
//go:embed template/*.csv example/*.csv
var starters embed.FS

// starterButtons download filled-in workbooks to type over.
func (s *Shell) starterButtons() (template, example app.UI) {
	return s.iconButton(iconDownload, "Template workbook", func() { s.exportStarter("template", sheet.Kinds()) }),
		s.iconButton(iconDownload, "Full example", func() { s.exportStarter("example", sheet.AllKinds()) }).
			Title("A small college with lab groups, meeting patterns, an online class, travel, dates and rules")
}

func (s *Shell) exportStarter(folder string, kinds []sheet.Kind) {
	s.produce(func(ctx context.Context) error {
		var files []storage.File
		for _, kind := range kinds {
			name := folder + "/" + string(kind) + ".csv"
			data, err := starters.ReadFile(name)
			if err != nil {
				return err
			}
			files = append(files, storage.NewFile(name, data))
		}
		result, err := pool.Read(ctx, files, input.Options{})
		if err = cmp.Or(err, result.Err()); err != nil {
			return err
		}
		workbook, err := pool.Export(ctx, output.Request{Kind: output.Tables, Problem: result.Found[0].Problem})
		if err != nil {
			return err
		}
		return storage.Download("slotwise-"+folder+".xlsx", workbook)
	})
}
