package workspace

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// entry is a subject with the folded text that finds it.
type entry struct {
	subject    Subject
	name, text string
}

// Fold drops case and accents, so that "horsaal" finds "Hörsaal".
func Fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return strings.ToLower(text)
	}
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
}

func (s *source) entries() []entry {
	if s.directory != nil {
		return s.directory
	}
	s.directory = make([]entry, 0, len(s.problem.Rooms)+len(s.problem.Teachers)+len(s.problem.Courses)+len(s.problem.Students))
	for _, kind := range []Kind{Room, Teacher, Offering, Course, Student} {
		for _, subject := range Subjects(s.problem, kind) {
			name := Fold(subject.Name(s.problem))
			text := name
			switch kind {
			case Course:
				text += " " + Fold(s.problem.Courses[subject.Index].Title)
			case Offering:
				text += " " + Fold(s.problem.Offerings[subject.Index].Title)
			}
			s.directory = append(s.directory, entry{subject, name, text})
		}
	}
	return s.directory
}

// The ranks of a match, best first.
const (
	sameName = iota
	nameEnds
	nameStarts
	hasPhrase
	hasWords
	noMatch
)

func (e entry) rank(query string, parts []string) int {
	for _, part := range parts {
		if !strings.Contains(e.text, part) {
			return noMatch
		}
	}
	before, ends := strings.CutSuffix(e.name, query)
	switch {
	case e.name == query:
		return sameName
	case ends && strings.HasSuffix(before, " "):
		return nameEnds
	case strings.HasPrefix(e.name, query):
		return nameStarts
	case strings.Contains(e.text, query):
		return hasPhrase
	}
	return hasWords
}

// Search returns at most limit subjects whose name or title holds every word of
// the query, best first, and how many there are in all. An empty query gives a
// few of each kind, to show what can be found.
func (w *Workspace) Search(query string, limit int) (found []Subject, total int) {
	parts := strings.Fields(Fold(query))
	query = strings.Join(parts, " ")
	kinds := int(Course)
	if len(w.now.problem.Offerings) > 0 {
		kinds = int(Offering)
	}
	var ranked [noMatch][]Subject
	for _, e := range w.now.source.entries() {
		rank := e.rank(query, parts)
		if rank == noMatch {
			continue
		}
		total++
		if len(ranked[rank]) < limit && (query != "" || e.subject.Index < limit/kinds) {
			ranked[rank] = append(ranked[rank], e.subject)
		}
	}
	found = slices.Concat(ranked[:]...)
	return found[:min(limit, len(found))], total
}
