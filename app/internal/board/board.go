// Package board shows a workspace's timetable and lets the user edit it.
package board

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
)

// Board fills its parent with the timetable and the panels beside it. It
// follows its workspace by itself.
type Board struct {
	app.Compo
	Workspace *workspace.Workspace
	// OnRepair asks for a repair run of the workspace's timetable.
	OnRepair func(app.Context)
	// OnExportChanges asks for a download of the changes since [workspace.Workspace.RepairedFrom].
	OnExportChanges func(app.Context)
	// OnPrint asks for the printable page of the calendar on show.
	OnPrint func(app.Context, workspace.Subject)
	// OnExportCalendar asks for the .ics file of the calendar on show.
	OnExportCalendar func(app.Context, workspace.Subject)
}

// Render draws the board.
func (b *Board) Render() app.UI { return app.Section().Class("board") }
