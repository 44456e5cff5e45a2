package input_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/format/input"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/sheet"
	"slotwise/solver/format/xlsx"
	"slotwise/solver/model"
)

const instance = "2 1 0 1\n5\n1\n1\n"

func file(name, content string) input.File { return input.File{Name: name, Data: []byte(content)} }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// college returns the example's tables, each passed through edit.
func college(edit func(string) string) []input.File {
	var files []input.File
	for _, kind := range sheet.Kinds() {
		name := "college/" + string(kind) + ".csv"
		files = append(files, file(name, edit(string(must(os.ReadFile("testdata/"+name))))))
	}
	return files
}

func replacing(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }

func zipped(name string, files ...input.File) input.File {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, f := range files {
		must(must(w.Create(f.Name)).Write(f.Data))
	}
	_ = w.Close()
	return input.File{Name: name, Data: out.Bytes()}
}

func gzipped(content string) string {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	must(w.Write([]byte(content)))
	_ = w.Close()
	return out.String()
}

func only(t testing.TB, options input.Options, files ...input.File) input.Found {
	t.Helper()
	options.Workbook = xlsx.Read
	result := input.Read(files, options)
	if err := result.Err(); err != nil || len(result.Found) != 1 {
		t.Fatalf("found %d problems: %v", len(result.Found), err)
	}
	return result.Found[0]
}

func collegeProblem(t testing.TB) *model.Problem {
	t.Helper()
	return only(t, input.Options{}, must(input.Paths("testdata/college"))...).Problem
}

func TestCollege(t *testing.T) {
	p := collegeProblem(t)
	slots := func(set model.SlotSet) []int { return slices.Collect(set.All()) }
	for what, ok := range map[string]bool{
		"name":     p.Name == "college",
		"rooms":    p.Rooms[0].Capacity == 1200 && p.Rooms[2].Name == "007" && len(p.Rooms[1].Features) == 2,
		"courses":  len(p.Events) == 7 && p.Courses[1].Length == 2 && len(p.Courses[1].Teachers) == 2 && slices.Equal(p.Courses[3].After, []int{0, 2}),
		"students": p.Students[0].Name == "00017" && p.Enrolment(&p.Courses[2]) == 26 && p.Seats(&p.Courses[2]) == 100,
		"week":     len(p.Week) == 8 && p.Week.Follows(1) && !p.Week.Follows(2),
		"teacher":  slices.Equal(slots(p.Teachers[1].Unavailable), []int{0, 1, 2}),
		"overlap":  slices.Equal(slots(p.Rooms[1].Unavailable), []int{3, 4}),
		"touching": slices.Equal(slots(p.Students[0].Unavailable), []int{0}),
		"course":   slices.Equal(slots(p.Courses[3].Unavailable), []int{7}),
	} {
		if !ok {
			t.Errorf("wrong %s in %+v", what, p)
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	clean := college(replacing())
	separated := func(separator string) func(string) string {
		return replacing(", ", ", ", "Music lecturer 1; ", "Music lecturer 1, ", "o; p", "o, p", "1; M", "1, M", ",", separator)
	}
	for name, files := range map[string][]input.File{
		"BOM": college(func(s string) string { return "\ufeff" + s }),
		"UTF-16": college(func(s string) string {
			return must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(s))
		}),
		"Windows-1252": college(func(s string) string { return must(charmap.Windows1252.NewEncoder().String(s)) }),
		"decomposed":   college(replacing("ü", "u\u0308")),
		"semicolons":   college(separated(";")),
		"tabs":         college(separated("\t")),
		"CR":           college(replacing("\n", "\r")),
		"empty rows":   college(replacing("\n", "\r\n,,\r\n\r\n")),
		"titles":       college(func(s string) string { return "Rooms, courses; students\nSpring term\n\n" + s }),
		"spaces":       college(replacing(", ", ", ", ",", " \u00a0, ", "Music lecturer", "Music  lecturer")),
		"letter case":  college(replacing("00018,MUS101", "00018,mus101", "Studio,Tuesday", "STUDIO,TUE", "who,day", "WHO,Day")),
		"synonyms":     college(replacing("student,", "Student ID,", "course,", "Module code,", "capacity", "Seats", "teachers", "Instructor")),
		"values":       college(replacing("09:00", "9 AM", "09:50", "09.50", "13:30", "0.5625", "Monday", "Mon", ",24,", ",24.0,")),
		"repeats":      college(replacing("00018,MUS101,\n", "00018,MUS101,\n00018,MUS101,\n00017,MUS101,\n")),
		"gzip":         college(gzipped),
		"zip":          {zipped("export.zip", append(college(replacing()), file("__MACOSX/college/._rooms.csv", "\x00"), file("README.md", "# Data"))...)},
		"two parts": slices.Concat(college(replacing("History year 1,HIS102,25\n", "")),
			[]input.File{file("more.txt", "Course\tStudent\nHIS102\tHistory year 1")}),
		// This one has numbers shown as 00017 and 1,200.0, times, a date shown as Monday, a formula, and merged cells.
		"LibreOffice": {{Name: "college.xlsx", Data: must(os.ReadFile("testdata/college-libreoffice.xlsx"))}},
		"template":    {{Name: "college.xlsx", Data: must(xlsx.Write(tabular.Tables(collegeProblem(t))))}},
	} {
		t.Run(name, func(t *testing.T) {
			if got, want := only(t, input.Options{}, files...).Problem, only(t, input.Options{}, clean...).Problem; !reflect.DeepEqual(got, want) {
				t.Errorf("got  %+v\nwant %+v", got, want)
			}
		})
	}
}

func TestExampleFaculty(t *testing.T) {
	result := input.Read(must(input.Paths(sharedtest.Path(t, "inputs/campus"))), input.Options{})
	if result.Err() != nil || result.Notes != nil {
		t.Fatal(result.Err(), result.Notes)
	}
	if p := result.Found[0].Problem; len(p.Events) != 205 || len(p.Rooms) != 9 || len(p.Students) != 570 || len(p.Week) != 33 {
		t.Errorf("got %d events, %d rooms, %d students and %d periods", len(p.Events), len(p.Rooms), len(p.Students), len(p.Week))
	}
}

func TestSeparateDrops(t *testing.T) {
	files := college(replacing())
	result := input.Read(files[:1], input.Options{})
	if result.Errors != nil || !slices.Equal(result.Missing, []sheet.Kind{sheet.Courses, sheet.Enrolments}) || result.Tables[0].Rows != 3 {
		t.Errorf("got %+v", result)
	}
	later := file("new.csv", "room,capacity\nStudio,9")
	later.Drop = 1
	if p := only(t, input.Options{}, append(files, later)...).Problem; len(p.Rooms) != 1 {
		t.Errorf("the later table did not replace the earlier: %+v", p.Rooms)
	}
}

func TestMatchingColumns(t *testing.T) {
	files := college(replacing("who,day,from,to", "Kdo,Den,Zacatek,Konec"))
	result := input.Read(files, input.Options{})
	layout := result.Tables[3]
	if result.Found != nil || layout.Kind != "" || layout.Guess != sheet.Unavailable || layout.Header[0] != "Kdo" || layout.Preview[1][0] != "Studio" {
		t.Fatalf("got %+v", result)
	}
	mapping := layout.Mapping
	mapping.Kind, mapping.Columns = sheet.Unavailable, map[string]int{"who": 0, "day": 1, "from": 2, "to": 3}
	if got := only(t, input.Options{Mappings: []sheet.Mapping{mapping}}, files...).Problem; !reflect.DeepEqual(got, collegeProblem(t)) {
		t.Errorf("got %+v", got)
	}
	mapping.Kind = sheet.Ignored
	if got := only(t, input.Options{Mappings: []sheet.Mapping{mapping}}, files...).Problem; got.Rooms[1].Unavailable.Len() != 0 {
		t.Error("the ignored table was read")
	}
}

func TestInstancesWithTimetables(t *testing.T) {
	result := input.Read([]input.File{
		file("big_10.2.SLN", "2 0\n3 0"), file("big_1.txt", instance), file("big_1-best.txt", "0 0\n1 0"), file("bad.tim", "2 x"),
		zipped("set.zip", file("big_10.TIM.gz", gzipped(instance)), file("results.tsv", "instance\tcost\nbig_10\t3")),
	}, input.Options{})
	if len(result.Found) != 2 || len(result.Errors) != 1 || result.Errors[0].File != "bad.tim" || result.Missing != nil {
		t.Fatalf("got %+v", result)
	}
	for i, want := range []string{"big_1", "big_10"} {
		if found := result.Found[i]; found.Name != want || found.Timetable[0].Slot != 2*i {
			t.Errorf("got %+v, want %s", found, want)
		}
	}
	current := result.Found[0].Problem
	if found := only(t, input.Options{Current: current}, file("x.sln", "7 0\n-1 -1")); found.Origin != input.TimetableOnly || found.Timetable[0].Slot != 7 {
		t.Errorf("got %+v", found)
	}
}

// declaring makes an archive whose one entry claims a size that it does not have.
func declaring(name, entry string, size uint64) input.File {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	must(w.CreateRaw(&zip.FileHeader{Name: entry, Method: zip.Store, UncompressedSize64: size}))
	_ = w.Close()
	return input.File{Name: name, Data: out.Bytes()}
}

func TestRefusals(t *testing.T) {
	hugeGzip := binary.LittleEndian.AppendUint32([]byte(gzipped(instance)+strings.Repeat("x", 2<<20)), 2<<30)
	for want, files := range map[string][]input.File{
		"a.xls: this kind of workbook":   {file("a.xls", "\xd0\xcf\x11\xe0")},
		"a.xlsx: this kind of workbook":  {file("a.xlsx", "\xd0\xcf\x11\xe0")},
		"save it as .xlsx or CSV":        append(college(replacing()), zipped("a.ods", file("META-INF/manifest.xml", ""))),
		"a PDF cannot be read":           {file("rooms.csv", "%PDF-1.7")},
		"not a spreadsheet":              {zipped("a.docx", file("[Content_Types].xml", ""))},
		"this kind of file is not read":  {file("a.png", "\x89PNG\x00")},
		"the file is empty":              {file("rooms.csv", "")},
		"a.zip: the file is damaged":     {file("a.zip", "PK\x03\x04")},
		"nested too deeply":              {zipped("a.zip", zipped("b.zip", zipped("c.zip")))},
		"no problem to go with it":       {file("a.sln", "0 0")},
		"does not say which problem":     {file("a.tim", instance), file("b.tim", instance), file("c.sln", "0 0\n1 0")},
		"each hold a whole set":          append(college(replacing()), zipped("copy.zip", college(replacing())...)),
		"a.zip: the file holds more":     {declaring("a.zip", "a.tim", 2<<30)},
		"a.xlsx: the file holds more":    {declaring("a.xlsx", "xl/workbook.xml", 300<<20)},
		"declares more than it can hold": {declaring("a.xlsx", "xl/workbook.xml", 200<<20)},
		"unpacks to more than the limit": {{Name: "a.tim.gz", Data: hugeGzip}},
		"there is no problem to read":    nil,
	} {
		if result := input.Read(files, input.Options{Workbook: xlsx.Read}); !strings.Contains(result.Errors.Error(), want) {
			t.Errorf("got %v, want %q", result.Errors, want)
		}
	}
	if errs := input.Read([]input.File{file("a.tim", "x"), file("a.sln", "0 0")}, input.Options{}).Errors; len(errs) != 1 {
		t.Errorf("a timetable added to the errors of its instance: %v", errs)
	}
	nested := []input.File{zipped("a.zip", zipped("a.xlsx", file("xl/workbook.xml", "")))}
	if errs := input.Read(nested, input.Options{}).Errors; !strings.Contains(errs.Error(), "workbooks cannot be read here") {
		t.Errorf("a workbook within an archive, with no reader for it: got %v", errs)
	}
}

func FuzzRead(f *testing.F) {
	f.Add("a.txt", []byte(instance))
	f.Add("a.gz", []byte(gzipped("0 0\n1 0")))
	f.Add("a.zip", zipped("a.zip", college(replacing())...).Data)
	f.Add("a", termFile(f, "", "itc2019/term.xml").Data)
	f.Add("a", termFile(f, "", "ctt/term.ctt").Data)
	for _, table := range college(replacing()) {
		f.Add(table.Name, table.Data)
	}
	current := collegeProblem(f)
	f.Fuzz(func(t *testing.T, name string, data []byte) {
		result := input.Read([]input.File{{Name: name, Data: data}}, input.Options{Current: current, Timetable: collegeTimetable()})
		for _, found := range result.Found {
			if err := found.Problem.Validate(); err != nil {
				t.Fatal(err)
			}
			if found.Timetable != nil && found.Problem.ValidateTimetable(found.Timetable) != nil {
				t.Fatal(found.Problem.ValidateTimetable(found.Timetable))
			}
		}
	})
}
