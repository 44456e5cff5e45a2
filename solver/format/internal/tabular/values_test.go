package tabular

import (
	"fmt"
	"testing"
)

func TestParseDays(t *testing.T) {
	for cell, want := range map[string]string{
		"MON": "[Monday]", "Tues.": "[Tuesday]", "Weds": "[Wednesday]", "Thursdays": "[Thursday]",
		"Sat - Mon": "[Saturday Sunday Monday]", "Mon/Fri; mon": "[Monday Friday]", "T": "[]", "Month": "[]", "1": "[]",
	} {
		if days, _ := parseDays(cell); fmt.Sprint(days) != want {
			t.Errorf("%q: got %v, want %s", cell, days, want)
		}
	}
}
