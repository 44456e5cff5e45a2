package main

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"slotwise/internal/audit"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// fewCases of each finding keep an audit to about a screen.
const fewCases = 2

// auditList is a list of the audit. Its JSON is a stored format.
type auditList struct {
	// Count is nil if the data cannot tell.
	Count   *int       `json:"count"`
	Summary string     `json:"summary"`
	Columns []string   `json:"columns"`
	Rows    [][]string `json:"rows"`
}

// auditFields has each list under its kind, and the counts of a schedule's rows.
func auditFields(p *model.Problem, a *audit.Audit) map[string]any {
	fields := map[string]any{}
	for _, l := range a.Lists() {
		list := auditList{Summary: l.Summary, Columns: l.Header, Rows: make([][]string, l.Len)}
		if !l.Unchecked {
			list.Count = &l.Count
		}
		for i := range list.Rows {
			list.Rows[i] = l.Row(i).Cells
		}
		fields[string(l.Kind)] = list
	}
	if s := p.Schedule(); s != nil {
		fields["rows"] = map[string]int{
			"total": len(s.Rows), "placed": s.Count(model.RowPlaced), "no_time": s.Count(model.RowUntimed),
			"cross_listed": s.Count(model.RowCrossListed), "repeated": s.Count(model.RowRepeated), "set_aside": s.Count(model.RowSetAside),
		}
	}
	return fields
}

// describeAudit gives each finding a line and its first few cases or, in full, every list as a table.
func describeAudit(p *model.Problem, a *audit.Audit, full bool) string {
	var text strings.Builder
	fmt.Fprintf(&text, "%s: %s\n%s\n", p.Name, a.Size(), a.RowsSummary())
	if full {
		for _, l := range a.Findings() {
			writeList(&text, l)
		}
		for _, l := range slices.Concat(a.Usage(), a.Accounts()) {
			if l.Len > 0 {
				writeList(&text, l)
			}
		}
		return text.String()
	}
	text.WriteString("\n")
	for _, l := range a.Findings() {
		fmt.Fprintf(&text, "%s: %s\n", l.Title, l.Summary)
		for i := range min(l.Len, fewCases) {
			fmt.Fprintf(&text, "  - %s.\n", l.Row(i).Line)
		}
	}
	fmt.Fprintf(&text, "Use of rooms: %s\n", a.UseSummary())
	if buildings := a.Use.ByBuilding; len(buildings) > 1 {
		fmt.Fprintf(&text, "  Buildings: %s.\n", words.List(buildings, fewNamed, func(b audit.Load) string { return b.Name + " (" + audit.Percent(b.Share) + ")" }))
	}
	return text.String()
}

func writeList(text *strings.Builder, l audit.List) {
	fmt.Fprintf(text, "\n%s: %s\n", l.Title, l.Summary)
	if l.Len == 0 {
		return
	}
	table := tabwriter.NewWriter(text, 0, 0, 2, ' ', 0)
	write := func(cells []string) {
		for i, cell := range cells {
			cell = strings.Join(strings.Fields(cell), " ")
			_, _ = fmt.Fprint(table, words.Agree(i+1, "  ", "\t"), cell)
		}
		_, _ = fmt.Fprintln(table)
	}
	write(l.Header)
	for i := range l.Len {
		write(l.Row(i).Cells)
	}
	_ = table.Flush()
}

// beyondAudit reports whether something is wrong that the audit has no list for, such as a class in a closed room.
func (a assessment) beyondAudit() bool {
	listed := a.RoomClashes + a.TeacherClashes + a.StudentClashes + a.OverLimit + min(a.UnsuitableRooms, len(a.audit.Seats.OverRoom))
	return a.Unplaced > 0 || a.Hard > listed
}

// standing names the hard violations that the audit lists: "12 double bookings and 3 classes over their seats".
func (a assessment) standing() string {
	var faults []string
	add := func(count int, noun, one, many string) {
		if count > 0 {
			faults = append(faults, words.Count(count, noun)+words.Agree(count, one, many))
		}
	}
	add(a.audit.DoubleBookings(), "double booking", "", "")
	add(a.UnsuitableRooms, "class", " over its seats", " over their seats")
	add(a.OverLimit, "section", " over its limit", " over their limits")
	add(a.StudentClashes, "student clash", "", "")
	return words.All(faults)
}
