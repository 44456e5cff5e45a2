package typed

import "strings"

// Index numbers names in order of arrival, and finds them by [Key].
type Index struct {
	// Names holds the first spelling of each name.
	Names []string
	byKey map[string]int
	// suggested caches Suggest, which compares with every name.
	suggested map[string]string
}

// IndexOf indexes the names of items. Of two with one key, Find gives the first.
func IndexOf[T any](items []T, name func(T) string) *Index {
	x := &Index{byKey: make(map[string]int, len(items))}
	for i, item := range items {
		x.Names = append(x.Names, name(item))
		if _, taken := x.Find(x.Names[i]); !taken {
			x.byKey[Key(x.Names[i])] = i
		}
	}
	return x
}

// Find returns a name's number.
func (x *Index) Find(name string) (int, bool) {
	number, ok := x.byKey[Key(name)]
	return number, ok
}

// Add returns a name's number, giving it the next one if it is new.
func (x *Index) Add(name string) (number int, isNew bool) {
	key := Key(name)
	if number, ok := x.byKey[key]; ok {
		return number, false
	}
	if x.byKey == nil {
		x.byKey = map[string]int{}
	}
	x.byKey[key] = len(x.Names)
	// A cell is a slice of its whole file, which the name would keep in memory.
	x.Names = append(x.Names, strings.Clone(name))
	return len(x.Names) - 1, true
}

// Suggest returns the known name that an unknown one is likeliest to be a slip
// for, or "". So that a wholly wrong file fails quickly, it gives up after a
// fixed amount of work.
func (x *Index) Suggest(name string) string {
	const mostComparisons, longest = 300_000, 80
	key := Key(name)
	if best, ok := x.suggested[key]; ok || len(key) > longest || len(x.suggested)*len(x.Names) > mostComparisons {
		return best
	}
	best, least := "", min(3, (len(key)+2)/3)+1
	for _, known := range x.Names {
		other := Key(known)
		if strings.TrimLeft(other, "0") == strings.TrimLeft(key, "0") {
			best = known
			break
		}
		if max(len(other)-len(key), len(key)-len(other)) < least {
			if d := editDistance(key, other); d < least {
				best, least = known, d
			}
		}
	}
	if x.suggested == nil {
		x.suggested = map[string]string{}
	}
	x.suggested[key] = best
	return best
}

// Nearest returns the known name that is most like an unknown one, however
// unlike: by the words that they share, and then by spelling. It suits a short index.
func (x *Index) Nearest(name string) string {
	const longest, wordWorth = 80, 4
	if slip := x.Suggest(name); slip != "" {
		return slip
	}
	key := Key(name[:min(len(name), longest)])
	best, least := "", 0
	for _, known := range x.Names {
		distance := editDistance(key, Key(known))
		for word := range strings.FieldsSeq(Key(known)) {
			if one := " " + strings.TrimSuffix(word, "s"); strings.Contains(" "+key+" ", one+" ") || strings.Contains(" "+key+" ", one+"s ") {
				distance -= wordWorth * len(word)
			}
		}
		if best == "" || distance < least {
			best, least = known, distance
		}
	}
	return best
}

// editDistance counts the bytes to insert, delete, change or swap with a neighbour.
func editDistance(a, b string) int {
	width := len(b) + 1
	cells := make([]int, 3*width)
	older, above, row := cells[:width], cells[width:2*width], cells[2*width:]
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, above, row = above, row, older
		row[0] = i
		for j := 1; j < width; j++ {
			row[j] = min(above[j], row[j-1], above[j-1]) + 1
			if a[i-1] == b[j-1] {
				row[j] = min(row[j], above[j-1])
			} else if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
