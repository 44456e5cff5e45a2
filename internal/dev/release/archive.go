package release

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"maps"
	"slices"
	"time"

	"slotwise/internal/dev/site"
)

// A folder is what one archive unpacks to.
type folder struct {
	name  string
	files site.Files
	// program is the file to mark as executable, if any.
	program string
	// tar chooses .tar.gz over .zip.
	tar bool
}

func (f folder) archive(when time.Time) (name string, data []byte, err error) {
	extension, write := ".zip", f.writeZip
	if f.tar {
		extension, write = ".tar.gz", f.writeTar
	}
	var packed bytes.Buffer
	err = write(&packed, when)
	return f.name + extension, packed.Bytes(), err
}

func (f folder) mode(path string) fs.FileMode {
	if path == f.program {
		return 0o755
	}
	return 0o644
}

func (f folder) writeZip(w io.Writer, when time.Time) error {
	archive := zip.NewWriter(w)
	for _, path := range slices.Sorted(maps.Keys(f.files)) {
		header := &zip.FileHeader{Name: f.name + "/" + path, Method: zip.Deflate, Modified: when}
		header.SetMode(f.mode(path))
		entry, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(f.files[path]); err != nil {
			return err
		}
	}
	return archive.Close()
}

func (f folder) writeTar(w io.Writer, when time.Time) error {
	compressor := gzip.NewWriter(w)
	archive := tar.NewWriter(compressor)
	for _, path := range slices.Sorted(maps.Keys(f.files)) {
		data := f.files[path]
		if err := archive.WriteHeader(&tar.Header{Name: f.name + "/" + path, Size: int64(len(data)), Mode: int64(f.mode(path)), ModTime: when}); err != nil {
			return err
		}
		if _, err := archive.Write(data); err != nil {
			return err
		}
	}
	return errors.Join(archive.Close(), compressor.Close())
}
