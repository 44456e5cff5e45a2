package output

import (
	"io"

	"slotwise/internal/audit"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/model"
)

// The audits of a timetable: its double bookings, seats, clashes, odd times and use of rooms.
const (
	// Audit is HTML that prints on at most two pages, and AuditLists a CSV of the lists that those cut short.
	Audit      Kind = "audit"
	AuditLists Kind = "audit-lists"
)

func writeAuditLists(w io.Writer, p *model.Problem, t model.Timetable) error {
	return tabular.WriteCSV(w, format.Sheet{Name: "Audit", Rows: audit.Of(p, t).Table()})
}
