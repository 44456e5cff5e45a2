package schedule

import (
	"cmp"
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// record is what a row says.
type record struct {
	// number counts from 1.
	number int
	identity
	teachers []string
	// enrolled and limit may be [model.None].
	enrolled, limit int
	meetings        []meeting
	// aside says why the row is not used, and remedy, if it is at fault, what to do.
	aside, remedy string
}

// The reasons for which a sound row is set aside.
const (
	cancelled = "it is cancelled"
	exam      = "it is an exam"
	noClass   = "it is a heading, a total or a remark"
)

// rowReader reads the rows of one table.
type rowReader struct {
	*Layout
	scanner
	teachers *teacherReader
	rooms    *roomReader
	// fridayIsF is set if the days' own columns are marked with their letters, so that F is not "false".
	fridayIsF bool
	termNames typed.Index
	// scratch holds the lines of the row that is being read.
	scratch lines
	// knownHours and knownWeeks keep what has been read, as the scanner does.
	knownHours map[[3]string]hours
	knownWeeks map[string]model.WeekSet
}

func newRowReader(l *Layout) *rowReader {
	r := &rowReader{
		Layout: l, scanner: scanner{known: map[string]*phrase{}}, knownHours: map[[3]string]hours{}, knownWeeks: map[string]model.WeekSet{},
		teachers: newTeacherReader(l.distinct(teacherColumn)), rooms: newRoomReader(l.distinct(roomColumn)),
	}
	const enough = 500
	cells := l.distinct(daysColumn, patternColumn, timeColumn)
	for _, cell := range cells[:min(len(cells), enough)] {
		r.learn(cell)
	}
	r.learnNumbers(l.distinct(daysColumn))
	r.fridayIsF = !slices.Contains(l.distinct(mondayColumn, mondayColumn+2), "F")
	r.names = r.names.Given(l.distinct(daysColumn)).Given(l.table.Rows[l.headerRow-1])
	return r
}

// readRows reads each row below the header that is not empty.
func (r *rowReader) readRows() []*record {
	var records []*record
	var above *record
	for index, cells := range r.table.Rows[r.headerRow:] {
		if !slices.ContainsFunc(cells, func(cell string) bool { return typed.Clean(cell) != "" }) {
			continue
		}
		x := r.read(r.headerRow+index+1, cells, above)
		if records = append(records, x); x.aside != noClass {
			above = x
		}
	}
	return records
}

func (r *rowReader) read(number int, cells []string, above *record) *record {
	x := &record{number: number, identity: r.identify(cells), enrolled: r.count(cells, enrolledColumn), limit: r.count(cells, limitColumn)}
	if _, limit, both := strings.Cut(r.text(cells, enrolledColumn), "/"); both && x.limit == model.None {
		x.limit = countIn(strings.TrimSpace(limit))
	}
	x.teachers = r.teachersOf(cells)
	r.readMeetings(x, r.linesOf(cells))
	timed := slices.ContainsFunc(x.meetings, meeting.timed)
	x.term, x.part = r.spelt(x.term), r.spelt(x.part)
	if x.course == "" && timed && (above == nil || x.title != above.title) && x.name+x.key != "" {
		x.course = x.title
	}
	// A row with no course goes on from the row above.
	if x.course == "" && above != nil && (timed || x.aside != "" || x.name+x.key != "" || x.teachers != nil) {
		x.continueFrom(above, r.text(cells, teacherColumn) == "")
	}
	switch {
	case x.course == "" && timed:
		x.aside, x.remedy = "it names no course", "fill that in"
	case x.course == "", !timed && r.isHeading(cells, x):
		x.aside, x.remedy = noClass, ""
	case r.isCancelled(cells):
		x.aside, x.remedy = cancelled, ""
	case isAmong(r.text(cells, meetingKindColumn), examKinds), isAmong(x.kind, examKinds):
		x.aside, x.remedy = exam, ""
	}
	return x
}

// spelt returns the first spelling of a term or a part of one.
func (r *rowReader) spelt(name string) string {
	number, _ := r.termNames.Add(strings.TrimSuffix(name, "."))
	return r.termNames.Names[number]
}

func (x *record) continueFrom(above *record, noTeacher bool) {
	own := x.identity
	x.identity = above.identity
	x.kind, x.part = cmp.Or(own.kind, x.kind), cmp.Or(own.part, x.part)
	if own.name != "" && own.name != above.name || own.key != "" && own.key != above.key {
		x.name, x.key, x.crossList = own.name, own.key, own.crossList
		return
	}
	x.continued = true
	if noTeacher && x.teachers == nil {
		x.teachers = above.teachers
	}
	if above.aside == cancelled {
		x.aside, x.remedy = cancelled, ""
	}
}

// isHeading reports a row that repeats the header, sums up others, or has only one cell.
func (r *rowReader) isHeading(cells []string, x *record) bool {
	header, filled, same := r.table.Rows[r.headerRow-1], 0, 0
	for i, cell := range cells {
		if strings.TrimSpace(cell) == "" {
			continue
		}
		if filled++; i < len(header) && cell == header[i] {
			same++
		}
	}
	first, _, _ := strings.Cut(x.course, " ")
	// A course's code alone is a course with no time.
	isCode := hasDigit(x.course) && strings.Count(x.course, " ") < 2 && r.text(cells, courseColumn) != ""
	return filled == 1 && !isCode && x.teachers == nil || 2*same > filled || isAmong(first, totalWords) && x.teachers == nil
}

func (r *rowReader) isCancelled(cells []string) bool {
	return isCancelledStatus(r.text(cells, statusColumn)) || isCancelledStatus(r.text(cells, otherStatusColumn)) ||
		marks(r.text(cells, cancelledColumn), false) ||
		slices.ContainsFunc([]column{titleColumn, daysColumn, timeColumn, startColumn, patternColumn, roomColumn, teacherColumn}, func(c column) bool {
			return saysCancelled(r.text(cells, c))
		})
}

func (r *rowReader) count(cells []string, c column) int { return countIn(r.text(cells, c)) }

func countIn(cell string) int {
	if count, ok := parseCount(cell); ok && count <= model.MaxPeople {
		return count
	}
	return model.None
}

func (r *rowReader) teachersOf(cells []string) []string {
	if r.has(teacherColumn) {
		names := r.teachers.read(r.text(cells, teacherColumn))
		for _, at := range r.further[teacherColumn] {
			names = append(slices.Clip(names), r.teachers.read(r.cell(cells, at))...)
		}
		return names
	}
	surname, forename := r.line(cells, surnameColumn), r.line(cells, forenameColumn)
	switch {
	case isNothing(surname):
		return nil
	case forename == "":
		return []string{surname}
	}
	return []string{surname + ", " + forename}
}
