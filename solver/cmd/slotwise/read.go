package main

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/input"
	"slotwise/solver/format/sheet"
	"slotwise/solver/format/xlsx"
	"slotwise/solver/model"
)

const inputHelp = `INPUT is a class schedule or tables (CSV, TSV or .xlsx), a competition's instance
(.tim, ITC-2019 .xml, .ctt or .ectt), a project file (.slotwise), or a folder,
.zip or .gz that holds them.`

// source is a problem with the files that it came from.
type source struct {
	input.Found
	// files are those that an output must not replace.
	files []string
}

// readInputs reads files and folders, and prints what was left out or guessed.
func readInputs(c *console, paths []string) (found []input.Found, used []string, err error) {
	if len(paths) == 0 {
		return nil, nil, usagef("there is no INPUT; name an instance, spreadsheets or a project file")
	}
	files, err := c.encoding.files(paths...)
	if err != nil {
		return nil, nil, err
	}
	result := input.Read(files, input.Options{Workbook: xlsx.Read})
	printNotes(c, result.Notes)
	if result.Decodings != nil && c.encoding == "" {
		c.notef("Note: the encoding is a guess; to choose another, add --encoding NAME\n")
	}
	if err := result.Err(); err != nil {
		return nil, nil, err
	}
	// A timetable or list of changes that merely lies in an input folder is an earlier output, and may be replaced.
	used = slices.Clone(paths)
	for _, table := range result.Tables {
		if table.Kind != sheet.Ignored {
			used = append(used, table.File)
		}
	}
	// A problem that came with several timetables is listed once for each.
	for _, f := range result.Found {
		if !slices.ContainsFunc(found, func(other input.Found) bool { return other.File == f.File }) {
			found, used = append(found, f), append(used, f.File)
		}
	}
	return found, used, nil
}

func printNotes(c *console, notes format.Errors) {
	for _, note := range notes {
		c.notef("Note: %v\n", note)
	}
}

// readProblems reads every problem in some files and folders.
func readProblems(c *console, paths []string) ([]*model.Problem, error) {
	found, _, err := readInputs(c, paths)
	problems := make([]*model.Problem, len(found))
	for i, f := range found {
		problems[i] = f.Problem
	}
	return problems, err
}

// readSource reads inputs that together hold one problem.
func readSource(c *console, paths []string) (*source, error) {
	found, used, err := readInputs(c, paths)
	if err != nil {
		return nil, err
	}
	if len(found) > 1 {
		return nil, fmt.Errorf("the inputs hold %d problems (%s); give one at a time, or use \"slotwise study\" to run them all",
			len(found), words.List(found, 3, func(f input.Found) string { return f.Name }))
	}
	if f := &found[0]; f.Origin == input.Instance && len(f.Problem.Offerings) > 0 {
		// A solution that merely lies among the inputs has no say in who is in which section.
		f.Problem = f.Problem.WithSections(make(model.Sectioning, len(f.Problem.Courses)))
	}
	return &source{Found: found[0], files: used}, nil
}

// cutRosters takes exported rosters off the end of some paths, of which it leaves
// at least so many. Before the last, only their name tells them from enrolments.
func cutRosters(paths []string, least int) (rest []string, rosters *input.File) {
	for i := len(paths) - 1; len(paths) > least && i >= len(paths)-2; i-- {
		name := strings.ToLower(filepath.Base(unzipped(paths[i])))
		if filepath.Ext(name) != ".csv" || i < len(paths)-1 && !strings.Contains(name, "roster") {
			continue
		}
		if files, err := input.Paths(paths[i]); err == nil && len(files) == 1 && input.IsRosters(files[0]) {
			return slices.Delete(slices.Clone(paths), i, i+1), &files[0]
		}
	}
	return paths, nil
}

// readTimetable reads a timetable for the problem, and puts the students into its
// sections, or those of the rosters if there are any. The pins of a project file come with it, unless the problem has its own.
func (s *source) readTimetable(c *console, path string, rosters *input.File) (input.Carried, error) {
	files, err := c.encoding.files(path)
	if err != nil {
		return input.Carried{}, err
	}
	if len(files) != 1 {
		return input.Carried{}, fmt.Errorf("%s is a folder; expected a timetable: a solution, an exported CSV or workbook, or a project file", path)
	}
	carried, err := input.ReadTimetable(files[0], s.Problem, xlsx.Read)
	if err != nil {
		return input.Carried{}, err
	}
	if rosters != nil {
		rosters.Encoding = files[0].Encoding
		read, err := input.ReadRosters(*rosters, s.Problem)
		if err != nil {
			return input.Carried{}, err
		}
		carried.Sections, carried.Lost, s.files = read.Sections, append(carried.Lost, read.Lost...), append(s.files, rosters.Name)
	}
	printNotes(c, carried.Notes)
	s.Problem = s.Problem.WithSections(carried.Sections)
	if len(s.Problem.Pins) == 0 {
		s.Problem.Pins = carried.Pins
	}
	s.files = append(s.files, files[0].Name)
	return carried, nil
}
