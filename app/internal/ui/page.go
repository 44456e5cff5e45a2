//go:build js && wasm

package ui

import (
	"cmp"
	"context"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/host"
	"slotwise/app/internal/pool"
	"slotwise/app/internal/shelf"
	"slotwise/app/internal/storage"
	"slotwise/internal/bridge/protocol"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
)

// savePage downloads Slotwise and the current document as one HTML file.
func (s *Shell) savePage() {
	request := protocol.ShareRequest{Project: s.filled(output.Request{Kind: output.Project}), Anonymous: !s.withNames}
	named := *request.Project.Problem
	named.Name, request.Project.Problem = s.current.name, &named
	s.produce(func(ctx context.Context) error {
		file, err := pool.Share(ctx, request)
		if err != nil {
			return err
		}
		page, err := host.MakePage(file.Name, file.Data, request.Anonymous)
		if err != nil {
			return err
		}
		named.Name = file.Name
		return storage.DownloadBlob(request.Project.FileName()+".html", page)
	})
}

// openPage shows the work that this page was saved with. That is stored only once it
// is changed, and then in a place of its own, to which a reload comes back.
func (s *Shell) openPage() {
	work := func() func() {
		data, err := host.PageWork()
		var result input.Result
		if err == nil {
			result, err = pool.Read(context.Background(), []storage.File{storage.NewFile("page.slotwise", data)}, input.Options{})
		}
		s.shelfTurn.Lock()
		entries, _ := shelf.List()
		s.shelfTurn.Unlock()
		if err = cmp.Or(err, result.Err()); err != nil {
			return func() {
				s.stored = entries
				s.goTo(startScreen)
				s.fail("The timetable in this page could not be opened. If a reload does not help, ask for another copy.", err)
			}
		}
		found := arrive(result.Found[0])[0]
		return func() {
			s.stored = entries
			last := rememberedInTab()
			if s.showPage(found); s.storedAt(last) >= 0 {
				s.switchTo(last)
			}
		}
	}
	s.load("Opening the timetable…", func() task { return work })
}

func (s *Shell) showPage(found arrival) {
	name := cmp.Or(found.Problem.Name, "Timetable")
	if s.freeName(name) != name {
		name = s.freeName(name + " (from this page)")
	}
	d := s.open(name, found.workspace, found.Settings, shelf.NewPlace())
	if d.isSchedule() && host.PageIsAnonymous() {
		d.Notes = []string{"This came in a page that was saved without students’ names, so the rows and columns that Slotwise does not read are empty."}
	}
	s.show(d)
	s.goTo(timetableScreen)
}

const pageText = "A page is one HTML file that holds Slotwise too, to mail or put on a memory stick. It opens on the timetable, offline."

func (s *Shell) pageButton() app.UI {
	return s.iconButton(iconDownload, "Save as a page", s.savePage).Disabled(s.current == nil)
}

// pageChoice is nil for work that can name no student.
func (s *Shell) pageChoice() app.UI {
	d := s.current
	if d == nil || !d.isSchedule() && (len(d.Problem().Students) == 0 || d.Problem().Curricula) {
		return nil
	}
	text := "Left out. Teachers and cohorts keep theirs."
	if s.withNames {
		text = "Anyone who gets the page can read who takes what."
	} else if d.isSchedule() {
		text = "Left out, with the rows and columns that are not read."
	}
	return app.Div().Body(s.tick("with-names", "Put students’ names and numbers in the page", s.withNames, func(on bool) { s.withNames = on }), hint(text))
}
