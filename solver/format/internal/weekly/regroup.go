package weekly

import (
	"maps"
	"slices"

	"slotwise/solver/model"
)

// SectionChange is a student's move between two sections of a part, which are
// courses. One is [model.None] if the student joined the part or left it.
type SectionChange struct {
	Student, From, To int
}

// SectionChanges lists, part by part, how the problem's sections differ from those
// that it had. There are none if nobody had a section.
func SectionChanges(p *model.Problem, had model.Sectioning) []SectionChange {
	if !slices.ContainsFunc(had, func(students []int) bool { return len(students) > 0 }) {
		return nil
	}
	var changes []SectionChange
	for _, offering := range p.Offerings {
		for _, configuration := range offering.Configurations {
			for _, part := range configuration.Parts {
				changes = append(changes, changesIn(p, part, had)...)
			}
		}
	}
	return changes
}

func changesIn(p *model.Problem, part model.Part, had model.Sectioning) (changes []SectionChange) {
	moves := map[int]SectionChange{}
	for _, section := range part.Sections {
		for _, student := range had[section.Course] {
			moves[student] = SectionChange{student, section.Course, model.None}
		}
	}
	for _, section := range part.Sections {
		for _, student := range p.Courses[section.Course].Students {
			move, known := moves[student]
			if !known {
				move.From = model.None
			}
			moves[student] = SectionChange{student, move.From, section.Course}
		}
	}
	for _, student := range slices.Sorted(maps.Keys(moves)) {
		if move := moves[student]; move.From != move.To {
			changes = append(changes, move)
		}
	}
	return changes
}
