package input

import (
	"cmp"
	"io"

	"slotwise/solver/format"
	"slotwise/solver/format/ctt"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/itc2019"
	"slotwise/solver/format/project"
	"slotwise/solver/format/tim"
	"slotwise/solver/model"
)

// add reads one file, which lies within depth archives.
func (r *reader) add(file File, depth int) {
	if isClutter(text.Base(file.Name)) {
		return
	}
	head, err := file.head()
	if err != nil {
		r.failTable(file, err)
		return
	}
	other := func(message, remedy string) {
		r.others = append(r.others, &format.Error{File: file.Name, Message: message, Remedy: remedy})
	}
	switch kind := sniff(file.Name, head); kind {
	case instanceContent:
		r.addInstance(file, readTim)
	case termContent:
		r.addInstance(file, itc2019.Read)
	case curriculumContent:
		r.addInstance(file, ctt.Read)
	case projectContent:
		r.fail(file, file.with(func(content io.Reader) error { return r.addProject(content, file.Name) }))
	case solutionContent, termSolutionContent, curriculumSolutionContent:
		r.timetables = append(r.timetables, timetableFile{File: file, kind: kind})
	case tableContent:
		r.failTable(file, file.with(func(content io.Reader) error { return r.addCSV(content, file) }))
	case zipContent:
		r.failTable(file, r.addZip(file, depth))
	case oldWorkbookContent:
		r.failTable(file, oldWorkbook(file))
	case pdfContent:
		other("a PDF cannot be read", "open the spreadsheet that it was made from, and save that as .xlsx or CSV")
	case otherXMLContent:
		other("this XML is not an ITC-2019 file, which starts with <problem> or <solution>", wanted)
	case emptyContent:
		other("the file is empty", "save or copy it again")
	case otherContent:
		other("this kind of file is not read", wanted)
	}
}

// failTable reports a file that may have held part of a problem's tables.
func (r *reader) failTable(file File, err error) {
	r.lostTable = r.lostTable || err != nil
	r.fail(file, err)
}

func oldWorkbook(file File) error {
	return &format.Error{
		File: file.Name, Message: "this kind of workbook (.xls, .xlsb, .ods, Numbers, or one with a password) cannot be read",
		Remedy: "open it in Excel, LibreOffice or Numbers, and use Save As or Export to save it as .xlsx or CSV, with no password",
	}
}

func (r *reader) addInstance(file File, read func(io.Reader, string) (*model.Problem, format.Errors, error)) {
	r.fail(file, file.with(func(content io.Reader) error {
		p, notes, err := read(content, file.Name)
		if err == nil {
			r.Found, r.Notes = append(r.Found, Found{Name: p.Name, Origin: Instance, File: file.Name, Problem: p}), append(r.Notes, notes...)
		}
		return err
	}))
}

func readTim(content io.Reader, name string) (*model.Problem, format.Errors, error) {
	p, err := tim.Read(content, name)
	return p, nil, err
}

func (r *reader) addProject(content io.Reader, name string) error {
	saved, err := project.Read(content, name)
	if err == nil {
		r.Found = append(r.Found, Found{
			Name: cmp.Or(saved.Problem.Name, text.Stem(name)), Origin: Project, File: name,
			Problem: saved.Problem, Timetable: saved.Timetable, Settings: saved.Settings,
		})
	}
	return err
}
