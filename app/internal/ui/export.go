//go:build js && wasm

package ui

import (
	"bytes"
	"context"
	"errors"

	"slotwise/app/internal/pool"
	"slotwise/app/internal/storage"
	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/output"
	"slotwise/solver/format/tim"
	"slotwise/solver/model"
)

const exportKey = "export"

var groupOf = map[workspace.Kind]format.Group{
	workspace.Room: format.Rooms, workspace.Teacher: format.Teachers, workspace.Student: format.Students, workspace.Course: format.Courses,
}

func (s *Shell) selectionOf(subject workspace.Subject) format.Selection {
	if subject.Kind == workspace.Everything {
		return format.Selection{}
	}
	if subject.Kind == workspace.Offering {
		// Any of its sections stands for it.
		for section := range s.current.Problem().Offerings[subject.Index].Sections() {
			return format.Selection{By: format.Courses, Only: []int{section.Course}}
		}
	}
	return format.Selection{By: groupOf[subject.Kind], Only: []int{subject.Index}}
}

// filled completes a request with the current document.
func (s *Shell) filled(request output.Request) output.Request {
	request.Problem, request.Timetable, request.Settings = s.current.Problem(), s.current.Timetable(), s.current.settings
	return request
}

// produce makes a file in a worker, and delivers it from the same goroutine.
func (s *Shell) produce(write func(context.Context) error) {
	s.dismiss(exportKey)
	s.exports++
	s.background(func() func() {
		err := write(context.Background())
		return func() {
			s.exports--
			s.reportExport(err)
		}
	})
}

func (s *Shell) reportExport(err error) {
	if err != nil {
		s.notify(notice{key: exportKey, tone: alarm, text: "That could not be exported. " + words.Sentence(err.Error())})
	}
}

func (s *Shell) download(name string, data []byte) { s.reportExport(storage.Download(name, data)) }

func (s *Shell) export(request output.Request) {
	if s.current == nil {
		return
	}
	request = s.filled(request)
	d, exported := s.current, s.current.state()
	s.produce(func(ctx context.Context) error {
		file, err := pool.Export(ctx, request)
		if err == nil {
			err = storage.Download(request.FileName(), file)
		}
		if err == nil && request.Kind == output.Project {
			s.change(func() { s.noteFiled(d, exported) })
		}
		return err
	})
}

// solutionKind is the export that the button beside Solve gives.
func (s *Shell) solutionKind() output.Kind {
	if s.current == nil {
		return output.Solution
	}
	return s.current.native
}

// exportSolution needs no worker for a .sln, so that can be had even when they all fail.
func (s *Shell) exportSolution() {
	request := output.Request{Kind: s.solutionKind()}
	if request.Kind != output.Solution {
		s.export(request)
		return
	}
	request = s.filled(request)
	var file bytes.Buffer
	if err := tim.WriteSolution(&file, request.Timetable); err != nil {
		s.reportExport(err)
		return
	}
	s.download(request.FileName(), file.Bytes())
}

func (s *Shell) exportChanges(before model.Timetable, sections model.Sectioning) {
	s.export(output.Request{Kind: output.Changes, Before: before, SectionsBefore: sections})
}

func (s *Shell) print(selection format.Selection) { s.printPages(output.Printable, selection) }

func (s *Shell) printPages(kind output.Kind, selection format.Selection) {
	// A browser takes minutes to prepare more than this for a printer, and the page stands still meanwhile.
	const mostBytes = 8 << 20
	request := s.filled(output.Request{Kind: kind, Selection: selection})
	s.produce(func(ctx context.Context) error {
		file, err := pool.Export(ctx, request)
		if err != nil {
			return err
		}
		if len(file) > mostBytes {
			return errors.New("there are too many pages to print at once; choose one course, teacher or student, or save the pages as HTML")
		}
		return storage.Print(file)
	})
}
