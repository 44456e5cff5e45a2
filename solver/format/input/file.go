package input

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// File is a file to read. Its name may include folders.
type File struct {
	Name string
	Data []byte
	// Open, if set, replaces Data, so that a huge .tim need not be in memory. It
	// may be called more than once.
	Open func() (io.ReadCloser, error) `json:"-"`
	// Drop numbers the occasions on which files came. A table replaces those of
	// its kind from earlier drops, and is joined to those from the same one.
	Drop int
	// Encoding names one of the [format.Encodings], for the CSV files in it that are not Unicode. If it is empty, theirs is guessed.
	Encoding string
}

// with calls use on the file's bytes.
func (f File) with(use func(io.Reader) error) error {
	if f.Open == nil {
		return use(bytes.NewReader(f.Data))
	}
	content, err := f.Open()
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }()
	return use(content)
}

// bytes returns a whole archive or workbook, which cannot be streamed.
func (f File) bytes() (data []byte, err error) {
	if f.Open == nil && !text.IsGzip(f.Data) {
		return f.Data, nil
	}
	err = f.with(func(content io.Reader) error {
		unpacked, err := text.NewReader(content, format.MaxTableBytes)
		if err == nil {
			data, err = io.ReadAll(unpacked)
		}
		return err
	})
	return data, err
}

// isClutter reports whether a name within a folder or archive is one that systems and editors leave behind.
func isClutter(name string) bool {
	return slices.ContainsFunc(strings.Split(strings.ReplaceAll(name, `\`, "/"), "/"), func(part string) bool {
		hidden := strings.HasPrefix(part, ".") && part != "." && part != ".."
		return hidden || strings.HasPrefix(part, "~$") || slices.Contains([]string{"__macosx", "thumbs.db", "desktop.ini"}, strings.ToLower(part))
	})
}

// Paths returns the named files, and those within the named folders.
func Paths(paths ...string) ([]File, error) {
	var files []File
	var errs format.Errors
	for _, path := range paths {
		found, err := filesAt(path)
		if failure, ok := errors.AsType[*fs.PathError](err); ok {
			err = &format.Error{File: path, Message: failure.Err.Error(), Remedy: "check the name, and that you may read it"}
		}
		files, errs = append(files, found...), append(errs, format.ErrorsOf(err, path)...)
	}
	return files, errs.Err()
}

func filesAt(path string) ([]File, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case info.Mode().IsRegular():
		return []File{onDisk(path)}, nil
	case !info.IsDir():
		return readPipe(path)
	}
	var files []File
	err = fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
		full := filepath.Join(path, name)
		switch {
		case isClutter(name) && entry.IsDir():
			return fs.SkipDir
		case err != nil || isClutter(name):
			return err
		case len(files) == format.MaxArchiveFiles:
			return tooManyFiles(path)
		}
		if info, err := os.Stat(full); err != nil || info.Mode().IsRegular() {
			files = append(files, onDisk(full))
		}
		return nil
	})
	return files, err
}

// readPipe reads what can be opened only once.
func readPipe(path string) ([]File, error) {
	file := File{Name: path}
	err := onDisk(path).with(func(content io.Reader) (err error) {
		if file.Data, err = io.ReadAll(io.LimitReader(content, format.MaxTableBytes+1)); len(file.Data) > format.MaxTableBytes {
			return text.TooLarge(format.MaxTableBytes)
		}
		return err
	})
	return []File{file}, err
}

func onDisk(path string) File {
	return File{Name: filepath.ToSlash(path), Open: func() (io.ReadCloser, error) { return os.Open(path) }}
}
