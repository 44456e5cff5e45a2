package tabular

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"slotwise/internal/lazy"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

// This file notes what reads without error but may not mean what its author did.

func (b *builder) noteDoubts() {
	// A remark below the table reads as a course.
	for _, s := range b.subjects {
		if first := s.listings[0].row; len(b.problem.Students) > 0 && s.students == nil && filled(first.cells) == 1 {
			first.note("if it is not a course, delete the row", "course %s has no students and no details", text.Quote(s.name))
		}
	}
	b.noteTeachers(b.teacherRows)
	b.notePaddedIDs()
	b.noteNamesakes()
	noteLookalikes("features", b.features.Names, b.featureRows)
}

// unpadded drops the leading zeros of a name that is a number.
func unpadded(name string) string {
	if strings.Trim(name, digits) != "" {
		return name
	}
	return strings.TrimLeft(name, "0")
}

// notePaddedIDs points out students who differ only in leading zeros, which a spreadsheet drops from a number.
func (b *builder) notePaddedIDs() {
	// Ids of one length cannot differ so.
	names := b.students.Names
	if !slices.ContainsFunc(names, func(name string) bool { return len(name) != len(names[0]) }) {
		return
	}
	first, twins := map[string]string{}, map[string]string{}
	for _, name := range names {
		if name[0] != '0' {
			continue
		}
		if number, known := b.students.Find(unpadded(name)); known && names[number] != name {
			twins[name] = names[number]
		} else if other, seen := first[unpadded(name)]; seen {
			twins[name] = other
		}
		first[unpadded(name)] = name
	}
	if len(twins) == 0 {
		return
	}
	for r := range new(report).rows(b.sources, sheet.Enrolments) {
		if name := r.text("student"); twins[name] != "" {
			r.report = &b.report
			r.note("if they are one, write them alike, in a column formatted as text", "%s and %s count as two students", text.Quote(name), text.Quote(twins[name]))
			delete(twins, name)
		}
	}
}

// noteNamesakes points out students who go by one name, where an unused column has two logins for it.
func (b *builder) noteNamesakes() {
	for i := range b.sources {
		s := &b.sources[i]
		at := headingOf(s.Layout.Header).find("login", func(at int) bool { return !slices.Contains(s.Layout.Unused, s.Layout.Header[at]) })
		if s.Layout.Kind != sheet.Enrolments || at < 0 {
			continue
		}
		logins := map[string]string{}
		for r := range new(report).rows(b.sources[i:i+1], sheet.Enrolments) {
			name, login := r.fullName("student"), text.Key(cellAt(r.cells, at))
			if other := logins[name]; other != "" && login != "" && other != login {
				r.report = &b.report
				r.note(`if they are two, head that column "student id"`, "%s counts as one student, but has both %s and %s under %s", name, other, login, text.Quote(s.Layout.Header[at]))
			} else if login != "" {
				logins[name] = login
			}
		}
	}
}

// surnameFirst matches a list in which a comma seems to be part of a name.
var surnameFirst = lazy.Regexp(`^[^"]*(,[^"]*;|;[^"]*,)[^"]*$|^[^"]*, ?(\pL\.[ -]?)+$`)

func (r row) noteCommasInNames() {
	if cell := r.text("teachers"); strings.Contains(cell, ",") && surnameFirst().MatchString(cell) {
		r.note(`if a comma is part of a name, put the name in quotes: "Surname, A."`, "each comma in %s separates two teachers", text.Quote(cell))
	}
}

// noteTeachers points out the names that would hide a teacher's clashes or make
// false ones. The rows are those that first name each teacher.
func (b *builder) noteTeachers(rows []row) {
	for i, name := range b.teachers.Names {
		if isAny(name, "tba", "tbc", "tbd", "staff", "?") {
			rows[i].note("leave the cell empty if the teacher is not known", "%s counts as one teacher, whose classes cannot share a time", name)
		}
	}
	noteLookalikes("teachers", b.teachers.Names, rows)
}

// noteLookalikes points out names that differ only in punctuation, spaces, accents or leading zeros.
func noteLookalikes(what string, names []string, rows []row) {
	first := map[string]string{}
	for i, name := range names {
		bare := strings.Map(func(r rune) rune {
			if unicode.IsPunct(r) || unicode.IsSpace(r) || unicode.Is(unicode.Mn, r) {
				return -1
			}
			return unicode.ToLower(r)
		}, norm.NFKD.String(unpadded(name)))
		if other, ok := first[bare]; ok {
			rows[i].note("if they are one, spell them alike", "%s and %s count as two %s", text.Quote(other), text.Quote(name), what)
		} else {
			first[bare] = name
		}
	}
}

var (
	availability = lazy.Regexp(`(?i)availab|verf[uü]e?gbar|disponib|beschikbaar|dost[eę]pn`)
	negation     = lazy.Regexp(`(?i)(un|in|non|not|nicht|no|n[aã]o|niet|on|nie)[ _-]?(availab|verf|disponib|beschikbaar|dost)`)
)

// noteMeaning points out a header or a table's name that may mean something other than how it is read.
func (r row) noteMeaning() {
	layout := r.source.Layout
	if layout.Kind == sheet.Courses && r.source.headed("part", "activity") {
		r.note("if it means something else, delete the column", "%s tells a course's rows apart, so it names parts, of which a student takes all", r.source.quoteHeader("part"))
	}
	if layout.Kind == sheet.Courses && r.source.headed("section", "group") {
		r.note("if it means something else, delete the column", "%s tells a course's rows apart, so it names sections, of which a student takes one", r.source.quoteHeader("section"))
	}
	if name := nameOf(r.source.Table); layout.Kind == sheet.Unavailable && availability().MatchString(name) && !negation().MatchString(name) {
		r.note("if it lists the times that are free, list the others instead", "the table is read as the times that are NOT available")
	}
}
