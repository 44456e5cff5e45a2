// Package xlsx converts between workbooks and plain tables. It is the only
// package that imports excelize, which is large: other packages take [Read] and
// [Write] as arguments.
package xlsx

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// Read returns the sheets of a workbook, hidden ones included. A cell is given
// as the sheet shows it, but a date as 2027-01-11 and a time to the minute. The file's
// name goes into the tables and into errors, which are of type [*format.Error].
func Read(name string, data []byte) (tables []format.Table, err error) {
	defer func() {
		// excelize indexes by what the file says, and a damaged one can make it panic.
		if failure := recover(); failure != nil {
			err = damaged(fmt.Errorf("%v", failure))
		}
		if err != nil {
			located := format.ErrorsOf(err, name)[0]
			located.File, tables, err = name, nil, located
		}
	}()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(err)
	}
	if err := checkSize(archive, len(data)); err != nil {
		return nil, err
	}
	// The second limit keeps large sheets out of temporary files, which a browser lacks.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: format.MaxTableBytes, UnzipXMLSizeLimit: format.MaxTableBytes})
	if err != nil {
		return nil, damaged(err)
	}
	defer func() { _ = book.Close() }()
	all, err := partsOf(book, archive)
	if err != nil {
		return nil, err
	}
	return readSheets(name, book, all)
}

func damaged(err error) *format.Error {
	return &format.Error{Message: fmt.Sprintf("the workbook is damaged or cut short (%v)", err), Remedy: "open it in a spreadsheet program and save it again as .xlsx"}
}

// checkSize goes by the archive's directory, so that nothing is unpacked to find out.
func checkSize(archive *zip.Reader, packed int) error {
	if len(archive.File) > format.MaxArchiveFiles {
		return fmt.Errorf("the workbook has more than the limit of %d parts; delete the sheets that are not needed", format.MaxArchiveFiles)
	}
	var total uint64
	for _, entry := range archive.File {
		if total += min(entry.UncompressedSize64, format.MaxTableBytes+1); total > format.MaxTableBytes {
			return text.TooLarge(format.MaxTableBytes)
		}
	}
	// excelize allocates what an entry declares.
	if total > text.BestRatio*uint64(packed) {
		return damaged(errors.New("it declares more than it can hold"))
	}
	return nil
}

// parts holds the files within a workbook, by their names in lower case.
type parts map[string][]byte

// partsOf also compares the checksums, which excelize ignores.
func partsOf(book *excelize.File, archive *zip.Reader) (parts, error) {
	all := parts{}
	book.Pkg.Range(func(key, value any) bool {
		name, _ := key.(string)
		all[strings.ToLower(name)], _ = value.([]byte)
		return true
	})
	for _, entry := range archive.File {
		if crc32.ChecksumIEEE(all[partName(entry.Name)]) != entry.CRC32 {
			return nil, damaged(zip.ErrChecksum)
		}
	}
	return all, nil
}

func partName(name string) string { return strings.ToLower(strings.ReplaceAll(name, `\`, "/")) }

func readSheets(name string, book *excelize.File, all parts) ([]format.Table, error) {
	links := all.links(all.links("")["officeDocument"])
	shared, err := sharedStrings(all[links["sharedStrings"]])
	if err != nil {
		return nil, damaged(err)
	}
	r := cellReader{shared: shared, numbers: newNumberFormats(book)}
	defer func() { _ = r.numbers.scratch.Close() }()
	var tables []format.Table
	for _, sheet := range book.WorkBook.Sheets.Sheet {
		rows, err := r.read(all[links[sheet.ID]])
		delete(all, links[sheet.ID]) // so that a workbook cannot list one large sheet many times
		if err != nil {
			err.Sheet = sheet.Name
			return nil, err
		}
		tables = append(tables, format.Table{File: name, Sheet: sheet.Name, Rows: rows, Stored: r.numbers.takeStored()})
	}
	return tables, nil
}

// links returns the names of the parts that one part refers to, both by the
// link's id and by its type.
func (all parts) links(from string) map[string]string {
	folder, file := path.Split(from)
	targets := map[string]string{}
	for t := (tags{rest: all[folder+"_rels/"+file+".rels"]}); t.next(); {
		if !t.opens("Relationship") {
			continue
		}
		target, absolute := strings.CutPrefix(partName(unescape(t.attribute("Target"))), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		targets[string(t.attribute("Id"))], targets[path.Base(string(t.attribute("Type")))] = target, target
	}
	return targets
}
