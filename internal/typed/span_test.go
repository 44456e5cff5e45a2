package typed

import (
	"strings"
	"testing"
)

func TestRangesFindTheirHalfOfTheDay(t *testing.T) {
	for want, cells := range map[string]string{
		"16:10-17:25": "4:10-5:25 PM|4:10 PM - 5:25|04:10–05:25pm|4:10 p.m. to 5:25 p.m.|4:10-5:25|16:10-5:25|1610-1725|16h10 à 17h25|410-525p",
		"11:00-13:15": "11-1:15 PM|11:00-1:15|11 AM to 1:15|11:00-01:15",
		"12:30-13:20": "12:30-1:20 PM|12:30-1:20",
		"09:00-17:00": "9-5|9-5pm|9:00 bis 17:00",
		"08:00-09:00": "8-9|8-9 AM|8am-9",
		"20:00-21:00": "8-9 PM|8pm-9",
		"10:00-12:00": "10-12|10-12 PM|10-noon",
		"21:00-24:00": "9 PM-12|21:00-0:00|9 PM-midnight",
		"00:30-06:00": "12:30-6 AM|0:30-6:00",
		"06:00-22:00": "6:00-22:00",
		"05:00-06:00": "5-6 AM|5 AM-6",
		"11:00-10:00": "11:00-10:00",
		"14:00-12:00": "14:00-12:00",
		"22:00-06:00": "22:00-6:00",
		"refused":     "9:00|9-|Mon-Fri|9.5-10|2027-01-11",
	} {
		for cell := range strings.SplitSeq(cells, "|") {
			got := "refused"
			if from, to, ok := CutRange(cell); ok {
				r, _ := Span(from, to)
				got = r.Daytime().Start.String() + "-" + r.Daytime().End.String()
			}
			if got != want {
				t.Errorf("%q: got %s, want %s", cell, got, want)
			}
		}
	}
}
