package ruletext

import (
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// classesOf names each course, each part as "CHEM101 Lab", and each section as "CHEM101 Lab 2".
func classesOf(p *model.Problem) *directory {
	d := &directory{startingWith: make([][]int, len(p.Courses))}
	// A course's code comes before any name that is put together.
	positions := p.Positions()
	for course, at := range positions {
		if at.Offering == model.None {
			d.write(d.add(p.Courses[course].Name, course))
		}
	}
	offerings := wholeOfferings(p)
	wholes := make([]int, len(offerings))
	for i, offering := range offerings {
		var courses []int
		for section := range offering.Sections() {
			courses = append(courses, section.Course)
		}
		wholes[i] = d.add(offering.Name, courses...)
	}
	for i := range offerings {
		d.addSections(p, &offerings[i], wholes[i])
	}
	for course, at := range positions {
		if entry := p.Courses[course].Entry; entry != nil {
			members := []int{course}
			if at.Offering != model.None {
				members = d.find(p.Offerings[at.Offering].Name)
			}
			for _, code := range entry.Also {
				d.add(code, members...)
			}
		}
	}
	return d
}

// wholeOfferings puts together the offerings, and the parts, that a schedule has under one name.
func wholeOfferings(p *model.Problem) (offerings []model.Offering) {
	if p.Schedule() == nil {
		return p.Offerings
	}
	var names typed.Index
	for _, piece := range p.Offerings {
		number, isNew := names.Add(piece.Name)
		if isNew {
			offerings = append(offerings, model.Offering{Name: piece.Name, Configurations: make([]model.Configuration, 1)})
		}
		whole := &offerings[number].Configurations[0]
		for _, configuration := range piece.Configurations {
			for _, part := range configuration.Parts {
				at := slices.IndexFunc(whole.Parts, func(known model.Part) bool { return known.Name == part.Name })
				if at < 0 {
					at, whole.Parts = len(whole.Parts), append(whole.Parts, model.Part{Name: part.Name})
				}
				whole.Parts[at].Sections = append(whole.Parts[at].Sections, part.Sections...)
			}
		}
	}
	return offerings
}

// addSections has a part's name written in preference to its course's and to its
// only section's: it still means the same when parts or sections are added.
func (d *directory) addSections(p *model.Problem, o *model.Offering, whole int) {
	for section := range o.Sections() {
		if name := p.Courses[section.Course].Name; !strings.HasPrefix(name, o.Name) {
			d.write(d.add(name, section.Course))
		}
	}
	for _, configuration := range o.Configurations {
		for _, part := range configuration.Parts {
			var courses []int
			for _, section := range part.Sections {
				courses = append(courses, section.Course)
			}
			d.write(d.add(joined(o.Name, part.Name), courses...))
		}
	}
	d.write(whole)
	for _, configuration := range o.Configurations {
		for _, part := range configuration.Parts {
			for _, section := range part.Sections {
				own := p.Courses[section.Course].Name
				entry := d.add(own, section.Course)
				if entry == model.None {
					entry = d.add("class: "+own, section.Course)
				}
				d.write(entry)
				d.add(joined(o.Name, part.Name, section.Name), section.Course)
			}
		}
	}
}
