// Package language holds the words that sheets are written in: names of tables,
// headers, days and some values. Each language is a file in the folder words, and
// adding a file adds a language. words/en.txt explains the form.
package language

import (
	"embed"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

//go:embed words/*.txt
var files embed.FS

// A Section is a part of a language's file.
type Section string

// The sections.
const (
	Tables  Section = "tables"
	Headers Section = "headers"
	Days    Section = "days"
	Values  Section = "values"
)

type term struct {
	section Section
	name    string
}

// Language is the words of one file, as [Key] spells them.
type Language struct {
	// Code is the name of its file, such as "de".
	Code  string
	words map[term][]string
	// meanings lists the names of the terms that have a word, which stands in the key's name.
	meanings map[term][]string
}

var (
	loading sync.Once
	all     []*Language
)

func load() {
	// Embedded files can always be read.
	entries, _ := files.ReadDir("words")
	for _, entry := range entries {
		content, _ := files.ReadFile("words/" + entry.Name())
		if l := parse(strings.TrimSuffix(entry.Name(), ".txt"), string(content)); l.Code == "en" {
			all = slices.Insert(all, 0, l)
		} else {
			all = append(all, l)
		}
	}
}

// All lists the languages, English first.
func All() []*Language {
	loading.Do(load)
	return all
}

// English is understood beside any other language.
func English() *Language { return All()[0] }

func parse(code, content string) *Language {
	l := &Language{Code: code, words: map[term][]string{}, meanings: map[term][]string{}}
	var section Section
	for line := range strings.Lines(content) {
		name, list, isTerm := strings.Cut(line, ":")
		switch {
		case line[0] == '[':
			section = Section(strings.Trim(line, "[]\r\n"))
		case line[0] != '#' && isTerm:
			for word := range strings.SplitSeq(list, ",") {
				for _, key := range spellings(word) {
					l.words[term{section, name}] = append(l.words[term{section, name}], key)
					l.meanings[term{section, key}] = append(l.meanings[term{section, key}], name)
				}
			}
		}
	}
	return l
}

var (
	withEnding = strings.NewReplacer("(", "", ")", "")
	umlauts    = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue")
)

// spellings lists a word's keys: with and without an ending in brackets, and with its umlauts spelt out.
func spellings(word string) (keys []string) {
	word = strings.ToLower(word)
	stem, _, _ := strings.Cut(word, "(")
	for _, form := range []string{stem, withEnding.Replace(word)} {
		keys = append(keys, Key(form), Key(umlauts.Replace(form)))
	}
	return slices.Compact(keys)
}

var unaccented = strings.NewReplacer("ł", "l", "ß", "ss", "œ", "oe", "º", "o", "°", "o", "ª", "a")

// fold puts text in lower case, without accents.
func fold(s string) string {
	if s = strings.ToLower(s); !strings.ContainsFunc(s, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return s
	}
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(unaccented.Replace(s)))
}

func isBetweenWords(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }

// Split returns the key of each word in a text.
func Split(s string) []string { return strings.FieldsFunc(fold(s), isBetweenWords) }

// Key reduces a header or a value to its letters and digits, in lower case,
// without accents or a remark in brackets: "Lecturer(s)" gives "lecturer".
func Key(s string) string {
	const longest = 80
	if len(s) > longest {
		return ""
	}
	if at := strings.IndexAny(s, "(["); at > 0 {
		s = s[:at]
	}
	return strings.Join(Split(s), "")
}

// Words lists the keys of a term, the most telling first.
func (l *Language) Words(section Section, name string) []string { return l.words[term{section, name}] }

// Meanings lists the terms that have a key among their words.
func (l *Language) Meanings(section Section, key string) []string {
	return l.meanings[term{section, key}]
}

// Means reports whether a key is a word for a term in any language.
func Means(section Section, key, name string) bool {
	return slices.ContainsFunc(All(), func(l *Language) bool { return slices.Contains(l.Meanings(section, key), name) })
}

// OfHeader returns the language that knows most of the keys that English does not.
func OfHeader(keys []string) *Language {
	return best(All(), keys, func(l *Language, key string) bool { return l.Meanings(Headers, key) != nil })[0]
}

// best returns those of the languages that know most of the texts. What English
// knows is no sign of a language, since any sheet may have it.
func best(among []*Language, texts []string, knows func(*Language, string) bool) (leaders []*Language) {
	texts = slices.DeleteFunc(slices.Clone(texts), func(text string) bool { return knows(English(), text) })
	most := 0
	for _, l := range among {
		known := 0
		for _, text := range texts {
			if knows(l, text) {
				known++
			}
		}
		if known > most {
			most, leaders = known, nil
		}
		if known == most {
			leaders = append(leaders, l)
		}
	}
	return leaders
}
