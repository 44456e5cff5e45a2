// Package project reads and writes project files: a problem with its timetable,
// pins and settings, as versioned JSON.
package project

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

const (
	marker  = "slotwise-project"
	version = 3
)

// Project is everything that a user works on.
type Project struct {
	// Problem includes the pins, the weights, and who is in which section.
	Problem *model.Problem
	// Timetable is nil if there is none yet.
	Timetable model.Timetable
	Settings  Settings
}

// Settings are the user's choices. An empty one means the default.
type Settings struct {
	Algorithm string   `json:"algorithm,omitempty"`
	Goal      string   `json:"goal,omitempty"`
	Seconds   float64  `json:"seconds,omitempty"`
	Seed      uint64   `json:"seed,omitempty"`
	Workers   int      `json:"workers,omitempty"`
	Memetic   *Memetic `json:"memetic,omitempty"`
	// TermStart and TermEnd are the first and last day of a calendar, as 2027-01-11.
	TermStart string `json:"term_start,omitempty"`
	TermEnd   string `json:"term_end,omitempty"`
	// TimeZone is that of a calendar, as Europe/Prague, or [NoTimeZone].
	TimeZone string   `json:"time_zone,omitempty"`
	Calendar Calendar `json:"calendar,omitzero"`
}

// NoTimeZone asks for floating times, even where the default is a zone.
const NoTimeZone = "none"

// Calendar is what is remembered of the calendars that were exported.
type Calendar struct {
	// ID names the institution's term. Each event's UID comes from it.
	ID string `json:"id,omitempty"`
	// FirstDay is the term's at the last export, if it had one. One far from it makes another term.
	FirstDay string `json:"first_day,omitempty"`
	// Sent records which classes each room's and person's calendar has held.
	Sent string `json:"sent,omitempty"`
}

// Memetic holds the parameters of the memetic algorithm.
type Memetic struct {
	Population        int     `json:"population"`
	RecombinationRate float64 `json:"recombination_rate"`
	MutationSlots     int     `json:"mutation_slots"`
	LocalSearchRate   float64 `json:"local_search_rate"`
}

// Write writes a project in the earliest version that holds it. It refuses one
// that is too large for [Read].
func Write(w io.Writer, project Project) error {
	var content strings.Builder
	encoder := json.NewEncoder(&content)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(encode(project)); err != nil {
		return err
	}
	if content.Len() > format.MaxTableBytes || tooMany(content.String()) {
		return errors.New("the problem holds more than a project file can; split it into smaller problems")
	}
	_, err := io.WriteString(w, content.String())
	return err
}

// Read reads a project of this or an earlier version, gzipped or not. The
// file's name goes into errors, which are of type [*format.Error].
func Read(r io.Reader, name string) (Project, error) {
	whole, err := text.ReadAll(r, format.MaxTableBytes, "")
	if err != nil {
		return Project{}, &format.Error{File: name, Message: err.Error()}
	}
	content := whole.Content
	if tooMany(content) {
		return Project{}, &format.Error{File: name, Message: "the project holds more than the limits on a problem allow", Remedy: "check that it is the right file"}
	}
	// Unmarshal goes on past a field of the wrong type, so a newer file still gives its version.
	var f file
	err = json.Unmarshal([]byte(content), &f)
	syntax, malformed := errors.AsType[*json.SyntaxError](err)
	switch {
	case f.Format == marker && f.Version > version:
		return Project{}, &format.Error{
			File: name, Remedy: "open it in a newer Slotwise",
			Message: fmt.Sprintf("the project was saved by a newer version of Slotwise (file version %d; this one reads up to %d)", f.Version, version),
		}
	case malformed && strings.Contains(content, marker):
		failure := damaged(name, err)
		failure.Line = 1 + strings.Count(content[:syntax.Offset], "\n")
		return Project{}, failure
	case f.Format != marker:
		return Project{}, &format.Error{File: name, Message: "this is not a Slotwise project file", Remedy: "choose a .slotwise file that Slotwise saved"}
	case whole.Sample != nil:
		return Project{}, damaged(name, errors.New("it is not in UTF-8"))
	case err != nil:
		return Project{}, damaged(name, err)
	}
	project, err := f.decode()
	if err != nil {
		return Project{}, damaged(name, err)
	}
	return project, nil
}

func damaged(name string, err error) *format.Error {
	return &format.Error{File: name, Message: "the project file is damaged: " + err.Error(), Remedy: "open another copy of it"}
}
