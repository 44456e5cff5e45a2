package attach

import (
	"maps"
	"strings"

	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// chooseBuildings reads a rooms table that has buildings both by code and by name as the schedule has them.
func chooseBuildings(sources []tabular.Source, rooms []model.Room) {
	known := map[string]bool{}
	for _, room := range rooms {
		known[code(room.Building)] = room.Building != ""
	}
	for i, s := range sources {
		chosen, found := s.Layout.Columns["building"]
		if !found || s.Layout.Kind != sheet.Rooms {
			continue
		}
		hits := func(at int) (count int) {
			for _, cells := range s.Table.Rows[s.Layout.HeaderRow:] {
				if at >= 0 && at < len(cells) && known[code(cells[at])] {
					count++
				}
			}
			return count
		}
		for at, header := range s.Layout.Header {
			if key := code(header); (strings.HasPrefix(key, "building") || strings.HasPrefix(key, "bldg")) && hits(at) > hits(chosen) {
				chosen = at
			}
		}
		mapping := s.Layout.Mapping
		mapping.Columns = maps.Clone(mapping.Columns)
		mapping.Columns["building"] = chosen
		sources[i].Layout = tabular.Describe(s.Table, mapping)
	}
}
