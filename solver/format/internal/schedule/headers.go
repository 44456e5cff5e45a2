package schedule

// column is what a column means. Its names are stored with saved work, in [model.Schedule.Columns].
type column int

const (
	keyColumn column = iota
	subjectColumn
	numberColumn
	courseColumn
	sectionColumn
	activityColumn
	titleColumn
	kindColumn
	meetingKindColumn
	departmentColumn
	crossListColumn
	termColumn
	partOfTermColumn
	statusColumn
	otherStatusColumn
	cancelledColumn
	studentColumn

	startColumn
	endColumn
	durationColumn
	patternColumn
	daysColumn
	timeColumn
	weeksColumn
	fromColumn
	toColumn
	datesColumn

	roomColumn
	buildingColumn
	otherRoomColumn
	otherBuildingColumn
	roomSeatsColumn
	teacherColumn
	surnameColumn
	forenameColumn
	enrolledColumn
	limitColumn

	// mondayColumn is the first of the seven columns that mark a day each.
	mondayColumn
	columnCount = mondayColumn + 7
)

// meaning lists the headers of a column, as [headerKey] spells them and with spaces
// between. Columns are matched in order, and of several headers the earliest wins.
type meaning struct {
	name, usual string
	// vague headers count only above cells that fit.
	vague string
	fits  func(cell string) bool
}

const (
	roomHeaders = "room roomcode roomnumber roomno roomnbr roomnum rm facilid facilityid buildingroom bldgroom bldgrm buildingandroom " +
		"roomname classroom venue location locationname facility where place hall roomid roomdescr roomdescription"
	buildingHeaders = "building bldg buildingcode bldgcode buildingname bldgname buildingdesc buildingdescription bldgdesc bld"
	statusHeaders   = "classstat classstatus sectionstatus status statuscode sstscode stat"
)

// meanings holds what Banner, PeopleSoft, Workday, CELCAT and Scientia print, and what people type.
var meanings = [columnCount]meaning{
	keyColumn:     {name: "key", usual: "crn coursereferencenumber classnbr classnumber classno classnum callnumber callno callnbr sln synonym uniquenumber"},
	subjectColumn: {name: "subject", usual: "subjectcode subjcode subj subject subjectarea sub prefix courseprefix coursesubject"},
	numberColumn: {
		name: "number", usual: "catalognbr catalognumber catalogno cataloguenumber catalog catnbr catno crsenumb crse crsenum crseno coursenumber coursenum courseno coursenbr",
		vague: "number num nbr", fits: hasDigit,
	},
	courseColumn: {name: "course", usual: "coursecode modulecode unitcode subjectcourse course module courselisting moduleid modulehostkey courseid classcode code " +
		"modulename coursename"},
	sectionColumn: {name: "section", usual: "section classsection sectionnumber sectionno sectionnum sectioncode sec sect sctn seqnumb sequencenumber " +
		"coursesection coursesectiondefinition sectionname sectionid group groupname"},
	activityColumn: {name: "activity", vague: "activityname activity eventname name class event", fits: hasDigit},
	titleColumn: {name: "title", usual: "title coursetitle crsetitle longtitle moduletitle coursename modulename moduledescription descr description " +
		"classname name activityname eventname event class"},
	kindColumn: {name: "kind", usual: "component ssrcomponent comp instructionalformat scheduletype schedtype schdcode schddesc schd scheduletypedescription " +
		"activitytype activitytypename eventcategory eventtype coursetype classtype sectiontype type category format part activity",
		// Cmp is PeopleSoft's component, as LEC, but Banner's campus, as M.
		vague: "cmp", fits: func(cell string) bool { return len(cell) >= len("LEC") }},
	meetingKindColumn: {name: "meeting kind", usual: "meetingtype mtgtype mtypcode meetingtypedescription"},
	departmentColumn:  {name: "department", usual: "department dept departmentcode departmentname acadorg academicunit"},
	crossListColumn:   {name: "cross-list", usual: "xlstgroup crosslist crosslistgroup crosslistid crosslistcode xlist xlistid combinedsectionid combsectsid sctncombinedid"},
	termColumn:        {name: "term", usual: "term termcode strm academicperiod semester"},
	partOfTermColumn:  {name: "part of term", usual: "partofterm partoftermcode ptrm ptrmcode pot session sessioncode subterm termpart"},
	statusColumn:      {name: "status", usual: statusHeaders},
	otherStatusColumn: {name: "other status", usual: statusHeaders},
	cancelledColumn:   {name: "cancelled", usual: "cancelled canceled iscancelled"},
	studentColumn:     {name: "student", usual: "studentid studentnumber studentno studentname student"},

	startColumn: {
		name: "start", usual: "starttime begintime timestart timebegin starthour mtgstart meetingstart timefrom fromtime startdatetime startsat",
		vague: "start begin from", fits: isClock,
	},
	endColumn: {
		name: "end", usual: "endtime timeend endhour mtgend meetingend finishtime stoptime timeto totime enddatetime endsat",
		vague: "end finish stop to until", fits: isClock,
	},
	durationColumn: {name: "duration", usual: "duration", vague: "length minutes", fits: isDuration},
	patternColumn: {
		name: "pattern", usual: "meetingpattern daystimes daytime daysandtimes dayandtime daystime",
		vague: "schedule meetings meets when meetinginformation meetinginfo pattern", fits: hasHours,
	},
	daysColumn: {
		name: "days", usual: "day weekday dayofweek daysofweek daysoftheweek dayoftheweek",
		vague: "pat pattern standardmeetingpattern stndmtgpat", fits: hasDays,
	},
	timeColumn:  {name: "time", usual: "time timeslot", vague: "hours slot period", fits: hasHours},
	weeksColumn: {name: "weeks", usual: "teachingweekpattern teachingweek weekpattern week weeknumber weekrange wks"},
	fromColumn:  {name: "from", usual: "startdate begindate datestart startdt fromdate datefrom firstdate ptrmstartdate", vague: "start begin from", fits: hasDate},
	toColumn:    {name: "to", usual: "enddate dateend enddt todate dateto lastdate ptrmenddate", vague: "end to until", fits: hasDate},
	datesColumn: {name: "dates", usual: "meetingdates daterange startenddate", vague: "dates date", fits: hasDate},

	roomColumn:          {name: "room", usual: roomHeaders},
	buildingColumn:      {name: "building", usual: buildingHeaders},
	otherRoomColumn:     {name: "other room", usual: roomHeaders},
	otherBuildingColumn: {name: "other building", usual: buildingHeaders},
	roomSeatsColumn:     {name: "room seats", usual: "roomcapacity roomcap rmcap roomseats roomsize facilitycapacity locationcapacity"},
	teacherColumn: {
		name: "teacher", usual: "instructor instructorname teacher teachername lecturer lecturername staff staffname staffmember teachingstaff professor tutor " +
			"facultyname taughtby instr piname",
		vague: "name", fits: func(cell string) bool { return !hasDigit(cell) },
	},
	surnameColumn:  {name: "surname", usual: "instructorlastname instructorlast facultylastname lastname surname last"},
	forenameColumn: {name: "forename", usual: "instructorfirstname instructorfirst facultyfirstname firstname forename first initials"},
	enrolledColumn: {
		name: "enrolled", usual: "enrolled enrolledcapacity enrollment enrolment enrl totenrl enrltot enrollmenttotal totalenrollment enrollmentcount actualenrollment " +
			"currentenrollment enrolledstudents numberofenrolledstudents registered realsize",
		vague: "act actual enr enroll students headcount size", fits: isCount,
	},
	limitColumn: {
		name: "limit", usual: "enrlcap capenrl enrollmentcapacity enrollmentcap enrollmentlimit maxenrl maxenrollment maximumenrollment maxenrolment plannedsize",
		vague: "capacity cap seats limit max maximum maxsize", fits: isCount,
	},

	mondayColumn:     {name: "monday", vague: "monday mon mo m", fits: isMark},
	mondayColumn + 1: {name: "tuesday", vague: "tuesday tue tues tueday tu t", fits: isMark},
	mondayColumn + 2: {name: "wednesday", vague: "wednesday wed weds wedday we w", fits: isMark},
	mondayColumn + 3: {name: "thursday", vague: "thursday thu thur thurs thuday th r h t", fits: isMark},
	mondayColumn + 4: {name: "friday", vague: "friday fri fr f", fits: isMark},
	mondayColumn + 5: {name: "saturday", vague: "saturday sat satday sa s", fits: isMark},
	mondayColumn + 6: {name: "sunday", vague: "sunday sun su u s", fits: isMark},
}

// A header that no column has is tried again without these words at its start or end.
var (
	headerPrefixes = []string{"ssbsect", "ssrmeet", "ssrxlst", "scbcrse", "scheduled", "allocated", "assigned", "primary", "meeting", "mtg", "meet", "course", "class", "section", "activity", "event"}
	headerSuffixes = []string{"ind", "indicator", "flag", "name", "names", "1"}
)

// otherOccasions are the words of a header that is not about the class's own meetings.
var otherOccasions = []string{"exam", "midterm", "office", "wait", "census", "prefer", "request"}
