package model

import "cmp"

// Score is the quality of a timetable. Lower is better throughout.
type Score struct {
	Unplaced int `json:"unplaced"`
	// Distance counts the students in unplaced events.
	Distance int `json:"distance"`
	// Hard is the sum of the [HardCounts].
	Hard int `json:"hard"`
	// Soft is the weighted sum of the [SoftCounts] and the [TermCounts].
	Soft int `json:"soft"`
	HardCounts
	SoftCounts
	TermCounts
}

// HardCounts are the broken hard constraints, by kind. Clashes count each pair
// of events once for each room or person that they share and, if the problem is
// [Problem.OnPeriods], for each period.
type HardCounts struct {
	// UnsuitableRooms counts events in a room that is too small or lacks a feature.
	UnsuitableRooms int `json:"unsuitable_rooms"`
	// UnsuitableSlots counts events that span a break or the end of a day, or
	// whose course, room or people are unavailable.
	UnsuitableSlots int `json:"unsuitable_slots"`
	Order           int `json:"order"`
	RoomClashes     int `json:"room_clashes"`
	StudentClashes  int `json:"student_clashes"`
	TeacherClashes  int `json:"teacher_clashes"`
	// SameDay counts pairs of a course's meetings that share a day or, where the
	// week has too few days to avoid that, a period.
	SameDay    int `json:"same_day"`
	BrokenPins int `json:"broken_pins"`
	// BrokenRules counts the checks of [Problem.Rules] that are musts and do not hold.
	BrokenRules int `json:"broken_rules,omitempty"`
	// OverLimit counts the sections that hold too many, and Misenrolled the [Misenrolment]s.
	OverLimit   int `json:"over_limit,omitempty"`
	Misenrolled int `json:"misenrolled,omitempty"`
}

// SoftCounts are the unweighted soft costs. If the problem is [Problem.OnPeriods]
// they count periods, so a meeting of two periods counts as two classes. If not,
// they count the classes of a mean week, and only where they have a weight.
type SoftCounts struct {
	InARow   int `json:"in_a_row"`
	Single   int `json:"single"`
	EndOfDay int `json:"end_of_day"`
}

// Weighted is the soft cost of the counts.
func (c SoftCounts) Weighted(w Weights) int {
	return c.InARow*w.InARow + c.Single*w.Single + c.EndOfDay*w.EndOfDay
}

// Feasible reports whether every event is placed and no hard constraint is broken.
func (s Score) Feasible() bool { return s.Unplaced == 0 && s.Hard == 0 }

// Compare ranks two scores: by hard violations, then by what is unplaced, then
// by soft cost. It is negative if a is the better one.
func (p *Problem) Compare(a, b Score) int {
	distance := 0
	if p.RankByDistance {
		distance = cmp.Compare(a.Distance, b.Distance)
	}
	return cmp.Or(cmp.Compare(a.Hard, b.Hard), distance, cmp.Compare(a.Unplaced, b.Unplaced), cmp.Compare(a.Soft, b.Soft))
}

// Score is the reference scorer: it works everything out from scratch. The
// timetable must pass [Problem.ValidateTimetable].
func (p *Problem) Score(t Timetable) Score {
	var score Score
	for _, event := range t.Unplaced() {
		score.Unplaced++
		score.Distance += p.Enrolment(p.CourseOf(event))
	}
	judge := p.Judge()
	judge.countMisplaced(t, &score.HardCounts)
	if p.OnPeriods() {
		p.scorePeriods(t, &score)
	} else {
		judge.scoreRules(t, &score)
	}
	score.Hard = score.total()
	return score
}

// scorePeriods counts period by period, as the post-enrolment competitions do.
func (p *Problem) scorePeriods(t Timetable, score *Score) {
	attendance := p.studentAttendance(t)
	p.countClashes(t, attendance, &score.HardCounts)
	for student, busy := range attendance.busy {
		own, people := p.Week.SoftCounts(busy), p.Students[student].Count
		score.InARow += own.InARow * people
		score.Single += own.Single * people
		score.EndOfDay += own.EndOfDay * people
	}
	score.Soft = score.Weighted(p.Weights)
}

// StudentWeeks returns the slots in which each student has a class.
func (p *Problem) StudentWeeks(t Timetable) []SlotSet {
	if p.OnPeriods() {
		return p.studentAttendance(t).busy
	}
	weeks := make([]SlotSet, len(p.Students))
	for event, place := range t {
		if place.Placed() {
			touched := p.Week.Touched(p.When(event, place.Slot))
			for _, student := range p.CourseOf(event).Students {
				weeks[student] = weeks[student].Union(touched)
			}
		}
	}
	return weeks
}

// SoftCounts scores the week of one person who has classes in the busy slots.
func (w Week) SoftCounts(busy SlotSet) SoftCounts {
	var counts SoftCounts
	var classes [MaxDays]int
	run, previous := 0, None
	for slot := range busy.All() {
		classes[w[slot].Day]++
		if previous != slot-1 || !w.Follows(slot) {
			run = 0
		}
		run, previous = run+1, slot
		if run >= 3 {
			counts.InARow++
		}
		if w.EndsDay(slot) {
			counts.EndOfDay++
		}
	}
	for _, n := range classes {
		if n == 1 {
			counts.Single++
		}
	}
	return counts
}
