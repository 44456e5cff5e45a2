package text

import (
	"encoding/binary"
	"fmt"
	"io"
	"io/fs"
)

// BestRatio is the most that deflate can unpack from one byte.
const BestRatio = 1032

// checkSize refuses, without reading it through, a file that can tell its size
// or whose gzip trailer declares it.
func checkSize(r io.Reader, limit int64) error {
	var size int64
	switch r := r.(type) {
	case interface{ Size() int64 }:
		size = r.Size()
	case fs.File:
		if info, err := r.Stat(); err == nil {
			size = info.Size()
		}
	}
	if size > limit {
		return TooLarge(limit)
	}
	var head [2]byte
	var trailer [4]byte
	at, ok := r.(io.ReaderAt)
	if !ok || size*BestRatio <= limit {
		return nil
	}
	// Errors leave zeros here, and show when the file is read.
	_, _ = at.ReadAt(head[:], 0)
	_, _ = at.ReadAt(trailer[:], size-int64(len(trailer)))
	if IsGzip(head[:]) && int64(binary.LittleEndian.Uint32(trailer[:])) > limit {
		return fmt.Errorf("the file unpacks to more than the limit of %d MB, or is cut short; check that it is the right file, and whole", limit>>20)
	}
	return nil
}

// TooLarge is the error for a file of more than limit bytes.
func TooLarge(limit int64) error {
	return fmt.Errorf("the file holds more than the limit of %d MB; check that it is the right file, or split it", limit>>20)
}

type limitedReader struct {
	r           io.Reader
	read, limit int64
}

func (l *limitedReader) Read(p []byte) (int, error) {
	n, err := l.r.Read(p)
	if l.read += int64(n); l.read > l.limit {
		return 0, TooLarge(l.limit)
	}
	return n, err
}
