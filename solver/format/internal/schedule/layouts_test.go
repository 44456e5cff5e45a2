package schedule_test

type layout struct{ name, file, want string }

// layouts are schedules as each system prints them, with the classes in them as [describe] writes them.
var layouts = []layout{
	{"Banner's tables", `SSBSECT_TERM_CODE,SSBSECT_CRN,SSBSECT_SUBJ_CODE,SSBSECT_CRSE_NUMB,SSBSECT_SEQ_NUMB,SSRMEET_ACTIVITY_DATE,SSRMEET_BEGIN_TIME,SSRMEET_END_TIME,SSRMEET_BLDG_CODE,SSRMEET_ROOM_CODE,SSRMEET_START_DATE,SSRMEET_END_DATE,SSRMEET_SUN_DAY,SSRMEET_MON_DAY,SSRMEET_TUE_DAY,SSRMEET_WED_DAY,SSRMEET_THU_DAY,SSRMEET_FRI_DAY,SSRMEET_SAT_DAY,SSRMEET_MTYP_CODE,SSBSECT_MAX_ENRL,SSBSECT_ENRL
202720,20001,BIO,101,001,03-MAR-26,0800,0850,SCI,101,11-JAN-27,30-APR-27,,M,,W,,F,,CLAS,40,38
202720,20001,BIO,101,001,03-MAR-26,0800,1000,SCI,101,05-MAY-27,05-MAY-27,,,,W,,,,FINL,40,38
202720,20002,BIO,210,001,03-MAR-26,1330,1445,ART,101,11-JAN-27,03-MAR-27,,,T,,R,,,CLAS,20,0
202720,20003,BIO,211,001,03-MAR-26,1330,1445,ART,101,04-MAR-27,30-APR-27,,,T,,R,,,CLAS,20,12
202720,20004,BIO,300,001,03-MAR-26,600,715,ART,2,11-JAN-27,30-APR-27,U,,,,,,S,CLAS,9,7
202720,20005,BIO,499,001,03-MAR-26,,,ONLINE,CRSE,11-JAN-27,30-APR-27,,,,,,,,CLAS,5,1
`, `BIO 101 001|Mon Wed Fri 08:00-08:50|1-16|SCI 101||38
BIO 210 001|Tue Thu 13:30-14:45|1-7|ART 101||20
BIO 211 001|Tue Thu 13:30-14:45|9-16|ART 101||12
BIO 300 001|Sat Sun 06:00-07:15|1-16|ART 2||7`},

	{"Days counted from 0", `day_of_week,start_time,end_time,module,room,staff
0,09:00,11:00,BIO101,LT1,Teacher 1
4,09:00,11:00,BIO102,LT1,Teacher 1
0,12:00,13:00,BIO103,LT1,Teacher 1
0,14:00,15:00,BIO104,LT1,Teacher 1
0,16:00,17:00,BIO105,LT1,Teacher 1
`, `BIO101|Mon 09:00-11:00|1|LT1|Teacher 1|0
BIO102|Fri 09:00-11:00|1|LT1|Teacher 1|0
BIO103|Mon 12:00-13:00|1|LT1|Teacher 1|0
BIO104|Mon 14:00-15:00|1|LT1|Teacher 1|0
BIO105|Mon 16:00-17:00|1|LT1|Teacher 1|0`},

	{"Days counted from 1", `day_of_week,start_time,end_time,module,room,staff
1,09:00,11:00,BIO101,LT1,Teacher 1
4,09:00,11:00,BIO102,LT1,Teacher 1
`, `BIO101|Mon 09:00-11:00|1|LT1|Teacher 1|0
BIO102|Thu 09:00-11:00|1|LT1|Teacher 1|0`},

	{"Banner's class search", `Sections Found
Spring 2027

Select,CRN,Subj,Crse,Sec,Cmp,Cred,Title,Days,Time,Cap,Act,Rem,WL Cap,Instructor,Date (MM/DD),Location
SR,30001,CHM,110,01,M,4.000,Chemistry I,MWF,09:00 am-09:50 am,48,50,-2,5,Ada Ash (P),01/11-04/30,SCI 120
,,,,,,,,R,01:00 pm-03:50 pm,,,,,"Ada Ash (P), Bo Birch",01/11-04/30,SCI 014
C,30002,CHM,110,02,M,4.000,Chemistry I,MWF,10:00 am-10:50 am,48,30,18,5,TBA,01/11-04/30,TBA
SR,30003,CHM,490,01,M,1.000,Research,,TBA,5,1,4,0,Bo Birch (P),01/11-04/30,TBA
SR,30004,CHM,200,01,M,3.000,Analysis,T,08:00 am-10:50 am,20,9,11,0,Bo Birch (P),01/11-04/30,SCI 014
`, `CHM 110 01|Mon Wed Fri 09:00-09:50|1-17|SCI 120|Ada Ash|50
CHM 110 01 (2)|Thu 13:00-15:50|1-17|SCI 014|Ada Ash; Bo Birch|50
CHM 110 02|Mon Wed Fri 10:00-10:50|1-17|||30
CHM 200 01|Tue 08:00-10:50|1-17|SCI 014|Bo Birch|9`},

	{"a PeopleSoft query", "Term;Session;Class Nbr;Course ID;Subject;Catalog;Section;Descr;Component;Class Stat;Facil ID;Room Cap;Mtg Start;Mtg End;Pat;Mon;Tues;Wed;Thurs;Fri;Sat;Sun;Last;First Name;Cap Enrl;Tot Enrl\r\n" +
		"2271;1;4001;000360;ASTR; 101;1;Stars;LEC;A;LH345;90;11:00:00 AM;11:50:00 AM;MWF;Y;N;Y;N;Y;N;N;Ash;Ada;80;72\r\n" +
		"2271;1;4001;000360;ASTR; 101;1;Stars;LEC;A;LH345;90;11:00:00 AM;11:50:00 AM;MWF;Y;N;Y;N;Y;N;N;Birch;Bo;80;72\r\n" +
		"2271;1;4002;000360;ASTR; 101;2;Stars;LAB;A;PS12;24;2:00:00 PM;4:40:00 PM;TH;N;N;N;Y;N;N;N;Staff;;24;20\r\n" +
		"2271;1;4003;000360;ASTR; 101;3;Stars;LAB;X;PS12;24;2:00:00 PM;4:40:00 PM;TH;N;N;N;Y;N;N;N;;;24;0\r\n" +
		"2271;1;4004;000360;ASTR; 101;4;Stars;LAB;A;PS14;30;9:00:00 AM;11:40:00 AM;T;N;Y;N;N;N;N;N;Cole;Cy;24;22\r\n" +
		"2271;1;4005;000999;ASTR; 500;1;Thesis;SUP;A;ARR;;12:00:00 AM;12:00:00 AM;TBA;N;N;N;N;N;N;N;Ash;Ada;5;1\r\n",
		`ASTR 101 LEC 1|Mon Wed Fri 11:00-11:50|1|LH345|Ash, Ada; Birch, Bo|72
ASTR 101 LAB 2|Thu 14:00-16:40|1|PS12||20
ASTR 101 LAB 4|Tue 09:00-11:40|1|PS14|Cole, Cy|22`},

	{"PeopleSoft's class search", `Course,Class,Section,Days & Times,Room,Instructor,Meeting Dates,Status
COSC 1336 - Programming,20846,"01-LEC
Regular","MoWeFr 4:00PM - 4:50PM
Tu 9:00AM - 10:50AM","SEC 104
PGH 563",Ada Ash,01/13/2027 - 05/06/2027,Closed
COSC 2430 - Data Structures,20850,02-LEC,Th 1:00PM - 2:50PM,SEC 104,"Bo Birch,
Cy Cole",01/13/2027 - 05/06/2027,Open
COSC 3320 - Algorithms,20851,01-LEC,MoWeFr 8:00AM - 8:50AM,To be Announced,Staff,01/13/2027 - 05/06/2027,Open
COSC 4000 - Reading,20852,01-IND,TBA,TBA,Staff,01/13/2027 - 05/06/2027,Open
`, `COSC 1336 01-LEC|Mon Wed Fri 16:00-16:50|1-17|SEC 104|Ada Ash|0
COSC 1336 01-LEC (2)|Tue 09:00-10:50|1-17|PGH 563|Ada Ash|0
COSC 2430 02-LEC|Thu 13:00-14:50|1-17|SEC 104|Bo Birch; Cy Cole|0
COSC 3320 01-LEC|Mon Wed Fri 08:00-08:50|1-17|||0`},

	{"Workday with locations", `Academic Period,Course Section Definition,Instructional Format,Meeting Patterns,Locations,Instructors,Delivery Mode,Enrolled/Capacity
2027 Fall A Term,EN 2219-A01 - Creative Writing,Lecture,M-R | 1:00 PM - 2:50 PM,Stone Hall 205,Ada Ash,In-Person,18/20
2027 Fall B Term,EN 2220-B01 - Short Fiction,Lecture,M-R | 1:00 PM - 2:50 PM,Stone Hall 205,Ada Ash,In-Person,11/20
2027 Fall A Term,CS 4516-A01 - Networks,Lecture,T-F | 3:00 PM - 4:50 PM; W | 9:00 AM - 9:50 AM,Salt Labs 305,Bo Birch; Cy Cole,In-Person,40/45
2027 Fall A Term,CS 4999-A01 - Project Work,Workshop,,,Bo Birch,Online,1/5
`, `EN 2219 A01|Mon Thu 13:00-14:50|1-6|Stone Hall 205|Ada Ash|18
EN 2220 B01|Mon Thu 13:00-14:50|7-12|Stone Hall 205|Ada Ash|11
CS 4516 A01|Tue Fri 15:00-16:50|1-6|Salt Labs 305|Bo Birch; Cy Cole|40
CS 4516 A01 (2)|Wed 09:00-09:50|1-6|Salt Labs 305|Bo Birch; Cy Cole|40`},

	{"Workday with everything in the pattern", `Course Listing,Credits,Section,Instructional Format,Meeting Patterns,Instructor,Start Date,End Date
CPSC_V 110 - Computation,4,CPSC_V 110-101 - Computation,Lecture,"2027-01-05 - 2027-02-11 | Tue Thu | 12:30 p.m. - 2:00 p.m. | DMP-Floor 1-Room 110

2027-02-23 - 2027-03-11 | Tue Thu | 12:30 p.m. - 2:00 p.m. | DMP-Floor 1-Room 110",Ada Ash,1/5/27,3/11/27
CHEM_V 121 - Bonding,4,CHEM_V 121-L07 - Bonding,Laboratory,2027-01-08 - 2027-03-12 | Fri (Alternate weeks) | 4:00 p.m. - 6:00 p.m. | ESB-Floor 1-Room 1013,,1/8/27,3/12/27
MATH_V 100 - Calculus,3,MATH_V 100-1A1 - Calculus,Lecture,2027-01-04 - 2027-03-10 | Mon Wed | 8:00 a.m. - 9:30 a.m. | ESB-Floor 1-Room 1013,Bo Birch,1/4/27,3/10/27
`, `CPSC_V 110 101|Tue Thu 12:30-14:00|1-6,8-10|DMP-Floor 1-Room 110|Ada Ash|0
CHEM_V 121 L07|Fri 16:00-18:00|1,3,5,7,9|ESB-Floor 1-Room 1013||0
MATH_V 100 1A1|Mon Wed 08:00-09:30|1-10|ESB-Floor 1-Room 1013|Bo Birch|0`},

	{"Scientia's activities", "Name\tModule Name\tActivity Type Name\tScheduled Days\tScheduled Start Time\tDuration\tTeaching Week Pattern\tNumber Of Teaching Weeks\tAllocated Location Name\tAllocated Staff Name\tPlanned Size\n" +
		"LAW101/LEC/01\tLAW101\tLecture\tMonday\t9:00\t02:00\t1-5, 7-11\t10\tOld College G.03\tAsh, Ada\t120\n" +
		"LAW101/TUT/01\tLAW101\tTutorial\tThursday\t14:00\t01:00\t2,4,8\t3\tTower 1.01, Tower 1.02\tBirch, Bo, Cole, Cy\t30\n" +
		"LAW101/TUT/02\tLAW101\tTutorial\tFriday\t10:00\t01:00\t3\t1\tTower 1.01\tBirch, Bo\t12\n" +
		"LAW202/LEC/01\tLAW202\tLecture\tWednesday\t16:00\t02:00\t1-11\t11\tOld College G.03\t\t80\n",
		`LAW101 Lecture LEC/01|Mon 09:00-11:00|1-5,7-11|Old College G.03|Ash, Ada|120
LAW101 Tutorial TUT/01|Thu 14:00-15:00|2,4,8|Tower 1.01|Birch, Bo; Cole, Cy|15
LAW101 Tutorial TUT/01 (2)|Thu 14:00-15:00|2,4,8|Tower 1.02||15
LAW101 Tutorial TUT/02|Fri 10:00-11:00|3|Tower 1.01|Birch, Bo|12
LAW202 LEC/01|Wed 16:00-18:00|1-11|Old College G.03||80`},

	{"a row for each dated event", `Name,Description,Activity Dates (Individual),Scheduled Days,Scheduled Start Time,Scheduled End Time,Duration,Allocated Location Name,Allocated Staff Name
DB/L1,Databases,4/1/2027,Monday,08:30:00,11:30:00,3:00,A.2.08,Ada Ash
DB/L1,Databases,11/1/2027,Monday,08:30:00,11:30:00,3:00,A.2.08,Ada Ash
DB/L1,Databases,1/2/2027,Monday,08:30:00,11:30:00,3:00,A.2.08,Bo Birch
OS/L1,Systems,"7/1/2027;14/1/2027",Thursday,12:00:00,15:00:00,3:00,B.4.01,Bo Birch
`, `DB/L1|Mon 08:30-11:30|1-2|A.2.08|Ada Ash|0
DB/L1 (2)|Mon 08:30-11:30|5|A.2.08|Bo Birch|0
OS/L1|Thu 12:00-15:00|1-2|B.4.01|Bo Birch|0`},

	{"CELCAT's events", `Event ID,Day,Start Time,End Time,Weeks,Event Category,Module,Room,Staff,Group
7001,Mon,09:00,10:00,YYYNYY,Lecture,HIS1001,Main Hall,"Ash, Ada",Year 1
7002,Tue,11:00,12:00,NYNYNY,Seminar,HIS1001,Room 2,"Birch, Bo",Group A
7003,Tue,11:00,12:00,YNYNYN,Seminar,HIS1001,Room 2,"Birch, Bo",Group B
`, `HIS1001 Lecture Year 1|Mon 09:00-10:00|1-3,5-6|Main Hall|Ash, Ada|0
HIS1001 Seminar Group A|Tue 11:00-12:00|2,4,6|Room 2|Birch, Bo|0
HIS1001 Seminar Group B|Tue 11:00-12:00|1,3,5|Room 2|Birch, Bo|0`},

	{"dates and times in one cell", `Module,Category,Start,End,Room,Staff
GEO1,Lecture,2027-01-12 09:00,2027-01-12 11:00,R1,Ada Ash
GEO1,Lecture,2027-01-19 09:00,2027-01-19 11:00,R1,Ada Ash
GEO2,Lecture,2027-01-15 14:00,2027-01-15 16:00,R2,Bo Birch
`, `GEO1|Tue 09:00-11:00|1-2|R1|Ada Ash|0
GEO2|Fri 14:00-16:00|1|R2|Bo Birch|0`},

	{"a department's own sheet", `Course,Sec,Title,Hours,M,T,W,Th,F,Time,Bldg,Room,Faculty,Exam Day,Exam Time,Exam Room
Undergraduate,,,,,,,,,,,,,,,
ART 101,A,Drawing,3,X,,X,,,11-12:15,Fine Arts,101,"Van Ash, Ada Jo",F,8-10,GYM 1
,B,Drawing,3,,X,,X,,2:00-3:15,Fine Arts,101,"Birch, Bo / Cole, Cy",F,8-10,GYM 1
ART 301,A,Print,3,X,,X,,,12:30-1:45 PM,Annex,101,"Cole, Cy",,,
DES 301,A,Printing,3,X,,X,,,12:30-1:45 PM,Annex,101,"Cole, Cy",,,
DES 301,A,Printing,3,X,,X,,,12:30-1:45 PM,Annex,101,"Cole, Cy",,,
ART 310,A,CANCELLED,3,X,,X,,,11-12:15,Fine Arts,101,Staff,,,
ART 320,A,=1+1,3,,,,,X,9-11:45,Annex,ARR,Staff,,,
Total,,,21,,,,,,,,,,,,
`, `ART 101 A|Mon Wed 11:00-12:15|1|Fine Arts 101|Van Ash, Ada Jo|0
ART 101 B|Tue Thu 14:00-15:15|1|Fine Arts 101|Birch, Bo; Cole, Cy|0
ART 301 A|Mon Wed 12:30-13:45|1|Annex 101|Cole, Cy|0
ART 320 A|Fri 09:00-11:45|1|||0`},

	{"parts of term", `CRN,Course,Part of Term,Days,Begin,End,Location,Instructor
1,A 1,Full Term,MTWR,900.0,1015.0,H 1,P
2,A 2,First Half,TTh,1030,1145,H 1,Q
3,A 3,Second Half,TTh,1030,1145,H 1,R
4,A 4,second half.,F,1030,1145,H 1,R
`, `A 1|Mon Tue Wed Thu 09:00-10:15|1-12|H 1|P|0
A 2|Tue Thu 10:30-11:45|1-6|H 1|Q|0
A 3|Tue Thu 10:30-11:45|7-12|H 1|R|0
A 4|Fri 10:30-11:45|7-12|H 1|R|0`},

	{"German", `Veranstaltung;Gruppe;Tag;Von;Bis;Raum;Dozent
Analysis 1;1;Di;08:15;09:45;HS 1;Ada Ash
Analysis 1;2;Do;14:15;15:45;HS 2;N.N.
`, `Analysis 1 1|Tue 08:15-09:45|1|HS 1|Ada Ash|0
Analysis 1 2|Thu 14:15-15:45|1|HS 2||0`},

	{"Polish", `Kod przedmiotu;Nr grupy;Dzień tygodnia;Godz. od;Godz. do;Nr sali;Wykładowca
F 1;1;So;08:15;09:45;H 1;P
`, `F 1 1|Sat 08:15-09:45|1|H 1|P|0`},

	{"Italian", `Insegnamento;Canale;Giorno;Orario;Aula;Docenti
F 1;A;Ma;14:30-16:00;H 1;P
`, `F 1 A|Tue 14:30-16:00|1|H 1|P|0`},

	{"numbered columns", `Course Number,Section,Days 1,Time 1,Room 1,Days 2,Time 2,Room 2,Instructor 1,Instructor 2
A 1,1,MW,9:00-9:50,H 1,F,13:00-14:50,H 2,P,Q
A 2,1,R,14:00-15:50,H 1,,,,Q,
`, `A 1 1|Mon Wed 09:00-09:50|1|H 1|P; Q|0
A 1 1 (2)|Fri 13:00-14:50|1|H 2|P; Q|0
A 2 1|Thu 14:00-15:50|1|H 1|Q|0`},

	{"a location beside the room", `Subject,Number,Days,Start,End,Location,Room
ART,1,MW,9:00,9:50,North Hall,101
BIO,1,MW,9:00,9:50,South Hall,101
`, `ART 1|Mon Wed 09:00-09:50|1|North Hall 101||0
BIO 1|Mon Wed 09:00-09:50|1|South Hall 101||0`},

	{"headers that are not known", `Course,Section,Which days,Held,Room,Teacher
A 1,1,MW,9:00-9:50,H 1,P
A 2,1,TR,10:00-10:50,H 2,Q
`, `A 1 1|Mon Wed 09:00-09:50|1|H 1|P|0
A 2 1|Tue Thu 10:00-10:50|1|H 2|Q|0`},
}
