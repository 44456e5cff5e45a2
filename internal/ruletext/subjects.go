package ruletext

import (
	"cmp"
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// everyone holds the word for each of a scope's subjects.
var everyone = [...]string{model.ForEachCourse: "courses", model.ForEachStudent: "students", model.ForEachTeacher: "teachers", model.ForEachRoom: "rooms"}

// prefixes go before a name to say what it names. "each" takes the sections of a course or part one by one.
var prefixes = [...]string{model.ForCourses: "course: ", model.ForEachCourse: "each ", model.ForEachStudent: "student: ", model.ForEachTeacher: "teacher: "}

// joiner makes one item of several names.
const joiner = " + "

// subject is what one name stands for. With no members it is all of its scope.
type subject struct {
	scope   model.Scope
	members []int
}

// Everyone returns the word for all of a scope's subjects, such as "teachers".
func Everyone(scope model.Scope) string { return everyone[max(scope, model.ForEachCourse)] }

// ScopeNamed is the inverse of [Everyone]. It also takes "all teachers" and "each teacher".
func ScopeNamed(name string) (model.Scope, bool) {
	key := typed.Key(name)
	for scope := model.ForEachCourse; scope <= model.ForEachRoom; scope++ {
		all := everyone[scope]
		if one := all[:len(all)-1]; key == all || key == "all "+all || key == "each "+one || key == "every "+one {
			return scope, true
		}
	}
	return 0, false
}

// resolve returns what a name stands for. Where both have it, a personal rule
// takes the people, and any other the classes.
func (b *Book) resolve(name string, personal bool) []subject {
	if scope, ok := ScopeNamed(name); ok && scope != model.ForEachRoom {
		return []subject{{scope: scope}}
	}
	people, classes := []model.Scope{model.ForEachTeacher, model.ForEachStudent}, []model.Scope{model.ForCourses}
	if !personal {
		people, classes = classes, people
	}
	if found := b.lookUp(name, people); found != nil {
		return found
	}
	if found := b.lookUp(name, classes); found != nil {
		return found
	}
	for scope, prefix := range prefixes {
		if rest, ok := strings.CutPrefix(typed.Key(name), prefix); ok {
			return b.lookUp(rest, []model.Scope{model.Scope(scope)})
		}
	}
	if typed.Key(name) == "everyone" {
		return []subject{{scope: model.ForEachTeacher}, {scope: model.ForEachStudent}}
	}
	return nil
}

func (b *Book) lookUp(name string, scopes []model.Scope) (found []subject) {
	for _, scope := range scopes {
		members := b.Find(scope, name)
		if members == nil && scope == model.ForCourses {
			members = b.findJoined(name)
		}
		if members != nil {
			found = append(found, subject{scope, members})
		}
	}
	return found
}

func (b *Book) findJoined(name string) (courses []int) {
	for one := range strings.SplitSeq(name, joiner) {
		members := b.Find(model.ForCourses, one)
		if members == nil {
			return nil
		}
		courses = append(courses, members...)
	}
	return courses
}

func (b *Book) parseFor(kind, cell string) (rules []model.Rule, errs Errors) {
	personal, names := model.ShapeOf(kind).Personal, typed.List(cmp.Or(cell, usualFor(kind)))
	remedy := "list courses, or parts as CHEM101 Lab, or enter courses for each one"
	if personal {
		remedy = "list teachers, students or cohorts as the other tables spell them, or enter teachers or students for each one"
	}
	if len(names) > 1 && !strings.Contains(cell, ";") && b.resolve(cell, personal) != nil {
		names = []string{cell}
	}
	var subjects []subject
	for _, name := range names {
		found := b.resolve(name, personal)
		if subjects = append(subjects, found...); found == nil {
			errs = append(errs, fault(ForCell, cmp.Or(b.didYouMean(name), remedy), "no teacher, student or course %.60s", name))
		}
	}
	if names == nil {
		errs = append(errs, fault(ForCell, remedy, "the for cell is empty"))
	}
	if errs != nil {
		return nil, errs
	}
	rules = b.gather(kind, subjects)
	if err := b.checkSubjects(rules); err != nil {
		return nil, Errors{err}
	}
	return rules, nil
}

func (b *Book) didYouMean(name string) string {
	words := typed.IndexOf(everyone[model.ForEachCourse:model.ForEachRoom], func(word string) string { return word })
	if likely := cmp.Or(b.Suggest(name, model.ForEachTeacher, model.ForCourses, model.ForEachStudent), words.Suggest(name)); likely != "" {
		return "did you mean " + likely + "?"
	}
	return ""
}

// gather makes a rule for each scope among the subjects.
func (b *Book) gather(kind string, subjects []subject) (rules []model.Rule) {
	if len(subjects) == 1 && subjects[0].scope == model.ForCourses && b.spreadsEach(kind, subjects[0].members) {
		subjects[0].scope = model.ForEachCourse
	}
	var whole [len(everyone)]bool
	seen := map[[2]int]bool{}
	for _, s := range subjects {
		at := slices.IndexFunc(rules, func(r model.Rule) bool { return r.For == s.scope })
		if at < 0 {
			at, rules = len(rules), append(rules, model.Rule{Kind: kind, For: s.scope})
		}
		r := &rules[at]
		if s.scope == model.ForCourses {
			r.Of, r.Sizes = append(r.Of, s.members...), append(r.Sizes, len(s.members))
			continue
		}
		for _, member := range s.members {
			if key := [2]int{at, member}; !seen[key] {
				r.Of, seen[key] = append(r.Of, member), true
			}
		}
		if whole[s.scope] = whole[s.scope] || s.members == nil; whole[s.scope] {
			r.Of = nil
		}
	}
	for i := range rules {
		if len(rules[i].Sizes) == len(rules[i].Of) {
			rules[i].Sizes = nil
		}
	}
	return rules
}

// spreadsEach reports whether a rule for one item is about each of its sections
// apart: it spreads meetings over days, and each section has several.
func (b *Book) spreadsEach(kind string, courses []int) bool {
	return model.ShapeOf(kind).Spreads && len(courses) > 1 && !slices.ContainsFunc(courses, func(course int) bool {
		c := &b.p.Courses[course]
		return c.Meetings == 1 && !slices.ContainsFunc(c.Times, func(t model.TimeOption) bool { return t.Days.Len() > 1 })
	})
}

func (b *Book) checkSubjects(rules []model.Rule) *Error {
	for _, r := range rules {
		if r.Kind == clash && r.For != model.ForEachStudent {
			return fault(ForCell, "list students or cohorts, or enter students for all of them", "only students' clashes can be tolerated")
		}
		if r.For != model.ForCourses {
			continue
		}
		if len(rules) > 1 {
			return fault(ForCell, "give the classes a row of their own", "the for cell lists classes together with %s", everyone[max(rules[0].For, rules[1].For)])
		}
		seen := map[int]bool{}
		for _, course := range r.Of {
			if seen[course] {
				return fault(ForCell, "list each class once", "the for cell has %.60s twice", b.p.Courses[course].Name)
			}
			seen[course] = true
		}
	}
	return nil
}
