package input

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// addZip reads an archive, or a document that is stored as one.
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
		return errors.New("workbooks cannot be read here; save each sheet as CSV")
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
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = entry.Name
	}
	for i, name := range text.DecodeNames(names) {
		r.add(File{Name: file.Name + "/" + strings.ReplaceAll(name, `\`, "/"), Open: opener(entries[i]), Drop: file.Drop, Encoding: file.Encoding}, depth+1)
	}
	return nil
}

// sizedEntry lets a reader refuse an entry by its size.
type sizedEntry struct {
	io.ReadCloser
	size int64
}

func (e sizedEntry) Size() int64 { return e.size }

func opener(entry *zip.File) func() (io.ReadCloser, error) {
	return func() (io.ReadCloser, error) {
		content, err := entry.Open()
		if err != nil {
			return nil, fmt.Errorf("the file cannot be unpacked here (%w); unpack the archive first", err)
		}
		return sizedEntry{content, entry.FileInfo().Size()}, nil
	}
}

func tooManyFiles(name string) error {
	return &format.Error{File: name, Message: fmt.Sprintf("there are more than the limit of %d files", format.MaxArchiveFiles), Remedy: "give only the files that are needed"}
}
