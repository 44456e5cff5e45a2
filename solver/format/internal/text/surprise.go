package text

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// What things cost, in bits: about the negative logarithm of how often text has them.
const (
	asciiBits      = 4.5
	markBits       = 8
	oddBits        = 8
	strangerBits   = 14
	unreadableBits = 30
)

// marks are the signs beyond ASCII that lists often have. Some may stand within a word, and some beside one.
const (
	innerMarks = "\u00a0’´–—·"
	outerMarks = "‘“”„«»…°ºª®²،؛؟"
	marks      = innerMarks + outerMarks + "•€£§№×½©¿¡"
)

// surprise says how unlikely a word is, in each language of the code page.
func (p codePage) surprise(word string) []float64 {
	s, letters := p.script, []rune(word)
	if s.alphabets == nil {
		return []float64{p.wideSurprise(letters)}
	}
	shape := s.shapeSurprise(letters) + oddBits*float64(len(s.odd.FindAllStringIndex(strings.ToLower(word), -1)))
	bits := make([]float64, len(s.alphabets))
	for i, alphabet := range s.alphabets {
		bits[i] = shape
		for _, r := range letters {
			bits[i] += s.letterSurprise(r, alphabet)
		}
	}
	return bits
}

func (s *script) letterSurprise(r rune, alphabet string) float64 {
	// Lower case makes a plain i of the Turkish İ.
	if r == 'İ' {
		r = 'ı'
	}
	at := strings.IndexRune(alphabet, unicode.ToLower(r))
	switch rank := float64(utf8.RuneCountInString(alphabet[:max(at, 0)])); {
	case r < utf8.RuneSelf:
		return asciiBits
	case at >= 0 && s.latin:
		return 5.5 + 0.3*rank
	case at >= 0:
		return 3.4 + 5.2*rank/float64(utf8.RuneCountInString(alphabet))
	case strings.ContainsRune(marks, r):
		return markBits
	case r == utf8.RuneError || unicode.IsControl(r):
		return unreadableBits
	}
	return strangerBits
}

// shapeSurprise prices what a wrong code page makes of words: capitals and signs within them, and mixed scripts.
func (s *script) shapeSurprise(word []rune) (bits float64) {
	isLetter := func(i int) bool {
		return i >= 0 && i < len(word) && unicode.In(word[i], unicode.L, unicode.Mn) && !strings.ContainsRune(marks, word[i])
	}
	isWide := func(i int) bool { return isLetter(i) && word[i] >= utf8.RuneSelf }
	for i, r := range word {
		switch {
		case !isLetter(i):
			within, beside := isLetter(i-1) && isLetter(i+1), isLetter(i-1) || isLetter(i+1)
			if r >= utf8.RuneSelf && !strings.ContainsRune(innerMarks, r) && (within || beside && !strings.ContainsRune(outerMarks, r)) {
				bits += oddBits
			}
		case !isLetter(i-1) || !isWide(i) && !isWide(i-1):
		case unicode.IsUpper(r) && unicode.IsLower(word[i-1]), unicode.IsLower(r) && r != 'ß' && isLetter(i-2) && unicode.IsUpper(word[i-1]):
			bits += oddBits
		case !s.latin && isWide(i) != isWide(i-1), s.latin && isWide(i) && isWide(i-1) && isWide(i-2):
			bits += oddBits
		case s.latin && isWide(i) && isWide(i-1), unicode.IsUpper(r) && !isLetter(i-2):
			bits += oddBits / 4
		}
	}
	if len(word) == 1 && isWide(0) {
		bits += oddBits / 4
	}
	return bits
}

// wideSurprise is for the scripts of two bytes a character.
func (p codePage) wideSurprise(word []rune) (bits float64) {
	const frequentBits, rareBits = 8, 20
	s, encoder := p.script, p.NewEncoder()
	for i, r := range word {
		// What has no code is priced as unreadable.
		code, _ := encoder.String(string(r))
		switch {
		case r < utf8.RuneSelf:
			bits += asciiBits
			continue
		case r == utf8.RuneError || code == "":
			bits += unreadableBits
		case len(code) != 2 && s.kana && unicode.Is(unicode.Katakana, r):
			bits += markBits
		case s.kana && r >= 'ぁ' && r <= 'ー', strings.ContainsRune("\u3000、。，（）：・", r), r >= '０' && r <= 'Ｚ':
			bits += frequentBits
		case unicode.In(r, unicode.Cyrillic, unicode.Greek):
			bits += markBits + 2
		case len(code) != 2 || !s.isEveryday(code[0], code[1]):
			bits += rareBits
		case strings.ContainsRune(s.frequent, r):
			bits += frequentBits
		default:
			bits += s.everydayBits
		}
		if slices.ContainsFunc(word[max(i-1, 0):min(i+2, len(word))], func(beside rune) bool { return beside >= 'a' && beside <= 'z' }) {
			bits += oddBits
		}
	}
	return bits
}

func (s *script) isEveryday(lead, trail byte) bool {
	// GBK and EUC-KR have their later additions between the rows, with lower second bytes than the first row's.
	const ownRow = 0xa1
	code := int(lead)<<8 | int(trail)
	return code >= s.first && code <= s.last && (s.first&0xff != ownRow || trail >= ownRow)
}
