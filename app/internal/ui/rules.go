//go:build js && wasm

package ui

import (
	"fmt"
	"strings"

	"slotwise/solver"
	"slotwise/solver/format/output"
	"slotwise/solver/model"
)

// nativeKind is the format of a problem's solutions. Rules made on the page do not
// change it, and those of a .tim problem never do: a .sln still says all about the timetable.
func nativeKind(p, loaded *model.Problem) output.Kind {
	if s := p.Schedule(); s != nil && s.Sheet != "" {
		return output.ScheduleWorkbook
	} else if s != nil {
		return output.Schedule
	}
	plain := *loaded
	if p.Numbered {
		plain.Rules = nil
	}
	if kind := output.NativeKind(p); kind != output.CSV {
		return kind
	}
	return output.NativeKind(&plain)
}

// keepSolvable goes back to the automatic algorithm when a problem gets its first rule, which the others would refuse.
func (s *Shell) keepSolvable(d *document, before *model.Problem) {
	if optionsOf(d.settings).Algorithm != solver.Auto && before.OnPeriods() && !d.Problem().OnPeriods() {
		d.settings.Algorithm = ""
		s.notify(notice{key: "settings", text: "The algorithm is now Automatic, since the others know no rules."})
	}
}

// noteCarried shows a few of the notes on what an update did to the rules and weeks made on the page.
func (s *Shell) noteCarried(notes []string, few int) {
	if len(notes) == 0 {
		return
	}
	n := notice{key: "carried", tone: warning, text: strings.Join(notes[:min(few, len(notes))], " ")}
	if rest := notes[min(few, len(notes)):]; len(rest) > 0 {
		n.action, n.do = fmt.Sprintf("Show %d more", len(rest)), func() { s.noteCarried(rest, 5) }
	}
	s.notify(n)
}
