package tabular

import (
	"slotwise/internal/words"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// settleSizes looks at the sizes that are below the enrolment. Under a header such
// as "group size" they limit the sections. Otherwise they are all the seats that a class gets.
func (b *builder) settleSizes() {
	isGroupSize := map[*Source]bool{}
	for i := range b.sources {
		isGroupSize[&b.sources[i]] = b.sources[i].headed("size", "group size")
	}
	for _, s := range b.subjects {
		people := b.problem.Enrolment(&model.Course{Students: s.students})
		seats := map[string]int{}
		for _, l := range s.listings {
			if part := text.Key(l.part); l.course.Size == 0 || l.entry.Limit > 0 {
				seats[part] += people
			} else {
				seats[part] += l.course.Size
			}
		}
		for _, l := range s.listings {
			size, part := l.course.Size, text.Key(l.part)
			switch short := seats[part] < people; {
			case size == 0 || l.entry.Limit > 0:
			case isGroupSize[l.row.source] && l.section != "":
				l.entry.Limit, l.course.Size = size, 0
			case isGroupSize[l.row.source] && short:
				l.entry.Limit, l.entry.Split, l.course.Size = size, true, 0
				l.row.note(`for one class with only that many seats, head the column "size"`, "%s has %s and a group size of %d, so it is taught in sections",
					l.name(), words.Count(people, "student"), size)
			case short:
				l.row.note(`raise the size or leave it empty; for sections of that size, head the column "limit"`, "%s has %s, but its size asks for only %s",
					join(s.name, l.part), words.Count(people, "student"), words.Count(seats[part], "seat"))
				seats[part] = people
			}
		}
	}
}
