package ledger

import (
	"slices"
	"strings"

	"slotwise/app/internal/workspace"
)

// Sort names some of the rules, as the list offers them.
type Sort string

// The sorts.
const (
	All    Sort = "All rules"
	Broken Sort = "Broken"
	Musts  Sort = "Musts"
	Wishes Sort = "Wishes"
	Own    Sort = "Made here"
)

// Filter picks the rules of a sort whose sentence, kind or subjects hold every word of a query.
type Filter struct {
	Sort  Sort
	Query string
}

// Find lists the entries that pass a filter. Those that hold the query as it was typed come first.
func (l *Ledger) Find(f Filter) []*Entry {
	parts := strings.Fields(workspace.Fold(f.Query))
	phrase := " " + strings.Join(parts, " ") + " "
	var best, rest []*Entry
	for _, e := range l.Entries {
		switch {
		case f.Sort == Broken && !e.Broken(), f.Sort == Musts && !e.Rule.Must, f.Sort == Wishes && e.Rule.Must, f.Sort == Own && !e.Own:
		case len(parts) == 0 || strings.Contains(l.textOf(e), phrase):
			best = append(best, e)
		case !slices.ContainsFunc(parts, func(part string) bool { return !strings.Contains(e.text, part) }):
			rest = append(rest, e)
		}
	}
	return append(best, rest...)
}

// textOf has the names that a sentence leaves out, each between spaces.
func (l *Ledger) textOf(e *Entry) string {
	if e.text == "" {
		e.text = workspace.Fold(" " + e.Sentence + " " + e.Rule.Kind + " " + strings.Join(l.book.NamesOf(e.Rule.For, e.Rule.Of), " ") + " ")
	}
	return e.text
}
