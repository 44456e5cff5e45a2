package ruletext

import (
	"strings"

	"slotwise/solver/model"
)

// classesOf names each course, each part as "CHEM101 Lab", and each section as "CHEM101 Lab 2".
func classesOf(p *model.Problem) *directory {
	d := &directory{startingWith: make([][]int, len(p.Courses))}
	// A course's code comes before any name that is put together.
	wholes, positions := make([]int, len(p.Offerings)), p.Positions()
	for course, at := range positions {
		if at.Offering == model.None {
			d.write(d.add(p.Courses[course].Name, course))
		}
	}
	for i, offering := range p.Offerings {
		var courses []int
		for section := range offering.Sections() {
			courses = append(courses, section.Course)
		}
		wholes[i] = d.add(offering.Name, courses...)
	}
	for i := range p.Offerings {
		d.addSections(p, &p.Offerings[i], wholes[i])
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
