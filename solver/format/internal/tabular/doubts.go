package tabular

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"slotwise/solver/format/sheet"
)

// This file notes what reads without error but may not mean what its author did.

func (b *builder) noteDoubts() {
	// A remark below the table reads as a course.
	for _, s := range b.subjects {
		if first := s.listings[0].row; len(b.problem.Students) > 0 && s.students == nil && filled(first.cells) == 1 {
			first.note("if it is not a course, delete the row", "course %s has no students and no details", quote(s.name))
		}
	}
	b.noteTeachers(b.teacherRows)
	noteLookalikes("features", b.features.Names, b.featureRows)
}

// surnameFirst matches a list in which a comma seems to be part of a name.
var surnameFirst = regexp.MustCompile(`^[^"]*(,[^"]*;|;[^"]*,)[^"]*$|^[^"]*, ?(\pL\.[ -]?)+$`)

func (r row) noteCommasInNames() {
	if cell := r.text("teachers"); strings.Contains(cell, ",") && surnameFirst.MatchString(cell) {
		r.note(`if a comma is part of a name, put the name in quotes: "Surname, A."`, "each comma in %s separates two teachers", quote(cell))
	}
}

// joiner matches what people put between two names, other than a list's separators.
var joiner = regexp.MustCompile(`(?i)[\n/&|+]| and `)

// noteTeachers points out the names that would hide a teacher's clashes or make
// false ones. The rows are those that first name each teacher.
func (b *builder) noteTeachers(rows []row) {
	known := func(name string) bool { _, ok := b.teachers.Find(name); return ok }
	for i, name := range b.teachers.Names {
		if isAny(name, "tba", "tbc", "tbd", "staff", "?") {
			rows[i].note("leave the cell empty if the teacher is not known", "%s counts as one teacher, whose classes cannot share a time", name)
		}
		if parts := joiner.Split(name, -1); len(parts) > 1 && slices.ContainsFunc(parts, known) {
			rows[i].note("if it names several, put ; between them", "%s counts as one teacher", quote(name))
		}
	}
	noteLookalikes("teachers", b.teachers.Names, rows)
}

// noteLookalikes points out names that differ only in punctuation, spaces or accents.
func noteLookalikes(what string, names []string, rows []row) {
	first := map[string]string{}
	for i, name := range names {
		bare := strings.Map(func(r rune) rune {
			if unicode.IsPunct(r) || unicode.IsSpace(r) || unicode.Is(unicode.Mn, r) {
				return -1
			}
			return unicode.ToLower(r)
		}, norm.NFKD.String(name))
		if other, ok := first[bare]; ok {
			rows[i].note("if they are one, spell them alike", "%s and %s count as two %s", quote(other), quote(name), what)
		} else {
			first[bare] = name
		}
	}
}

var (
	timeUnit     = regexp.MustCompile(`(?i)\b(h|hrs?|hours?|mins?|minutes?)\b`)
	availability = regexp.MustCompile(`(?i)availab`)
	negation     = regexp.MustCompile(`(?i)(un|in|non|not)[ _-]?availab`)
)

// noteMeaning points out a header or a table's name that says something other than how it is read.
func (r row) noteMeaning() {
	layout := r.source.Layout
	if at, ok := layout.Columns["length"]; ok && at >= 0 && at < len(layout.Header) && timeUnit.MatchString(layout.Header[at]) {
		r.note("if a period is not one such unit, enter periods", "%s is read as a number of periods", quote(layout.Header[at]))
	}
	if name := nameOf(r.source.Table); layout.Kind == sheet.Unavailable && availability.MatchString(name) && !negation.MatchString(name) {
		r.note("if it lists the times that are free, list the others instead", "the table is read as the times that are NOT available")
	}
}
