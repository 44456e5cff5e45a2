package typed

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestParseClock(t *testing.T) {
	for want, cells := range map[string]string{
		"09:00":   "9:00|９：００|9u00|09.00|9 AM|9am|9 a.m.|9:00:00|9:00:00 AM|0.375|0,375|9|9.0|0900|900|9h|9h00|1899-12-30 09:00:00|1900-01-01T09:00:00.000",
		"09:50":   "9.50|0.409722222222222|0.4097",
		"12:00":   "12 PM|noon|0.5|12:00",
		"00:30":   "12:30 AM|00.30|0.30|0:30",
		"14:30":   "2:30 PM|2.30pm|14h30|14:30 PM",
		"24:00":   "24:00",
		"refused": "|9.5|9:5|9:60|25:00|24:01|13 AM|morning|-1|9:00-10:00|09:00:30",
	} {
		for cell := range strings.SplitSeq(cells, "|") {
			got := "refused"
			if clock, ok := Clock(cell); ok {
				got = clock.String()
			}
			if got != want {
				t.Errorf("%q: got %s, want %s", cell, got, want)
			}
		}
	}
}

func TestParseCount(t *testing.T) {
	for want, cells := range map[string]string{
		"120":     "120|１２０|120.0|120,00|120.|0120|1.2E+02|119.99999999999999",
		"1200":    "1,200|1.200|1 200|1'200|1,200.00|1.200,0",
		"1000":    "1,000",
		"refused": "12.5|2.000|20,000|NaN|inf|0x10|1e99|about 3|1_0",
	} {
		for cell := range strings.SplitSeq(cells, "|") {
			got := "refused"
			if count, ok := Count(cell); ok {
				got = fmt.Sprint(count)
			}
			if got != want {
				t.Errorf("%q: got %s, want %s", cell, got, want)
			}
		}
	}
}

func TestListsKeepAnyName(t *testing.T) {
	names := []string{"Surname, A.", "a;b", `"Old" Hall`, `say "x"`, "two\nlines"}
	if got := List(Join(names)); !slices.Equal(got, names) {
		t.Errorf("got %q", got)
	}
	if got := List(" a ;b,, c;"); !slices.Equal(got, []string{"a", "b", "c"}) {
		t.Errorf("got %q", got)
	}
}
