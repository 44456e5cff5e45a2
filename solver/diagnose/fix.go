package diagnose

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/amend"
	"slotwise/internal/ruletext"
	"slotwise/internal/words"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// Fix is a change to the problem's data, in a form that can be carried out.
type Fix struct {
	// Label says exactly what it does, as an order without a full stop.
	Label      string
	Amendments []amend.Amendment
	// Moves, which may be nil, place an event once the problem is changed.
	Moves []Move
}

// Apply returns a shallow copy of the problem that the fix was made for, with the change.
func (f Fix) Apply(p *model.Problem) *model.Problem {
	amended, _ := amend.All(p, f.Amendments)
	return amended
}

func newFix(label string, amendments ...amend.Amendment) Fix {
	return Fix{Label: label, Amendments: amendments}
}

// joined makes one fix of several, whose labels start in lower case.
func joined(fixes ...Fix) Fix {
	var all Fix
	var labels []string
	for _, fix := range fixes {
		if all.Amendments = append(all.Amendments, fix.Amendments...); !slices.Contains(labels, fix.Label) {
			labels = append(labels, fix.Label)
		}
	}
	all.Label = strings.TrimSuffix(words.Sentence(words.All(labels)), ".")
	return all
}

// yields reports whether a must can become a wish, or be dropped, by itself.
func yields(c *model.Check) bool {
	kind := rule.Named(c.Rule.Kind)
	return c.Index != model.None || kind.Spaces || kind == &rule.After
}

// waive turns a must that [yields] into a wish, for all that its rule is for.
// An order of courses is no rule that has a weight, so it is dropped.
func (n names) waive(c *model.Check) Fix {
	r, kind := *c.Rule, amend.MakeWish
	switch {
	case c.Index != model.None:
	case r.For == model.ForCourses:
		return n.unorder(r.Of[0], r.Of[1])
	default:
		r.Of, kind = []int{c.Subject}, amend.AddWish
	}
	return newFix("make “"+ruletext.For(n.p).Sentence(r)+"” a wish", amend.Amendment{Kind: kind, Rule: r})
}

// waivers offers to waive each of some musts that can be.
func (n names) waivers(checks []*model.Check) []Fix {
	var fixes []Fix
	for _, c := range checks {
		if !yields(c) {
			continue
		}
		if fix := joined(n.waive(c)); !slices.ContainsFunc(fixes, func(other Fix) bool { return other.Label == fix.Label }) {
			fixes = append(fixes, fix)
		}
	}
	return fixes
}

func (n names) unorder(earlier, later int) Fix {
	return newFix(fmt.Sprintf("drop the rule that %s comes after %s", n.course(later), n.course(earlier)),
		amend.Amendment{Kind: amend.Unorder, Course: n.course(later), Names: []string{n.course(earlier)}})
}

func (n names) unpinTime(pin model.Pin) Fix {
	return newFix("unpin the time of "+n.p.EventName(pin.Event), amend.Amendment{
		Kind: amend.UnpinTime, Course: n.p.CourseOf(pin.Event).Name, Meeting: n.p.Events[pin.Event].Meeting, Time: n.p.When(pin.Event, pin.Slot),
	})
}

func (n names) unpinRoom(pin model.Pin) Fix {
	return newFix("unpin the room of "+n.p.EventName(pin.Event), amend.Amendment{
		Kind: amend.UnpinRoom, Course: n.p.CourseOf(pin.Event).Name, Meeting: n.p.Events[pin.Event].Meeting, Room: n.p.Rooms[pin.Room].Name,
	})
}

// forPeople gives a fix an amendment of one kind for a group's teachers, and of another for its students.
func (n names) forPeople(label string, g group, teachers, students amend.Amendment) Fix {
	for _, teacher := range g.teachers {
		teachers.Names = append(teachers.Names, n.p.Teachers[teacher].Name)
	}
	for _, student := range g.students {
		students.Names = append(students.Names, n.p.Students[student].Name)
	}
	return newFix(label, slices.DeleteFunc([]amend.Amendment{teachers, students}, func(a amend.Amendment) bool { return a.Names == nil })...)
}

func (n names) free(g group, event, slot int) Fix {
	when := n.p.When(event, slot)
	return n.forPeople(fmt.Sprintf("make %s available at %s", n.people(g), n.p.TimeLabel(event, slot)), g,
		amend.Amendment{Kind: amend.FreeTeachers, Time: when}, amend.Amendment{Kind: amend.FreeStudents, Time: when})
}

// takeOff takes students off the whole of a course that has sections.
func (n names) takeOff(g group, course int) Fix {
	name, whole := n.course(course), n.course(course)
	if at := n.p.Positions()[course]; at.Offering != model.None && len(g.students) > 0 {
		whole = n.p.Offerings[at.Offering].Name
	}
	return n.forPeople(fmt.Sprintf("take %s off %s", n.people(g), whole), g,
		amend.Amendment{Kind: amend.DropTeachers, Course: name}, amend.Amendment{Kind: amend.DropStudents, Course: whole})
}

func (n names) featureNames(features []int) (names []string) {
	for _, feature := range features {
		names = append(names, n.p.Features[feature])
	}
	return names
}

// addRoom adds a room that suits a course, after the problem's others.
func (n names) addRoom(index int, label string) Fix {
	course, name := &n.p.Courses[index], "New room"
	for number := 2; slices.ContainsFunc(n.p.Rooms, func(room model.Room) bool { return strings.EqualFold(room.Name, name) }); number++ {
		name = fmt.Sprint("New room ", number)
	}
	fix := newFix(label+", as “"+name+"”", amend.Amendment{Kind: amend.AddRoom, Room: name, Now: n.judge.Seats(index), Names: n.featureNames(course.Features)})
	if len(course.Rooms)+len(course.Within) > 0 {
		fix.Amendments = append(fix.Amendments, amend.Amendment{Kind: amend.AllowRoom, Course: course.Name, Room: name})
	}
	return fix
}

// raiseLimits shares some more places among the sections of a part.
func (n names) raiseLimits(part model.Part, places int) Fix {
	var fix Fix
	var courses []int
	for i, section := range part.Sections {
		if more := (places + len(part.Sections) - 1 - i) / len(part.Sections); more > 0 {
			courses = append(courses, section.Course)
			fix.Amendments = append(fix.Amendments, amend.Amendment{Kind: amend.Limit, Course: n.course(section.Course), Was: section.Limit, Now: section.Limit + more})
		}
	}
	fix.Label = fmt.Sprintf("Add %s to %s", words.Count(places, "place"), words.List(courses, fewNames, n.course))
	return fix
}
