package typed

import "strings"

// List splits a cell at each ; and , but for those within a quoted name.
func List(cell string) []string {
	var names []string
	for cell = strings.TrimSpace(cell); cell != ""; cell = strings.TrimSpace(cell) {
		var name string
		if name, cell = cutName(cell); name != "" {
			names = append(names, name)
		}
	}
	return names
}

func cutName(list string) (name, rest string) {
	if inner, quoted := strings.CutPrefix(list, `"`); quoted {
		if end := ClosingQuote(inner); end >= 0 {
			if rest = strings.TrimSpace(inner[end+1:]); rest == "" || rest[0] == ';' || rest[0] == ',' {
				return strings.TrimSpace(strings.ReplaceAll(inner[:end], `""`, `"`)), rest
			}
		}
	}
	end := strings.IndexAny(list, ";,")
	if end < 0 {
		return list, ""
	}
	return strings.TrimSpace(list[:end]), list[end+1:]
}

// ClosingQuote returns the index of the first quote that is not doubled, or -1.
func ClosingQuote(s string) int {
	for i := 0; i < len(s); i++ {
		if s[i] == '"' {
			if !strings.HasPrefix(s[i+1:], `"`) {
				return i
			}
			i++
		}
	}
	return -1
}

// Join is the inverse of [List].
func Join(names []string) string {
	cells := make([]string, len(names))
	for i, name := range names {
		if cells[i] = name; strings.ContainsAny(name, ";,") || strings.HasPrefix(name, `"`) {
			cells[i] = `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
		}
	}
	return strings.Join(cells, "; ")
}
