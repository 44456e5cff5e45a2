// Package text turns the bytes of a file, however they were saved, into UTF-8.
package text

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// IsGzip reports whether the bytes start a gzip stream.
func IsGzip(head []byte) bool { return bytes.HasPrefix(head, []byte{0x1f, 0x8b}) }

// NewReader undoes gzip and UTF-16, and drops a byte-order mark. Reading fails
// after limit unpacked bytes.
func NewReader(r io.Reader, limit int64) (io.Reader, error) {
	if err := checkSize(r, limit); err != nil {
		return nil, err
	}
	in := bufio.NewReader(r)
	// A failed Peek fails again, and is reported, when the caller reads.
	if head, _ := in.Peek(2); IsGzip(head) {
		unpacked, err := gzip.NewReader(in)
		if err != nil {
			return nil, damaged(err)
		}
		in = bufio.NewReader(gzipErrors{unpacked})
	}
	head, _ := in.Peek(64)
	if bytes.HasPrefix(head, []byte(BOM)) {
		_, _ = in.Discard(len(BOM))
	}
	limited := &limitedReader{r: in, limit: limit}
	if order, ok := utf16Order(head); ok {
		return transform.NewReader(limited, unicode.UTF16(order, unicode.UseBOM).NewDecoder()), nil
	}
	return limited, nil
}

// BOM is the byte-order mark in UTF-8.
const BOM = "\xef\xbb\xbf"

// utf16Order recognises UTF-16 by its mark, or by the zero half of its first
// two characters.
func utf16Order(head []byte) (order unicode.Endianness, ok bool) {
	switch {
	case bytes.HasPrefix(head, []byte{0xff, 0xfe}):
		return unicode.LittleEndian, true
	case bytes.HasPrefix(head, []byte{0xfe, 0xff}):
		return unicode.BigEndian, true
	case len(head) < 4:
		return order, false
	case head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0:
		return unicode.LittleEndian, true
	}
	return unicode.BigEndian, head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0
}

type gzipErrors struct{ r io.Reader }

func (g gzipErrors) Read(p []byte) (int, error) {
	n, err := g.r.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = damaged(err)
	}
	return n, err
}

func damaged(err error) error {
	return fmt.Errorf("the gzip data is damaged or cut short (%w); copy or download the file again", err)
}
