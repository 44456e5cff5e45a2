package tabular

import (
	"slices"
	"strings"
	"unicode"

	"slotwise/solver/format/sheet"
)

// headers are those that mean a column, as [headerKey] spells them and with
// spaces between. Where a table has several of them, the earliest wins.
type headers struct {
	usual string
	// vague headers count only if the file or sheet is named after the kind.
	vague string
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

var headersOf = map[sheet.Kind]map[string]headers{
	sheet.Rooms: {
		"room":     {usual: roomNames + " location hall name", vague: "id code number space"},
		"capacity": {usual: "capacity seat roomcapacity seatingcapacity maxcapacity numberofseat noofseat seatcount maxseat seating", vague: "size roomsize place cap max"},
		"features": {usual: featureNames + " amenities resource attribute"},
	},
	// "Session" and "Period" in the singular are as likely to name a term, so only their plurals count.
	sheet.Courses: {
		"course":   {usual: courseCodes + " code" + courseNames, vague: "id name"},
		"title":    {usual: "title coursetitle moduletitle coursename modulename subjectname name course module description"},
		"teachers": {usual: teacherNames},
		"features": {usual: featureNames + " requiredfeature featuresrequired featuresneeded requiredequipment equipmentneeded roomrequirement requirement need"},
		"meetings": {usual: "meeting meetingsperweek meetingsaweek meetingsweek weeklymeeting numberofmeeting sessions sessionsperweek sessionsweek " +
			"classesperweek lecturesperweek lessonsperweek timesperweek perweek frequency"},
		"length": {usual: "length lengthinperiod meetinglength sessionlength duration durationinperiod periodspermeeting periods"},
		"size":   {usual: "size classsize coursesize groupsize expectedsize expectedstudent expectedenrolment expectedenrollment seatsneeded"},
		"after":  {usual: "after comesafter mustfollow follow scheduleafter aftercourse"},
	},
	sheet.Enrolments: {
		"student": {usual: studentIDs + cohortNames, vague: "id group name person"},
		"course":  {usual: courseCodes + courseNames, vague: "code"},
		"count":   {usual: "count cohortsize groupsize headcount studentcount numberofstudent noofstudent size"},
	},
	sheet.Unavailable: {
		"who":  {usual: "who " + teacherNames + " person resource " + roomNames + " " + studentIDs + cohortNames + " " + courseCodes, vague: "name id what"},
		"day":  {usual: dayNames},
		"from": {usual: startNames + " unavailablefrom"},
		"to":   {usual: endNames + " unavailableto unavailableuntil"},
		"type": {usual: "type kind"},
	},
	sheet.Week: {
		"day":   {usual: dayNames},
		"start": {usual: startNames},
		"end":   {usual: endNames},
	},
	sheet.Timetable: {
		"course":   {usual: courseCodes},
		"day":      {usual: dayNames},
		"start":    {usual: "start starttime"},
		"room":     {usual: roomNames},
		"title":    {usual: "title"},
		"end":      {usual: "end endtime"},
		"teachers": {usual: "teacher"},
		"students": {usual: "student"},
		"part":     {usual: "part"},
		"section":  {usual: "section"},
		"weeks":    {usual: "week"},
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
func kindNamed(name string) sheet.Kind {
	name = strings.ToLower(name)
	for _, hint := range []struct {
		kind  sheet.Kind
		words string
	}{
		{sheet.Unavailable, "unavail absence closure blocked"},
		{sheet.Enrolments, "enrol registration student cohort"},
		{sheet.Rooms, "room venue"},
		{sheet.Courses, "course module subject classes"},
		{sheet.Week, "week period slot"},
	} {
		if slices.ContainsFunc(strings.Fields(hint.words), func(word string) bool { return strings.Contains(name, word) }) {
			return hint.kind
		}
	}
	return ""
}
