// Package anonymous takes students' names and numbers out of a problem, and leaves every score as it was.
package anonymous

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"slotwise/solver/model"
)

// prefix is not "Student ", since "Student 17" may be a real one's name.
const prefix = "Anonymous "

// Problem returns a copy in which each student is known by a new number. The numbers follow
// from what the students take, so they say nothing of the old names or their order.
// Cohorts and curricula are not people, and keep their names.
func Problem(original *model.Problem) *model.Problem {
	p := *original
	people := peopleIn(&p)
	order := orderOf(&p, people)
	newCensor(&p, people).problem(&p)

	moved, taken := make([]int, len(order)), map[string]bool{}
	p.Students = make([]model.Student, len(order))
	number := 0
	for now, was := range order {
		moved[was], p.Students[now] = now, original.Students[was]
		if !people[was] {
			taken[p.Students[now].Name] = true
			continue
		}
		for number++; taken[prefix+strconv.Itoa(number)]; {
			number++
		}
		p.Students[now].Name = prefix + strconv.Itoa(number)
	}
	renumber := func(students *[]int) {
		*students = edited(*students, func(student *int) { *student = moved[*student] })
		slices.Sort(*students)
	}
	p.Courses = edited(p.Courses, func(c *model.Course) { renumber(&c.Students) })
	p.Offerings = edited(p.Offerings, func(o *model.Offering) {
		renumber(&o.Students)
		editSections(o, func(s *model.Section) { renumber(&s.Kept) })
	})
	p.Rules = edited(p.Rules, func(r *model.Rule) {
		if r.For == model.ForEachStudent {
			renumber(&r.Of)
		}
	})
	sortStudentsRules(p.Rules)
	return &p
}

// peopleIn marks the students who stand for one person.
func peopleIn(p *model.Problem) []bool {
	unsized := map[string]bool{}
	if p.Sheets != nil {
		for _, cohort := range p.Sheets.Unsized {
			unsized[cohort] = true
		}
	}
	people := make([]bool, len(p.Students))
	for i, student := range p.Students {
		people[i] = !p.Curricula && student.Count == 1 && student.Cohort == "" && !unsized[student.Name]
	}
	return people
}

// orderOf lists the cohorts as they are, and then the people by all that the problem says of them but their names.
func orderOf(p *model.Problem, people []bool) []int {
	lists, fact := make([][]int, len(p.Students)), 0
	note := func(students []int) {
		fact++
		for _, student := range students {
			lists[student] = append(lists[student], fact)
		}
	}
	for i := range p.Courses {
		note(p.Courses[i].Students)
	}
	for _, offering := range p.Offerings {
		note(offering.Students)
		for section := range offering.Sections() {
			note(section.Kept)
		}
	}
	wishes, order := make([][]string, len(p.Students)), make([]int, len(p.Students))
	for _, r := range p.Rules {
		if r.For == model.ForEachStudent {
			text := demand(r)
			for _, student := range r.Of {
				wishes[student] = append(wishes[student], text)
			}
		}
	}
	for i := range order {
		order[i], wishes[i] = i, append(wishes[i], fmt.Sprint(p.Students[i].Unavailable))
		slices.Sort(wishes[i])
		if !people[i] {
			lists[i], wishes[i] = nil, nil
		}
	}
	slices.SortStableFunc(order, func(a, b int) int {
		return cmp.Or(slices.Compare(lists[a], lists[b]), slices.Compare(wishes[a], wishes[b]))
	})
	return order
}

// demand is a rule but for whom it names.
func demand(r model.Rule) string {
	return fmt.Sprint(r.Kind, r.Values, r.Periods, r.Must, r.Weight, len(r.Of))
}

// sortStudentsRules moves the rules that name students to the end, since their rows may have been in order of name.
func sortStudentsRules(rules []model.Rule) {
	named := func(r model.Rule) []int {
		if r.For != model.ForEachStudent {
			return nil
		}
		return r.Of
	}
	slices.SortStableFunc(rules, func(a, b model.Rule) int {
		if order := slices.Compare(named(a), named(b)); order != 0 || len(named(a)) == 0 {
			return order
		}
		return cmp.Compare(demand(a), demand(b))
	})
}

// edited returns a copy of a list with each item changed.
func edited[T any](items []T, edit func(*T)) []T {
	items = slices.Clone(items)
	for i := range items {
		edit(&items[i])
	}
	return items
}

func editSections(o *model.Offering, edit func(*model.Section)) {
	o.Configurations = edited(o.Configurations, func(c *model.Configuration) {
		c.Parts = edited(c.Parts, func(part *model.Part) { part.Sections = edited(part.Sections, edit) })
	})
}
