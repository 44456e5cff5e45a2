//go:build js && wasm

// Package shelf keeps the user's work in the browser's database.
//
// A piece of work is two records. Its problem is a project file, written only
// when the problem changes in more than its sectioning. Its card is small and
// written often: the name, the timetable, who is in which section, the settings,
// which closures and rules are the user's own, and the key of the problem. A save
// ends by replacing the card, so an interrupted one leaves the last whole state in place.
//
// Every function blocks, and none may run beside another.
package shelf

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"slotwise/app/internal/pool"
	"slotwise/app/internal/storage"
	"slotwise/app/internal/workspace"
	"slotwise/internal/amend"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

const (
	cardPrefix    = "card/"
	problemPrefix = "problem/"
)

// Entry describes a piece of work.
type Entry struct {
	ID      string `json:"-"`
	Name    string `json:"name"`
	Summary string `json:"summary"`
	// Used is when it was last shown or changed, in milliseconds since 1970.
	Used int64 `json:"used"`
	// Filed is set if it has no change that is in no file. Cards from before this was kept lack it.
	Filed bool `json:"filed,omitempty"`
}

// Work is all that is kept of one problem.
type Work struct {
	project.Project
	// Sections replace those of the problem, so that a new sectioning needs no new problem.
	// In work that was opened, the problem has them already.
	Sections model.Sectioning
	// Edits and Amendments say what in the problem was done on the page.
	Edits      workspace.Edits
	Amendments []amend.Amendment
	ScheduleWork
	// Filed is [Entry.Filed], in work that was opened.
	Filed bool
}

// List returns what is stored, the latest first.
func List() ([]Entry, error) {
	keys, err := storage.Keys()
	var entries []Entry
	for _, key := range keys {
		if id, ok := strings.CutPrefix(key, cardPrefix); ok {
			// A card that cannot be read is listed all the same, so that it can be deleted.
			stored, _, _ := readCard(id)
			stored.ID, stored.Name = id, cmp.Or(stored.Name, "Unreadable work")
			entries = append(entries, stored.Entry)
		}
	}
	slices.SortStableFunc(entries, func(a, b Entry) int { return cmp.Compare(b.Used, a.Used) })
	return entries, err
}

func readCard(id string) (stored card, revision storage.Revision, err error) {
	data, revision, err := storage.Get(cardPrefix + id)
	if err != nil {
		return stored, 0, err
	}
	if err = json.Unmarshal(data, &stored); stored.Version > cardVersion {
		err = errors.New("a newer version of Slotwise saved it; reload the page to update")
	}
	return stored, revision, err
}

// Place is this tab's hold on where one piece of work is stored.
type Place struct {
	id       string
	revision storage.Revision
	// problem is what the record under problemKey holds.
	problem    *model.Problem
	problemKey string
	release    func()
}

// NewPlace returns a place that holds nothing yet. It does not block.
func NewPlace() *Place { return &Place{id: rand.Text()} }

// ID is that of the place's [Entry].
func (p *Place) ID() string { return p.id }

// Claim marks the place as this tab's until Close, and reports false if another tab has it.
func (p *Place) Claim() bool {
	if p.release == nil {
		if release, ok := storage.Claim(cardPrefix + p.id); ok {
			p.release = release
		}
	}
	return p.release != nil
}

// Close lets other tabs claim the place. It does not block.
func (p *Place) Close() {
	if p.release != nil {
		p.release()
		p.release = nil
	}
}

// Open reads a piece of work.
func Open(ctx context.Context, id string) (*Place, Work, error) {
	stored, revision, err := readCard(id)
	if err != nil {
		return nil, Work{}, err
	}
	data, _, err := storage.Get(stored.ProblemKey)
	if err != nil {
		return nil, Work{}, err
	}
	result, err := pool.Read(ctx, []storage.File{storage.NewFile("saved.slotwise", data)}, input.Options{})
	if err = cmp.Or(err, result.Err()); err != nil {
		return nil, Work{}, err
	}
	work, err := stored.work(result.Found[0].Problem)
	place := &Place{id: id, revision: revision, problem: work.Problem, problemKey: stored.ProblemKey}
	return place, work, err
}

// Save stores the work. It returns [storage.ErrConflict] if another tab has
// changed what is there, and [storage.ErrNotFound] if one has deleted it.
func (p *Place) Save(ctx context.Context, entry Entry, work Work) error {
	p.Claim()
	key := p.problemKey
	if work.Problem != p.problem {
		key = problemPrefix + p.id + "/" + rand.Text()
	}
	// Encoding is slow the first time, and after the export a search may have taken the cores.
	next, err := json.Marshal(newCard(entry, key, work))
	if err != nil {
		return fmt.Errorf("writing the timetable: %w", err)
	}
	if work.Problem == p.problem {
		return p.putCard(next)
	}
	file, err := pool.Export(ctx, output.Request{Kind: output.Project, Problem: work.Problem})
	if err != nil {
		return err
	}
	webapi.Yield()
	if _, err := storage.Put(key, file, 0); err != nil {
		return err
	}
	unused := key
	if err = p.putCard(next); err == nil {
		unused, p.problemKey, p.problem = p.problemKey, key, work.Problem
	}
	return cmp.Or(err, storage.Delete(unused))
}

func (p *Place) putCard(data []byte) (err error) {
	if p.revision, err = storage.Put(cardPrefix+p.id, data, p.revision); errors.Is(err, storage.ErrConflict) {
		_, _, gone := storage.Get(cardPrefix + p.id)
		return cmp.Or(gone, err)
	}
	return err
}

// Delete removes a piece of work.
func Delete(id string) error {
	keys, err := storage.Keys()
	for _, key := range keys {
		if key == cardPrefix+id || strings.HasPrefix(key, problemPrefix+id+"/") {
			err = cmp.Or(err, storage.Delete(key))
		}
	}
	return err
}
