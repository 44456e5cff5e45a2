package tabular

import (
	"strings"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// nameFinder also finds "011" from "11", as a spreadsheet saves an exported CSV.
type nameFinder struct {
	*text.Index
	unpadded map[string][]int
}

func newNameFinder(index *text.Index) nameFinder {
	f := nameFinder{index, map[string][]int{}}
	for number, name := range index.Names {
		if short := strings.TrimLeft(name, "0"); short != name && strings.Trim(short, "0123456789") == "" {
			f.unpadded[short] = append(f.unpadded[short], number)
		}
	}
	return f
}

func (f nameFinder) find(name string) (int, bool) {
	if number, ok := f.Find(name); ok || len(f.unpadded[name]) != 1 {
		return number, ok
	}
	return f.unpadded[name][0], true
}

// spell returns a name as the index has it, or as it is if it is unknown.
func (f nameFinder) spell(name string) string {
	if number, ok := f.find(name); ok {
		return f.Names[number]
	}
	return name
}

// courseFinder finds the course that a row's course, part and section name.
type courseFinder struct {
	weekly.Finder
	courses, parts, sections nameFinder
}

func newCourseFinder(p *model.Problem) courseFinder {
	var courses, parts, sections text.Index
	for _, label := range weekly.Labels(p) {
		courses.Add(label.Course)
		parts.Add(label.Part)
		sections.Add(label.Section)
	}
	return courseFinder{weekly.NewFinder(p), newNameFinder(&courses), newNameFinder(&parts), newNameFinder(&sections)}
}

func (f courseFinder) find(label weekly.Label) (int, bool) {
	if course, ok := f.Find(label); ok {
		return course, true
	}
	return f.Find(weekly.Label{Course: f.courses.spell(label.Course), Part: f.parts.spell(label.Part), Section: f.sections.spell(label.Section)})
}

func (r row) label() (weekly.Label, bool) {
	name, ok := r.name("course")
	return weekly.Label{Course: name, Part: r.text("part"), Section: r.text("section")}, ok
}
