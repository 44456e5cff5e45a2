package text

import (
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
)

// How much evidence it takes, in bits, to prefer a code page to Windows-1252.
const common, rare = 2.5, 8

// codePage is one of [format.Encodings].
type codePage struct {
	name string
	encoding.Encoding
	// script is nil for those that are never guessed.
	script *script
	rarity float64
}

// codePages is a function, so that a program that reads no files is linked without the tables.
func codePages() []codePage {
	s := newScripts()
	return []codePage{
		{"Windows-1252", charmap.Windows1252, s.western, 0},
		{"ISO-8859-15", charmap.ISO8859_15, nil, 0},
		{"Macintosh", charmap.Macintosh, s.western, rare},
		{"CP850", charmap.CodePage850, s.western, rare},
		{"Windows-1250", charmap.Windows1250, s.central, common},
		{"ISO-8859-2", charmap.ISO8859_2, s.central, rare},
		{"CP852", charmap.CodePage852, s.central, rare + 1},
		{"Windows-1257", charmap.Windows1257, s.baltic, rare},
		{"Windows-1251", charmap.Windows1251, s.cyrillic, common},
		{"KOI8-R", charmap.KOI8U, s.cyrillic, rare},
		{"ISO-8859-5", charmap.ISO8859_5, s.cyrillic, 2 * rare},
		{"CP866", charmap.CodePage866, s.cyrillic, rare},
		{"Windows-1253", charmap.Windows1253, s.greek, common + 1},
		{"ISO-8859-7", charmap.ISO8859_7, s.greek, rare},
		{"Windows-1254", charmap.Windows1254, s.turkish, common},
		{"Windows-1255", charmap.Windows1255, s.hebrew, rare},
		{"Windows-1256", charmap.Windows1256, s.arabic, common + 2.5},
		{"ISO-8859-6", charmap.ISO8859_6, s.arabic, 2 * rare},
		{"Windows-874", charmap.Windows874, s.thai, rare},
		{"GBK", simplifiedchinese.GB18030, s.simplified, common},
		{"Big5", traditionalchinese.Big5, s.traditional, common + 1},
		{"Shift_JIS", japanese.ShiftJIS, s.shiftJIS, common},
		{"EUC-JP", japanese.EUCJP, s.eucJP, rare},
		{"EUC-KR", korean.EUCKR, s.korean, common},
		{"UTF-8", unicode.UTF8, nil, 0},
	}
}

func (p codePage) decode(data []byte) string {
	// A decoder replaces what it cannot read, and does not fail.
	decoded, _ := p.NewDecoder().Bytes(data)
	return string(decoded)
}
