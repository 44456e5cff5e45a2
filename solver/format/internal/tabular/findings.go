package tabular

import (
	"fmt"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

// mostListed bounds the errors, and the notes, that are listed one by one.
const mostListed = 1000

// findings is a list that only counts what comes after it is full.
type findings struct {
	listed format.Errors
	more   int
	// first finds a listed one by all but its row, and again holds the other rows that have the same to say.
	first map[format.Error]*format.Error
	again map[*format.Error][]int
}

func (f *findings) add(e *format.Error) {
	if len(f.listed) < mostListed {
		f.listed = append(f.listed, e)
	} else {
		f.more++
	}
}

// fold adds a finding, or else its row to one that says the same: a name that is misspelt on many rows is one fault.
func (f *findings) fold(e *format.Error) {
	if f.first == nil {
		f.first, f.again = map[format.Error]*format.Error{}, map[*format.Error][]int{}
	}
	key := *e
	key.Row = 0
	if first := f.first[key]; first == nil {
		if f.add(e); f.more == 0 {
			f.first[key] = e
		}
	} else if rows := f.again[first]; e.Row != first.Row && (rows == nil || rows[len(rows)-1] != e.Row) {
		f.again[first] = append(rows, e.Row)
	}
}

func (f *findings) list() (list format.Errors) {
	for _, e := range f.listed {
		if rows := f.again[e]; rows != nil {
			e = new(*e)
			e.Message += " (also on " + rowList(rows) + ")"
		}
		list = append(list, e)
	}
	if f.more == 0 {
		return list
	}
	return append(list, &format.Error{Message: fmt.Sprintf("and %d more", f.more), Remedy: "deal with those above to see them"})
}

type report struct {
	errors, notes findings
	// overLimit ends all reading.
	overLimit bool
	// noted holds the topics of [row.noteOnce].
	noted map[topic]bool
	// omitted holds the rooms and courses that were left out, which other tables may still name.
	omitted text.Index
}

type topic struct {
	source *Source
	name   string
}

// leaveOut remembers the name on a row that does not count.
func (rep *report) leaveOut(r row) {
	switch r.source.Layout.Kind {
	case sheet.Rooms:
		numbers(&rep.omitted, []string{r.text("room"), join(r.optional("building"), r.text("room"))})
	case sheet.Courses:
		name, part := r.fullName("course"), r.optional("part")
		numbers(&rep.omitted, append(r.list("also"), name, r.text("subject")+r.text("course"), join(name, part), join(name, part, r.optional("section"))))
		numbers(&rep.omitted, r.listed("teachers"))
	}
}

func (rep *report) isOmitted(name string) bool {
	_, found := rep.omitted.Find(name)
	return found
}

func (r row) finding(remedy, message string, args []any) *format.Error {
	e := &format.Error{
		File: r.source.Table.File, Sheet: r.source.Table.Sheet, Row: r.number,
		Message: oneLine(fmt.Sprintf(message, args...)), Remedy: oneLine(remedy) + r.wayOut,
	}
	if r.source.Lenient {
		e.Row, e.Remedy = 0, "that entry is left out"
	}
	return e
}

func oneLine(s string) string { return strings.ReplaceAll(text.Shorten(s, 500), "\n", " ") }

func (r row) fail(remedy, message string, args ...any) {
	list := &r.errors
	if r.source.Lenient {
		list = &r.notes
	}
	if !r.shifted {
		list.fold(r.finding(remedy, message, args))
	}
}

// strictly returns the row so that its errors stay errors even if its source is
// lenient. That suits those that leaving something out would not mend.
func (r row) strictly() row {
	if source := *r.source; source.Lenient {
		source.Lenient = false
		r.source, r.number = &source, 0
	}
	return r
}

func (r row) note(remedy, message string, args ...any) {
	if !r.source.Lenient {
		r.notes.fold(r.finding(remedy, message, args))
	}
}

// noteOnce is for what holds of a whole table, and is said of the first row that shows it.
func (r row) noteOnce(name, remedy, message string, args ...any) {
	if r.noted == nil {
		r.noted = map[topic]bool{}
	}
	if key := (topic{r.source, name}); !r.noted[key] {
		r.noted[key] = true
		r.note(remedy, message, args...)
	}
}

// limit ends the reading if there are more than the most that a problem may have.
func (r row) limit(what string, count, most int) {
	if count > most && !r.overLimit {
		r.overLimit = true
		r.errors.listed = append(r.errors.listed, r.finding("split the problem", "there are more than the limit of %d %s", []any{most, what}))
	}
}

// where names this row in a message about another one.
func (r row) where(from row) string {
	if r.source == from.source {
		return fmt.Sprint("row ", r.number)
	}
	return r.finding("", "", nil).Place()
}
