package output

import (
	"archive/zip"
	"cmp"
	"compress/flate"
	"fmt"
	"io"
	"strings"
	"time"

	"slotwise/solver/format/internal/ical"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// longestCorrection is how far a term's first day may move before it is another term.
const longestCorrection = 35 * 24 * time.Hour

// IsCalendar reports whether the export is one calendar or several.
func (k Kind) IsCalendar() bool { return k == Calendar || k == Calendars }

// SameCampus reports whether two problems look like those of one institution.
func SameCampus(a, b *model.Problem) bool { return ical.Campus(a) == ical.Campus(b) }

// Identity returns the settings' calendar, if it is of this term, or else a new one.
// That has an ID made from the rooms and the first day, which is the same each time.
func (r Request) Identity() project.Calendar {
	kept, firstDay := r.Settings.Calendar, r.firstDay()
	first, err := time.Parse(time.DateOnly, firstDay)
	dated := err == nil
	was, err := time.Parse(time.DateOnly, kept.FirstDay)
	if kept.ID != "" && (!dated || err != nil || first.Sub(was).Abs() <= longestCorrection) {
		kept.FirstDay = cmp.Or(firstDay, kept.FirstDay)
		return kept
	}
	campus := ical.Campus(r.Problem)
	if !dated {
		return project.Calendar{ID: campus}
	}
	id := campus + "-" + ical.Season(first)
	if id == kept.ID {
		id = campus + "-" + firstDay
	}
	return project.Calendar{ID: id, FirstDay: firstDay}
}

// Remember returns what the settings should hold once this calendar is exported,
// so that later ones keep its UIDs and cancel the classes that have left it.
func (r Request) Remember() (project.Calendar, error) {
	if err := r.Check(); err != nil {
		return project.Calendar{}, err
	}
	identity := r.Identity()
	sent, err := r.sent(identity)
	if err != nil {
		return project.Calendar{}, err
	}
	calendars, err := r.calendars(r.Problem, r.Timetable)
	if err != nil {
		return project.Calendar{}, err
	}
	sent.Add(r.Problem, identity.ID, calendars)
	identity.Sent = sent.String()
	return identity, nil
}

func (r Request) firstDay() string { return cmp.Or(r.Settings.TermStart, r.Problem.Term.From) }

// edition has the problem's dates where the settings give none. A later start than its end is another term.
func (r Request) edition() (edition ical.Edition, err error) {
	start, end := r.firstDay(), r.Settings.TermEnd
	if end == "" && start <= r.Problem.Term.To {
		end = r.Problem.Term.To
	}
	if edition.Term, err = ical.ParseTerm(start, end); err != nil {
		return edition, err
	}
	if zone := r.Settings.TimeZone; zone != "" && zone != project.NoTimeZone {
		edition.Zone, err = ical.LoadZone(zone)
	}
	return edition, err
}

func (r Request) calendars(p *model.Problem, t model.Timetable) ([]ical.Calendar, error) {
	if r.Kind == Calendars {
		return ical.Apart(p, r.orEmpty(t), r.Selection)
	}
	return ical.Together(p, r.orEmpty(t), r.Selection)
}

// sent takes the timetable before, if there is one, to have been exported too.
func (r Request) sent(identity project.Calendar) (*ical.Sent, error) {
	sent := ical.ParseSent(identity.Sent)
	if r.Before == nil {
		return sent, nil
	}
	before, err := r.calendars(r.Problem.WithSections(r.SectionsBefore), r.Before)
	sent.Add(r.Problem, identity.ID, before)
	return sent, err
}

func (r Request) writeCalendars(w io.Writer) error {
	edition, err := r.edition()
	if err != nil {
		return err
	}
	calendars, err := r.calendars(r.Problem, r.Timetable)
	if err != nil {
		return err
	}
	identity := r.Identity()
	if edition.Sent, err = r.sent(identity); err != nil {
		return err
	}
	if edition.ID, edition.At = identity.ID, r.At; r.At.IsZero() {
		edition.At = time.Now()
		defer AwaitNextEdition(edition.At)
	}
	writer := ical.NewWriter(r.Problem, r.orEmpty(r.Timetable), edition)
	if r.Kind == Calendars {
		return writeArchive(w, writer, calendars)
	}
	return writer.Write(w, calendars[0])
}

// AwaitNextEdition waits, for under a second, until a calendar would count as newer than one exported at a time.
func AwaitNextEdition(at time.Time) {
	time.Sleep(time.Until(at.Truncate(time.Second).Add(time.Second)))
}

func writeArchive(w io.Writer, writer *ical.Writer, calendars []ical.Calendar) error {
	archive := zip.NewWriter(w)
	packer, err := flate.NewWriter(nil, flate.BestSpeed)
	if err != nil {
		return err
	}
	archive.RegisterCompressor(zip.Deflate, func(file io.Writer) (io.WriteCloser, error) {
		packer.Reset(file)
		return packer, nil
	})
	for i, name := range fileNames(calendars) {
		file, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: writer.At})
		if err != nil {
			return err
		}
		if err := writer.Write(file, calendars[i]); err != nil {
			return err
		}
	}
	return archive.Close()
}

// fileNames differ even where case does not count. No safe name has brackets, so those that are numbered meet no other.
func fileNames(calendars []ical.Calendar) []string {
	names, alike := make([]string, len(calendars)), map[string]int{}
	for i, c := range calendars {
		names[i] = safeName(c.Name)
		key := strings.ToUpper(text.Key(names[i]))
		if alike[key]++; alike[key] > 1 {
			names[i] += fmt.Sprintf("(%d)", alike[key])
		}
		names[i] += endings[Calendar]
	}
	return names
}
