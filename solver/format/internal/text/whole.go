package text

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// ReadAll returns a whole file of at most limit unpacked bytes as UTF-8. A line
// that is not Unicode is taken as Windows-1252, and guessed is the first such line.
func ReadAll(r io.Reader, limit int64) (content, guessed string, err error) {
	decoded, err := NewReader(r, limit)
	if err != nil {
		return "", "", err
	}
	data, err := io.ReadAll(noZeros{decoded})
	if err != nil || utf8.Valid(data) {
		return string(data), "", err
	}
	var out strings.Builder
	for len(data) > 0 {
		end := bytes.IndexAny(data, "\r\n") + 1
		if end == 0 {
			end = len(data)
		}
		line, start := data[:end], out.Len()
		if data = data[end:]; utf8.Valid(line) {
			out.Write(line)
			continue
		}
		for _, c := range line {
			out.WriteRune(charmap.Windows1252.DecodeByte(c))
		}
		if guessed == "" {
			guessed = strings.TrimSpace(out.String()[start:])
		}
	}
	return out.String(), guessed, nil
}

// noZeros stops at the first sign that a file is not text.
type noZeros struct{ r io.Reader }

func (z noZeros) Read(p []byte) (int, error) {
	n, err := z.r.Read(p)
	if bytes.IndexByte(p[:n], 0) >= 0 {
		return 0, errors.New("the file is not text in UTF-8, UTF-16 or Windows-1252; save it again as CSV UTF-8")
	}
	return n, err
}
