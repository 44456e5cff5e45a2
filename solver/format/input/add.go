package input

import (
	"archive/zip"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/project"
	"slotwise/solver/format/sheet"
	"slotwise/solver/format/tim"
)

// add reads one file, which lies within depth archives.
func (r *reader) add(file File, depth int) {
	if strings.HasPrefix(text.Base(file.Name), ".") && isClutter(file.Name) || strings.HasPrefix(text.Base(file.Name), "~$") {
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
	switch sniff(file.Name, head) {
	case instanceContent:
		r.fail(file, file.with(func(content io.Reader) error { return r.addInstance(content, file.Name) }))
	case projectContent:
		r.fail(file, file.with(func(content io.Reader) error { return r.addProject(content, file.Name) }))
	case solutionContent:
		r.timetables = append(r.timetables, timetableFile{File: file})
	case tableContent:
		r.failTable(file, file.with(func(content io.Reader) error { return r.addCSV(content, file) }))
	case zipContent:
		r.failTable(file, r.addZip(file, depth))
	case oldWorkbookContent:
		r.failTable(file, oldWorkbook(file))
	case pdfContent:
		other("a PDF cannot be read", "open the spreadsheet that it was made from, and save that as .xlsx or CSV")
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
	return &format.Error{File: file.Name, Message: errOldWorkbook.Error(), Remedy: saveAsWorkbook}
}

func (r *reader) addInstance(content io.Reader, name string) error {
	p, err := tim.Read(content, name)
	if err == nil {
		r.Found = append(r.Found, Found{Name: p.Name, Origin: Instance, Problem: p})
	}
	return err
}

func (r *reader) addProject(content io.Reader, name string) error {
	saved, err := project.Read(content, name)
	if err == nil {
		r.Found = append(r.Found, Found{
			Name: cmp.Or(saved.Problem.Name, text.Stem(name)), Origin: Project,
			Problem: saved.Problem, Timetable: saved.Timetable, Settings: saved.Settings,
		})
	}
	return err
}

func (r *reader) addCSV(content io.Reader, file File) error {
	plain, notes, err := sheet.ReadCSV(content, file.Name)
	if err == nil {
		r.Notes = append(r.Notes, notes...)
		r.addTables(file, plain)
	}
	return err
}

func (r *reader) addZip(file File, depth int) error {
	data, err := file.bytes()
	if err != nil {
		return err
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	// An unsafe path comes with an error and a reader; nothing is written to disk here.
	if archive == nil {
		return &format.Error{File: file.Name, Message: fmt.Sprintf("the file is damaged or cut short (%v)", err), Remedy: "save or copy it again"}
	}
	holds := func(names ...string) bool {
		return slices.ContainsFunc(archive.File, func(entry *zip.File) bool { return slices.Contains(names, strings.ReplaceAll(entry.Name, `\`, "/")) })
	}
	switch {
	case holds("xl/workbook.bin", "META-INF/manifest.xml", "Index/Document.iwa") && extension(file.Name) != ".odt":
		return oldWorkbook(file)
	case holds("xl/workbook.xml"), holds("[Content_Types].xml") && extension(file.Name) == ".xlsx":
		return r.addWorkbook(file, data)
	case holds("[Content_Types].xml", "META-INF/manifest.xml"):
		r.others = append(r.others, &format.Error{File: file.Name, Message: "this document is not a spreadsheet", Remedy: "copy its tables into one, and save that as .xlsx or CSV"})
		return nil
	}
	return r.addArchive(file, archive, depth)
}

func (r *reader) addWorkbook(file File, data []byte) error {
	if r.options.Workbook == nil {
		r.NeedsWorkbook = true
		return errNoWorkbooks
	}
	sheets, err := r.options.Workbook(file.Name, data)
	if err == nil {
		r.addTables(file, sheets...)
	}
	return err
}

// addArchive can go by the sizes in the archive's directory, since archive/zip
// refuses an entry that unpacks to more than it declares.
func (r *reader) addArchive(file File, archive *zip.Reader, depth int) error {
	const deepest = 2
	if depth >= deepest {
		return &format.Error{File: file.Name, Message: "the archives are nested too deeply", Remedy: "unpack them first"}
	}
	if r.entries += len(archive.File); r.entries > format.MaxArchiveFiles {
		return tooManyFiles(file.Name)
	}
	for _, entry := range archive.File {
		if r.unpacked += min(entry.UncompressedSize64, format.MaxUnpacked+1); r.unpacked > format.MaxUnpacked {
			return text.TooLarge(format.MaxUnpacked)
		}
		if encrypted := entry.Flags&1 != 0; encrypted {
			return &format.Error{File: file.Name, Message: "the archive has a password", Remedy: "unpack it first"}
		}
	}
	entries := slices.DeleteFunc(slices.Clone(archive.File), func(entry *zip.File) bool { return entry.FileInfo().IsDir() || isClutter(entry.Name) })
	if len(entries) == 0 {
		r.others = append(r.others, &format.Error{File: file.Name, Message: "the archive is empty", Remedy: wanted})
	}
	for _, entry := range entries {
		name := strings.ToValidUTF8(strings.ReplaceAll(entry.Name, `\`, "/"), "\ufffd")
		r.add(File{Name: file.Name + "/" + name, Open: entry.Open, Drop: file.Drop}, depth+1)
	}
	return nil
}

func tooManyFiles(name string) error {
	return &format.Error{File: name, Message: fmt.Sprintf("there are more than the limit of %d files", format.MaxArchiveFiles), Remedy: "give only the files that are needed"}
}
