package model

import (
	"iter"
	"slices"
)

// Offering is a course as a student asks for it, where it comes in parts or in
// parallel sections. Each section is a [Course], whose Students are those in it now.
type Offering struct {
	Name, Title string
	// Students lists those who asked for it.
	Students []int
	// Configurations are the ways to take it. A student takes one.
	Configurations []Configuration
}

// Configuration is one way to take an offering: a section of each of its parts.
type Configuration struct {
	Name  string
	Parts []Part
}

// Part is a lecture, a lab or the like.
type Part struct {
	Name     string
	Sections []Section
}

// Section is one of a part's parallel groups.
type Section struct {
	Name   string
	Course int
	// Limit is the most people that it takes.
	Limit int
	// Parent is the course of a section of another part that this one's students
	// take too, or [None].
	Parent int
	// Kept lists the students who have chosen it, and must stay.
	Kept []int
}

// Position says where a section stands in [Problem.Offerings].
type Position struct {
	Offering, Configuration, Part, Section int
}

// Positions returns the position of each course. Offering is [None] for one that is no section.
func (p *Problem) Positions() []Position {
	positions := slices.Repeat([]Position{{Offering: None}}, len(p.Courses))
	p.eachSection(func(at Position, section *Section) { positions[section.Course] = at })
	return positions
}

// PartAt returns the part that holds the section at a position.
func (p *Problem) PartAt(at Position) *Part {
	return &p.Offerings[at.Offering].Configurations[at.Configuration].Parts[at.Part]
}

// SectionAt returns the section at a position.
func (p *Problem) SectionAt(at Position) *Section { return &p.PartAt(at).Sections[at.Section] }

func (p *Problem) eachSection(visit func(Position, *Section)) {
	for o := range p.Offerings {
		for c, configuration := range p.Offerings[o].Configurations {
			for i, part := range configuration.Parts {
				for s := range part.Sections {
					visit(Position{o, c, i, s}, &part.Sections[s])
				}
			}
		}
	}
}

// Sectioning is the second result of a search, beside the timetable: for each
// course that is a section, its students. It is nil for a problem with no offerings.
type Sectioning [][]int

// Sectioning returns the students that the sections have now. It shares their lists.
func (p *Problem) Sectioning() Sectioning {
	if len(p.Offerings) == 0 {
		return nil
	}
	sections := make(Sectioning, len(p.Courses))
	p.eachSection(func(_ Position, section *Section) { sections[section.Course] = p.Courses[section.Course].Students })
	return sections
}

// WithSections returns a shallow copy of the problem whose sections have those
// students, or the problem itself if s is nil. It must pass [Problem.ValidateSectioning].
func (p *Problem) WithSections(s Sectioning) *Problem {
	if s == nil {
		return p
	}
	filled := *p
	filled.Courses = slices.Clone(p.Courses)
	p.eachSection(func(_ Position, section *Section) { filled.Courses[section.Course].Students = s[section.Course] })
	return &filled
}

// Regrouped counts the people who have left a section that they had in before,
// once for each offering in which they have.
func (p *Problem) Regrouped(before, after Sectioning) int {
	if before == nil || after == nil {
		return 0
	}
	people, stays, counted := 0, slices.Repeat([]int{None}, len(p.Students)), slices.Repeat([]int{None}, len(p.Students))
	p.eachSection(func(at Position, section *Section) {
		for _, student := range after[section.Course] {
			stays[student] = section.Course
		}
		for _, student := range before[section.Course] {
			if stays[student] != section.Course && counted[student] != at.Offering {
				people, counted[student] = people+p.Students[student].Count, at.Offering
			}
		}
	})
	return people
}

// Sections yields the sections of every part of every configuration.
func (o *Offering) Sections() iter.Seq[Section] {
	return func(yield func(Section) bool) {
		for _, configuration := range o.Configurations {
			for _, part := range configuration.Parts {
				for _, section := range part.Sections {
					if !yield(section) {
						return
					}
				}
			}
		}
	}
}

// Whole reports whether some courses are a proper way to take the offering: a
// section of each part of one configuration, each with its parent.
func (o *Offering) Whole(courses []int) bool {
	return slices.ContainsFunc(o.Configurations, func(configuration Configuration) bool {
		for _, part := range configuration.Parts {
			at := slices.IndexFunc(part.Sections, func(s Section) bool { return slices.Contains(courses, s.Course) })
			if at < 0 || part.Sections[at].Parent != None && !slices.Contains(courses, part.Sections[at].Parent) {
				return false
			}
		}
		return len(courses) == len(configuration.Parts)
	})
}

// Misenrolment is a student who is not properly in an offering that they asked
// for, has left a section that they are kept in, or is in one that they did not ask for.
type Misenrolment struct {
	Student, Offering int
	Asked             bool
	// Courses are the sections that they have in it.
	Courses []int
}

// Misenrolments lists what is wrong with the sectioning, other than limits.
func (p *Problem) Misenrolments() []Misenrolment {
	if len(p.Offerings) == 0 {
		return nil
	}
	var faults []Misenrolment
	taken := make([][]int, len(p.Students))
	for o := range p.Offerings {
		offering := &p.Offerings[o]
		var members []int
		for section := range offering.Sections() {
			for _, student := range p.Courses[section.Course].Students {
				taken[student], members = append(taken[student], section.Course), append(members, student)
			}
		}
		strayed := map[int]bool{}
		for section := range offering.Sections() {
			for _, student := range section.Kept {
				strayed[student] = strayed[student] || !slices.Contains(taken[student], section.Course)
			}
		}
		for i, student := range slices.Concat(offering.Students, members) {
			asked, own := i < len(offering.Students), taken[student]
			if asked && (!offering.Whole(own) || strayed[student]) || !asked && len(own) > 0 {
				faults = append(faults, Misenrolment{student, o, asked, slices.Clone(own)})
			}
			taken[student] = own[:0]
		}
	}
	return faults
}

// OverLimit lists the courses that are sections with more people than their limits.
func (p *Problem) OverLimit() []int {
	var courses []int
	p.eachSection(func(_ Position, section *Section) {
		if p.Enrolment(&p.Courses[section.Course]) > section.Limit {
			courses = append(courses, section.Course)
		}
	})
	return courses
}
