package itc2019_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"slotwise/solver/format"
	"slotwise/solver/format/itc2019"
	"slotwise/solver/model"
)

// sample returns a file of testdata, with each old text replaced by the new one after it.
func sample(t testing.TB, name string, edits ...string) string {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	content := string(data)
	for i := 0; i < len(edits); i += 2 {
		if !strings.Contains(content, edits[i]) {
			t.Fatalf("%s has no %q", name, edits[i])
		}
		content = strings.Replace(content, edits[i], edits[i+1], 1)
	}
	return content
}

func read(t testing.TB, content string) (*model.Problem, format.Errors) {
	t.Helper()
	p, notes, err := itc2019.Read(strings.NewReader(content), "term.xml")
	if err != nil {
		t.Fatal(err)
	}
	return p, notes
}

func same(t *testing.T, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

// says checks that an error or a note names a line, and holds a phrase.
func says(t *testing.T, err error, line int, phrase string) {
	t.Helper()
	if e, ok := errors.AsType[*format.Error](err); !ok || e.File == "" || e.Line != line || !strings.Contains(e.Error(), phrase) {
		t.Errorf("got %v, want %q at line %d", err, phrase, line)
	}
}

func TestReadMapsATerm(t *testing.T) {
	p, notes := read(t, sample(t, "term.xml"))
	same(t, "notes", len(notes), 0)
	same(t, "term", []any{p.Name, p.Weeks, *p.Emphasis, p.Weights}, []any{"small-term", 4, model.Emphasis{Times: 2, Rooms: 3, Rules: 10}, model.Weights{}})
	same(t, "room", p.Rooms[0], model.Room{
		Name: "Room 7", Capacity: 30, Building: "Building 1", Trips: []model.Trip{{Room: 2, Minutes: 15}, {Room: 3, Minutes: 15}},
		Closed: []model.Time{{Days: model.DaysOf(time.Friday), Start: 23 * 60, End: 24 * 60, Weeks: 0b0001}},
	})
	same(t, "buildings", []string{p.Rooms[1].Building, p.Rooms[2].Building, p.Rooms[3].Building}, []string{"Building 1", "Building 2", "Building 2"})
	same(t, "class", p.Courses[0], model.Course{
		Name: "Class 11", Title: "Course 4, Part 1", Meetings: 1, Length: 1, Rooms: []model.RoomOption{{Room: 0}, {Room: 1, Cost: 4}},
		Times: []model.TimeOption{
			{Time: model.Time{Days: model.DaysOf(time.Monday, time.Wednesday), Start: 9 * 60, End: 9*60 + 50, Weeks: 0b1111}},
			{Time: model.Time{Days: model.DaysOf(time.Tuesday), Start: 10 * 60, End: 11*60 + 40, Weeks: 0b1111}, Cost: 2},
		},
	})
	same(t, "no room", p.Courses[3].NoRoom, true)
	same(t, "requests", [][]int{p.Offerings[0].Students, p.Offerings[1].Students}, [][]int{{0, 1}, {1}})
	same(t, "section", p.Offerings[0].Configurations[0].Parts[1].Sections[1], model.Section{Name: "Class 13", Course: 2, Limit: 1, Parent: 0})
	same(t, "rules", p.Rules, []model.Rule{
		{Kind: "not together", Of: []int{1, 2}, Must: true},
		{Kind: "same day", Of: []int{0, 3}, Weight: 6},
		{Kind: "clash", For: model.ForEachStudent, Weight: 5},
	})
}

func TestEveryKindOfDistributionIsRead(t *testing.T) {
	for written, want := range map[string]string{
		"SameStart": "same start[]", "SameTime": "same time[]", "DifferentTime": "different time[]",
		"SameDays": "same day[]", "DifferentDays": "different days[]", "SameWeeks": "same weeks[]",
		"DifferentWeeks": "different weeks[]", "SameRoom": "same room[]", "DifferentRoom": "different rooms[]",
		"Overlap": "together[]", "NotOverlap": "not together[]", "SameAttendees": "same attendees[]",
		"Precedence": "in order[]", "WorkDay(96)": "work day[480]", "MinGap(3)": "min gap[15]",
		"MaxDays(2)": "max days[2]", "MaxDayLoad(48)": "max hours a day[240]", "MaxBreaks(1,6)": "max breaks[1 30]",
		"MaxBlock(24, 2)": "max hours in a row[120 10]",
	} {
		p, _ := read(t, sample(t, "term.xml", "NotOverlap", written))
		same(t, written, p.Rules[0].Kind+fmt.Sprint(p.Rules[0].Values), want)
	}
}

func TestHowAFileIsSavedMakesNoDifference(t *testing.T) {
	plain := sample(t, "term.xml")
	want, _ := read(t, plain)
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(plain))
	_ = w.Close()
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sample(t, "term.xml", "UTF-8", "UTF-16"))
	for name, content := range map[string]string{
		"gzip": packed.String(), "mark": "\ufeff" + plain, "UTF-16": wide, "CRLF": strings.ReplaceAll(plain, "\n", "\r\n"),
		"Latin-1":            sample(t, "term.xml", "UTF-8", "ISO-8859-1", "<rooms>", "<rooms><!-- caf\xe9 -->"),
		"other spellings":    sample(t, "term.xml", `id="7" capacity="30"`, "note='a>\"b' id = '&#55;'\n\tcapacity=\" 30\" ", "</rooms>", "</rooms\n>", `value="3"/>`, `value="3"></travel>`),
		"long comment":       sample(t, "term.xml", "<rooms>", "<rooms><!--> it's -> "+strings.Repeat("<room/>", 20_000)+strings.Repeat("x", 1<<16-1)+"--><?other x?>"),
		"empty distribution": sample(t, "term.xml", "<distributions>", `<distributions><distribution type="SameRoom" penalty="1"/>`),
		"repeated request":   sample(t, "term.xml", `<course id="5"/>`, `<course id="5"/><course id="5"/>`),
		"repeated room":      sample(t, "term.xml", `<room id="7" penalty="0"/>`, `<room id="7" penalty="9"/><room id="7" penalty="0"/>`),
		"empty closure":      sample(t, "term.xml", "<unavailable ", `<unavailable days="0000000" start="0" length="9" weeks="1111"/><unavailable `),
	} {
		got, notes := read(t, content)
		same(t, name, []any{got, len(notes)}, []any{want, 0})
	}
}

func TestWhatIsLeftOutGetsANote(t *testing.T) {
	want, _ := read(t, sample(t, "term.xml"))
	for _, c := range []struct {
		old, added string
		line       int
		phrase     string
	}{
		{`<class id="14"/>`, `<class id="11"/>`, 56, "Class 11 is listed twice"},
		{`length="20" weeks="1111" penalty="2"/>`, `<time days="0100000" start="120" length="8" weeks="1111" penalty="0"/>`, 23, "only the first is used"},
	} {
		got, notes := read(t, sample(t, "term.xml", c.old, c.old+c.added))
		same(t, c.phrase, []any{got, len(notes)}, []any{want, 1})
		says(t, notes[0], c.line, c.phrase)
	}
}

func TestScatteredRoomsGetNoBuildings(t *testing.T) {
	p, _ := read(t, sample(t, "term.xml", `value="3"`, `value="2"`))
	same(t, "building", p.Rooms[0].Building, "")
}

func TestBadProblemsAreRefusedByLine(t *testing.T) {
	for _, c := range []struct {
		old, new string
		line     int
		phrase   string
	}{
		{`nrWeeks="4"`, `nrWeeks="65"`, 3, `nrWeeks="65"; expected a whole number from 1 to 64`},
		{`<optimization time="2" room="3" distribution="10" student="5"/>`, ``, 63, "expected <optimization>"},
		{`<travel room="9"`, `<travel room="99"`, 7, `room="99"; expected the id of a room`},
		{`<room id="8" capacity`, `<room id="7" capacity`, 10, "an id that no other room has"},
		{`<room id="8" penalty`, `<room id="80" penalty`, 21, `id="80"; expected the id of a room in <rooms>`},
		{` limit="2"`, ``, 19, "<class> has no limit; expected a whole number"},
		{`days="1010000"`, `days="101"`, 22, "expected 7 digits, each 0 or 1"},
		{`days="1010000"`, `days="0000000"`, 22, "expected at least one day"},
		{`start="108" length="10"`, `start="280" length="10"`, 22, "expected 1 to 8 slots"},
		{`<time days="1010000"`, `<tine days="1010000"`, 22, "found <tine>; expected <room> or <time>"},
		{`parent="11"`, `parent="13"`, 27, `parent="13"; expected a class of another subpart`},
		{`limit="2"`, `limit="2" parent="12"`, 27, `parent="11"`},
		{`<config id="2">`, `<config id="9"/><config id="2">`, 40, "expected at least one <subpart>"},
		{"NotOverlap", "Near", 52, "expected one of SameStart, "},
		{"NotOverlap", "MaxBreaks(1)", 52, "expected MaxBreaks with 2 numbers"},
		{` penalty="6"`, ``, 55, `expected one, or required="true"`},
		{`<course id="5"/>`, `<course id="6"/>`, 61, "expected the id of a course"},
		{`<course id="5"/>`, strings.Repeat(`<course id="5"/>`, format.MaxRequests), 61, "more than the limit of 1000 courses"},
		{`<rooms>`, "<rooms>" + repeat(model.MaxRooms, `<room id="r%d" capacity="1"/>`), 6, "more than the limit of 2000 rooms"},
		{"</rooms>", "</room>", 14, "found </room>; expected <room> or </rooms>"},
		{`capacity="30"`, `capacity="30`, 6, "expected its closing quote"},
		{`capacity="30"`, `capacity=30`, 6, `expected name="value"`},
		{`capacity="30"`, `capacity="30" capacity="3"`, 6, "expected each attribute once"},
		{`capacity="30"`, `capacity="30"` + strings.Repeat(" ", 70_000), 6, "longer than the limit of 64 KB"},
		{`<course id="5"/>`, `course id="5"/>`, 61, "expected an XML tag"},
		{"small-term", "&x;", 3, "entities are never expanded"},
		{"<rooms>", "<rooms>&x;", 5, `found "&x;"`},
		{"</problem>", "</problem><problem/>", 63, "expected the end of the file"},
		{"<rooms>", "<rooms>" + strings.Repeat(" ", 17<<20), 5, "no tag follows for more than the limit of 16 MB"},
	} {
		_, _, err := itc2019.Read(strings.NewReader(sample(t, "term.xml", c.old, c.new)), "term.xml")
		says(t, err, c.line, c.phrase)
	}
}

func repeat(count int, layout string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, layout, i)
	}
	return text.String()
}

func TestAFileThatIsCutAnywhereIsRefusedAtItsLastLine(t *testing.T) {
	whole := strings.TrimSpace(sample(t, "term.xml"))
	for length := range len(whole) {
		_, _, err := itc2019.Read(strings.NewReader(whole[:length]), "term.xml")
		says(t, err, 1+strings.Count(whole[:length], "\n"), "expected")
	}
}

func TestEntitiesAreNeverExpanded(t *testing.T) {
	for _, entity := range []string{`"spelt out"`, `SYSTEM "testdata/term.xml"`} {
		content := sample(t, "term.xml", `.dtd">`, `.dtd" [<!ENTITY x `+entity+`>]>`, "small-term", "&x;")
		_, _, err := itc2019.Read(strings.NewReader(content), "term.xml")
		says(t, err, 2, "entities and DTDs are never followed")
	}
}

func FuzzRead(f *testing.F) {
	f.Add(sample(f, "term.xml"))
	f.Add(sample(f, "term.xml", "NotOverlap", "MaxBlock(24,2)", `limit="2"`, `limit="0"`))
	f.Fuzz(func(t *testing.T, content string) {
		p, _, err := itc2019.Read(strings.NewReader(content), "term.xml")
		if err != nil {
			return
		}
		timetable := model.NewTimetable(len(p.Events))
		for event := range timetable {
			timetable[event] = model.Place{Slot: p.Slots(event) - 1, Room: p.Judge().Rooms(event)[0]}
		}
		roundTrip(t, p, timetable)
	})
}
