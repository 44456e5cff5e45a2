package schedule

import (
	"slices"

	"slotwise/solver/format/internal/language"
)

// inEnglish pairs the terms of package language with the headers that [meanings] has for them. The earliest wins.
var inEnglish = [][2]string{
	{"class key", "crn"}, {"course", "course"}, {"course name", "coursename"}, {"section", "section"}, {"group", "group"}, {"title", "title"},
	{"activity", "type"}, {"part", "part"}, {"department", "department"}, {"status", "status"}, {"student", "student"},
	{"start", "start"}, {"from", "from"}, {"end", "end"}, {"to", "to"}, {"length", "duration"}, {"day", "day"}, {"time of day", "time"}, {"weeks", "week"},
	{"first date", "startdate"}, {"last date", "enddate"}, {"date", "date"},
	{"room", "room"}, {"location", "location"}, {"building", "building"}, {"teacher", "teacher"}, {"surname", "surname"}, {"forename", "forename"},
	{"size", "size"}, {"capacity", "capacity"}, {"code", "code"}, {"name", "name"},
}

// headerKeys returns the keys of a row of headers, with those in another language put into English.
func headerKeys(header []string) []string {
	keys, foreign := make([]string, len(header)), make([]string, len(header))
	for i, cell := range header {
		keys[i], foreign[i] = headerKey(cell), language.Key(cell)
	}
	l := language.OfHeader(foreign)
	// One word may be chance: an English schedule can have a Tag.
	known := slices.DeleteFunc(slices.Clone(foreign), func(key string) bool { return l.Meanings(language.Headers, key) == nil })
	if l == language.English() || len(known) < 2 {
		return keys
	}
	for _, pair := range inEnglish {
		for _, word := range l.Words(language.Headers, pair[0]) {
			// Of a course's code and its name, which share a term, the second is left to be the title.
			if at := slices.Index(foreign, word); at >= 0 {
				keys[at], foreign[at] = pair[1], ""
				break
			}
		}
	}
	return keys
}
