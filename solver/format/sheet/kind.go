package sheet

import (
	"slices"
	"strings"
	"unicode"
)

// Kind says what a table holds. It is empty for a table that is not recognised.
type Kind string

// The kinds of table.
const (
	Rooms       Kind = "rooms"
	Courses     Kind = "courses"
	Enrolments  Kind = "enrolments"
	Unavailable Kind = "unavailable"
	Week        Kind = "week"
	// Timetable is the exported list of meetings.
	Timetable Kind = "timetable"
	// Ignored, in a [Mapping], leaves a table out.
	Ignored Kind = "ignored"
)

// Kinds lists the tables that make up a problem.
func Kinds() []Kind { return []Kind{Rooms, Courses, Enrolments, Unavailable, Week} }

// Required reports whether every problem needs a table of this kind.
func (k Kind) Required() bool { return k == Rooms || k == Courses || k == Enrolments }

// Column is a column that a kind of table may have.
type Column struct {
	Name     string
	Required bool
}

// Columns lists the columns of a kind of table.
func (k Kind) Columns() []Column {
	var columns []Column
	for _, c := range schema[k] {
		columns = append(columns, c.Column)
	}
	return columns
}

// column adds the headers that mean a column, as [headerKey] spells them. Where
// a table has several of them, the earliest wins.
type column struct {
	Column
	headers []string
	// vague headers count only if the file or sheet is named after the kind.
	vague []string
}

func required(name, headers, vague string) column {
	return column{Column{name, true}, strings.Fields(headers), strings.Fields(vague)}
}

func optional(name, headers string) column {
	return column{Column: Column{Name: name}, headers: strings.Fields(headers)}
}

const (
	courseCodes = "coursecode courseid modulecode moduleid course module coursenumber courseno modulenumber moduleno " +
		"subjectcode subjectid unitcode classcode classid eventid"
	courseNames = " coursename modulename subject class unit event"
	roomNames   = "room roomid roomcode roomname roomnumber roomno classroom venue"
	studentIDs  = "studentid studentnumber studentno studentnr studentcode student matriculationnumber matricno rollnumber rollno " +
		"learnerid learner studentname"
	cohortNames  = " cohort cohortid cohortname studentgroup"
	teacherNames = "teacher instructor lecturer teacherid instructorid lecturerid teachername instructorname lecturername " +
		"taughtby tutor professor staff staffid staffname staffmember teachingstaff"
	featureNames = "feature roomfeature equipment facilities facility"
	dayNames     = "day weekday dayofweek dayoftheweek dayname"
	startNames   = "start starttime from fromtime timefrom begin begintime startsat periodstart"
	endNames     = "end endtime to totime timeto until till finish finishtime endsat periodend"
)

var schema = map[Kind][]column{
	Rooms: {
		required("room", roomNames+" location hall name", "id code number space"),
		required("capacity", "capacity seat roomcapacity seatingcapacity maxcapacity numberofseat noofseat seatcount maxseat seating", "size roomsize place cap max"),
		optional("features", featureNames+" amenities resource attribute"),
	},
	// "Session" and "Period" in the singular are as likely to name a term, so only their plurals count.
	Courses: {
		required("course", courseCodes+" code"+courseNames, "id name"),
		optional("title", "title coursetitle moduletitle coursename modulename subjectname name course module description"),
		optional("teachers", teacherNames),
		optional("features", featureNames+" requiredfeature featuresrequired featuresneeded requiredequipment equipmentneeded roomrequirement requirement need"),
		optional("meetings", "meeting meetingsperweek meetingsaweek meetingsweek weeklymeeting numberofmeeting sessions sessionsperweek sessionsweek "+
			"classesperweek lecturesperweek lessonsperweek timesperweek perweek frequency"),
		optional("length", "length lengthinperiod meetinglength sessionlength duration durationinperiod periodspermeeting periods"),
		optional("size", "size classsize coursesize groupsize expectedsize expectedstudent expectedenrolment expectedenrollment seatsneeded"),
		optional("after", "after comesafter mustfollow follow scheduleafter aftercourse"),
	},
	Enrolments: {
		required("student", studentIDs+cohortNames, "id group name person"),
		required("course", courseCodes+courseNames, "code"),
		optional("count", "count cohortsize groupsize headcount studentcount numberofstudent noofstudent size"),
	},
	Unavailable: {
		required("who", "who "+teacherNames+" person resource "+roomNames+" "+studentIDs+cohortNames+" "+courseCodes, "name id what"),
		required("day", dayNames, ""),
		optional("from", startNames+" unavailablefrom"),
		optional("to", endNames+" unavailableto unavailableuntil"),
		optional("type", "type kind"),
	},
	Week: {
		required("day", dayNames, ""),
		required("start", startNames, ""),
		required("end", endNames, ""),
	},
	Timetable: {
		required("course", courseCodes, ""),
		required("day", dayNames, ""),
		required("start", "start starttime", ""),
		required("room", roomNames, ""),
		optional("title", "title"),
		optional("end", "end endtime"),
		optional("teachers", "teacher"),
		optional("students", "student"),
	},
}

// headerKey reduces a header to its letters and digits, in lower case and without
// a remark in brackets: "Lecturer(s)" gives "lecturer".
func headerKey(header string) string {
	const longest = 80
	if len(header) > longest {
		return ""
	}
	if at := strings.IndexAny(header, "(["); at > 0 {
		header = header[:at]
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, header)
}

// indexOfHeader finds a header among keys, in the singular or the plural.
func indexOfHeader(keys []string, header string, skip func(int) bool) int {
	for i, key := range keys {
		if (key == header || strings.TrimSuffix(key, "s") == header) && !skip(i) {
			return i
		}
	}
	return -1
}

// kindNamed returns the kind that the name of a file or sheet suggests, if any.
func kindNamed(name string) Kind {
	name = strings.ToLower(name)
	for _, hint := range []struct {
		kind  Kind
		words string
	}{
		{Unavailable, "unavail absence closure blocked"},
		{Enrolments, "enrol registration student cohort"},
		{Rooms, "room venue"},
		{Courses, "course module subject classes"},
		{Week, "week period slot"},
	} {
		if slices.ContainsFunc(strings.Fields(hint.words), func(word string) bool { return strings.Contains(name, word) }) {
			return hint.kind
		}
	}
	return ""
}
