package ruletext

import (
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// Book holds a problem's names, for reading and writing many rows. The names
// must not change while it is in use, and it is not safe for concurrent use.
type Book struct {
	p           *model.Problem
	directories [model.ForEachRoom + 1]*directory
}

// For opens the book of a problem. Each list of names is indexed on first use.
func For(p *model.Problem) *Book { return &Book{p: p} }

// Find returns the courses, students, teachers or rooms that a name stands for, or
// nil. It may be that of a course with sections, of a part, or of a cohort in groups.
// The list must not be changed.
func (b *Book) Find(scope model.Scope, name string) []int { return b.of(scope).find(name) }

// Suggest returns the name that an unknown one is likeliest to be a slip for, or "".
func (b *Book) Suggest(name string, scopes ...model.Scope) string {
	var likely typed.Index
	for _, scope := range scopes {
		if suggestion := b.of(scope).Suggest(name); suggestion != "" {
			likely.Add(suggestion)
		}
	}
	return likely.Nearest(name)
}

// NamesOf is the inverse of [Book.Find]: it names some subjects, in order, with few names.
func (b *Book) NamesOf(scope model.Scope, subjects []int) []string {
	d := b.of(scope)
	var names []string
	for len(subjects) > 0 {
		name, covered := "", 0
		for _, entry := range d.startingWith[subjects[0]] {
			if members := d.members[entry]; len(members) > covered && slices.Equal(members, subjects[:min(len(members), len(subjects))]) {
				name, covered = d.Names[entry], len(members)
			}
		}
		names, subjects = append(names, name), subjects[max(covered, 1):]
	}
	return names
}

// Completions lists what a row of a kind is likely to be for: the words for
// everyone, and then the names, each as it would stand in a list.
func (b *Book) Completions(kind Kind) []string {
	scopes := []model.Scope{model.ForEachCourse}
	if kind.StudentsOnly {
		scopes = []model.Scope{model.ForEachStudent}
	} else if kind.Personal {
		scopes = []model.Scope{model.ForEachTeacher, model.ForEachStudent}
	}
	var words, names []string
	for _, scope := range scopes {
		words = append(words, everyone[scope])
		for _, name := range b.of(scope).Names {
			names = append(names, typed.Join([]string{name}))
		}
	}
	return append(words, names...)
}

// directory finds groups of subjects by name, and the reverse.
type directory struct {
	typed.Index
	members [][]int
	// startingWith lists, for each subject, the names to write for groups that start with it, the best first.
	startingWith [][]int
}

func (d *directory) find(name string) []int {
	if entry, ok := d.Find(name); ok {
		return d.members[entry]
	}
	return nil
}

// add gives a group a name, unless that is taken, and returns the name's number or [model.None].
func (d *directory) add(name string, members ...int) int {
	entry, isNew := d.Add(name)
	if isNew {
		d.members = append(d.members, members)
	}
	if !slices.Equal(d.members[entry], members) {
		return model.None
	}
	return entry
}

// write lets a name be written, where no earlier one covers as much.
func (d *directory) write(entry int) {
	if entry != model.None {
		first := d.members[entry][0]
		d.startingWith[first] = append(d.startingWith[first], entry)
	}
}

func (b *Book) of(scope model.Scope) *directory {
	scope = max(scope, model.ForEachCourse)
	if b.directories[scope] != nil {
		return b.directories[scope]
	}
	var d *directory
	switch p := b.p; scope {
	case model.ForEachTeacher:
		d = listOf(p.Teachers, func(t model.Teacher) string { return t.Name })
	case model.ForEachRoom:
		d = listOf(p.Rooms, func(r model.Room) string { return r.Name })
	case model.ForEachStudent:
		d = studentsOf(p)
	default:
		d = classesOf(p)
	}
	b.directories[scope] = d
	return d
}

func listOf[T any](subjects []T, name func(T) string) *directory {
	d := &directory{startingWith: make([][]int, len(subjects))}
	for i, subject := range subjects {
		d.write(d.add(name(subject), i))
	}
	return d
}

func studentsOf(p *model.Problem) *directory {
	d, groups := &directory{startingWith: make([][]int, len(p.Students))}, map[string][]int{}
	for i, student := range p.Students {
		if student.Cohort != "" {
			groups[student.Cohort] = append(groups[student.Cohort], i)
		}
	}
	for i, student := range p.Students {
		if members := groups[student.Cohort]; members != nil && members[0] == i {
			d.write(d.add(student.Cohort, members...))
		}
		d.write(d.add(student.Name, i))
	}
	return d
}

func joined(names ...string) string {
	return strings.Join(slices.DeleteFunc(names, func(name string) bool { return name == "" }), " ")
}
