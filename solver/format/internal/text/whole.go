package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"slotwise/solver/format"
)

// Whole is the text of a file, in UTF-8.
type Whole struct {
	Content string
	// The rest is set only if the file is not Unicode. Example is the first line that shows it.
	Encoding format.Encoding
	Example  string
	Sample   Sample
}

// Notes says how the file was read, if it is not Unicode.
func (w Whole) Notes(file string) format.Errors {
	if w.Sample == nil {
		return nil
	}
	return format.Errors{{
		File: file, Message: fmt.Sprintf("read as %v, as in %q", w.Encoding, Shorten(w.Example, 60)),
		Remedy: "if the letters look wrong, choose another encoding, or save it as CSV UTF-8",
	}}
}

// ReadAll returns a whole file of at most limit unpacked bytes. One that is not
// Unicode is taken to be in the named encoding or, with no name, in the likeliest.
func ReadAll(r io.Reader, limit int64, name string) (Whole, error) {
	chosen, known := format.EncodingNamed(name)
	if name != "" && !known {
		return Whole{}, fmt.Errorf("there is no encoding %q; choose one such as Windows-1251 or Shift_JIS", name)
	}
	in, err := NewReader(r, limit)
	if err != nil {
		return Whole{}, err
	}
	data, err := io.ReadAll(noZeros{in})
	if err != nil || utf8.Valid(data) {
		return Whole{Content: string(data)}, err
	}
	return decode(data, chosen), nil
}

func decode(data []byte, chosen format.Encoding) Whole {
	w, strays := Whole{Encoding: chosen, Sample: SampleOf(data)}, straysInUTF8(data)
	if strays != nil {
		w.Sample = SampleOf(strays)
	}
	if chosen.Name == "" {
		w.Encoding, _ = format.EncodingNamed(Guess(w.Sample)[0])
	}
	pages := codePages()
	page := pages[slices.IndexFunc(pages, func(p codePage) bool { return p.name == w.Encoding.Name })]
	read := page.decode
	if strays != nil && page.script != nil {
		read = page.decodeStrays
	}
	if w.Content = read(data); w.Sample != nil {
		w.Example = read(w.Sample[0])
	}
	return w
}

// Decode returns a name or a line as UTF-8, taking it as Windows-1252 if it is not.
func Decode(b []byte) string {
	if !utf8.Valid(b) {
		b, _ = charmap.Windows1252.NewDecoder().Bytes(b) // every byte has a character
	}
	return string(b)
}

// DecodeNames returns the names in an archive as UTF-8. Windows stores them in a code page of DOS.
func DecodeNames(names []string) []string {
	legacy := SampleOf([]byte(strings.Join(slices.DeleteFunc(slices.Clone(names), utf8.ValidString), "\n")))
	if legacy == nil {
		return names
	}
	pages := guessable()
	for i, page := range pages {
		if strings.HasPrefix(page.name, "CP") {
			pages[i].rarity -= rare
		}
	}
	page, decoded := pages[likeliest(pages, surprises(guessable(), legacy.words()))], slices.Clone(names)
	for i, name := range names {
		if !utf8.ValidString(name) {
			decoded[i] = page.decode([]byte(name))
		}
	}
	return decoded
}

// eachWord cuts text after each byte below @, where no character of a code page is cut.
func eachWord(data []byte, use func(word []byte)) {
	for len(data) > 0 {
		end := slices.IndexFunc(data, func(b byte) bool { return b < '@' }) + 1
		if end == 0 {
			end = len(data)
		}
		use(data[:end])
		data = data[end:]
	}
}

// straysInUTF8 returns, a line each, the words that are not UTF-8 in a file that
// mostly is. In a code page, a few words happen to be valid UTF-8 too.
func straysInUTF8(data []byte) (strays []byte) {
	// A short word of Chinese or Korean is valid more often than a Western one.
	const short = 3
	valid, against := 0, 0
	eachWord(data, func(word []byte) {
		if utf8.Valid(word) {
			valid += 4 * (len(word) - utf8.RuneCount(word))
			return
		}
		bad := len(word) - len(bytes.ToValidUTF8(word, nil))
		if against += bad; bad >= short {
			against += 3 * bad
		}
		strays = append(append(strays, word...), '\n')
	})
	if valid <= against {
		return nil
	}
	return strays
}

// decodeStrays decodes only the words that are not UTF-8.
func (p codePage) decodeStrays(data []byte) string {
	var out strings.Builder
	eachWord(data, func(word []byte) {
		if utf8.Valid(word) {
			out.Write(word)
		} else {
			out.WriteString(p.decode(word))
		}
	})
	return out.String()
}

// noZeros stops at the first sign that a file is not text.
type noZeros struct{ r io.Reader }

func (z noZeros) Read(p []byte) (int, error) {
	n, err := z.r.Read(p)
	if bytes.IndexByte(p[:n], 0) >= 0 {
		return 0, errors.New("the file is not text; save it again as CSV UTF-8")
	}
	return n, err
}
