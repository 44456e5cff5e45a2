package text

import (
	"path"
	"slices"
	"strings"
)

// Base returns a file's name without its folders.
func Base(name string) string { return name[strings.LastIndexAny(name, `/\`)+1:] }

// Stem returns a file's name without folders and without the extensions that
// say what it holds: "sets/big_1.TIM.gz" gives "big_1", and "v1.2.tim" gives "v1.2".
func Stem(name string) string {
	known := []string{".gz", ".txt", ".tim", ".sln", ".csv", ".tsv", ".zip", ".xlsx", ".xlsm", ".slotwise", ".json"}
	name = Base(name)
	for {
		extension := path.Ext(name)
		if extension == name || !slices.Contains(known, strings.ToLower(extension)) {
			return name
		}
		name = strings.TrimSuffix(name, extension)
	}
}
