//go:build js && wasm

package ui

import (
	"fmt"
	"reflect"
	"slices"

	"slotwise/app/internal/shelf"
	"slotwise/solver/format/input"
)

// keptOpen is how many earlier documents stay in memory, with their undo
// history, when more are loaded. The rest are opened from storage on demand.
const keptOpen = 6

// close takes a document out of memory. What is stored of it stays.
func (s *Shell) close(d *document) {
	if d == s.current {
		s.abandonRun()
		s.dismissPassing()
		s.current = nil
	}
	if s.intake != nil && s.intake.built == d {
		s.intake = nil
	}
	d.closed = true
	d.stopExamine()
	d.place.Close()
	s.documents = slices.DeleteFunc(s.documents, func(other *document) bool { return other == d })
}

// closeOldest closes the documents past [keptOpen], if they are safely stored.
func (s *Shell) closeOldest() {
	latest := slices.SortedFunc(slices.Values(s.documents), func(a, b *document) int { return b.used.Compare(a.used) })
	for _, d := range latest[min(keptOpen, len(latest)):] {
		if d != s.current && d.saved == d.changes && s.storedAt(d.place.ID()) >= 0 {
			s.close(d)
		}
	}
}

func (s *Shell) documentWith(id string) *document {
	for _, d := range s.documents {
		if d.place.ID() == id {
			return d
		}
	}
	return nil
}

// allWork lists the open documents, then those that are only stored.
func (s *Shell) allWork() []shelf.Entry {
	var entries []shelf.Entry
	for _, d := range s.documents {
		entries = append(entries, d.entry())
	}
	for _, entry := range s.stored {
		if s.documentWith(entry.ID) == nil {
			entries = append(entries, entry)
		}
	}
	return entries
}

// twinOf returns the open document that loading this work again would only duplicate, or nil.
func (s *Shell) twinOf(work input.Found) *document {
	for _, d := range s.documents {
		if work.Timetable == nil && d.untouched() && !d.Started() && reflect.DeepEqual(d.Problem(), work.Problem) {
			return d
		}
	}
	return nil
}

// freeName tells a name apart from those of all other work.
func (s *Shell) freeName(name string) string {
	taken := map[string]bool{}
	for _, entry := range s.allWork() {
		taken[entry.Name] = true
	}
	free := name
	for n := 2; taken[free]; n++ {
		free = fmt.Sprintf("%s (%d)", name, n)
	}
	return free
}
