package schedule

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// matcher gives the cells of a header to the columns.
type matcher struct {
	*Layout
	keys []string
}

func (m *matcher) free(at int) bool { return m.keys[at] != aside && !slices.Contains(m.at[:], at) }

func (m *matcher) matchAll() {
	for c, meaning := range meanings {
		m.match(column(c), meaning.usual, func(int) bool { return true })
		m.match(column(c), meaning.vague, func(at int) bool {
			// A day on which no class meets has an empty column.
			empty := column(c) >= mondayColumn && !m.mostFit(at, func(string) bool { return true })
			return empty || m.mostFit(at, meaning.fits)
		})
	}
}

func (m *matcher) match(c column, headers string, fits func(at int) bool) {
	for header := range strings.FieldsSeq(headers) {
		for at, key := range m.keys {
			// "Students" counts them, where "Student" names one.
			plural := c != studentColumn && c < mondayColumn && strings.TrimSuffix(key, "s") == header
			if m.at[c] == model.None && (key == header || plural) && m.free(at) && fits(at) {
				m.at[c] = at
			}
		}
	}
}

// matchByCells finds the days and the times under headers that are not known, and
// teachers under "Faculty", which may as well be a part of a university.
func (m *matcher) matchByCells() {
	take := func(c column, fits func(string) bool) {
		for at := range m.keys {
			if m.at[c] == model.None && m.free(at) && m.mostFit(at, fits) {
				m.at[c] = at
			}
		}
	}
	if !m.hasHours() && !m.has(startColumn) {
		take(timeColumn, func(cell string) bool { return strings.Contains(cell, ":") && hasHours(cell) })
	}
	if m.hasHours() && !m.has(daysColumn, patternColumn, mondayColumn) && !m.holds(timeColumn, hasDays) {
		// One letter may be any code.
		take(daysColumn, func(cell string) bool { return len(cell) > 1 && hasDays(cell) })
	}
	if !m.has(surnameColumn) && m.Telling() {
		m.match(teacherColumn, "faculty", func(at int) bool {
			return !m.mostFit(at, func(cell string) bool { return !strings.ContainsAny(cell, " ,") || isUnit(cell) })
		})
	}
}

// matchFurther finds the columns of a row's further meetings and teachers, as "Days 2" beside "Days 1" or "Days".
func (m *matcher) matchFurther(whole []string) {
	for _, c := range append([]column{teacherColumn}, meetingColumns...) {
		for n := 2; m.has(c); n++ {
			at := slices.Index(whole, strings.TrimSuffix(whole[m.at[c]], "1")+strconv.Itoa(n))
			if at < 0 || !m.free(at) {
				break
			}
			m.further[c] = append(m.further[c], at)
		}
	}
}

// settleBuilding takes a "Location" beside bare room numbers for their building.
func (m *matcher) settleBuilding() {
	bare := func(cell string) bool { return hasDigit(cell[:1]) && !strings.Contains(cell, " ") }
	if !m.has(buildingColumn) && m.holds(roomColumn, bare) && m.has(otherRoomColumn) && !m.holds(otherRoomColumn, hasDigit) &&
		slices.Contains([]string{"location", "hall", "facility", "place"}, m.keys[m.at[otherRoomColumn]]) {
		m.at[buildingColumn], m.at[otherRoomColumn] = m.at[otherRoomColumn], model.None
	}
}

// aside is the key of a header that is about something else than the class's meetings.
const aside = "-"

// headerKey reduces a header to its letters and digits, in lower case and without
// a remark in brackets: "Date (MM/DD)" gives "date".
func headerKey(header string) string {
	const longest = 80
	if len(header) > longest {
		return ""
	}
	header = typed.Key(header)
	if strings.HasPrefix(header, "final") || slices.ContainsFunc(otherOccasions, func(word string) bool { return strings.Contains(header, word) }) {
		return aside
	}
	if at := strings.IndexAny(header, "(["); at > 0 {
		header = header[:at]
	}
	return strings.Map(func(r rune) rune {
		if isLetterOrDigit(r) {
			return r
		}
		return -1
	}, header)
}

// trimmedKey drops the words that systems put around a header: "ssrmeetbegintime" gives "begintime".
func trimmedKey(key string) string {
	whole := key
	for _, prefix := range headerPrefixes {
		key = strings.TrimPrefix(key, prefix)
	}
	for _, suffix := range headerSuffixes {
		key = strings.TrimSuffix(key, suffix)
	}
	// Banner's "activity date" is the day on which a record last changed.
	if key == "date" && strings.HasSuffix(whole, "activitydate") && whole != "activitydate" {
		return aside
	}
	return key
}

var classHeaders = sync.OnceValue(func() map[string]bool {
	known := map[string]bool{}
	for _, meaning := range meanings[keyColumn : titleColumn+1] {
		for header := range strings.FieldsSeq(meaning.usual + " " + meaning.vague) {
			known[header], known[header+"s"] = true, true
		}
	}
	return known
})

// namesClasses reports whether a header may be that of a column that says which class a row is.
func namesClasses(key string) bool { return classHeaders()[key] || classHeaders()[trimmedKey(key)] }
