//go:build js && wasm

package ui

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/bridge/webapi"
	"slotwise/solver/format"
	"slotwise/solver/format/output"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

var browserZone = sync.OnceValue(func() string {
	zone := webapi.Global("Intl").Get("DateTimeFormat").New().Call("resolvedOptions").Get("timeZone").String()
	if zone == "" || zone == "Etc/Unknown" {
		return project.NoTimeZone
	}
	return zone
})

var knownZones = sync.OnceValue(func() (zones []string) {
	for _, zone := range webapi.Global("Intl").Call("supportedValuesOf", "timeZone").Items() {
		zones = append(zones, zone.String())
	}
	return zones
})

func (d *document) timeZone() string { return cmp.Or(d.settings.TimeZone, browserZone()) }

func (s *Shell) exportCalendar(selection format.Selection) {
	s.exportCalendars(output.Calendar, selection)
}

// exportCalendars keeps the zone and the identity with the work, so that the next export updates this one, whoever makes it.
func (s *Shell) exportCalendars(kind output.Kind, selection format.Selection) {
	d := s.current
	d.settings.TimeZone = d.timeZone()
	request := output.Request{Kind: kind, Selection: selection}
	remembered, err := s.filled(request).Remember()
	if err != nil {
		s.reportExport(err)
		return
	}
	s.export(request)
	if remembered != d.settings.Calendar {
		d.settings.Calendar = remembered
		s.touch(d)
	}
	if d.settings.TermStart == "" && d.Problem().Term.From == "" && s.panel != exportPanel {
		s.notify(notice{key: "term", text: "No term dates are set, so the calendar starts next Monday.", action: "Set the dates", do: func() {
			s.dismiss("term")
			s.openPanel(exportPanel)
		}})
	}
}

// calendarFor is what new work takes over from a document's calendars: their identity, if it has the same rooms.
func (d *document) calendarFor(p *model.Problem) project.Calendar {
	if kept := d.settings.Calendar; kept.ID != "" && output.SameCampus(d.Problem(), p) {
		return project.Calendar{ID: kept.ID, FirstDay: kept.FirstDay}
	}
	return project.Calendar{}
}

func (s *Shell) calendarExports() app.UI {
	d := s.current
	each := func(of format.Selection) { s.exportCalendars(output.Calendars, of) }
	return app.Div().Class("stack").Body(
		app.Div().Class("pair").Body(
			field("First day of term", s.textField("term-start", "date", d.settings.TermStart, func(v string) { s.adjust(func(to *project.Settings) { to.TermStart = v }) })),
			field("Last day of term", s.textField("term-end", "date", d.settings.TermEnd, func(v string) { s.adjust(func(to *project.Settings) { to.TermEnd = v }) })),
		),
		field("Time zone", s.dropdown("time-zone", d.timeZone(), zoneChoices(d.timeZone()), func(v string) { s.adjust(func(to *project.Settings) { to.TimeZone = v }) })),
		app.Div().Class("pair").Body(
			s.iconButton(iconDownload, "Calendar (.ics)", s.forWhom(s.exportCalendar)),
			s.iconButton(iconDownload, "One each (.zip)", func() { each(format.Selection{By: cmp.Or(s.whose.group, format.Rooms)}) }),
		),
		hint(calendarHint(d.Problem())),
		app.Details().Body(app.Summary().Text("Updating a calendar"), s.calendarIdentity()),
	)
}

// zoneChoices includes the chosen zone, since a browser lists only one of a zone's names.
func zoneChoices(chosen string) []choice {
	zones := append([]string{chosen, browserZone(), "UTC"}, knownZones()...)
	slices.Sort(zones)
	choices := []choice{{project.NoTimeZone, "None: the same clock time everywhere"}}
	for _, zone := range slices.Compact(zones) {
		if zone != project.NoTimeZone {
			choices = append(choices, choice{zone, strings.ReplaceAll(zone, "_", " ")})
		}
	}
	return choices
}

func (s *Shell) calendarIdentity() app.UI {
	identity := func() project.Calendar { return s.filled(output.Request{}).Identity() }
	return app.Div().Class("stack").Body(
		field("Calendar ID", s.textField("calendar-id", "text", identity().ID, func(id string) {
			// With no first day, it holds whatever dates are set before the next export.
			s.adjust(func(to *project.Settings) { to.Calendar.ID, to.Calendar.FirstDay = strings.TrimSpace(id), "" })
			element("calendar-id").Set("value", identity().ID)
		})),
		hint("Importing a later export with the same ID moves and cancels the classes, and does not double them. Each term needs its own, and gets one when its first day moves by over five weeks."),
	)
}

func calendarHint(p *model.Problem) string {
	if p.Term.From != "" {
		return "Classes keep their weeks and their local time, and skip the holidays. With no dates here, the term is " + p.Term.From + " to " + p.Term.To + "."
	}
	if p.Weeks > 0 {
		return "Classes keep their weeks and their local time, across daylight saving too. With no dates, week 1 starts next Monday."
	}
	return "Classes repeat weekly at the same local time, across daylight saving too. With no dates, the term is 12 weeks from next Monday."
}
