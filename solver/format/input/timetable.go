package input

import (
	"io"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/ctt"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/itc2019"
	"slotwise/solver/format/tim"
	"slotwise/solver/model"
)

// timetableFile is a solution of some kind or, if list is set, an exported table. It cannot be
// read until its problem is known.
type timetableFile struct {
	File
	kind content
	list *tabular.Source
	// rosters may come with a list.
	rosters *tabular.Source
}

func (f timetableFile) read(p *model.Problem) (carried Carried, err error) {
	if f.list != nil {
		return f.readList(p)
	}
	var solution format.Solution
	err = f.with(func(content io.Reader) error {
		switch f.kind {
		case termSolutionContent:
			solution, err = itc2019.ReadSolution(content, f.Name, p)
		case curriculumSolutionContent:
			solution, err = ctt.ReadSolution(content, f.Name, p)
		default:
			solution.Timetable, err = tim.ReadSolution(content, f.Name, p)
		}
		return err
	})
	return Carried{Timetable: solution.Timetable, Sections: solution.Sections, Faults: solution.Faults, Notes: solution.Notes}, err
}

// ReadTimetable reads a timetable for a problem from a solution, an exported CSV or
// workbook, or a project file. All but a solution are matched by names, so the
// problem may have changed since. The workbook reader is [Options.Workbook].
func ReadTimetable(file File, p *model.Problem, workbook func(name string, data []byte) ([]format.Table, error)) (Carried, error) {
	if head, err := file.head(); err == nil && sniff(file.Name, head) == instanceContent && extension(file.Name) != ".tim" {
		return timetableFile{File: file}.read(p)
	}
	r := &reader{options: Options{Workbook: workbook}}
	r.add(file, 0)
	r.pairRosters()
	switch errs := slices.Concat(r.Errors, r.others); {
	case len(r.Errors) == 0 && len(r.timetables) == 1:
		return r.timetables[0].read(p)
	case len(errs) > 0:
		return Carried{}, errs
	case len(r.Found) == 1 && r.Found[0].Origin == Project:
		return carryProject(file.Name, r.Found[0], p)
	}
	return Carried{}, &format.Error{
		File: file.Name, Message: "the file does not hold one timetable",
		Remedy: `give a solution (.sln, .xml or .sol), a project file, or an exported CSV with the columns "course, day, start, room"`,
	}
}

func carryProject(name string, saved Found, p *model.Problem) (Carried, error) {
	if saved.Timetable == nil {
		saved.Timetable = model.NewTimetable(len(saved.Problem.Events))
	}
	shared := slices.ContainsFunc(matchCourses(saved.Problem, p), func(course int) bool { return course != model.None })
	if !shared && len(p.Courses) > 0 {
		return Carried{}, &format.Error{File: name, Message: "the project has none of the courses of " + p.Name, Remedy: "check that it is for this problem"}
	}
	carried := carry(saved.Problem, saved.Timetable, p)
	for _, loss := range carried.Lost {
		loss.File = name
	}
	return carried, nil
}

// matchTimetables gives each timetable to its problem. A second one for the same
// problem becomes an entry of its own.
func (r *reader) matchTimetables() {
	problems := slices.Clone(r.Found)
	// If the problem's own files have errors, those say all there is to say.
	unread := len(r.Errors) > 0
	given := make([]bool, len(problems))
	for _, file := range r.timetables {
		index := problemFor(file.Name, problems)
		if len(problems) == 0 && unread {
			continue
		}
		found, err := r.target(file, problems, index)
		var carried Carried
		if err == nil {
			carried, err = file.read(found.Problem)
		}
		if err != nil {
			r.fail(file.File, err)
			continue
		}
		found.Problem = found.Problem.WithSections(carried.Sections)
		found.Timetable, r.Notes = carried.Timetable, slices.Concat(r.Notes, carried.Notes, carried.Lost)
		if index >= 0 && !given[index] {
			r.Found[index], given[index] = found, true
			continue
		}
		if index >= 0 || len(r.timetables) > 1 {
			found.Name = text.Stem(file.Name)
		}
		r.Found = append(r.Found, found)
	}
}

func (r *reader) target(file timetableFile, problems []Found, index int) (Found, error) {
	switch current := r.options.Current; {
	case index >= 0:
		return problems[index], nil
	case len(problems) > 0:
		return Found{}, &format.Error{
			File: file.Name, Message: "the name does not say which problem this timetable is for",
			Remedy: "name it after its instance, or give it with that instance alone",
		}
	case current != nil && len(r.Tables) == 0:
		return Found{Name: current.Name, Origin: TimetableOnly, Problem: current}, nil
	}
	return Found{}, &format.Error{File: file.Name, Message: "this is a timetable, and there is no problem to go with it", Remedy: "give it together with its instance or its spreadsheets"}
}

// problemFor picks the only problem, or the one with the longest name that starts
// the file's, or -1. An ITC-2019 problem has a name of its own beside its file's.
func problemFor(file string, problems []Found) int {
	if len(problems) == 1 {
		return 0
	}
	stem, best, longest := strings.ToLower(text.Stem(file)), -1, 0
	for i, found := range problems {
		for _, name := range []string{found.Name, text.Stem(found.File)} {
			rest, ok := strings.CutPrefix(stem, strings.ToLower(name))
			if ok && (rest == "" || strings.IndexByte(".-_ ", rest[0]) >= 0) && len(name) > longest {
				best, longest = i, len(name)
			}
		}
	}
	return best
}
