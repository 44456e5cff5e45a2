package text

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/typed"
)

// Base returns a file's name without its folders.
func Base(name string) string { return name[strings.LastIndexAny(name, `/\`)+1:] }

// Stem returns a file's name without folders and without the extensions that
// say what it holds: "sets/big_1.TIM.gz" gives "big_1", and "v1.2.tim" gives "v1.2".
func Stem(name string) string {
	known := []string{".gz", ".txt", ".tim", ".sln", ".xml", ".ctt", ".ectt", ".sol", ".csv", ".tsv", ".zip", ".xlsx", ".xlsm", ".slotwise", ".json"}
	name = Base(name)
	for {
		extension := path.Ext(name)
		if extension == name || !slices.Contains(known, strings.ToLower(extension)) {
			return name
		}
		name = strings.TrimSuffix(name, extension)
	}
}

// Index numbers names in order of arrival, and finds them by [Key].
type Index = typed.Index

// IndexOf indexes the names of items.
func IndexOf[T any](items []T, name func(T) string) *Index { return typed.IndexOf(items, name) }

// Clean is [typed.Clean].
func Clean(cell string) string { return typed.Clean(cell) }

// Key is [typed.Key].
func Key(name string) string { return typed.Key(name) }

// Shorten cuts text to at most the given number of characters, the last an ellipsis.
func Shorten(s string, most int) string {
	count, cut := 0, 0
	for at := range s {
		if count++; count == most {
			cut = at
		} else if count > most {
			return s[:cut] + "…"
		}
	}
	return s
}

// Quote puts the start of a cell in quotes, for a message.
func Quote(cell string) string { return strconv.Quote(Shorten(cell, 60)) }
