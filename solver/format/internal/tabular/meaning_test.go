package tabular_test

import (
	"fmt"
	"strings"
	"testing"

	"slotwise/solver/model"
)

// reading is a case: some tables, and what the problem, the notes or the errors must then say.
type reading struct {
	tables tables
	// want is a part of what [describe] gives. A note of "" allows none, and "*" any.
	want, note string
}

func check(t *testing.T, readings []reading) {
	t.Helper()
	for _, c := range readings {
		p, errs, notes := build(t, c.tables)
		got := "error: " + errs.Error() + "."
		if p != nil {
			got = describe(p)
		}
		if !strings.Contains(got, c.want) || c.note != "*" && (!strings.Contains(notes.Error(), c.note) || c.note == "" && notes != nil) {
			t.Errorf("%q:\n got %s\nwant %s\nnotes: %v\nwant note: %s", c.tables, got, c.want, notes, c.note)
		}
	}
}

// describe writes each list as "name: item, item.", so that a case can ask for a whole list.
func describe(p *model.Problem) string {
	lists := map[string][]string{}
	add := func(list, format string, args ...any) {
		lists[list] = append(lists[list], fmt.Sprintf(format, args...))
	}
	for _, period := range p.Week {
		add("week", "%.2s %s-%s", period.Day, period.Start, period.End)
	}
	for _, room := range p.Rooms {
		add("rooms", "%s=%d", room.Name, room.Capacity)
	}
	for _, student := range p.Students {
		add("students", "%s", student.Name)
	}
	for _, teacher := range p.Teachers {
		add("teachers", "%s", teacher.Name)
		for slot := range p.Week {
			if teacher.Unavailable.Has(slot) {
				add("barred", "%s", p.Week.Label(slot))
			}
		}
	}
	for _, c := range p.Courses {
		add("courses", "%s", c.Name)
		if add("enrolled", "%d", len(c.Students)); c.Times == nil {
			add("lengths", "%dx%d", c.Meetings, c.Length)
		} else {
			add("lengths", "%dx%dmin", c.Meetings, c.Times[0].End-c.Times[0].Start)
			add("starts", "%s", c.Times[0].Start)
		}
		for _, room := range c.Within {
			add("within", "%s", p.Rooms[room].Name)
		}
	}
	for _, pin := range p.Pins {
		when := p.When(pin.Event, pin.Slot)
		add("pins", "%s %s", when.Days, when.Start)
	}
	for _, rule := range p.Rules {
		add("rules", "%v", rule.Values)
	}
	var all strings.Builder
	for _, name := range strings.Fields("rooms courses enrolled students teachers lengths starts within pins barred rules week") {
		fmt.Fprintf(&all, "%s: %s. ", name, strings.Join(lists[name], ", "))
	}
	return all.String()
}

func TestHalvesOfTheDay(t *testing.T) {
	week := func(rows string) tables { return tables{"week": "day,start,end\n" + rows} }
	away := func(hours string) tables { return tables{"unavailable": "who,day,from,to\nLecturer 1,Mon," + hours} }
	const moved = "taken for the afternoon"
	check(t, []reading{
		{week("Mon,4:10,5:25 PM\nTue,7 PM,8:15\nWed,11,12:15 PM"), "week: Mo 16:10-17:25, Tu 19:00-20:15, We 11:00-12:15.", ""},
		{week("Mon,11:00,12:00\nMon,12:00,1:00\nMon,1:00,2:00"), "week: Mo 11:00-12:00, Mo 12:00-13:00, Mo 13:00-14:00.", moved},
		{week("Mon,11:00,12:00\nMon,01:00,02:00"), "Mo 13:00-14:00.", moved},
		{week("Mon,5:00,6:00\nMon,6:00,7:00\nMon,7:00,8:00\nTue,8:00,9:00"), "week: Mo 17:00-18:00, Mo 18:00-19:00, Mo 19:00-20:00, Tu 08:00-09:00.", moved},
		{week("Mon,9:00,10:00\nMon,6:30,8:00"), "week: Mo 09:00-10:00, Mo 18:30-20:00.", moved},
		{week("Mon,6:00,7:00\nMon,7:00,8:00\nMon,14:00,15:00"), "week: Mo 06:00-07:00, Mo 07:00-08:00, Mo 14:00-15:00.", ""},
		{week("Mon,6:30,7:30"), "week: Mo 06:30-07:30.", "small hours"},
		{week("Mon,03:00,04:00"), "week: Mo 03:00-04:00.", "small hours"},
		{week("Mon,1 PM,2 PM\nMon,9:00,10:00"), "week: Mo 09:00-10:00, Mo 13:00-14:00.", ""},
		{away("3:00,4:30 PM"), "barred: Mon 15:00, Mon 16:00.", ""},
		{away("3:00,4:30"), "barred: Mon 15:00, Mon 16:00.", moved},
		{away("11,1"), "barred: Mon 11:00, Mon 12:00.", ""},
		{away("4,"), "barred: Mon 16:00, Mon 17:00.", moved},
		{away(",1"), "Mon 11:00, Mon 12:00.", moved},
		{away("4:00,10:00"), "barred: Mon 09:00.", "small hours"},
		{away("03:00,04:30"), "barred: .", "bars nothing"},
		{tables{"courses": "course,day,start\nMATH101,Tue,3:00"}, "pins: Tue 15:00.", moved},
		{tables{"courses": "course,pattern\nMATH101,P", "patterns": "pattern,days,start,end\nP,Mon,2:00,3:15"}, "lengths: 1x75min. starts: 14:00.", moved},
		{tables{"rules": "rule,for,value\nbreak,students,30 in 12-2 PM\nbreak,teachers,30 in 1-3"}, "rules: [30 720 840], [30 780 900].", ""},
	})
}

func TestNamesOverSeveralColumns(t *testing.T) {
	const two = "Subj,Catalog Nbr,Title\nPHYS,110,Optics\nCHEM,110,Bonds"
	check(t, []reading{
		{tables{"courses": "Subject,Number\nPHYS,110\nCHEM,110", "enrolments": "student,Subject,Number\n1,CHEM,110"}, "courses: PHYS 110, CHEM 110. enrolled: 0, 1.", "*"},
		{tables{"courses": two, "enrolments": "student,course\n1,PHYS110\n2,phys-110"}, "courses: PHYS 110, CHEM 110. enrolled: 2, 0.", ""},
		{tables{"courses": "Dept,Course\nPHYS,110\nCHEM,110", "enrolments": "student,Dept,Course\n1,CHEM,110\n2,PHYS,110"}, "courses: PHYS 110, CHEM 110. enrolled: 1, 1.", ""},
		{tables{"enrolments": "student,subject,course number\n1,MATH,101"}, "enrolled: 1.", ""},
		{tables{"courses": "course\n110", "enrolments": "student,subject,course number\n1,PHYS,110\n2,CHEM,110"}, "no course CHEM 110", "*"},
		{tables{"courses": "course,department\n110,Physics", "enrolments": "student,department,course\n1,Law,110\n2,Art,110"}, "courses: 110. enrolled: 2.", "*"},
		{tables{"courses": "Course ID,Subject\n4711,Optics", "enrolments": "student,course\n1,4711"}, "courses: 4711.", `not used: "Subject"`},
		{tables{"enrolments": "Last name,First name,course\nOak,Ann,MATH101\nOak,Ben,MATH101"}, "students: Ann Oak, Ben Oak.", ""},
		{tables{"enrolments": "ID,Last name,First name,course\n1,Oak,Ann,MATH101"}, "students: 1.", "not used"},
		{tables{"enrolments": "Nom;Prénom;Cours\nOak;Ann;MATH101"}, "students: Ann Oak.", ""},
		{tables{"enrolments": "Nombre;Apellidos;Asignatura\nAnn;Oak;MATH101"}, "students: Ann Oak.", ""},
		{tables{"enrolments": "student,email,course\nAnn,a@example.org,MATH101\nAnn,b@example.org,MATH101"}, "students: Ann.", "counts as one student"},
		{tables{"courses": "course,Instructor last name,Instructor first name\nMATH101,Oak,Ann\nART,Oak,Ben", "unavailable": "Surname,Forename,day,to\nOak,Ben,Mon,10"},
			"teachers: Ann Oak, Ben Oak. lengths: 1x1, 1x1. starts: . within: . pins: . barred: Mon 09:00.", ""},
		{tables{"rooms": "Campus,room,capacity\nEast,1,9\nWest,1,9"}, "rooms: East 1=9, West 1=9.", ""},
		{tables{"rooms": "building,room,capacity\nEast,1,9\nWest,1,9", "courses": "course,building,room\nMATH101,West,1"}, "within: West 1.", "*"},
		{tables{"rooms": "building,room,capacity\nEast,1,9\nWest,2,9", "courses": "course,building,room\nMATH101,West,1"}, "no room or building West 1", "*"},
		{tables{"courses": "course,type\nMATH101,Lecture\nMATH101,Lab"}, "courses: MATH101 Lecture, MATH101 Lab. enrolled: 1, 1.", "it names parts"},
		{tables{"courses": "course,section\nMATH101,A\nMATH101,B", "enrolments": "student,course,group\n1,MATH101,Year 1"}, "enrolled: 0, 0.", `not used: "group"`},
		{tables{"courses": "course,group\nMATH101,A\nMATH101,B", "enrolments": "student,course,group\n1,MATH101,B"}, "courses: MATH101 A, MATH101 B. enrolled: 0, 1.", "it names sections"},
		{tables{"courses": "course,type\nMATH101,Core"}, "courses: MATH101.", `not used: "type"`},
		{tables{"courses": "course,term\nMATH101,1\nMATH101,2"}, "courses: MATH101.", `they differ under "term"`},
		{tables{"enrolments": "student,course\n0042,MATH101\n42,MATH101\n043,MATH101"}, "enrolled: 3.", `"0042" and "42" count as two students`},
	})
}

func TestStatusesAndRoles(t *testing.T) {
	roster := func(header string, cells ...string) tables {
		table := "student,course," + header
		for i, cell := range cells {
			table += fmt.Sprintf("\ns%d,MATH101,%s", i, cell)
		}
		return tables{"enrolments": table}
	}
	check(t, []reading{
		{roster("Status", "Enrolled", "Web Drop", "WAIT LISTED", "Not enrolled", "", "Withdrawn - late"), "students: s0, s4.", "left out 4 rows"},
		{roster("Reg status", "RE", "DD", "RW", "WL"), "students: s0, s2.", "rows 3 and 5"},
		{roster("Status", "active", "pending"), "students: s0, s1.", `kept the rows with "pending"`},
		{roster("Status", "D", "I"), "students: s0, s1.", "not used"},
		{roster("Status", "Full-time", "Part-time"), "students: s0, s1.", "not used"},
		{roster("Active", "yes", "FALSE"), "students: s0.", "left out 1 row"},
		{roster("Drop date", "", "2027-02-01"), "students: s0.", "left out 1 row"},
		{roster("Type", "StudentEnrollment", "TaEnrollment", "Teaching assistant", "Auditor"), "students: s0, s3.", "left out 2 rows"},
		{roster("Rolle,Status", "Studentin,zugelassen", "Dozent,zugelassen", "Student,storniert"), "students: s0.", `"storniert"`},
		{tables{"courses": "course,status\nMATH101,Closed\nOLD,Cancelled", "enrolments": "student,course\n1,OLD\n1,MATH101", "unavailable": "who,day\nOLD,Mon"},
			"courses: MATH101.", "left out 1 row"},
		{tables{"courses": "course,enrolled\nMATH101,0"}, "courses: MATH101.", "not used"},
		{tables{"rooms": "room,capacity,status\nHall,9,open\nShed,9,out of service", "unavailable": "who,day\nShed,Mon"}, "rooms: Hall=9.", "left out 1 row"},
	})
}

func TestLengthsAndSizes(t *testing.T) {
	courses := func(header string, cells ...string) tables {
		return tables{"courses": "course;" + header + "\nMATH101;" + strings.Join(cells, "\nART;")}
	}
	crowd := func(header string) tables {
		return tables{"courses": "course," + header + "\nMATH101,2", "enrolments": "student,course\n1,MATH101\n2,MATH101\n3,MATH101"}
	}
	check(t, []reading{
		{courses("duration", "2", "0,75"), "lengths: 1x120min, 1x45min.", "read as hours"},
		{courses("duration", "50", "110"), "lengths: 1x50min, 1x110min.", "read as minutes"},
		{courses("length", "1h30", "45 min"), "lengths: 1x90min, 1x45min.", "*"},
		{courses("Dauer", "2 Std.", "90 Minuten"), "lengths: 1x120min, 1x90min.", "*"},
		{courses("Duration (min)", "20"), "lengths: 1x20min.", "*"},
		{courses("duration", "2", "3"), "lengths: 1x2, 1x3.", ""},
		{courses("periods", "1.5"), `length is "1.5"`, ""},
		{tables{"courses": "course,Duration (hours)\nMATH101,3", "week": "day,start,end\nMon,9:00,10:30\nMon,10:30,12:00"}, "lengths: 1x180min.", "*"},
		{courses("meetings;length", "2x;2 periods"), "lengths: 2x2.", ""},
		{courses("meetings", "2 per month"), `meetings is "2 per month"`, ""},
		{tables{"rooms": "room,capacity\nHall,30 seats\nAula,1 200 Plätze"}, "rooms: Hall=30, Aula=1200.", ""},
		{courses("duration", "1", "0:00"), "courses: MATH101.", "ART has no meetings"},
		{tables{"courses": "course,meetings,after\nMATH101,1,ART\nART,0,", "enrolments": "student,course\n1,ART\n1,MATH101", "rules": "rule,for\nsame day,ART"},
			"courses: MATH101.", "ART has no meetings"},
		{courses("meetings", "0"), "every course is left out", "*"},
		{crowd("Section size"), "courses: MATH101 1, MATH101 2.", "taught in sections"},
		{crowd("Gruppengröße"), "courses: MATH101 1, MATH101 2.", "taught in sections"},
		{crowd("size"), "courses: MATH101. enrolled: 3.", "asks for only 2 seats"},
		{courses("group size", "5"), "courses: MATH101.", ""},
	})
}

func TestJoinedNames(t *testing.T) {
	teachers := func(cells ...string) tables {
		return tables{"courses": "course,teachers\nMATH101," + strings.Join(cells, "\nART,")}
	}
	const split = "is read as 2 teachers"
	check(t, []reading{
		{teachers("A + B"), "teachers: A, B.", split},
		{teachers("A|B"), "teachers: A, B.", split},
		{teachers("A/B", "B & C"), "teachers: A, B, C.", split},
		{teachers("A und B", "b"), "teachers: A, B.", split},
		{teachers("\"A\nB\"", "A"), "teachers: A, B.", split},
		{teachers("Arts and Crafts", "Ann van Oak"), "teachers: Arts and Crafts, Ann van Oak.", ""},
		{teachers(`"""A+B"""`, "A"), "teachers: A+B, A.", ""},
		{tables{"courses": "course,cohorts,size\nMATH101,1A+1B,8\nART,1A,4", "enrolments": ""}, "enrolled: 2, 1. students: 1A, 1B.", "2 cohorts"},
		{tables{"courses": "course\nC++\nART", "enrolments": "student,course\n1,C++\n2,C++\n3,ART"}, "enrolled: 2, 1.", ""},
		{tables{"courses": "course\nA\nB", "enrolments": "student,course\n1,A+B"}, "enrolled: 1, 1.", ""},
	})
}

func TestLanguages(t *testing.T) {
	for _, c := range []struct{ names, headers, days string }{
		{"Raeume|Lehrveranstaltungen|Anmeldungen|Zeitraster|Sperrzeiten", "Hörsaal;Sitzplätze|Veranstaltung;Dozent/in|Matr.-Nr.;Veranstaltung|Wochentag;von;bis|Dozent;Tag", "Di|Do"},
		{"Salles|Cours|Inscriptions|Créneaux|Indisponibilités", "Salle;Capacité|Matière;Enseignant(s)|N° étudiant;Matière|Jour;Début;Fin|Enseignant;Jour", "Ma|jeudi"},
		{"Aulas|Asignaturas|Matrículas|Semana|Ausencias", "Aula;Aforo|Asignatura;Profesor|Alumno;Asignatura|Día;Hora de inicio;Hora de fin|Profesor;Día", "Mar|Jue"},
		{"Salas|Disciplinas|Inscrições|Semana|Indisponibilidades", "Sala;Lotação|Disciplina;Docente|Aluno;Disciplina|Dia;Início;Fim|Docente;Dia", "terça-feira|5ª"},
		{"Aule|Insegnamenti|Iscrizioni|Settimana|Indisponibilità", "Aula;Posti|Insegnamento;Docente|Matricola;Insegnamento|Giorno;Dalle;Alle|Docente;Giorno", "Ma|giovedì"},
		{"Lokalen|Vakken|Inschrijvingen|Lestijden|Niet beschikbaar", "Lokaal;Capaciteit|Vak;Docent|Studentnummer;Vak|Dag;Van;Tot|Docent;Dag", "di|do"},
		{"Sale|Przedmioty|Zapisy|Tydzień|Niedostępność", "Sala;Liczba miejsc|Przedmiot;Prowadzący|Nr albumu;Przedmiot|Dzień;Od;Do|Prowadzący;Dzień", "Wt|Czw"},
	} {
		tuesday, thursday, _ := strings.Cut(c.days, "|")
		rows := []string{"R;9", "C;T", "1;C", tuesday + ";9;10\n" + thursday + ";9;10", "T;" + thursday}
		named, unnamed := tables{"rooms": "", "courses": "", "enrolments": ""}, tables{"rooms": "", "courses": "", "enrolments": ""}
		for i, header := range strings.Split(c.headers, "|") {
			named[strings.Split(c.names, "|")[i]], unnamed[fmt.Sprint(i)] = header+"\n"+rows[i], header+"\n"+rows[i]
		}
		const want = "rooms: R=9. courses: C. enrolled: 1. students: 1. teachers: T. lengths: 1x1. starts: . within: . pins: . barred: Thu 09:00. rules: . week: Tu 09:00-10:00, Th 09:00-10:00."
		check(t, []reading{{named, want, ""}, {unnamed, want, ""}})
	}
	check(t, []reading{
		{tables{"week": "day,start,end\nDo,9,10"}, "Thursday in one language and Sunday in another", ""},
		{tables{"week": "day,start,end\nMi-Fr,9,10", "courses": "course,day,start\nMATH101,Do,9"}, "pins: Thu 09:00.", "*"},
	})
}

func TestOneFaultGetsOneMessage(t *testing.T) {
	check(t, []reading{
		{tables{"enrolments": "student,course\n1,MTH101\n2,MATH101\n3,MTH101\n4,MTH101"}, "error: enrolments.csv, row 2: no course MTH101 (also on rows 4 and 5); did you mean MATH101?.", ""},
		{tables{"rooms": "room,capacity\nHall, east,9"}, "error: rooms.csv, row 2: the row has 3 cells, but the header has 2; put quotes around a cell that holds the separator.", ""},
	})
}
