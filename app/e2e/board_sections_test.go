//go:build !js

package e2e

import (
	"testing"

	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// sectionedChemistry has two lectures with labs of their own, and a class with no
// room that clashes with Lab A1. Each class has one time, and the labs one room.
func sectionedChemistry() project.Project {
	const lectureA, lectureB, labA1, labA2, labB1 = 0, 1, 2, 3, 4
	p := &model.Problem{
		Name: "Sections", Weeks: 4,
		Rooms:    []model.Room{{Name: "Hall", Capacity: 9}, {Name: "Wet room", Capacity: 9}, {Name: "Annex", Capacity: 9}},
		Students: []model.Student{{Name: "Student 1", Count: 1}, {Name: "Student 2", Count: 1}},
		Rules: []model.Rule{
			{Kind: "clash", For: model.ForEachStudent, Weight: 5},
			{Kind: "same room", Of: []int{lectureA, labA1}, Weight: 2},
		},
	}
	var timetable model.Timetable
	for i, class := range []struct {
		name       string
		hour, room int
		students   []int
	}{
		{"Lecture A", 9, 0, []int{0, 1}}, {"Lecture B", 10, 0, nil},
		{"Lab A1", 11, 1, []int{0}}, {"Lab A2", 12, 1, []int{1}}, {"Lab B1", 13, 1, nil},
		{"Online", 11, model.None, []int{0}},
	} {
		start := model.Clock(class.hour * 60)
		p.Courses = append(p.Courses, model.Course{
			Name: class.name, Meetings: 1, Length: 1, Students: class.students, NoRoom: class.room == model.None,
			Times: []model.TimeOption{{Time: model.Time{Days: 1, Start: start, End: start + 50, Weeks: 0b0101}}},
		})
		if i >= labA1 && i <= labB1 {
			p.Courses[i].Rooms = []model.RoomOption{{Room: 1}, {Room: 2, Cost: 1}}
		}
		timetable = append(timetable, model.Place{Room: class.room})
	}
	p.Offerings = []model.Offering{{Name: "Chemistry", Students: []int{0, 1}, Configurations: []model.Configuration{{Parts: []model.Part{
		{Name: "Lecture", Sections: []model.Section{{Course: lectureA, Limit: 3, Parent: model.None}, {Course: lectureB, Limit: 3, Parent: model.None}}},
		{Name: "Lab", Sections: []model.Section{{Course: labA1, Limit: 2, Parent: lectureA}, {Course: labA2, Limit: 1, Parent: lectureA}, {Course: labB1, Limit: 2, Parent: lectureB}}},
	}}}}}
	p.Week, p.Events = model.WeekCovering(p.Courses), model.EventsOf(p.Courses)
	return project.Project{Problem: p, Timetable: timetable}
}

func TestBoardLeadsFromAClashToAStudentAndMovesThem(t *testing.T) {
	b := openBoard(t, sectionedChemistry())
	b.shows(".board-costs", "Student clashes\t5", "Wishes: same room\t2")
	b.shows(".board-wishes", "Lecture A and Lab A1 should use the same room")
	b.clickOn(".board-clashes .link")
	b.shows(".board-card", "Mon 11:00–11:50", "1,3", "1 of 2", "Chemistry", "Costs 2")
	b.clickOn(".board-clashes .board-fold")
	b.checkAccess("a term's quality")

	b.clickOn(".board-names .link")
	b.shows(".board-own-clashes", "1 clash", "Lab A1 and Online")
	b.clickOn("[aria-label='Change from Lab A1']")
	b.shows(".board-alternatives:not([hidden])", "1 clash fewer", "1 of 1, full", "Comes with Lecture B")
	b.wait(query("[aria-label='Full: Lab A2']") + ".disabled")
	b.checkAccess("a student's sections")
	b.clickOn("[aria-label='Move here: Lab B1']")
	b.says("Student 1 is now in Lab B1 and Lecture B. Soft cost −5.")
	b.shows(".board-own-clashes", "No clashes")

	b.clickOn(".board-panel h4 .link")
	b.shows(".board-sections", "Lecture A\n1 of 3", "Lecture B\n1 of 3")
	b.click("Undo")
	b.shows(".board-sections", "Lecture A\n2 of 3", "Lecture B\n0 of 3")
	b.checkAccess("a course's sections")
}

func TestBoardListsWhoChangedSectionInARepair(t *testing.T) {
	work := sectionedChemistry()
	// Both students are in Lab A2, which takes one, and a third is in no section.
	work.Problem.Students = append(work.Problem.Students, model.Student{Name: "Student 3", Count: 1})
	work.Problem.Offerings[0].Students = []int{0, 1, 2}
	work.Problem.Courses[2].Students, work.Problem.Courses[3].Students = nil, []int{0, 1}
	b := openBoard(t, work)
	b.shows(".board-violations", "Lab A2 has 2 students, but its limit is 1")
	b.shows(".board-panel", "1 student is not in sections yet", "1 problem to fix")
	b.click("Close a room")
	b.choose(".board-form [name=who]", "Wet room")
	b.click("Close room")
	b.shows(".board-repair", "3 classes affected")
	b.click("Repair")
	b.shows(".board-repair", "3 classes moved", "Annex", "1 change of section")
	b.shows(".board-regrouped", "Student", "Lab A2", "→ L")
}
