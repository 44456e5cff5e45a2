package schedule

import (
	"slices"
	"strings"

	"slotwise/internal/lazy"
)

// teacherReader splits the cells of one file into names.
type teacherReader struct {
	// surnameFirst is set if the file writes "Last, First", so that a comma does not part two people.
	surnameFirst bool
	// alone holds the names that stand by themselves somewhere.
	alone map[string]bool
	known map[string][]string
}

var (
	// role matches Banner's "(P)" and "(Primary)", and "[Primary, 100%]".
	role          = lazy.Regexp(`(?i)\s*[(\[](p|pi|si|ta|primary|secondary|\d+ ?%)\b[^)\]]*[)\]]`)
	betweenPeople = lazy.Regexp(`[;|\n/]| & | and `)
	afterName     = strings.Fields("jr sr ii iii iv phd md edd dr prof")
)

func people(cell string) []string {
	if strings.ContainsAny(cell, "([") {
		cell = role().ReplaceAllString(cell, "")
	}
	if !strings.ContainsAny(cell, ";|\n/&") && !strings.Contains(cell, " and ") {
		return []string{cell}
	}
	return betweenPeople().Split(cell, -1)
}

func newTeacherReader(cells []string) *teacherReader {
	t := &teacherReader{alone: map[string]bool{}, known: map[string][]string{}}
	turned, others := 0, 0
	for _, cell := range slices.DeleteFunc(cells, isNothing) {
		for _, name := range people(cell) {
			name = strings.TrimSpace(name)
			switch parts := commaParts(name); {
			case len(parts) == 2 && (!isFullName(parts[0]) || !isFullName(parts[1])):
				turned++
			case len(parts) == 1:
				t.alone[name] = true
				others++
			}
		}
	}
	t.surnameFirst = turned > 0 && turned >= others
	return t
}

// commaParts cuts a text at its commas, but for one before "Jr".
func commaParts(text string) (parts []string) {
	for part := range strings.SplitSeq(text, ",") {
		switch part = strings.TrimSpace(part); {
		case part == "":
		case parts != nil && isAmong(part, afterName):
			parts[len(parts)-1] += ", " + part
		default:
			parts = append(parts, part)
		}
	}
	return parts
}

func isFullName(name string) bool { return strings.Contains(name, " ") }

// read returns the names in a cell, without "Staff" and the like.
func (t *teacherReader) read(cell string) []string {
	names, ok := t.known[cell]
	if ok || isNothing(cell) && !strings.ContainsAny(cell, ",;|\n/") {
		return names
	}
	if !isAmong(cell, nothingCells) {
		for _, text := range people(cell) {
			names = append(names, t.atCommas(strings.TrimSpace(text))...)
		}
	}
	if names = slices.DeleteFunc(names, isNothing); len(names) == 0 {
		names = nil
	}
	t.known[cell] = names
	return names
}

func (t *teacherReader) atCommas(text string) (names []string) {
	parts := commaParts(text)
	apart := slices.ContainsFunc(parts, func(part string) bool { return t.alone[part] }) || !slices.ContainsFunc(parts, func(part string) bool { return !isFullName(part) })
	switch {
	case !t.surnameFirst && (apart || len(parts)%2 == 1):
		return parts
	case len(parts) <= 2 || len(parts)%2 == 1:
		return []string{strings.Trim(text, ", ")}
	}
	for pair := range slices.Chunk(parts, 2) {
		names = append(names, strings.Join(pair, ", "))
	}
	return names
}
