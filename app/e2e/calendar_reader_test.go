//go:build !js

package e2e

import (
	"strings"
	"testing"
)

// readCalendar parses iCalendar text by RFC 5545, sharing nothing with the
// library that wrote it, and returns the properties of each event.
func readCalendar(t testing.TB, data []byte) (events []map[string]string) {
	t.Helper()
	unfold := strings.NewReplacer("\r\n ", "", "\r\n\t", "")
	unescape := strings.NewReplacer(`\\`, `\`, `\,`, ",", `\;`, ";", `\n`, "\n")
	var open []string
	for line := range strings.SplitSeq(strings.TrimSuffix(unfold.Replace(string(data)), "\r\n"), "\r\n") {
		head, value, ok := strings.Cut(line, ":")
		name, _, _ := strings.Cut(head, ";")
		switch {
		case !ok || strings.ContainsAny(line, "\r\n") || len(open) == 0 && line != "BEGIN:VCALENDAR":
			t.Fatalf("not a line of a calendar: %q", line)
		case name == "BEGIN":
			if open = append(open, value); value == "VEVENT" {
				events = append(events, map[string]string{})
			}
		case name == "END" && value != open[len(open)-1]:
			t.Fatalf("%s closes %v", line, open)
		case name == "END":
			open = open[:len(open)-1]
		case open[len(open)-1] == "VEVENT":
			events[len(events)-1][name] = unescape.Replace(value)
		}
	}
	if len(open) > 0 {
		t.Fatalf("%v is never closed", open)
	}
	return events
}
