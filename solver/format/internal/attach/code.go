package attach

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"slotwise/solver/format/internal/text"
)

// code reduces some names to what two systems would agree on: "ECS-0301", "ecs301"
// and "ECS", "301" are alike. Numbers stay apart, so "1-23" is not "12-3".
func code(names ...string) string {
	var key []rune
	endsInDigit := func() bool { return len(key) > 0 && unicode.IsDigit(key[len(key)-1]) }
	for _, name := range names {
		// number is where the run of digits that is being read starts, or -1.
		number := -1
		// A program that took a column for numbers may have written 301 as 301.0.
		for _, r := range strings.TrimSuffix(norm.NFKC.String(text.Key(name)), ".0") {
			switch {
			case unicode.IsLetter(r):
				key, number = append(key, r), -1
			case !unicode.IsDigit(r):
				number = -1
			case number < 0:
				if endsInDigit() {
					key = append(key, ' ')
				}
				key, number = append(key, r), len(key)
			case number == len(key)-1 && key[number] == '0':
				key[number] = r
			default:
				key = append(key, r)
			}
		}
	}
	return string(key)
}
