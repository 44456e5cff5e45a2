package audit

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/words"
)

// Findings returns the lists of what may need putting right, empty ones too.
func (a *Audit) Findings() []List {
	p := a.p
	rooms := List{Kind: RoomBookings, Title: "Room double bookings", Unchecked: len(p.Rooms) == 0}
	teachers := List{Kind: TeacherBookings, Title: "Teacher double bookings", Unchecked: len(p.Teachers) == 0}
	return []List{
		a.listBookings(rooms, &a.Rooms, "Room", func(room int) string { return p.Rooms[room].Name }),
		a.listBookings(teachers, &a.Teachers, "Teacher", func(teacher int) string { return p.Teachers[teacher].Name }),
		a.listExcesses(), a.listClashes(), a.listOffPattern(),
	}
}

// pair is the row for two events, after a first cell, which its line words as who has both.
func (a *Audit) pair(events [2]int, first, who string) Row {
	x, y := events[0], events[1]
	rows := strings.Trim(a.rowOf(x)+", "+a.rowOf(y), ", ")
	cells := []string{first, a.p.EventName(x), a.time(x), a.p.EventName(y), a.time(y), rows}
	line := fmt.Sprintf("%s %s (%s) and %s (%s)", who, cells[1], cells[2], cells[3], cells[4])
	if cells[2] == cells[4] {
		line = fmt.Sprintf("%s %s and %s (%s)", who, cells[1], cells[3], cells[4])
		cells[4] = "the same"
	}
	return Row{cells, events[:], line}
}

func (a *Audit) pairHeader(first string) []string {
	return a.header("Rows", first, "Class", "Time", "Other class", "Other time")
}

func (a *Audit) listBookings(l List, b *Bookings, subject string, name func(int) string) List {
	noun := strings.ToLower(subject)
	l.Count, l.Unlisted, l.Header = b.Count, b.Count-len(b.Pairs), a.pairHeader(subject)
	switch {
	case l.Unchecked:
		l.Summary = "No " + noun + " is named."
	case b.Count == 0:
		l.Summary = "No " + noun + " is double-booked."
	default:
		l.Summary = words.Count(b.Subjects, noun) + words.Agree(b.Subjects, " is", " are") + " double-booked" + b.often() + "."
	}
	if b.Subjects > 1 && b.Most > 2 {
		l.Summary += fmt.Sprintf(" %s has the most, %s.", name(b.Worst), words.Thousands(b.Most))
	}
	return listOf(l, b.Pairs, func(pair Booking) Row { return a.pair(pair.Events, name(pair.Subject), name(pair.Subject)+" has") })
}

// often says, after a comma, how many bookings there are if that is not one each, and
// how many pairs of classes if some share several teachers: the board lists those once.
func (b *Bookings) often() string {
	text, pairs := "", map[[2]int]bool{}
	if b.Count > b.Subjects {
		text = ", " + words.Count(b.Count, "time") + " in all"
	}
	for _, pair := range b.Pairs {
		pairs[pair.Events] = true
	}
	if len(b.Pairs) == b.Count && len(pairs) < b.Count {
		text += ", by " + words.Count(len(pairs), "pair") + " of classes"
	}
	return text
}

func (a *Audit) listClashes() List {
	c := &a.Clashes
	l := List{Kind: StudentClashes, Title: "Student clashes", Count: c.Count, Unchecked: c.Enrolled == 0, Header: a.pairHeader("Students")}
	enrolled := words.Count(c.Enrolled, words.StudentNoun(a.p))
	switch {
	case l.Unchecked:
		l.Summary = "Add enrolments to see the students' clashes."
	case c.Count == 0:
		l.Summary = "There is no clash among " + enrolled + "."
	default:
		l.Summary = fmt.Sprintf("%s of %s %s a clash: %s in all, between %s of classes.",
			words.Thousands(c.Students), enrolled, words.Agree(c.Students, "has", "have"), words.Thousands(c.Count), words.Count(len(c.Pairs), "pair"))
	}
	return listOf(l, c.Pairs, func(clash Clash) Row {
		return a.pair(clash.Events, words.Thousands(clash.Students), words.Count(clash.Students, words.StudentNoun(a.p))+words.Agree(clash.Students, " has", " have"))
	})
}

func (a *Audit) listExcesses() List {
	s := &a.Seats
	l := List{
		Kind: OverSeats, Title: "Over their seats", Summary: s.summary(), Header: a.header("Row", "Class", "Students", "Seats", "Set by"),
		// A guess is the largest class in the room, so no class is ever over it until something changes.
		Unchecked: s.Compared == s.Guessed && s.Limits+len(s.OverRoom)+len(s.OverLimit) == 0,
	}
	type entry struct {
		Excess
		of string
	}
	entries := make([]entry, 0, len(s.OverRoom)+len(s.OverLimit))
	for _, over := range s.OverRoom {
		if entries = append(entries, entry{over, a.room(over.Events[0])}); over.Guessed {
			entries[len(entries)-1].of += " (a guess)"
		}
	}
	for _, over := range s.OverLimit {
		entries = append(entries, entry{over, "its limit"})
	}
	return listOf(l, entries, func(e entry) Row {
		line := fmt.Sprintf("%s has %s, and %s allows %s", e.Name, words.Count(e.Students, "student"), e.of, words.Thousands(e.Seats))
		return Row{[]string{e.Name, words.Thousands(e.Students), words.Thousands(e.Seats), e.of, rowNumber(e.Row)}, e.Events, line}
	})
}

func (s *Seats) summary() string {
	var sentences []string
	say := func(over int, noun, what string) {
		subject := "No " + noun + " is over its "
		if over > 0 {
			subject = words.Count(over, noun) + words.Agree(over, " is over its ", " are over their ")
		}
		sentences = append(sentences, subject+what+".")
	}
	if s.Compared > s.Guessed || len(s.OverRoom) > 0 {
		say(len(s.OverRoom), "class", "room's seats")
	}
	if s.Limits+len(s.OverLimit) > 0 {
		say(len(s.OverLimit), "section", "own limit")
	}
	switch {
	case s.Compared == 0:
		sentences = append(sentences, "To check the rooms' seats, add both a rooms table and class sizes or enrolments.")
	case s.Guessed == s.Compared:
		sentences = append(sentences, "Each room's seats are a guess, from its largest class, until you add a rooms table.")
	case s.Guessed > 0:
		sentences = append(sentences, "The seats are a guess for "+words.Count(s.Guessed, "class")+".")
	}
	return strings.Join(sentences, " ")
}

func (a *Audit) listOffPattern() List {
	off := a.Patterns.Off
	l := List{Kind: OffPatterns, Title: "Off the common times", Unchecked: len(a.Patterns.Common) == 0, Header: a.header("Row", "Class", "Time", "Nearest common time", "Room")}
	switch {
	case l.Unchecked:
		l.Summary = "Too few classes share their times for any to be common."
	case len(off) == 0:
		l.Summary = "Every class meets at a common time."
	default:
		l.Summary = fmt.Sprintf("%s of %s (%s) %s on days or at hours that few others use.",
			words.Thousands(len(off)), words.Count(a.Classes, "class"), Percent(float64(len(off))/float64(a.Classes)), words.Agree(len(off), "meets", "meet"))
	}
	// A class with no room is in nobody's way.
	off = slices.Clone(off)
	slices.SortStableFunc(off, func(x, y OffPattern) int { return min(0, a.t[y.Event].Room) - min(0, a.t[x.Event].Room) })
	return listOf(l, off, func(o OffPattern) Row {
		cells := []string{a.p.EventName(o.Event), a.time(o.Event), weekly(o.Nearest), a.room(o.Event), a.rowOf(o.Event)}
		return Row{cells, []int{o.Event}, fmt.Sprintf("%s meets %s; the nearest is %s", cells[0], cells[1], cells[2])}
	})
}
