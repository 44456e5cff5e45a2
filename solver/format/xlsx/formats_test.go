package xlsx_test

import (
	"fmt"
	"testing"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/format/input"
	"slotwise/solver/format/xlsx"
)

// formatted is a value with a format code.
type formatted struct {
	value any
	code  string
}

func formattedBook(t *testing.T, sheets map[string][][]any) []byte {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	book := excelize.NewFile()
	for name, rows := range sheets {
		_, err := book.NewSheet(name)
		must(err)
		for i, row := range rows {
			for j, value := range row {
				cell := fmt.Sprintf("%c%d", 'A'+j, i+1)
				if f, ok := value.(formatted); ok {
					style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &f.code})
					must(err)
					must(book.SetCellStyle(name, cell, cell, style))
					value = f.value
				}
				must(book.SetCellValue(name, cell, value))
			}
		}
	}
	data, err := book.WriteToBuffer()
	must(err)
	return data.Bytes()
}

func TestCellsReadAsShown(t *testing.T) {
	for want, cell := range map[string]formatted{
		"8.010": {8.01, "0.000"}, "3.0": {3, "0.0"}, "30": {29.6, "0"}, "000": {0, "000"}, "12-345": {12345, "00-000"}, "2.50": {2.5, "0.00#"},
		"W7": {7, `"W"0`}, "C12": {12, `\C#`}, "Lab 4": {4, `"Lab "General`}, "45 chairs": {45, `[Blue]0 "chairs";-0`}, "Room East": {"East", `"Room "@`},
		"12345": {12345, "#,##0"}, "1200": {1200, `_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)`}, "0.5": {0.5, "0%"}, "7": {7, ";;;"},
		"5:30": {5.5 / 24, "h:mm"}, "05:30": {5.5 / 24, "hh:mm:ss"}, "6:45 PM": {18.75 / 24, "[$-409]h:mm AM/PM;@"}, "1:30": {1.5 / 24, "[h]:mm"},
	} {
		tables, err := xlsx.Read("a.xlsx", formattedBook(t, map[string][][]any{"Sheet1": {{cell}}}))
		if err != nil || tables[0].Rows[0][0] != want {
			t.Errorf("%v: got %v, %v, want %q", cell, tables, err, want)
		}
	}
}

func TestFormattedNumbersStayNumbers(t *testing.T) {
	result := input.Read([]input.File{{Name: "a.xlsx", Data: formattedBook(t, map[string][][]any{
		"rooms":      {{"room", "capacity"}, {formatted{7, `"W"0`}, formatted{45, `"max. "0`}}, {formatted{2, "0.000"}, formatted{20, "0.000"}}},
		"courses":    {{"course", "meetings", "minutes"}, {"ART", formatted{2, `0 "a wk"`}, formatted{50, `0"′"`}}},
		"enrolments": {{"student", "course"}, {1, "ART"}},
		"week":       {{"day", "start", "end"}, {"Mon", formatted{6.0 / 24, "h:mm"}, formatted{19.25 / 24, "h:mm AM/PM"}}},
	})}}, input.Options{Workbook: xlsx.Read})
	if err := result.Err(); err != nil {
		t.Fatal(err)
	}
	p := result.Found[0].Problem
	got := fmt.Sprintln(p.Rooms[0].Name, p.Rooms[0].Capacity, p.Rooms[1].Name, p.Rooms[1].Capacity, p.Courses[0].Meetings, p.Courses[0].Times[0].Start, p.Courses[0].Times[0].End)
	if want := "W7 45 2.000 20 2 18:00 18:50\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestStrictDatesAndTimes(t *testing.T) {
	const twelveHours, date = 2, 5
	for _, c := range []struct {
		iso   string
		style int
		want  string
	}{
		{"16:09:59.9999999999968050", 0, "16:10"}, {"T08:15:00Z", twelveHours, "8:15 AM"}, {"1899-12-31T13:00:00.000", twelveHours, "1:00 PM"},
		{"PT1H30M", 0, "01:30"}, {"2027-02-01", date, "2027-02-01"}, {"2027-01-31T23:59:59.99999", 0, "2027-02-01"}, {"soon", 0, "soon"},
	} {
		tables, err := xlsx.Read("a.xlsx", workbook("", fmt.Sprintf(`<row><c t="d" s="%d"><v>%s</v></c></row>`, c.style, c.iso)))
		if err != nil || tables[0].Rows[0][0] != c.want {
			t.Errorf("%s: got %v, %v, want %q", c.iso, tables, err, c.want)
		}
	}
}
