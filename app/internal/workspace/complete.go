package workspace

import (
	"slices"
	"strings"

	"slotwise/internal/ruletext"
	"slotwise/internal/typed"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Completion is something that a rule can be for.
type Completion struct {
	// Name is as it would stand in a list, and About says what it names.
	Name, About string
	Kind        Kind
	entry       entry
}

func (w *Workspace) completions() []Completion {
	s := w.now.source
	if s.completions != nil {
		return s.completions
	}
	p, book := s.problem, w.Book()
	add := func(kind Kind, name, about, title string) {
		folded := Fold(strings.Trim(name, `"`))
		s.completions = append(s.completions, Completion{name, about, kind, entry{name: folded, text: folded + " " + Fold(title)}})
	}
	nouns := map[Kind]string{Teacher: "teacher", Student: words.StudentNoun(p), Course: "course"}
	for _, kind := range []Kind{Teacher, Student, Course} {
		if kind.Count(p) > 0 {
			add(kind, ruletext.Everyone(max(kind.scope(), model.ForEachCourse)), "Each "+nouns[kind], "all each every "+nouns[kind])
		}
	}
	for _, teacher := range slices.SortedFunc(slices.Values(p.Teachers), func(a, b model.Teacher) int { return strings.Compare(a.Name, b.Name) }) {
		add(Teacher, typed.Join([]string{teacher.Name}), "Teacher", "")
	}
	// The book lists the word for all of them first.
	for _, name := range book.Completions(ruletext.Kind{})[1:] {
		about, title := "Course", ""
		if courses := book.Find(model.ForCourses, strings.Trim(name, `"`)); len(courses) > 1 {
			about, title = words.Count(len(courses), "section"), p.Courses[courses[0]].Title
		} else if len(courses) == 1 && p.Courses[courses[0]].Title != "" {
			about, title = p.Courses[courses[0]].Title, p.Courses[courses[0]].Title
		}
		add(Course, name, about, title)
	}
	about := strings.TrimSuffix(words.Sentence(nouns[Student]), ".")
	for _, name := range book.Completions(ruletext.Kind{StudentsOnly: true})[1:] {
		add(Student, name, about, "")
	}
	return s.completions
}

// Complete returns at most limit completions that hold every word of the query,
// best first, and how many there are in all. Exact is set if the first is the query itself.
func (w *Workspace) Complete(query string, limit int) (found []Completion, total int, exact bool) {
	parts := strings.Fields(Fold(strings.Trim(query, `" `)))
	query = strings.Join(parts, " ")
	var ranked [noMatch][]Completion
	all := w.completions()
	for i := range all {
		if rank := all[i].entry.rank(query, parts); rank != noMatch {
			if total++; len(ranked[rank]) < limit {
				ranked[rank] = append(ranked[rank], all[i])
			}
		}
	}
	found = slices.Concat(ranked[:]...)
	return found[:min(limit, len(found))], total, len(ranked[sameName]) > 0
}
