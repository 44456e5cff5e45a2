package tabular

import (
	"slices"
	"strings"

	"slotwise/solver/format/internal/language"
	"slotwise/solver/format/sheet"
)

// headers lists, with commas between, the terms of package language that mean a
// column. Where a table has several of them, the earliest wins.
type headers struct {
	usual string
	// vague headers count only if the file or sheet is named after the kind.
	vague string
	// last are used only if there is none of the others.
	last string
}

var headersOf = map[sheet.Kind]map[string]headers{
	sheet.Rooms: {
		"room":     {usual: "room, location, name", vague: "id, code, number, space"},
		"capacity": {usual: "capacity", vague: "room size"},
		"features": {usual: "features, amenities"},
		"building": {usual: "building"},
	},
	sheet.Courses: {
		"course":   {usual: "course, code, course name", vague: "id, name", last: "subject"},
		"title":    {usual: "title, description"},
		"teachers": {usual: "teacher, teacher surname", vague: "surname"},
		"features": {usual: "features, needs"},
		"meetings": {usual: "meetings"},
		"length":   {usual: "length, periods, hours"},
		"size":     {usual: "size, group size"},
		"after":    {usual: "after"},

		"part":       {usual: "part"},
		"section":    {usual: "section"},
		"limit":      {usual: "limit, group size"},
		"with":       {usual: "with"},
		"pattern":    {usual: "pattern"},
		"minutes":    {usual: "minutes"},
		"weeks":      {usual: "weeks"},
		"rooms":      {usual: "allowed rooms"},
		"day":        {usual: "day, fixed day"},
		"start":      {usual: "start, fixed start"},
		"also":       {usual: "also"},
		"cohorts":    {usual: "cohorts"},
		"department": {usual: "department"},
	},
	sheet.Enrolments: {
		"student": {usual: "student, cohort", vague: "id, group, name, person", last: "login, surname, forename"},
		"course":  {usual: "course, course name", vague: "code", last: "subject"},
		"count":   {usual: "count"},
		"part":    {usual: "part"},
		"section": {usual: "section"},
	},
	sheet.Unavailable: {
		"who":    {usual: "who, teacher, person, resource, room, student, cohort, course", vague: "name, id, what", last: "teacher surname, surname"},
		"day":    {usual: "day"},
		"from":   {usual: "start, from"},
		"to":     {usual: "end, to"},
		"type":   {usual: "type"},
		"weight": {usual: "weight, rather not"},
	},
	sheet.Week: {
		"day":   {usual: "day"},
		"start": {usual: "start, from"},
		"end":   {usual: "end, to"},
	},
	sheet.Patterns: {
		"pattern": {usual: "pattern", vague: "name, id, code"},
		"days":    {usual: "day, days"},
		"start":   {usual: "start, from"},
		"end":     {usual: "end, to"},
		"weight":  {usual: "weight, cost"},
	},
	sheet.Travel: {
		"from":    {usual: "origin", vague: "one place"},
		"to":      {usual: "destination", vague: "other place"},
		"minutes": {usual: "travel minutes", vague: "time"},
	},
	sheet.Dates: {
		"kind": {usual: "type"},
		"from": {usual: "first date", vague: "date"},
		"to":   {usual: "last date", vague: "last"},
		"name": {usual: "occasion, description"},
	},
	sheet.Rules: {
		"rule":   {usual: "rule", vague: "type, name"},
		"for":    {usual: "for", vague: "target"},
		"value":  {usual: "value"},
		"weight": {usual: "weight, cost"},
	},
	sheet.Timetable: {
		"course":   {usual: "course"},
		"day":      {usual: "day"},
		"start":    {usual: "start"},
		"room":     {usual: "room"},
		"end":      {usual: "end"},
		"title":    {usual: "=title"},
		"teachers": {usual: "=teacher"},
		"students": {usual: "=student"},
		"part":     {usual: "=part"},
		"section":  {usual: "=section"},
		"weeks":    {usual: "=week"},
	},
}

func headerKey(header string) string { return language.Key(header) }

// heading is a row of headers, as keys, with the language that it has beside English.
type heading struct {
	keys     []string
	language *language.Language
}

func headingOf(row []string) heading {
	keys := make([]string, min(len(trimEnd(row)), headerSearchColumns))
	for i := range keys {
		keys[i] = headerKey(row[i])
	}
	return heading{keys, language.OfHeader(keys)}
}

// isKnown reports whether any of the headers means anything.
func (h heading) isKnown() bool {
	return h.language != language.English() || slices.ContainsFunc(h.keys, func(key string) bool {
		return h.language.Meanings(language.Headers, key) != nil || h.language.Meanings(language.Headers, strings.TrimSuffix(key, "s")) != nil
	})
}

// find returns the column of the earliest header of some terms, or -1. A term
// that starts with = stands for that one English header.
func (h heading) find(terms string, skip func(int) bool) int {
	for term := range strings.SplitSeq(terms, ", ") {
		english := language.English().Words(language.Headers, term)
		if header, literal := strings.CutPrefix(term, "="); literal {
			english = []string{header}
		}
		for _, header := range english {
			if at := indexOfHeader(h.keys, header, skip); at >= 0 {
				return at
			}
		}
		for _, header := range h.language.Words(language.Headers, term) {
			if at := slices.Index(h.keys, header); at >= 0 && !skip(at) {
				return at
			}
		}
	}
	return -1
}

// is reports whether a column has a header of one of some terms.
func (h heading) is(at int, terms string) bool {
	return h.find(terms, func(i int) bool { return i != at }) >= 0
}

// columns finds those that a table of a kind is recognised by.
func (h heading) columns(kind sheet.Kind, vagueToo bool) map[string]int {
	columns, taken := map[string]int{}, map[int]bool{}
	for _, c := range kind.Columns() {
		known := headersOf[kind][c.Name]
		if !vagueToo {
			known.vague = ""
		}
		// Beside a teacher or a day, a surname or an address is hardly a student's.
		if c.Name == "student" && !vagueToo && h.find("teacher, teacher surname, who, day", func(int) bool { return false }) >= 0 {
			known.last = ""
		}
		for _, terms := range []string{known.usual, known.vague, known.last} {
			if at := h.find(terms, func(i int) bool { return taken[i] }); at >= 0 {
				columns[c.Name], taken[at] = at, true
				break
			}
		}
	}
	return columns
}

// indexOfHeader finds an English header among keys, in the singular or the plural.
func indexOfHeader(keys []string, header string, skip func(int) bool) int {
	for i, key := range keys {
		if (key == header || strings.TrimSuffix(key, "s") == header) && !skip(i) {
			return i
		}
	}
	return -1
}

// headed reports whether a column is there, under a header of one of some terms.
func (s *Source) headed(column, terms string) bool {
	at, found := s.Layout.Columns[column]
	return found && headingOf(s.Layout.Header).is(at, terms)
}
