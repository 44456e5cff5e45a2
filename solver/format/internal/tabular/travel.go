package tabular

import (
	"cmp"
	"slices"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// minutes returns a length of time of at most a day, or fallback for an empty cell.
func (r row) minutes(least, fallback int) int {
	cell := r.optional("minutes")
	if cell == "" {
		return fallback
	}
	minutes, ok := r.source.parseLength(cell)
	if !ok || minutes < least || minutes > int(endOfDay) {
		if r.source.inHours {
			r.fail("enter a length of time, such as 1.5, 1:30 or 90 min", "length is %s", text.Quote(cell))
		} else {
			r.fail("enter a whole number of minutes, such as 15 or 90", "minutes is %s", text.Quote(cell))
		}
		return fallback
	}
	return minutes
}

// way is a row of the travel table.
type way struct {
	row      row
	from, to []int
	minutes  int
}

func (b *builder) readTravel() {
	var ways []way
	seen := map[[4]int]way{}
	for r := range b.rows(b.sources, sheet.Travel) {
		end := func(column string) []int {
			if name, ok := r.name(column); ok {
				return b.findPlace(r, name)
			}
			return nil
		}
		w := way{r, end("from"), end("to"), r.minutes(0, model.None)}
		if r.optional("minutes") == "" {
			r.fail("enter the minutes that the way takes", "the minutes cell is empty")
		}
		if w.from == nil || w.to == nil || w.minutes == model.None {
			continue
		}
		if slices.Compare(w.from, w.to) > 0 {
			w.from, w.to = w.to, w.from
		}
		key := [4]int{w.from[0], len(w.from), w.to[0], len(w.to)}
		if first, repeated := seen[key]; !repeated {
			seen[key], ways = w, append(ways, w)
		} else if first.minutes != w.minutes {
			r.fail("keep one of the rows, since travel counts both ways", "the way between %s and %s takes %d minutes here, but %d on %s",
				r.text("from"), r.text("to"), w.minutes, first.minutes, first.row.where(r))
		}
	}
	if ways != nil {
		addTrips(b.problem.Rooms, ways)
	}
}

// addTrips lets a way between rooms override one between their buildings.
func addTrips(rooms []model.Room, ways []way) {
	slices.SortStableFunc(ways, func(a, b way) int { return cmp.Compare(len(b.from)*len(b.to), len(a.from)*len(a.to)) })
	minutes := make([]uint16, len(rooms)*len(rooms))
	for _, w := range ways {
		for _, from := range w.from {
			for _, to := range w.to {
				minutes[max(from, to)*len(rooms)+min(from, to)] = uint16(w.minutes)
			}
		}
	}
	for from := range rooms {
		for to, taken := range minutes[from*len(rooms):][:from] {
			if taken > 0 {
				rooms[from].Trips = append(rooms[from].Trips, model.Trip{Room: to, Minutes: int(taken)})
			}
		}
	}
}
