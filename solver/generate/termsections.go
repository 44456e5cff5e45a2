package generate

import (
	"fmt"
	"slices"

	"slotwise/solver/model"
)

// The offerings of a programme that have groups, by their place among its titles.
const (
	withLabs = iota
	withSeminars
)

func (t *term) addProgrammes() {
	p, left := t.problem, t.Classes
	for i, count := 0, divideUp(t.Classes, classesPerProgramme); i < count; i++ {
		index := i / years % len(departments)
		g := &termProgramme{
			programme: programme{department: &departments[index], campus: i / years / len(departments), year: i % years},
			building:  index % len(buildings), firstOffering: len(p.Offerings),
		}
		classes := divideUp(left, count-i)
		left, g.groups, g.share = left-classes, classes-len(g.titles[g.year]), t.between(90, 125)-10*g.year
		for number, title := range g.titles[g.year] {
			p.Offerings = append(p.Offerings, model.Offering{Name: g.courseCode(number), Title: title})
		}
		t.programmes = append(t.programmes, g)
	}
}

// enrolStudents has each ask for a programme's core and one of its options. Most
// add an option of a nearby department, which ties the programmes together; in a
// strict term that waits for the planting.
func (t *term) enrolStudents() {
	p, shares, left := t.problem, 0, t.Students
	for _, g := range t.programmes {
		shares += g.share
	}
	ask := func(g *termProgramme, number int) {
		offering := &p.Offerings[g.firstOffering+number]
		offering.Students = append(offering.Students, len(p.Students))
	}
	for index, g := range t.programmes {
		people := left * g.share / shares
		left, shares = left-people, shares-g.share
		for range people {
			for number := range coreCourses {
				ask(g, number)
			}
			ask(g, t.between(coreCourses, len(g.titles[0])-1))
			if other := t.neighbour(index); !t.Strict && other != g && t.chance(60) {
				ask(other, t.between(coreCourses, len(g.titles[0])-1))
			}
			p.Students = append(p.Students, model.Student{Name: fmt.Sprintf("S%05d", len(p.Students)+1), Count: 1})
		}
	}
}

// neighbour picks a programme of the same year and campus in a nearby department.
func (t *term) neighbour(index int) *termProgramme {
	const neighbours = 3
	size := years * len(departments)
	campus := t.programmes[index/size*size : min(len(t.programmes), (index/size+1)*size)]
	return campus[(index%size+years*t.between(1, neighbours))%len(campus)]
}

// addSections makes a programme's classes. A first year that has enough labs gives their lecture twice.
func (t *term) addSections(g *termProgramme) {
	labs, seminars, lectures := divideUp(g.groups, 2), g.groups/2, 1
	if g.year == 0 && labs >= 4 {
		seminars, lectures = seminars-1, 2
	}
	for number := range g.titles[g.year] {
		o := &t.problem.Offerings[g.firstOffering+number]
		var parts []model.Part
		switch {
		case number == withLabs:
			needs, times := laboratoryRoom, labTimes(170, 9*60, 14*60)
			if g.feature == computers {
				needs, times = computerRoom, labTimes(110, 9*60, 11*60, 14*60, 16*60)
			}
			lecture := t.addPart(g, o, "Lecture", lectures, theatre, lectureTimes(), nil)
			parts = []model.Part{lecture, t.addPart(g, o, "Lab", labs, needs, times, lecture.Sections)}
		case number == withSeminars:
			lecture := t.addPart(g, o, "Lecture", 1, theatre, lectureTimes(), nil)
			parts = []model.Part{lecture, t.addPart(g, o, "Seminar", seminars, seminarRoom, seminarTimes(), lecture.Sections)}
		case number < coreCourses:
			parts = []model.Part{t.addPart(g, o, "Lecture", 1, theatre, lectureTimes(), nil)}
		case t.chance(15):
			parts = []model.Part{t.addPart(g, o, "Online", 1, online, onlineTimes(), nil)}
		default:
			parts = []model.Part{t.addPart(g, o, "Lecture", 1, classroom, lectureTimes(), nil)}
		}
		o.Configurations = []model.Configuration{{Parts: parts}}
		t.fillSections(o)
		if number >= coreCourses {
			t.classes[parts[0].Sections[0].Course].choice = "option"
		}
		if lecture := parts[0].Sections; number < coreCourses && len(lecture) == 1 {
			t.classes[lecture[0].Course].apart, g.core = slices.Clone(g.core), append(g.core, lecture[0].Course)
		}
	}
}

func (t *term) addPart(g *termProgramme, o *model.Offering, name string, sections int, needs roomKind, times []model.TimeOption, parents []model.Section) model.Part {
	p, part := t.problem, model.Part{Name: name}
	for i := range sections {
		section, made := model.Section{Name: fmt.Sprint(i + 1), Course: len(p.Courses), Parent: model.None}, class{of: g, needs: needs, choice: o.Name + name}
		course := model.Course{
			Name: o.Name + " " + name, Title: o.Title, Department: g.name, Meetings: 1, Length: 1, Times: slices.Clone(times), NoRoom: needs == online,
		}
		if sections > 1 {
			course.Name += " " + section.Name
		}
		if len(parents) > 0 {
			section.Parent = parents[i%len(parents)].Course
			made.apart = []int{section.Parent}
		}
		part.Sections, p.Courses = append(part.Sections, section), append(p.Courses, course)
		t.classes, t.sectioning, g.classes = append(t.classes, made), append(t.sectioning, nil), append(g.classes, section.Course)
	}
	return part
}

// fillSections deals the students out to the sections of the last part and
// their parents, and sets limits that leave only a few places spare.
func (t *term) fillSections(o *model.Offering) {
	const sparePlaces = 2
	parts := o.Configurations[0].Parts
	groups := parts[len(parts)-1].Sections
	for i, student := range o.Students {
		group := groups[i%len(groups)]
		t.sectioning[group.Course] = append(t.sectioning[group.Course], student)
		if group.Parent != model.None {
			t.sectioning[group.Parent] = append(t.sectioning[group.Parent], student)
		}
	}
	for _, part := range parts {
		for i := range part.Sections {
			section := &part.Sections[i]
			section.Limit = len(t.sectioning[part.Sections[0].Course]) + sparePlaces
			t.classes[section.Course].seats = section.Limit
		}
	}
}
