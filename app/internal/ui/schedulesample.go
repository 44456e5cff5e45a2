//go:build js && wasm

package ui

import (
	"context"

	"slotwise/app/internal/pool"
	"slotwise/app/internal/storage"
	"slotwise/solver/format/sheet"
)

// sampleFile names the generated schedule, and is how one that is open is known for it.
const sampleFile = "Slotwise sample.csv"

func (d *document) isSample() bool { return d.Problem().Schedule().File == sampleFile }

// addTable asks for a file of rooms or enrolments, unless the sample is open, which has its own.
func (s *Shell) addTable(kind sheet.Kind) {
	if s.current.isSample() {
		s.takeSample("Sample "+string(kind)+".csv", kind)
	} else {
		chooseFiles()
	}
}

// takeSample reads the sample schedule, or one of the tables that go with it, as if it had been dropped.
func (s *Shell) takeSample(name string, table sheet.Kind) {
	s.takeFiles(func() ([]storage.File, error) {
		data, err := pool.SampleSchedule(context.Background(), table)
		return []storage.File{storage.NewFile(name, data)}, err
	})
}
