package tabular

import (
	"maps"
	"slices"
	"strings"

	"slotwise/solver/format/internal/language"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

// firstHalves lists, for a column of names, those that may hold what goes in front.
func firstHalves(column string) []string {
	switch column {
	case "course":
		return []string{"subject"}
	case "student", "teachers":
		return []string{"forename"}
	case "who":
		return []string{"subject", "forename"}
	}
	return nil
}

// fullName returns a column's cell, with the subject or the forename that another column has for it.
func (r row) fullName(column string) string {
	name := r.text(column)
	for _, half := range firstHalves(column) {
		if !r.source.has(half) {
			continue
		}
		if front := r.optional(half); front != "" && name != "" && !startsWith(name, front, half == "subject") {
			return front + " " + name
		}
	}
	return name
}

// startsWith reports whether a name has its first half already. A number may follow a subject with no space.
func startsWith(name, front string, closeUp bool) bool {
	rest, found := strings.CutPrefix(text.Key(name), text.Key(front))
	return found && (closeUp || strings.HasPrefix(rest, " "))
}

// inBuilding puts the row's building in front of a room's name, if that names a room.
func (x *places) inBuilding(r row, name string) string {
	building := r.optional("building")
	if building == "" {
		return name
	}
	// A room of that name in another building is not the one that is meant.
	whole, rooms := join(building, name), x.find(name)
	if x.find(whole) != nil || len(rooms) == 1 && x.rooms[rooms[0]].Building != "" && x.find(building) != nil && !startsWith(name, building, true) {
		return whole
	}
	return name
}

// codesIn returns the course cells of a table, bare and with their subjects, in any spacing.
func codesIn(s Source) (bare, whole map[string]bool) {
	bare, whole = map[string]bool{}, map[string]bool{}
	seen := map[[2]string]bool{}
	for r := range new(report).rows([]Source{s}, s.Layout.Kind) {
		if pair := [2]string{r.text("subject"), r.text("course")}; !seen[pair] {
			seen[pair], bare[language.Key(pair[1])], whole[language.Key(r.fullName("course"))] = true, true, true
		}
	}
	return bare, whole
}

func (s *Source) has(column string) bool {
	_, found := s.Layout.Columns[column]
	return found
}

func overlap(a, b map[string]bool) bool {
	for code := range a {
		if b[code] {
			return true
		}
	}
	return false
}

// settleSubjects decides whether a column such as Department is half of the course's name.
// It is if it tells courses apart, if other tables name them so, or if the headers say so.
func (b *builder) settleSubjects() {
	if !slices.ContainsFunc(b.sources, func(s Source) bool { return s.has("subject") }) {
		return
	}
	plainly := func(s *Source) bool {
		return s.headed("course", "course number") || s.headed("subject", "subject") && !slices.ContainsFunc(s.cells("subject"), func(cell string) bool { return cell != strings.ToUpper(cell) })
	}
	asked, known := map[string]bool{}, map[string]bool{}
	for _, s := range b.sources {
		if s.Layout.Kind == sheet.Enrolments && !s.has("subject") {
			bare, _ := codesIn(s)
			maps.Copy(asked, bare)
		}
	}
	for _, kind := range []sheet.Kind{sheet.Courses, sheet.Enrolments, sheet.Unavailable} {
		for i := range b.sources {
			s := &b.sources[i]
			if s.Layout.Kind != kind || kind != sheet.Courses && !s.has("subject") {
				continue
			}
			bare, whole := codesIn(*s)
			tellsApart, joins := len(whole) > len(bare), b.joinsCodes
			switch kind {
			case sheet.Courses:
				joins = s.has("subject") && (tellsApart || overlap(whole, asked) || plainly(s) && !overlap(bare, asked))
			case sheet.Enrolments:
				joins = overlap(whole, known) || !overlap(bare, known) || tellsApart && plainly(s)
			}
			if b.joinsCodes = b.joinsCodes || joins; !joins {
				s.drop("subject")
				whole = bare
			}
			if kind == sheet.Courses {
				maps.Copy(known, whole)
			}
		}
	}
}

// drop stops a column from being read, and lists it as unused unless it serves as another.
func (s *Source) drop(column string) {
	if s.has(column) {
		mapping := s.Layout.Mapping
		mapping.Columns = maps.Clone(mapping.Columns)
		delete(mapping.Columns, column)
		s.Layout = Describe(s.Table, mapping)
	}
}
