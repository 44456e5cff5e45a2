package schedule

import (
	"slices"
	"strings"
	"time"

	"slotwise/internal/lazy"
	"slotwise/solver/format/internal/language"
	"slotwise/solver/model"
)

// dialect settles what the cells of one file mean where institutions differ.
type dialect struct {
	// hyphensList makes M-R Monday and Thursday, as Workday has it, and not Monday to Thursday.
	hyphensList bool
	// pairedCapitals makes SU Sunday, and not Saturday and Sunday.
	pairedCapitals bool
	// thursdayIsH makes TH Tuesday and Thursday.
	thursdayIsH bool
	// numbers lists the digits that stand for the days from Monday on, if the days are all digits.
	numbers string
	names   language.DayReader
}

var (
	listedByHyphens = lazy.Regexp(`(?i)\b[a-z]{1,3}-[a-z]{1,3}-[a-z]{1,3}\b|\bt[ue]*-(r|th)|\b[mtwrf]-[mtwrf] ?\|`)
	capitalPairs    = lazy.Regexp(`\b[MTWRFH]*(SA|TU|TH)[MTWRFHSU]*\b|\b(MO|WE|FR)`)
	loneH           = lazy.Regexp(`\b(H|MH|WH|HF|MWH)\b`)
)

// learn takes the evidence of a cell that may hold days.
func (d *dialect) learn(cell string) {
	d.hyphensList = d.hyphensList || strings.Contains(cell, "-") && listedByHyphens().MatchString(cell)
	d.pairedCapitals = d.pairedCapitals || capitalPairs().MatchString(cell)
	d.thursdayIsH = d.thursdayIsH || loneH().MatchString(cell)
}

// learnNumbers takes the different cells of the days column. CELCAT counts from 0, and most others from 1.
func (d *dialect) learnNumbers(cells []string) {
	cells = slices.DeleteFunc(slices.Clone(cells), isNothing)
	for _, numbers := range []string{"0123456", "1234567"} {
		if len(cells) > 0 && !slices.ContainsFunc(cells, func(cell string) bool { return len(cell) != 1 || !strings.Contains(numbers, cell) }) {
			d.numbers = numbers
		}
	}
}

var (
	dayRange  = lazy.Regexp(`(?i)^(\pL+)\.? ?(-|–| to | through | thru ) ?(\pL+)\.?$`)
	dayFlags  = lazy.Regexp(`^[YN]{7}$`)
	dayFiller = strings.Fields("and every weekly on")
)

// days reads MWF, TTh, MoWeFr, "T,R", "Mon-Thu", or YNYNYNN from Monday on.
func (d dialect) days(text string) (days model.DaySet, ok bool) {
	if dayFlags().MatchString(text) {
		for i, flag := range text {
			if flag == 'Y' {
				days |= 1 << i
			}
		}
		return days, true
	}
	if ends := dayRange().FindStringSubmatch(text); ends != nil && (ends[2] != "-" || !d.hyphensList) {
		first, last := d.word(ends[1]), d.word(ends[3])
		if first.Len() == 1 && last.Len() == 1 && first < last {
			return last | (last - first), true
		}
	}
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return !isLetterOrDigit(r) }) {
		named := d.word(word)
		if named == 0 && !slices.Contains(dayFiller, strings.ToLower(word)) {
			listed, ok := d.names.Read(text)
			return model.DaysOf(listed...), ok
		}
		days |= named
	}
	return days, days != 0
}

// dayCodes are the spellings that are run together, the longest first.
var dayCodes = []struct {
	code string
	day  time.Weekday
}{
	{"thurs", time.Thursday}, {"thur", time.Thursday}, {"tues", time.Tuesday},
	{"mon", time.Monday}, {"tue", time.Tuesday}, {"wed", time.Wednesday}, {"thu", time.Thursday}, {"fri", time.Friday}, {"sat", time.Saturday}, {"sun", time.Sunday},
	{"mo", time.Monday}, {"tu", time.Tuesday}, {"we", time.Wednesday}, {"th", time.Thursday}, {"fr", time.Friday}, {"sa", time.Saturday}, {"su", time.Sunday},
	{"m", time.Monday}, {"t", time.Tuesday}, {"w", time.Wednesday}, {"r", time.Thursday}, {"h", time.Thursday}, {"f", time.Friday}, {"s", time.Saturday}, {"u", time.Sunday},
}

// word returns the days of a word, or none.
func (d dialect) word(word string) model.DaySet {
	if strings.EqualFold(word, "daily") || strings.EqualFold(word, "weekdays") {
		return model.DaysOf(time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday)
	}
	// WT is two days, and Wt is Tuesday in Polish.
	coded := d.codes(word)
	if coded != 0 && (len(word) == 1 || word == strings.ToUpper(word)) {
		return coded
	}
	if named, ok := d.names.Read(word); ok {
		return model.DaysOf(named...)
	}
	return coded
}

func (d dialect) codes(word string) (days model.DaySet) {
	for word != "" {
		length := 0
		for _, c := range dayCodes {
			spelt := word[:min(len(word), len(c.code))]
			if !strings.EqualFold(spelt, c.code) || spelt == "SU" && !d.pairedCapitals || spelt == "TH" && d.thursdayIsH {
				continue
			}
			day := c.day
			// In MTWTF the second T is Thursday.
			if c.code == "t" && days.Has(time.Wednesday) && !days.Has(time.Thursday) {
				day = time.Thursday
			}
			days, length = days|model.DaysOf(day), len(spelt)
			break
		}
		if length == 0 {
			return 0
		}
		word = word[length:]
	}
	return days
}
