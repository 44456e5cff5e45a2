package schedule

import (
	"strings"

	"slotwise/internal/lazy"
	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// span is a stretch of a text.
type span struct{ from, to int }

func (s span) in(text string) string { return text[s.from:s.to] }
func (s span) empty() bool           { return s.from >= s.to }
func (s span) plus(n int) span       { return span{s.from + n, s.to + n} }

// trimmed leaves out the spaces and marks at either end.
func (s span) trimmed(text, marks string) span {
	inner := strings.TrimLeft(s.in(text), marks)
	s.from = s.to - len(inner)
	s.to = s.from + len(strings.TrimRight(inner, marks))
	return s
}

// phrase is what a line of a cell says of when a class meets, and where in the line
// it says so. It may be as little as "MWF", or Workday's "dates | days | times | room".
type phrase struct {
	days  model.DaySet
	hours hours
	dates []date
	// listed dates are each a meeting. Otherwise they come in pairs, a first and a last day.
	listed, alternate bool
	daysAt, hoursAt   span
	// rest is what is none of these: a room, a time of day alone, or something wrong.
	rest span
}

const clockPattern = `(?:\d{1,2}(?:[:.h]?\d\d)?(?:[:.]00)?h?(?: ?[ap]\.? ?m\b\.?| ?[ap]\b)?|noon|midnight)`

var (
	hoursPattern = lazy.Regexp(`(?i)(?:^|[^\d:.])((` + clockPattern + `) ?(?:-+|–|—|to|bis|à) ?(` + clockPattern + `)(?: ?(?:uhr|hrs)\b)?)(?:$|[^\d:])`)
	alternating  = lazy.Regexp(`(?i)\(?(alternate|alternating|every other) weeks?\)?`)
)

// scanner reads phrases. A schedule has few distinct ones, so it keeps them.
type scanner struct {
	dialect
	known map[string]*phrase
}

func (s *scanner) scan(line string) *phrase {
	if p, ok := s.known[line]; ok {
		return p
	}
	p := &phrase{}
	if strings.Contains(line, "|") {
		at := 0
		for segment := range strings.SplitSeq(line, "|") {
			p.join(s.scan(segment), at)
			at += len(segment) + 1
		}
	} else {
		s.scanSegment(p, line)
	}
	if s.known != nil {
		s.known[line] = p
	}
	return p
}

// join adds a segment that starts at an offset. Once the days and hours are known, the rest is a room, whatever it looks like.
func (p *phrase) join(segment *phrase, at int) {
	for _, d := range segment.dates {
		d.at = d.at.plus(at)
		p.dates, p.listed = append(p.dates, d), segment.listed
	}
	p.alternate = p.alternate || segment.alternate
	rest := segment.rest
	if p.days == 0 && segment.days != 0 {
		p.days, p.daysAt = segment.days, segment.daysAt.plus(at)
	} else {
		rest = cover(rest, segment.daysAt)
	}
	if p.hoursAt.empty() && !segment.hoursAt.empty() {
		p.hours, p.hoursAt = segment.hours, segment.hoursAt.plus(at)
	} else {
		rest = cover(rest, segment.hoursAt)
	}
	p.rest = cover(p.rest, rest.plus(at))
}

// cover returns the shortest span that holds two.
func cover(a, b span) span {
	switch {
	case a.empty():
		return b
	case b.empty():
		return a
	}
	return span{min(a.from, b.from), max(a.to, b.to)}
}

func (s *scanner) scanSegment(p *phrase, text string) {
	// What has been read is blanked out, so that the places of the rest stay.
	blank := func(at span) { text = text[:at.from] + strings.Repeat(" ", at.to-at.from) + text[at.to:] }
	var all span
	p.dates, p.listed, all = findDates(text)
	blank(all)
	if at := alternating().FindStringIndex(text); at != nil {
		p.alternate = true
		blank(span{at[0], at[1]})
	}
	before, after := span{0, len(text)}, span{}
	if at := hoursPattern().FindStringSubmatchIndex(text); at != nil {
		var ok bool
		if p.hours, ok = parseHours(text[at[4]:at[5]], text[at[6]:at[7]]); ok {
			p.hoursAt, before, after = span{at[2], at[3]}, span{0, at[2]}, span{at[3], len(text)}
		}
	}
	for _, part := range []span{before, after} {
		part = part.trimmed(text, " ,;:@")
		if days, ok := s.days(part.in(text)); ok && p.days == 0 {
			p.days, p.daysAt = days, part
		} else if p.rest.empty() || part.from > p.hoursAt.from && !part.empty() {
			p.rest = part
		}
	}
}

// clockIn returns the time of day in a cell that may have a date before it, as 2027-01-11T09:00.
func clockIn(line string, p *phrase) span {
	if len(p.dates) == 0 {
		return span{0, len(line)}
	}
	return p.rest.trimmed(line, "TZ ")
}

func sample(cell string) (line string, p *phrase) {
	line, _, _ = strings.Cut(cell, "\n")
	return line, new(scanner).scan(line)
}

func hasDays(cell string) bool  { _, p := sample(cell); return p.days != 0 }
func hasHours(cell string) bool { _, p := sample(cell); return !p.hoursAt.empty() }
func hasDate(cell string) bool  { _, p := sample(cell); return p.dates != nil }

func isClock(cell string) bool {
	line, p := sample(cell)
	clock, ok := typed.Clock(clockIn(line, p).in(line))
	return ok && (clock > 0 || p.dates == nil)
}

func isDuration(cell string) bool {
	_, ok := parseDuration(cell)
	return ok
}
