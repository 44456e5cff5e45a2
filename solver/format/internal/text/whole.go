package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// ReadAll returns a whole file of at most limit unpacked bytes as UTF-8. What is
// not Unicode is taken as Windows-1252, and guessed is the first line with any.
func ReadAll(r io.Reader, limit int64) (content, guessed string, err error) {
	decoded, err := NewReader(r, limit)
	if err != nil {
		return "", "", err
	}
	data, err := io.ReadAll(noZeros{decoded})
	if err != nil || utf8.Valid(data) {
		return string(data), "", err
	}
	return fromWindows1252(data)
}

// Decode returns a name or a line as UTF-8, taking it as Windows-1252 if it is not.
func Decode(b []byte) string {
	if !utf8.Valid(b) {
		b, _ = charmap.Windows1252.NewDecoder().Bytes(b) // every byte has a character
	}
	return string(b)
}

func fromWindows1252(data []byte) (content, guessed string, err error) {
	// Western words do not have this many accented letters in a row; other scripts do.
	const foreignRun = 5
	var out strings.Builder
	keepUTF8, run, firstGuess := mostlyUTF8(data), 0, -1
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r < utf8.RuneSelf || keepUTF8 && size > 1 {
			run = 0
		} else if r, size, run = charmap.Windows1252.DecodeByte(data[0]), 1, run+1; firstGuess < 0 {
			firstGuess = out.Len()
		}
		if r == '\u00a0' {
			run = 0
		}
		if run == foreignRun {
			return "", "", fmt.Errorf("line %d is in an encoding other than UTF-8, UTF-16 or Windows-1252; save the file again as CSV UTF-8",
				1+max(strings.Count(out.String(), "\n"), strings.Count(out.String(), "\r")))
		}
		out.WriteRune(r)
		data = data[size:]
	}
	content = out.String()
	guessed = content[strings.LastIndexAny(content[:firstGuess], "\r\n")+1:]
	if end := strings.IndexAny(guessed, "\r\n"); end >= 0 {
		guessed = guessed[:end]
	}
	return content, guessed, nil
}

// mostlyUTF8 tells UTF-8 with some stray bytes from Windows-1252, in which a few
// pairs of characters happen to be valid UTF-8.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			balance += 4
		} else if r == utf8.RuneError {
			balance--
		}
		data = data[size:]
	}
	return balance > 0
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
