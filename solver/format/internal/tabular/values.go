package tabular

import "slotwise/internal/typed"

// joinList writes the names of some things as one cell.
func joinList(indexes []int, name func(int) string) string {
	names := make([]string, len(indexes))
	for i, index := range indexes {
		names[i] = name(index)
	}
	return typed.Join(names)
}
