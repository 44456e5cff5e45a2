package schedule

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/solver/model"
)

// The weeks that are named, with week 0 as bit 0. They have no last week.
const (
	everyWeek model.WeekSet = 1<<model.MaxWeeks - 2
	oddWeeks  model.WeekSet = 0xaaaa_aaaa_aaaa_aaaa
	evenWeeks               = everyWeek &^ oddWeeks
)

// usualWeeks is the length of a term that nothing gives a length.
const usualWeeks = 12

var (
	weekFlags = lazy.Regexp(`^([YN]{2,63}|[01]{5,63})$`)
	weekWords = lazy.Regexp(`(?i)\b(?:teaching )?(?:weeks?|wks?|w|kw)\.? ?(\d|\b|$)`)
	weekMarks = strings.NewReplacer("–", "-", "‑", "-", " to ", "-", "..", "-", " and ", ",", "&", ",", ";", ",", "\n", ",")
	weekRange = lazy.Regexp(`^(\d\d?)(?: ?- ?(\d\d?))?(?: ?\(?(odd|even)\)?)?(?:[, ]+|$)`)
	weekNames = map[string]model.WeekSet{"odd": oddWeeks, "even": evenWeeks, "all": everyWeek, "every": everyWeek, "weekly": everyWeek}
)

// parseWeeks reads "1-5, 7", "Wk 3", "odd", or a flag for each week, as YYNY or 11011. Week 0 is bit 0.
func parseWeeks(cell string) (weeks model.WeekSet, ok bool) {
	if weekFlags().MatchString(cell) {
		for i, flag := range cell {
			if flag == 'Y' || flag == '1' {
				weeks |= 2 << i
			}
		}
		return weeks, weeks != 0
	}
	cell = strings.Trim(weekMarks.Replace(weekWords().ReplaceAllString(strings.ToLower(cell), "$1")), " ,:<>[]")
	if named, ok := weekNames[cell]; ok {
		return named, true
	}
	for cell != "" {
		parts := weekRange().FindStringSubmatch(cell)
		if parts == nil {
			return 0, false
		}
		// The pattern has let only digits through.
		first, _ := strconv.Atoi(parts[1])
		last, err := strconv.Atoi(parts[2])
		if err != nil {
			last = first
		}
		if last < first || last >= model.MaxWeeks {
			return 0, false
		}
		run := model.FirstWeeks(last+1) &^ model.FirstWeeks(first)
		if named, ok := weekNames[parts[3]]; ok {
			run &= named
		}
		weeks, cell = weeks|run, cell[len(parts[0]):]
	}
	return weeks, weeks != 0
}

func isNamed(weeks model.WeekSet) bool {
	return weeks == everyWeek || weeks == oddWeeks || weeks == evenWeeks
}

// settleWeeks gives each meeting its weeks: from its list of weeks, its dates, or its part of term.
func (b *builder) settleWeeks() {
	numbered, several, dated := false, false, false
	for _, m := range b.meetings() {
		numbered, several, dated = numbered || m.numbered != 0, several || m.numbered.Len() > 1, dated || m.dates != nil
	}
	if dated {
		b.settleOrder()
	}
	switch {
	// Beside dates, a single number of weeks is as likely to count them.
	case several || numbered && !dated:
		b.weeksByNumber()
	case dated:
		b.weeksByDate()
	default:
		b.weeksByPart()
	}
	for _, m := range b.meetings() {
		if m.when.Weeks &= b.problem.AllWeeks(); m.when.Weeks == 0 {
			m.when.Weeks = b.problem.AllWeeks()
		}
		if m.alternate && !m.listed {
			m.when.Weeks &= oddWeeks >> 1 << bits.TrailingZeros64(uint64(m.when.Weeks))
		}
	}
}

func (b *builder) weeksByNumber() {
	var used model.WeekSet
	var terms []string
	inTerm := map[string]model.WeekSet{}
	for x, m := range b.meetings() {
		if m.numbered == 0 || isNamed(m.numbered) {
			continue
		}
		if _, known := inTerm[x.term]; !known && !isWhole(x.term) {
			terms = append(terms, x.term)
		}
		used, inTerm[x.term] = used|m.numbered, inTerm[x.term]|m.numbered
	}
	shift := 1
	if used.Has(0) {
		shift = 0
		b.note("", "the file has a week 0, so each of its weeks is counted as one higher")
	}
	length := bits.Len64(uint64(used >> shift))
	if length == 0 {
		length = usualWeeks
	}
	// Terms that each count their weeks from the start follow one another.
	restarts := len(terms) > 1 && inTerm[terms[0]]&inTerm[terms[1]] != 0 && length*len(terms) <= model.MaxWeeks
	if b.problem.Weeks = length; restarts {
		b.problem.Weeks *= len(terms)
		b.note("", "the terms %s each count their weeks from the start, so they are taken to follow one another, %d weeks each", quoteAll(terms), length)
	}
	for x, m := range b.meetings() {
		weeks := m.numbered
		if weeks == 0 {
			weeks = everyWeek
		}
		weeks = weeks >> shift & model.FirstWeeks(length)
		for place := range b.problem.Weeks / length {
			if !restarts || x.term == terms[place] || !slices.Contains(terms, x.term) {
				m.when.Weeks |= weeks << (place * length)
			}
		}
	}
}
