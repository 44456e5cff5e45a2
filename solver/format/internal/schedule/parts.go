package schedule

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// mostParts is more than any term has. A column with more holds something else.
const mostParts = 24

// isWhole reports whether a part of term is all of it, as "Full term" or "SF" is.
func isWhole(part string) bool {
	short := len(part) <= 2 && strings.HasSuffix(part, "F")
	return isNothing(part) || short || anyOf(wordsOf(part), wholeTermWords) || isAmong(part, []string{"year", "yearlong"})
}

// contains reports whether one part of term is named as a piece of another, as S2A is of S2.
func contains(outer, inner string) bool {
	rest, ok := strings.CutPrefix(inner, outer)
	if !ok || rest == "" || outer == "" {
		return false
	}
	return !isLetterOrDigit(rune(rest[0])) || unicode.IsDigit(rune(outer[len(outer)-1])) && unicode.IsLetter(rune(rest[0]))
}

// weeksByPart lays out terms and parts of term that have no dates. Where their
// names do not say that they overlap they are taken not to, which invents no double booking.
func (b *builder) weeksByPart() {
	label := b.partLabels()
	counts := map[string]int{}
	for x := range b.meetings() {
		counts[label(x)]++
	}
	labels := slices.Sorted(maps.Keys(counts))
	stretches := slices.DeleteFunc(slices.Clone(labels), func(outer string) bool {
		return outer == "" || len(labels) > mostParts || slices.ContainsFunc(labels, func(inner string) bool { return contains(outer, inner) })
	})
	if len(stretches) < 2 {
		for _, m := range b.meetings() {
			if m.alternate {
				b.problem.Weeks = usualWeeks
			}
		}
		return
	}
	length, weeks := max(1, usualWeeks/len(stretches)), map[string]model.WeekSet{}
	b.problem.Weeks = length * len(stretches)
	var said []string
	for _, outer := range labels {
		for i, stretch := range stretches {
			if outer == stretch || contains(outer, stretch) {
				weeks[outer] |= model.FirstWeeks(length) << (i * length)
			}
		}
		if outer != "" {
			said = append(said, fmt.Sprintf("%s is %s %v", outer, words.Agree(weeks[outer].Len(), "week", "weeks"), weeks[outer]))
		}
	}
	if counts[""] > 0 {
		said = append(said, "the rest run all term")
	}
	for x, m := range b.meetings() {
		m.when.Weeks = weeks[label(x)]
	}
	b.note(`for the real weeks, add columns headed "Start Date" and "End Date"`, "the parts of term have no dates, so it is assumed that %s", words.All(said))
}

// partLabels returns what names a row's stretch of time. That is "" for all of it.
func (b *builder) partLabels() func(*record) string {
	terms, parts, all := map[string]bool{}, map[string]int{}, 0
	for x := range b.meetings() {
		terms[x.term] = true
		parts[x.part]++
		all++
	}
	whole, several := map[string]bool{}, 0
	for part, count := range parts {
		// Banner's part 1 is the full term, and 2 and 3 its halves. Beside 2 alone, it is the first of two sessions.
		first := part == "1" && (parts["2"] == 0 || parts["3"] > 0)
		usual := len(parts) > 2 && 3*count > 2*all && !slices.ContainsFunc(slices.Collect(maps.Keys(parts)), func(inner string) bool { return contains(part, inner) })
		whole[part] = isWhole(part) || first || usual
	}
	for term := range terms {
		if terms[term] = !isWhole(term); terms[term] {
			several++
		}
	}
	return func(x *record) (label string) {
		if several > 1 && terms[x.term] {
			label = x.term
		}
		if !whole[x.part] {
			label += " " + x.part
		}
		return strings.TrimSpace(label)
	}
}
