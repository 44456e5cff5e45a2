package tabular

import (
	"strings"
	"sync"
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
	partNames    = "part coursepart component coursecomponent"
	sectionNames = "section sectionname sectionid sectioncode sectionnumber sectionno"
	patternNames = "pattern meetingpattern timepattern patternname"
	weightNames  = "weight penalty"
)

var headersOf = map[sheet.Kind]map[string]headers{
	sheet.Rooms: {
		"room":     {usual: roomNames + " location hall name", vague: "id code number space"},
		"capacity": {usual: "capacity seat roomcapacity seatingcapacity maxcapacity numberofseat noofseat seatcount maxseat seating", vague: "size roomsize place cap max"},
		"features": {usual: featureNames + " amenities resource attribute"},
		"building": {usual: "building buildingname buildingcode bldg"},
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

		"part":       {usual: partNames},
		"section":    {usual: sectionNames},
		"limit":      {usual: "limit sectionlimit grouplimit maxpersection maxsectionsize maxgroupsize studentspersection"},
		"with":       {usual: "with withsection goeswith linkedto linkedsection parentsection"},
		"pattern":    {usual: patternNames},
		"minutes":    {usual: "minutes mins lengthinminute durationinminute minutespermeeting"},
		"weeks":      {usual: "weeks week teachingweek weekpattern"},
		"rooms":      {usual: "rooms room allowedroom possibleroom permittedroom fixedroom"},
		"day":        {usual: dayNames + " fixedday"},
		"start":      {usual: "start starttime startsat fixedstart"},
		"also":       {usual: "also alsolistedas crosslisted crosslistedas crosslisting othercode alias aliases"},
		"cohorts":    {usual: "cohorts cohort studentgroup takenby"},
		"department": {usual: "department dept"},
	},
	sheet.Enrolments: {
		"student": {usual: studentIDs + cohortNames, vague: "id group name person"},
		"course":  {usual: courseCodes + courseNames, vague: "code"},
		"count":   {usual: "count cohortsize groupsize headcount studentcount numberofstudent noofstudent size"},
		"part":    {usual: partNames},
		"section": {usual: sectionNames},
	},
	sheet.Unavailable: {
		"who":    {usual: "who " + teacherNames + " person resource " + roomNames + " " + studentIDs + cohortNames + " " + courseCodes, vague: "name id what"},
		"day":    {usual: dayNames},
		"from":   {usual: startNames + " unavailablefrom"},
		"to":     {usual: endNames + " unavailableto unavailableuntil"},
		"type":   {usual: "type kind"},
		"weight": {usual: weightNames + " rathernot"},
	},
	sheet.Week: {
		"day":   {usual: dayNames},
		"start": {usual: startNames},
		"end":   {usual: endNames},
	},
	sheet.Patterns: {
		"pattern": {usual: patternNames, vague: "name id code"},
		"days":    {usual: dayNames + " daysofweek daysoftheweek meetingday"},
		"start":   {usual: startNames},
		"end":     {usual: endNames},
		"weight":  {usual: weightNames + " cost"},
	},
	sheet.Travel: {
		"from":    {usual: "from frombuilding fromroom origin", vague: "between building1 buildinga"},
		"to":      {usual: "to tobuilding toroom destination", vague: "and building2 buildingb"},
		"minutes": {usual: "minute min traveltime travelminute walkingtime", vague: "time duration travel"},
	},
	sheet.Dates: {
		"kind": {usual: "kind type"},
		"from": {usual: "from fromdate start startdate firstday begin", vague: "date first"},
		"to":   {usual: "to todate end enddate lastday until", vague: "last"},
		"name": {usual: "name title description"},
	},
	sheet.Rules: {
		"rule":   {usual: "rule rulename constraint", vague: "kind type name"},
		"for":    {usual: "for appliesto applyto who whom", vague: "target subject"},
		"value":  {usual: "value parameter amount limit"},
		"weight": {usual: weightNames + " cost"},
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

var knownHeaders = sync.OnceValue(func() map[string]bool {
	known := map[string]bool{}
	for _, columns := range headersOf {
		for _, h := range columns {
			for header := range strings.FieldsSeq(h.usual + " " + h.vague) {
				known[header] = true
			}
		}
	}
	return known
})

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
