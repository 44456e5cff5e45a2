package main

import (
	// Windows and small containers have no zone database of their own.
	_ "time/tzdata"

	"slotwise/solver/format/output"
)

// rememberCalendars has each project among the files remember the calendars that are written with it.
func (files exports) rememberCalendars() {
	for i := range files {
		project := &files[i]
		for _, e := range files {
			if project.Kind != output.Project || !e.Kind.IsCalendar() {
				continue
			}
			e.Settings = project.Settings
			// If it fails, so does writing that calendar, which says why.
			if remembered, err := e.Remember(); err == nil {
				project.Settings.Calendar = remembered
			}
		}
	}
}

// noteIdentity tells the user of an ID that they did not choose, since it is what they need if it ever changes.
func noteIdentity(c *console, r output.Request) {
	switch identity := r.Identity(); {
	case identity.ID == r.Settings.Calendar.ID:
	case identity.FirstDay == "":
		c.notef("Note: the term has no dates, so it starts next Monday; to have a calendar with --term-start update this one, add --calendar-id %s\n", identity.ID)
	default:
		c.notef("Note: the calendar's ID is %s; a later export updates it if that is the same, which --calendar-id ensures\n", identity.ID)
	}
}
