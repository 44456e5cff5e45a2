package input

import (
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/sheet"
)

// unreadSources stands in for the tables that came but could not be read. Their
// own errors say so, and nothing else should: not that they are missing, nor that their names are unknown.
func (r *reader) unreadSources(failed format.Errors, unknown []table, sources []tabular.Source) (unread []tabular.Source) {
	var kinds []sheet.Kind
	missing := tabular.Missing(sources)
	for _, t := range unknown {
		if _, serious := tabular.Unrecognised(t.Layout, sources); serious {
			kinds = append(kinds, t.Layout.Guess)
		}
	}
	for _, e := range r.others {
		if kind := tabular.NamedKind(format.Table{File: e.File}); slices.Contains(missing, kind) && len(r.Found) == 0 {
			kinds = append(kinds, kind)
		}
	}
	for _, e := range failed {
		// A workbook or an archive may hold any table, whatever its name.
		if kind := tabular.NamedKind(format.Table{File: e.File}); kind != "" && !slices.Contains([]string{".xlsx", ".xlsm", ".xls", ".ods", ".zip"}, extension(e.File)) {
			kinds = append(kinds, kind)
		} else {
			kinds = append(kinds, missing...)
		}
	}
	for _, kind := range sheet.AllKinds() {
		if slices.Contains(kinds, kind) {
			r.Unread, unread = append(r.Unread, kind), append(unread, tabular.Source{Layout: sheet.Layout{Mapping: sheet.Mapping{Kind: kind}}, Unread: true})
		}
	}
	return unread
}
