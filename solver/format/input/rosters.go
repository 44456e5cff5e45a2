package input

import (
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// ReadRosters reads exported rosters for a problem. They are matched by names, so
// it may have changed since. The result has only Sections and Lost.
func ReadRosters(file File, p *model.Problem) (carried Carried, err error) {
	source, errs := rostersIn(file)
	if errs != nil {
		return carried, errs
	}
	carried.Sections, carried.Lost, err = tabular.ReadRosters(source, p)
	return carried, err
}

// IsRosters reports whether a file is CSV with the columns of exported rosters. Enrolments may have the same.
func IsRosters(file File) bool {
	_, errs := rostersIn(file)
	return errs == nil
}

func rostersIn(file File) (tabular.Source, format.Errors) {
	r := &reader{}
	if r.add(file, 0); len(r.Errors) == 0 && len(r.tables) == 1 && tabular.IsRosters(r.tables[0].Source) {
		return r.tables[0].Source, nil
	}
	return tabular.Source{}, slices.Concat(r.Errors, format.Errors{{
		File: file.Name, Message: "the file does not hold rosters", Remedy: `give a CSV file with the columns "student, course, part, section"`,
	}})
}

func namedRosters(name string) bool {
	return strings.Contains(strings.ToLower(text.Base(name)), "roster")
}
