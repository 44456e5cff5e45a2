//go:build js && wasm

package ui

import (
	"context"
	"errors"
	"slices"

	"slotwise/app/internal/host"
	"slotwise/app/internal/shelf"
	"slotwise/app/internal/storage"
	"slotwise/internal/bridge/webapi"
)

// everything stands for all the work where one id would stand for a piece of it.
const everything = "*"

// onShelf makes work wait for its turn at the shelf.
func (s *Shell) onShelf(work task) task {
	return func() func() {
		s.shelfTurn.Lock()
		defer s.shelfTurn.Unlock()
		return work()
	}
}

// restore brings back what this tab had open, or else the latest work.
func (s *Shell) restore() {
	if host.PageID() != "" {
		s.openPage()
		return
	}
	s.background(s.onShelf(func() func() {
		// If storage is blocked, the first save says so.
		entries, _ := shelf.List()
		return func() {
			if s.stored = entries; len(entries) > 0 && s.current == nil && s.intake == nil && !s.loading.active() {
				s.switchTo(entries[max(s.storedAt(rememberedInTab()), 0)].ID)
			}
		}
	}))
}

func (s *Shell) listStored() {
	s.background(s.onShelf(func() func() {
		entries, _ := shelf.List()
		return func() { s.stored = entries }
	}))
}

// switchTo shows a piece of work, open or stored.
func (s *Shell) switchTo(id string) {
	if d := s.documentWith(id); d != nil {
		s.show(d)
		return
	}
	i := s.storedAt(id)
	if i < 0 {
		return
	}
	name := s.stored[i].Name
	work := s.onShelf(func() func() {
		place, work, err := shelf.Open(context.Background(), id)
		if err != nil {
			return func() { s.fail("“"+name+"” could not be opened.", err) }
		}
		w, ours := newWorkspace(work.Problem, work.Timetable), place.Claim()
		w.Resume(work.Edits)
		w.ResumeAmendments(work.Amendments)
		return func() {
			d := s.documentWith(id)
			if d == nil {
				s.closeOldest()
				d = s.open(name, w, work.Settings, place)
				if !work.Filed {
					d.filed.revision = noRevision
				}
				if d.ScheduleWork = work.ScheduleWork; !ours {
					s.branch(d, "“"+name+"” is open in another tab.")
				}
			}
			s.show(d)
		}
	})
	s.load("Opening your work…", func() task { return work })
}

// storedAt returns the index of a piece of work among those stored, or -1.
func (s *Shell) storedAt(id string) int {
	return slices.IndexFunc(s.stored, func(e shelf.Entry) bool { return e.ID == id })
}

func (s *Shell) forget(id string) {
	s.stored = slices.DeleteFunc(s.stored, func(e shelf.Entry) bool { return e.ID == id })
}

// discard deletes a piece of work, or everything, from memory and from storage.
func (s *Shell) discard(id string) {
	for _, d := range slices.Clone(s.documents) {
		if id == everything || d.place.ID() == id {
			s.close(d)
		}
	}
	remove := func() error { return shelf.Delete(id) }
	if s.forget(id); id == everything {
		s.stored, s.intake, s.notices, s.compare, remove = nil, nil, nil, nil, storage.Erase
		webapi.Global("sessionStorage").Call("removeItem", tabKey())
	}
	if s.confirming = ""; s.current == nil {
		s.screen, s.board, s.failure = startScreen, nil, ""
		s.announceFindings()
	}
	s.background(s.onShelf(func() func() {
		err := remove()
		return func() {
			if err != nil && (id == everything || !errors.Is(err, storage.ErrBlocked)) {
				s.fail("The stored work could not be erased.", err)
			} else if id == everything {
				s.notify(notice{key: "erased", text: "Everything that Slotwise had stored in this browser is erased."})
			}
		}
	}))
}

// unstore erases all that is stored, and leaves the open work open.
func (s *Shell) unstore() {
	s.confirming = ""
	s.background(s.onShelf(func() func() {
		err := storage.Erase()
		return func() {
			if err != nil {
				s.fail("The stored work could not be erased.", err)
				return
			}
			s.stored = nil
			for _, d := range s.documents {
				s.rehouse(d)
				s.touch(d)
			}
		}
	}))
}
