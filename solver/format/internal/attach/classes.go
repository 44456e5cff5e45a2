package attach

import (
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/schedule"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// forgetStudents puts back the sizes, guesses and offerings that earlier enrolments have changed.
func (j *joiner) forgetStudents() {
	p, s := j.p, j.schedule
	for class := range p.Courses {
		p.Courses[class].Students = nil
	}
	if len(p.Students) == 0 {
		return
	}
	layout, ok := schedule.Recognise(format.Table{File: s.File, Sheet: s.Sheet, Rows: s.Cells})
	if !ok || layout.Lacks() != nil {
		return
	}
	// Saved work may be from a version that read the file otherwise. It then goes on from what it has.
	read, _, _, err := schedule.Read(layout)
	if err != nil || !slices.Equal(read.Schedule().Classes, s.Classes) || len(read.Rooms) != len(s.Seats) {
		return
	}
	p.Offerings = read.Offerings
	for class := range read.Courses {
		p.Courses[class].Size = read.Courses[class].Size
	}
	for room, seating := range s.Seats {
		if seating != model.SeatsGiven {
			p.Rooms[room].Capacity, s.Seats[room] = read.Rooms[room].Capacity, read.Seating(room)
		}
	}
}

// fillClasses puts the students into the classes of their sections, and returns those who must stay in each.
func (j *joiner) fillClasses(students []*student) (kept [][]int) {
	p, meetings := j.p, j.meetings()
	kept, turns, borrowed := make([][]int, len(p.Courses)), make([]int, len(meetings)), j.borrowed()
	add := func(list *[]int, who int) {
		if len(*list) == 0 || (*list)[len(*list)-1] != who {
			*list = append(*list, who)
		}
	}
	for who, s := range students {
		for i, section := range slices.Concat(s.stated, s.seated) {
			for _, rooms := range meetings[section] {
				class := rooms[turns[section]%len(rooms)]
				// A search would take a student of a cross-listed course for one of the other course.
				if add(&p.Courses[class].Students, who); i < len(s.stated) || borrowed[section] {
					add(&kept[class], who)
				}
			}
			turns[section]++
		}
	}
	return kept
}

// meetings lists each section's classes by their time. A meeting in several rooms
// is a class in each, and a student goes to one of them.
func (j *joiner) meetings() [][][]int {
	s := j.schedule
	all := make([][][]int, len(s.Sections))
	for i, section := range s.Sections {
		for _, class := range section.Classes {
			at := slices.IndexFunc(all[i], func(rooms []int) bool { return s.Classes[rooms[0]].Time == s.Classes[class].Time })
			if at < 0 {
				at, all[i] = len(all[i]), append(all[i], nil)
			}
			all[i][at] = append(all[i][at], class)
		}
	}
	return all
}

// borrowed marks the sections that have a class in another course's offering.
func (j *joiner) borrowed() []bool {
	positions, marks := j.p.Positions(), make([]bool, len(j.schedule.Sections))
	for i, section := range j.schedule.Sections {
		marks[i] = slices.ContainsFunc(section.Classes, func(class int) bool {
			at := positions[class].Offering
			return at != model.None && text.Key(j.p.Offerings[at].Name) != text.Key(section.Course)
		})
	}
	return marks
}

// resize lets no class be smaller than its enrolments, nor a guess than a class that the file has in its room.
func (j *joiner) resize() {
	p, rooms := j.p, text.IndexOf(j.p.Rooms, func(r model.Room) string { return r.Name })
	for class, listed := range j.schedule.Classes {
		c := &p.Courses[class]
		c.Size = max(c.Size, p.Enrolment(c))
		if room, ok := rooms.Find(listed.Room); ok && c.Size > 0 && p.Seating(room) != model.SeatsGiven {
			p.Rooms[room].Capacity, j.schedule.Seats[room] = max(p.Rooms[room].Capacity, c.Size), model.SeatsGuessed
		}
	}
}
