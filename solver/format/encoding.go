package format

import (
	"slices"
	"strings"
	"unicode"
)

// Encoding is a way in which a CSV file that is not Unicode may be stored.
type Encoding struct {
	// Name is the one to ask for it by, and Script says what it is for.
	Name, Script string
	// aliases are its other names, as [encodingKey] spells them.
	aliases string
}

func (e Encoding) String() string { return e.Name + " (" + e.Script + ")" }

// Encodings lists those that can be read.
func Encodings() []Encoding {
	return []Encoding{
		{"Windows-1252", "Western European", "western ansi latin1 iso88591"},
		{"ISO-8859-15", "Western European", "latin9"},
		{"Macintosh", "Western European", "mac macroman"},
		{"CP850", "Western European, DOS", "437"},
		{"Windows-1250", "Central European", "centraleuropean"},
		{"ISO-8859-2", "Central European", "latin2"},
		{"CP852", "Central European, DOS", ""},
		{"Windows-1257", "Baltic", "baltic"},
		{"Windows-1251", "Cyrillic", "cyrillic"},
		{"KOI8-R", "Cyrillic", "koi8 koi8u"},
		{"ISO-8859-5", "Cyrillic", ""},
		{"CP866", "Cyrillic, DOS", ""},
		{"Windows-1253", "Greek", "greek"},
		{"ISO-8859-7", "Greek", ""},
		{"Windows-1254", "Turkish", "turkish latin5 iso88599"},
		{"Windows-1255", "Hebrew", "hebrew iso88598"},
		{"Windows-1256", "Arabic", "arabic"},
		{"ISO-8859-6", "Arabic", ""},
		{"Windows-874", "Thai", "thai tis620"},
		{"GBK", "Chinese, simplified", "chinese gb2312 gb18030 euccn 936"},
		{"Big5", "Chinese, traditional", "950 big5hkscs"},
		{"Shift_JIS", "Japanese", "japanese sjis 932 31j"},
		{"EUC-JP", "Japanese", ""},
		{"EUC-KR", "Korean", "korean 949 uhc ksc56011987"},
		// UTF-16 is known by its bytes, so asking for it changes nothing.
		{"UTF-8", "Unicode", "65001 unicode utf16 utf16le utf16be"},
	}
}

// EncodingNamed finds an encoding by any of its usual names, such as "cp1251", "latin2" or "greek".
func EncodingNamed(name string) (Encoding, bool) {
	key := encodingKey(name)
	for _, e := range Encodings() {
		if key == encodingKey(e.Name) || slices.Contains(strings.Fields(e.aliases), key) {
			return e, true
		}
	}
	return Encoding{}, false
}

func encodingKey(name string) string {
	key := strings.Join(strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }), "")
	for _, maker := range []string{"windows", "win", "cp", "ibm", "ms"} {
		key = strings.TrimPrefix(key, maker)
	}
	return key
}

// Decoding tells how a file that is not Unicode was read, and how else it could be.
type Decoding struct {
	File string
	// Encoding is the name of one of the [Encodings].
	Encoding string
	// Previews holds, by the name of each encoding, the first few lines that depend on it.
	Previews map[string][]string
}
