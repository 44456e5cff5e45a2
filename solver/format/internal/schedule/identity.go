package schedule

import (
	"cmp"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/internal/typed"
)

// identity says which section a row is of.
type identity struct {
	course, title, department string
	kind, name, key           string
	term, part, crossList     string
	// continued marks a row that is of the section of the row above, whatever its kind.
	continued bool
}

// sectionID is the same for the rows of one section.
type sectionID struct{ term, course, kind, name, key string }

func (id identity) section() sectionID {
	if id.key != "" {
		return sectionID{term: id.term, course: typed.Key(id.course), key: id.key}
	}
	return sectionID{id.term, typed.Key(id.course), typed.Key(id.kind), typed.Key(id.name), ""}
}

// codeAndSection matches "CS 101-001" and "CS-101-A".
var codeAndSection = lazy.Regexp(`^([\pL_& ]+[ -]?\d+\pL*) ?- ?(\w{1,4})$`)

func (l *Layout) identify(cells []string) identity {
	get := func(c column) string { return l.line(cells, c) }
	id := identity{key: get(keyColumn), kind: get(kindColumn), term: get(termColumn), part: get(partOfTermColumn), crossList: get(crossListColumn)}
	subject, number := get(subjectColumn), get(numberColumn)
	course, courseTitle := cutTitle(get(courseColumn))
	// PeopleSoft puts the session on a second line.
	section, _, _ := strings.Cut(l.text(cells, sectionColumn), "\n")
	section, sectionTitle := cutTitle(section)
	id.title, id.department = cmp.Or(get(titleColumn), courseTitle, sectionTitle), cmp.Or(get(departmentColumn), subject)
	id.name = cmp.Or(section, get(activityColumn))

	switch {
	case number != "" && (!hasDigit(course) || subject != "" && !strings.HasPrefix(course, subject)):
		id.course, id.title = withSubject(cmp.Or(subject, id.department), number), cmp.Or(id.title, course)
	case course != "" && hasDigit(course[:1]):
		id.course = withSubject(cmp.Or(subject, id.department), course)
	case l.has(courseColumn, numberColumn):
		id.course = course
	case codeAndSection().MatchString(section):
		id.course, id.name = section, ""
	case l.has(subjectColumn):
		id.course = subject
	case l.has(activityColumn):
		id.course, id.name = get(activityColumn), section
	case l.has(titleColumn):
		id.course = id.title
	default:
		id.course, id.name = cmp.Or(section, id.key), ""
	}
	if id.name == "" && strings.Contains(id.course, "-") {
		if parts := codeAndSection().FindStringSubmatch(id.course); parts != nil {
			id.course, id.name = parts[1], parts[2]
		}
	}
	if rest, ok := strings.CutPrefix(id.name, id.course); ok && hasDigit(id.course) && len(id.course) > 3 {
		id.name = strings.TrimLeft(rest, " -_/.:")
	}
	if id.title == id.course {
		id.title = ""
	}
	return id
}

// cutTitle parts Workday's "CS 101 - Programming".
func cutTitle(cell string) (code, title string) {
	const longestSection = 4
	if code, title, ok := strings.Cut(cell, " - "); ok && hasDigit(code) && len(title) > longestSection {
		return code, title
	}
	return cell, ""
}

// withSubject puts a subject before a number, unless that is a whole code already.
func withSubject(subject, number string) string {
	isCode := !hasDigit(number[:1]) && (strings.Contains(number, " ") || subject != strings.ToUpper(subject))
	if subject == "" || isCode || len(subject) > 1 && strings.HasPrefix(number, subject) {
		return number
	}
	return subject + " " + number
}
