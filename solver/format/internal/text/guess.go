package text

import (
	"bytes"
	"math"
	"slices"
	"unicode/utf8"
)

// A Sample is the first lines of a file that are not plain ASCII, as they are stored.
type Sample [][]byte

func isBeyondASCII(b byte) bool { return b >= utf8.RuneSelf }

// SampleOf takes a sample of a file's bytes.
func SampleOf(data []byte) (s Sample) {
	const mostLines, longest = 300, 2000
	for line := range bytes.FieldsFuncSeq(data, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if !slices.ContainsFunc(line, isBeyondASCII) {
			continue
		}
		// A line is cut no earlier than after its first such byte.
		if s = append(s, bytes.Clone(line[:min(len(line), slices.IndexFunc(line, isBeyondASCII)+longest)])); len(s) == mostLines {
			break
		}
	}
	return s
}

// words lists the sample's different words that are not plain ASCII. No code page
// has a byte below @ within a character, but for the rarest of GB18030.
func (s Sample) words() (words [][]byte) {
	const most, longest = 150, 60
	for _, line := range s {
		for word := range bytes.FieldsFuncSeq(line, func(r rune) bool { return r < '@' }) {
			word = word[:min(len(word), longest)]
			known := func(other []byte) bool { return bytes.Equal(word, other) }
			if len(words) < most && slices.ContainsFunc(word, isBeyondASCII) && !slices.ContainsFunc(words, known) {
				words = append(words, word)
			}
		}
	}
	return words
}

// Previews returns the first few lines as each encoding reads them, by its name.
func (s Sample) Previews() map[string][]string {
	const lines, longest = 4, 120
	previews := map[string][]string{}
	for _, page := range codePages() {
		for _, line := range s[:min(len(s), lines)] {
			previews[page.name] = append(previews[page.name], Shorten(Clean(page.decode(line)), longest))
		}
	}
	return previews
}

// Guess names the likeliest encoding of each sample. Files that come together
// mostly share one, so each takes the best for all unless its own words are against it.
func Guess(samples ...Sample) []string {
	const tolerated, slack = 1.15, 8
	pages := guessable()
	each, together := make([][]float64, len(samples)), make([]float64, len(pages))
	for i, s := range samples {
		each[i] = surprises(pages, s.words())
		for page, bits := range each[i] {
			together[page] += bits
		}
	}
	names, shared := make([]string, len(samples)), likeliest(pages, together)
	for i, bits := range each {
		page := likeliest(pages, bits)
		if bits[shared] <= bits[page]*tolerated+slack {
			page = shared
		}
		names[i] = pages[page].name
	}
	return names
}

func guessable() []codePage {
	return slices.DeleteFunc(codePages(), func(p codePage) bool { return p.script == nil })
}

func likeliest(pages []codePage, bits []float64) (best int) {
	for i, page := range pages {
		if bits[i]+page.rarity < bits[best]+pages[best].rarity {
			best = i
		}
	}
	return best
}

// surprises says how unlikely some words are in each code page, in bits. The first page is Windows-1252.
func surprises(pages []codePage, words [][]byte) []float64 {
	// A list of people may have names from several languages. So a word in another
	// language costs little, and all those that the common Latin pages read alike weigh little together.
	const otherLanguage, mostShared = 3, 7
	own, shared := make([][]float64, len(pages)), make([][]float64, len(pages))
	for i, page := range pages {
		own[i], shared[i] = make([]float64, max(1, len(page.script.alphabets))), make([]float64, max(1, len(page.script.alphabets)))
	}
	totals, bits, alike := make([]float64, len(pages)), make([][]float64, len(pages)), make([]bool, len(pages))
	for _, word := range words {
		asWestern, least, isShared := pages[0].decode(word), math.Inf(1), true
		for i, page := range pages {
			decoded := page.decode(word)
			if bits[i], alike[i] = page.surprise(decoded), decoded == asWestern; page.script.latin && page.rarity < rare {
				least, isShared = min(least, slices.Min(bits[i])), isShared && alike[i]
			}
		}
		for i := range pages {
			floor, excess := slices.Min(bits[i]), own[i]
			if isShared && alike[i] {
				floor, excess = least, shared[i]
			}
			totals[i] += floor
			for language := range excess {
				excess[language] += max(0, min(bits[i][language]-floor, otherLanguage))
			}
		}
	}
	for i := range pages {
		for language := range own[i] {
			own[i][language] += min(shared[i][language], mostShared)
		}
		totals[i] += slices.Min(own[i])
	}
	return totals
}
