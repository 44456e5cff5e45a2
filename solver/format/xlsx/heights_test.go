package xlsx

import (
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format"
)

func TestRowsByTheClockShareTheTextThatSpansThem(t *testing.T) {
	sheet := format.Sheet{
		Grid: true, Rows: [][]string{{"Time", "Monday"}, {"9", strings.Repeat("line\n", 7)}, {"10", ""}, {"11", ""}},
		Spans: []format.Span{{Row: 1, Column: 1, Rows: 2}},
	}
	if got := rowHeights(sheet); !slices.Equal(got, []float64{0, 108, 48, 48}) {
		t.Errorf("on periods the heights are %v", got)
	}
	sheet.Minutes = []int{60, 30, 5}
	if got := rowHeights(sheet); !slices.Equal(got, []float64{0, 66, 42, 18}) {
		t.Errorf("by the clock the heights are %v", got)
	}
}

func TestOnlyAListThatWrapsHasItsRowsFitted(t *testing.T) {
	sheet := format.Sheet{Rows: [][]string{{"who", "Monday"}, {"1", "one"}, {"2", "one\ntwo\n" + strings.Repeat("three", 10)}}}
	if got := rowHeights(sheet); !slices.Equal(got, []float64{0, 0, 0}) {
		t.Errorf("a plain list has the heights %v", got)
	}
	if sheet.Wrap = true; !slices.Equal(rowHeights(sheet), []float64{0, 18, 63}) {
		t.Errorf("the heights are %v", rowHeights(sheet))
	}
}
