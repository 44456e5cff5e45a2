package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// Without --explain a report keeps to one screen. What does not fit its part of that is summarised.
const (
	screenRows, screenColumns = 24, 100
	findingsRows              = 9
	// framing is the rows round a list: a blank one, its heading, and how to see more.
	framing = 3
	// fewNamed is how many names a line of a summary holds.
	fewNamed = 3
	// The causes of mostExamined unplaced events stand for all, since each takes a look at every place.
	mostExamined = 100
)

// rows is the height of some lines on the screen.
func rows(text string) (height int) {
	for line := range strings.Lines(text) {
		height += 1 + max(0, utf8.RuneCountInString(line)-2)/screenColumns
	}
	return height
}

// fitting joins as many of some entries as fit in so many rows, and at least one.
func fitting(entries []string, height int) (text string, left int) {
	for i, entry := range entries {
		if i > 0 && rows(text+entry) > height {
			return text, len(entries) - i
		}
		text += entry
	}
	return text, 0
}

// briefFindings gives each kind of finding its turn, and each remedy once.
func briefFindings(report diagnose.Report, heading string, height int) string {
	if all := describeFindings(report, heading); rows(all) <= height {
		return all
	}
	var turns [][]string
	ofKind, told := map[diagnose.Kind]int{}, map[string]bool{}
	for _, finding := range report.Findings {
		entry, turn := "  - "+finding.Message+"\n", ofKind[finding.Kind]
		if turn == 0 && !told[finding.Remedy] {
			entry, told[finding.Remedy] = entry+"    "+finding.Remedy+"\n", true
		}
		if ofKind[finding.Kind]++; turn == len(turns) {
			turns = append(turns, nil)
		}
		turns[turn] = append(turns[turn], entry)
	}
	listed, left := fitting(slices.Concat(turns...), height-framing)
	return "\n" + heading + "\n" + listed + andMore(left)
}

func andMore(left int) string {
	if left == 0 {
		return ""
	}
	return fmt.Sprintf("  And %s more. To see them, add --explain.\n", words.Thousands(left))
}

// briefDetails is [assessment.details] in about so many rows.
func (a assessment) briefDetails(height int) string {
	if all := a.details(); rows(all) <= height {
		return all
	}
	var broken, unplaced string
	if a.Unplaced > 0 {
		unplaced = a.briefUnplaced(height/min(2, 1+len(a.Violations)) - framing)
	}
	if len(a.Violations) > 0 {
		var entries []string
		for _, violation := range slices.SortedStableFunc(slices.Values(a.Violations), widestFirst) {
			entries = append(entries, "  - "+violation.Message+"\n")
		}
		listed, left := fitting(entries, height-rows(unplaced)-framing)
		broken = "\nBroken rules:\n" + listed + andMore(left)
	}
	return broken + unplaced
}

// widestFirst orders violations by the events in them. One with none is about the whole timetable.
func widestFirst(a, b diagnose.Violation) int {
	return cmp.Compare(cmp.Or(len(b.Events), model.MaxEvents), cmp.Or(len(a.Events), model.MaxEvents))
}

// briefUnplaced says why the events are unplaced, and adds the simplest change if there is space.
func (a assessment) briefUnplaced(height int) string {
	var entries []string
	var simplest string
	for _, e := range a.Explanations {
		entries = append(entries, "Not placed: "+e.Summary+"\n")
		if len(e.Changes) > 0 && (simplest == "" || len(e.Changes[0].Message) < len(simplest)) {
			simplest = e.Changes[0].Message
		}
	}
	if len(entries) < a.Unplaced || len(entries) > fewNamed {
		entries = a.groupByCause()
	}
	if simplest != "" {
		entries = append(entries, "  Smallest change: "+simplest+"\n")
	}
	listed, _ := fitting(entries, height+1)
	return "\n" + listed + "  To see what is in the way at each time, add --explain.\n"
}

// groupByCause has an entry for each main cause of unplaced events, the commonest first and with the heading.
func (a assessment) groupByCause() []string {
	unplaced, byCause := a.timetable.Unplaced(), map[string][]int{}
	heading := "Not placed"
	if len(unplaced) > mostExamined {
		unplaced, heading = unplaced[:mostExamined], fmt.Sprintf("The first %d of those not placed", mostExamined)
	}
	for _, event := range unplaced {
		cause := a.mainCause(event)
		byCause[cause] = append(byCause[cause], event)
	}
	var entries []string
	for _, cause := range slices.SortedFunc(maps.Keys(byCause), func(x, y string) int { return cmp.Or(len(byCause[y])-len(byCause[x]), cmp.Compare(x, y)) }) {
		entries = append(entries, fmt.Sprintf("  - %s: %s.\n", cause, words.List(byCause[cause], fewNamed, a.problem.EventName)))
	}
	entries[0] = heading + ", by what is most often in the way:\n" + entries[0]
	return entries
}

// causes words the obstacles. Those that are missing rule out a time whatever else moves.
var causes = map[diagnose.Obstacle]string{
	diagnose.StudentsBusy: "Students have another class",
	diagnose.TeacherBusy:  "A teacher has another class",
	diagnose.RoomTaken:    "The rooms that suit are taken",
	diagnose.SameDay:      "The course already meets that day",
	diagnose.WrongOrder:   "The order of the courses",
	diagnose.BreaksRule:   "A rule that must hold",
	diagnose.TooFar:       "Too little time to travel",
	diagnose.TooSmall:     "No room suits",
	diagnose.LacksFeature: "No room suits",
	diagnose.NotItsRoom:   "No room suits",
}

// mainCause is what keeps an event from most of the times that are open to it.
func (a assessment) mainCause(event int) string {
	held, counts, main := a.index.Hold(event), map[string]int{}, "No time is open"
	for slot := range a.problem.Slots(event) {
		obstacle := held.Obstacle(held.BestRoom(slot))
		if obstacle == diagnose.NoObstacle {
			return "Nothing, as there is a free place"
		}
		if obstacle == diagnose.RoomClosed && len(counts) == 0 {
			main = "The rooms that suit are closed"
		}
		if cause, open := causes[obstacle]; open {
			if counts[cause]++; counts[cause] > counts[main] {
				main = cause
			}
		}
	}
	return main
}
