//go:build js && wasm

package ui

import (
	"cmp"
	"context"
	"embed"

	"slotwise/app/internal/pool"
	"slotwise/app/internal/storage"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/sheet"
)

// template is a few rows that show the use of every column.
//
//go:embed template/*.csv
var template embed.FS

// exportTemplate downloads a filled-in workbook to type over.
func (s *Shell) exportTemplate() {
	s.produce(func(ctx context.Context) error {
		var files []storage.File
		for _, kind := range sheet.Kinds() {
			name := "template/" + string(kind) + ".csv"
			data, err := template.ReadFile(name)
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
		return storage.Download("slotwise-template.xlsx", workbook)
	})
}
