package input

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

type table struct {
	tabular.Source
	drop int
}

// set names the workbook or the folder that a table came in.
func (t table) set() string {
	if t.Table.Sheet != "" {
		return t.Table.File
	}
	return path.Dir(t.Table.File)
}

// addTables takes the tables of one file.
func (r *reader) addTables(file File, plain ...format.Table) {
	var tables []table
	exported := false
	for _, t := range plain {
		source := tabular.Source{Table: t, Layout: r.layoutOf(t)}
		switch layout := source.Layout; {
		case layout.Kind == sheet.Timetable:
			exported = true
			r.timetables = append(r.timetables, timetableFile{File: file, list: &source})
		case layout.Kind != "" || layout.Rows > 0 || layout.HeaderRow > 0:
			tables = append(tables, table{source, file.Drop})
		}
	}
	if exported {
		// The other sheets of an exported workbook only show the same timetable again.
		tables = slices.DeleteFunc(tables, func(t table) bool { return t.Layout.Kind == "" || t.Layout.Kind == sheet.Ignored })
	} else if tables == nil {
		r.others = append(r.others, &format.Error{File: file.Name, Message: "the file has no rows", Remedy: "fill it in, or save it again"})
	}
	r.tables = append(r.tables, tables...)
}

func (r *reader) layoutOf(t format.Table) sheet.Layout {
	for _, mapping := range slices.Backward(r.options.Mappings) {
		if mapping.File == t.File && mapping.Sheet == t.Sheet && mapping.Kind != "" {
			return tabular.Describe(t, mapping)
		}
	}
	return tabular.Recognise(t)
}

func (t table) replaces(old table) bool {
	sameFile := t.Table.File == old.Table.File && t.Table.Sheet == old.Table.Sheet
	return sameFile || slices.Contains(sheet.AllKinds(), t.Layout.Kind) && (t.Layout.Kind == old.Layout.Kind || t.Layout.Kind == old.Layout.Guess)
}

// latestTables drops the tables that a later drop replaces.
func (r *reader) latestTables() []table {
	return slices.DeleteFunc(slices.Clone(r.tables), func(old table) bool {
		return slices.ContainsFunc(r.tables, func(t table) bool {
			return t.drop > old.drop && t.replaces(old)
		})
	})
}

// claimCourses takes a timetable for courses with pins, if the other tables have no courses and there is no problem for it.
func (r *reader) claimCourses() {
	if r.tables == nil || r.Found != nil || r.options.Current != nil || slices.ContainsFunc(r.tables, func(t table) bool { return t.Layout.Kind == sheet.Courses }) {
		return
	}
	r.timetables = slices.DeleteFunc(r.timetables, func(f timetableFile) bool {
		if f.list == nil {
			return false
		}
		layout, ok := tabular.AsCourses(f.list.Table, f.list.Layout)
		if ok {
			r.tables = append(r.tables, table{tabular.Source{Table: f.list.Table, Layout: layout}, f.Drop})
		}
		return ok
	})
}

func (r *reader) buildTables() {
	if r.joinSchedules() {
		return
	}
	r.claimCourses()
	var used, unknown []table
	for _, t := range r.latestTables() {
		if slices.Contains(sheet.AllKinds(), t.Layout.Kind) {
			used = append(used, t)
		} else if t.Layout.Kind != sheet.Ignored {
			unknown = append(unknown, t)
		}
		r.Tables = append(r.Tables, t.Layout)
	}
	if used == nil && len(r.Found)+len(r.timetables) > 0 {
		// Beside an instance, a stray table is a read-me or results, not the start of an import.
		for _, t := range unknown {
			r.others = append(r.others, &format.Error{File: t.Table.File, Sheet: t.Table.Sheet, Message: "no header was recognised, so it is not used"})
		}
		r.Tables = nil
	} else if r.Tables != nil {
		r.buildProblem(used, unknown)
	}
}

func (r *reader) buildProblem(used, unknown []table) {
	sources, failed := sourcesOf(used), slices.Clone(r.Errors)
	if !r.lostTable {
		failed = nil
	}
	r.reportUnknown(unknown, sources)
	if sets := completeSets(used); len(sets) > 1 {
		r.Errors = append(r.Errors, &format.Error{
			Message: fmt.Sprintf("%s and %s each hold a whole set of tables", sets[0], sets[1]), Remedy: "give one of them at a time",
		})
		return
	}
	name, origin, current := problemName(used), Tables, r.options.Current
	var kept []tabular.Source
	if current != nil && used != nil && tabular.Updates(sources, current) {
		if err := tabular.Holds(current); err != nil {
			r.Notes = append(r.Notes, &format.Error{
				Message: fmt.Sprintf("%s is not updated, since %v", current.Name, err), Remedy: "it stays as it is, and these tables start a problem of their own",
			})
		} else {
			name, origin, kept = current.Name, Update, tabular.Remaining(sources, current)
		}
	}
	sources = append(sources, kept...)
	sources = append(sources, r.unreadSources(failed, unknown, sources)...)
	p, errs, notes := tabular.Build(name, sources)
	r.Missing, r.Errors, r.Notes = tabular.Missing(sources), append(r.Errors, errs...), append(r.Notes, notes...)
	if p == nil || r.lostTable {
		return
	}
	found := Found{Name: name, Origin: origin, Problem: p}
	if origin == Update {
		r.update(&found, sourcesOf(used), kept)
	}
	r.Found = append(r.Found, found)
}

// reportUnknown makes a table that is not recognised an error if the problem would be wrong without it.
func (r *reader) reportUnknown(unknown []table, sources []tabular.Source) {
	for _, t := range unknown {
		if err, serious := tabular.Unrecognised(t.Layout, sources); serious {
			r.Errors, r.lostTable = append(r.Errors, err), true
		} else {
			r.Notes = append(r.Notes, err)
		}
	}
}

func sourcesOf(tables []table) []tabular.Source {
	var sources []tabular.Source
	for _, t := range tables {
		sources = append(sources, t.Source)
	}
	return sources
}

// completeSets lists the folders and workbooks that hold a problem by themselves.
func completeSets(tables []table) []string {
	bySet := map[string][]tabular.Source{}
	var complete []string
	for _, t := range tables {
		bySet[t.set()] = append(bySet[t.set()], t.Source)
		if len(tabular.Missing(bySet[t.set()])) == 0 && !slices.Contains(complete, t.set()) {
			complete = append(complete, t.set())
		}
	}
	return complete
}

// problemName is that of the workbook, archive or folder that the courses came in.
func problemName(tables []table) string {
	for _, t := range tables {
		if name := text.Stem(t.set()); t.Layout.Kind == sheet.Courses && strings.Trim(name, ".") != "" {
			return name
		}
	}
	return "Timetable"
}
