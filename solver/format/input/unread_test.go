package input_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"

	"slotwise/solver/format"
	"slotwise/solver/format/input"
)

// plainFiles returns a small problem's tables, with some replaced. "-" leaves one out.
func plainFiles(replaced map[string]string) (list []input.File) {
	all := map[string]string{"rooms.csv": "room,capacity\nHall,9", "courses.csv": "course,teachers\nART,T", "enrolments.csv": "student,course\n1,ART"}
	maps.Copy(all, replaced)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if all[name] != "-" {
			list = append(list, input.File{Name: name, Data: []byte(all[name])})
		}
	}
	return list
}

func TestAnUnreadTableIsOneFault(t *testing.T) {
	const openQuote = "a,b\n\"c,d\n"
	for want, replaced := range map[string]map[string]string{
		"rooms.csv, row 2: a cell opens":     {"rooms.csv": openQuote, "unavailable.csv": "who,day\nHall,Mon"},
		"rooms.csv: the file is empty":       {"rooms.csv": ""},
		"rooms.csv, row 1: the table is not": {"rooms.csv": "room,chairs\nHall,9"},
		"rooms.pdf: a PDF":                   {"rooms.csv": "-", "rooms.pdf": "%PDF"},
		"export.csv: the file is not text":   {"courses.csv": "-", "export.csv": "course\x00\x00\x00"},
		"rooms.xls: this kind":               {"rooms.csv": "-", "courses.csv": "-", "rooms.xls": "x"},
		"courses 2.csv, row 2":               {"courses 2.csv": openQuote, "enrolments.csv": "student,course\n1,LAW"},
		"patterns.csv, row 2":                {"patterns.csv": openQuote, "courses.csv": "course,pattern\nART,P"},
		"week.csv, row 2":                    {"week.csv": openQuote, "courses.csv": "course,day,start\nART,Sat,9"},
		"there is no rooms table":            {"rooms.csv": "-"},
	} {
		errs := format.ErrorsOf(input.Read(plainFiles(replaced), input.Options{}).Err(), "")
		if len(errs) != 1 || !strings.HasPrefix(errs[0].Error(), want) {
			t.Errorf("got %v, want only %q", errs, want)
		}
	}
	if err := input.Read(plainFiles(map[string]string{"rooms.csv": openQuote, "courses.csv": "-"}), input.Options{}).Err(); !strings.Contains(err.Error(), "no courses table") {
		t.Errorf("a table that is missing as well: got %v", err)
	}
}

func TestFilesShareAGuessAndTakeAChoice(t *testing.T) {
	stored := func(content string) string {
		data, _ := charmap.Windows1250.NewEncoder().String(content)
		return data
	}
	// By itself, the room would pass for Western.
	files := plainFiles(map[string]string{"rooms.csv": stored("room,capacity\nKonečna,9"), "courses.csv": stored("course,teachers\nART,Učitelj računalništva")})
	room := func(options input.Options) string { return input.Read(files, options).Found[0].Problem.Rooms[0].Name }
	if got := room(input.Options{}); got != "Konečna" {
		t.Errorf("guessed: got %q", got)
	}
	if got := room(input.Options{Encodings: map[string]string{"rooms.csv": "cp1251"}}); got != "Koneиna" {
		t.Errorf("chosen: got %q", got)
	}
	if got := input.Read(files, input.Options{}).Decodings; len(got) != 2 || got[1].Encoding != "Windows-1250" || got[1].Previews["Windows-1252"][0] != "Koneèna,9" {
		t.Errorf("got %+v", got)
	}
}
