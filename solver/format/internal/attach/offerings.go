package attach

import (
	"slices"
	"strings"

	"slotwise/solver/model"
)

// An offering asks each of its students to take one section of every part. Real
// students take a lecture without its lab, or two sections of one course, so
// an offering is cut into pieces until each piece is true of them.

// fitOfferings gives the offerings their students and limits.
func (j *joiner) fitOfferings(kept [][]int) {
	offerings := j.p.Offerings
	j.p.Offerings = nil
	for _, o := range offerings {
		j.fit(o, kept, byKind, byClass)
	}
}

// fit needs no cut beyond the last, since one class is true of whoever is in it.
func (j *joiner) fit(o model.Offering, kept [][]int, cuts ...func(model.Offering) []model.Offering) {
	if students, whole := j.studentsOf(&o); whole {
		j.p.Offerings = append(j.p.Offerings, j.filled(o, students, kept))
		return
	}
	for _, piece := range cuts[0](o) {
		j.fit(piece, kept, cuts[1:]...)
	}
}

// studentsOf lists those in an offering's classes, and reports whether each has a proper choice of them.
func (j *joiner) studentsOf(o *model.Offering) (students []int, whole bool) {
	classes := map[int][]int{}
	for section := range o.Sections() {
		for _, who := range j.p.Courses[section.Course].Students {
			classes[who] = append(classes[who], section.Course)
		}
	}
	for who, own := range classes {
		if students = append(students, who); !o.Whole(own) {
			return nil, false
		}
	}
	slices.Sort(students)
	return students, true
}

// filled returns a copy of an offering that shares no section with it.
func (j *joiner) filled(o model.Offering, students []int, kept [][]int) model.Offering {
	free := false
	for section := range o.Sections() {
		free = free || len(kept[section.Course]) < len(j.p.Courses[section.Course].Students)
	}
	o.Students, o.Configurations = students, slices.Clone(o.Configurations)
	for c := range o.Configurations {
		parts := slices.Clone(o.Configurations[c].Parts)
		for i := range parts {
			parts[i].Sections = slices.Clone(parts[i].Sections)
			for s := range parts[i].Sections {
				section := &parts[i].Sections[s]
				// A room is chosen by its class's size, so a search may not seat more than that. With no size, the limit would count.
				size := j.p.Courses[section.Course].Size
				if section.Kept, section.Limit = kept[section.Course], max(section.Limit, size); students != nil && (free || size == 0) {
					section.Limit = size
				}
			}
		}
		o.Configurations[c].Parts = parts
	}
	return o
}

// byKind parts the lectures from the labs. The further meetings of a section stay with its first.
func byKind(o model.Offering) (pieces []model.Offering) {
	if len(o.Configurations) > 1 {
		return []model.Offering{o}
	}
	for _, part := range o.Configurations[0].Parts {
		if part.Sections[0].Parent == model.None || pieces == nil {
			pieces = append(pieces, pieceOf(o, part, part.Name))
		} else {
			last := &pieces[len(pieces)-1].Configurations[0]
			last.Parts = append(last.Parts, part)
		}
	}
	if len(pieces) == 1 {
		return []model.Offering{o}
	}
	return pieces
}

func byClass(o model.Offering) (pieces []model.Offering) {
	for _, configuration := range o.Configurations {
		for _, part := range configuration.Parts {
			for _, section := range part.Sections {
				section.Parent = model.None
				pieces = append(pieces, pieceOf(o, model.Part{Name: part.Name, Sections: []model.Section{section}}, section.Name))
			}
		}
	}
	return pieces
}

// pieceOf keeps the course's code, and tells the piece from the others in its title.
func pieceOf(o model.Offering, part model.Part, name string) model.Offering {
	return model.Offering{Name: o.Name, Title: strings.Trim(o.Title+", "+name, ", "), Configurations: []model.Configuration{{Parts: []model.Part{part}}}}
}
