package schedule

import (
	"slices"
	"strings"
	"unicode"

	"slotwise/internal/typed"
)

// The words that stand for no time, no room or no teacher.
var (
	// nothingWords say so among any other words, as in "Online only" or "Room TBA".
	nothingWords = strings.Fields("tba tbd tbc arr arrg arrngd arranged arrangement announced online async asynchronous unassigned staff zoom remote internet")
	// nothingCells say so as a whole cell, without its spaces and marks.
	nothingCells = strings.Fields("na none null nan nn nd ar web webbased www virtual virtualroom virtualclassroom teams msteams distance distancelearning onl onln " +
		"noroom noroomneeded noroomrequired noroomassigned nolocation offcampus offsite other othrother " +
		"tobedetermined tobeconfirmed tobeassigned tobedecided byappointment byappt appt doesnotmeet notscheduled unscheduled " +
		"faculty instructor unknown vacant notassigned notapplicable")
	pendingWords = strings.Fields("tba tbd tbc arr arranged announced determined confirmed")
	// placeWords make a real room of a cell such as "Remote Sensing Lab".
	placeWords = strings.Fields("lounge common hall centre center lab studio")

	markWords      = strings.Fields("y yes x 1 true ✓ ✔ • *")
	unmarkedWords  = strings.Fields("n no 0 false f - . _")
	examKinds      = strings.Fields("exam exams examination final finalexam finalexamination finl fexm exm midterm midtermexam")
	totalWords     = strings.Fields("total totals subtotal grandtotal sum")
	unitWords      = strings.Fields("faculty school college of and sciences science arts")
	wholeTermWords = strings.Fields("full whole regular reg standard std normal all ft")
)

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func wordsOf(cell string) []string {
	return strings.FieldsFunc(strings.ToLower(cell), func(r rune) bool { return !isLetterOrDigit(r) })
}

func anyOf(words, list []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(list, word) })
}

// isAmong reports whether a cell, without its spaces and marks, is in a list.
func isAmong(cell string, list []string) bool {
	return cell != "" && slices.Contains(list, strings.Join(wordsOf(cell), ""))
}

// isNothing reports whether a cell is empty, or stands for no time, room or teacher.
func isNothing(cell string) bool {
	if cell == "" || hasDigit(cell) || slices.Contains(markWords, cell) && cell != "*" {
		return cell == ""
	}
	words := wordsOf(cell)
	joined := strings.Join(words, "")
	if joined == "" || slices.Contains(nothingCells, joined) || slices.Contains(nothingWords, joined) {
		return true
	}
	return anyOf(words, nothingWords) && (words[0] == "online" || !anyOf(words, placeWords)) && joined != "staffroom"
}

// isPending reports whether a cell says that something is still to be settled, as "Hall 2 TBA" does.
func isPending(cell string) bool {
	words := wordsOf(cell)
	return len(words) > 0 && slices.Contains(pendingWords, words[len(words)-1])
}

func isUnit(cell string) bool { return anyOf(wordsOf(cell), unitWords) }

// saysCancelled looks for the word, and so passes over a title such as "Cancel Culture".
func saysCancelled(cell string) bool {
	cell = strings.ToLower(cell)
	return strings.Contains(cell, "cancelled") || strings.Contains(cell, "canceled")
}

// isCancelledStatus knows PeopleSoft's X. Banner's C is closed at some institutions and cancelled at others.
func isCancelledStatus(cell string) bool {
	cell = strings.ToLower(cell)
	return strings.HasPrefix(cell, "canc") || cell == "x" || cell == "cx" || cell == "cncl" || cell == "inactive"
}

// isMark reports whether a cell may be that of a day's own column.
func isMark(cell string) bool {
	cell = strings.ToLower(cell)
	_, isDay := dialect{}.days(cell)
	return isDay || slices.Contains(markWords, cell) || slices.Contains(unmarkedWords, cell)
}

// marks reports whether a cell in a day's column says that the class meets then. F is false, but for Friday.
func marks(cell string, lettered bool) bool {
	cell = strings.ToLower(cell)
	return cell != "" && (!slices.Contains(unmarkedWords, cell) || cell == "f" && lettered) && (slices.Contains(markWords, cell) || !isNothing(cell))
}

// parseCount reads a size. Of "23/30" it takes the first number.
func parseCount(cell string) (int, bool) {
	first, _, _ := strings.Cut(cell, "/")
	if first == "" {
		return 0, false
	}
	count, ok := typed.Count(strings.TrimSpace(first))
	return count, ok && count >= 0
}
