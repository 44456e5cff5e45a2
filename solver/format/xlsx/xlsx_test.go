package xlsx_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"slotwise/solver/format"
	"slotwise/solver/format/xlsx"
)

const (
	someStrings = `<sst><si><r><t>ri</t></r><r><t xml:space="preserve">ch </t></r><rPh><t>guide</t></rPh></si><si/><si><t>a&amp;&#98;_x000A_<![CDATA[<c>]]></t></si></sst>`
	someCells   = `<x:row r="2"><x:c r='B2' t="s"><x:v>0</x:v></x:c><!-- <c> --><x:c t="s"><x:v>2</x:v></x:c></x:row>` +
		`<row><c t="b"><v>1</v></c><c><f>A1</f></c><c t="str"><f>A1</f><v>x</v></c><c t="inlineStr"><is><t>007</t></is></c></row>` +
		`<row><c s="1"><v>42</v></c><c s="2"><v>0.40972222222222221</v></c><c s="3"><v>9.3</v></c><c s="3"><v>0.375</v></c>` +
		`<c><v>1.23456789012E11</v></c><c s="4"><v>42</v></c><c s="5"><v>46419</v></c></row><row r="900000"><c r="Z900000" s="1"/></row>`
)

// workbook stores its parts unpacked, so that a test can damage one.
func workbook(shared, cells string) []byte {
	const links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	link := func(id, kind, target string) string {
		return fmt.Sprintf(`<Relationship Id=%q Type="%s/%s" Target=%q/>`, id, links, kind, target)
	}
	relationships := func(all string) string {
		return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` + all + `</Relationships>`
	}
	const main = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for name, content := range map[string]string{
		"_rels/.rels":                relationships(link("a", "officeDocument", "xl/workbook.xml")),
		"xl/_rels/workbook.xml.rels": relationships(link("a", "worksheet", "/xl/worksheets/Data.xml") + link("b", "sharedStrings", "sharedStrings.xml")),
		"xl/workbook.xml":            `<workbook ` + main + ` xmlns:r="` + links + `"><sheets><sheet name="Data" sheetId="1" r:id="a"/></sheets></workbook>`,
		"xl/styles.xml": `<styleSheet ` + main + `><numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="&quot;Hd&quot;000"/></numFmts>` +
			`<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="18"/><xf numFmtId="2"/><xf numFmtId="165"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
		"xl/sharedStrings.xml":   shared,
		"xl/worksheets/Data.xml": "<worksheet><sheetData>" + cells + "</sheetData></worksheet>",
	} {
		part, _ := w.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = io.WriteString(part, content)
	}
	_ = w.Close()
	return out.Bytes()
}

func TestKindsOfCell(t *testing.T) {
	got, err := xlsx.Read("a.xlsx", workbook(someStrings, someCells))
	want := []format.Table{{File: "a.xlsx", Sheet: "Data", Rows: [][]string{
		nil, {"", "rich ", "a&b\n<c>"}, {"TRUE", "#N/A", "x", "007"}, {"00042", "9:50 AM", "9.30", "0.375", "123456789012", "Hd042", "2027-02-01"},
	}, Stored: map[string]string{"9.30": "9.3", "Hd042": "42"}}}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestRefusals(t *testing.T) {
	for want, data := range map[string][]byte{
		"not a valid zip":        []byte("PK"),
		"checksum":               bytes.Replace(workbook(someStrings, someCells), []byte("<v>42"), []byte("<v>43"), 1),
		"text that is not there": workbook("", someCells),
		"ends early":             workbook("", "<row><c><v>1"),
		"outside the sheet":      workbook("", `<row r="99999999"><c><v>1</v></c></row>`),
		"more than the limit":    workbook("<si><t>"+strings.Repeat("x", 1<<20)+"</t></si>", strings.Repeat(`<row><c t="s"><v>0</v></c></row>`, 300)),
	} {
		if _, err := xlsx.Read("a.xlsx", data); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "a.xlsx") {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	rows := [][]string{{"name", "seats"}, {"=1+1", "12"}, {"007"}, {"<b>&\"x\",\ny"}, {"_x0041_"}}
	var sheets []format.Sheet
	for _, name := range []string{"Lab A/B", "lab a:b", "History", "'?'", strings.Repeat("ü", 40), strings.Repeat("ü", 41), strings.Repeat("🎹", 30)} {
		sheets = append(sheets, format.Sheet{Name: name, Rows: rows, Numbers: []int{1}})
	}
	data, err := xlsx.Write(sheets)
	if err != nil {
		t.Fatal(err)
	}
	tables, err := xlsx.Read("a.xlsx", data)
	if err != nil || len(tables) != len(sheets) || tables[1].Sheet != "lab a b (2)" || !reflect.DeepEqual(tables[6].Rows, rows) {
		t.Fatalf("got %v, %v", tables, err)
	}
	book, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	for cell, want := range map[string]excelize.CellType{"A2": excelize.CellTypeInlineString, "A3": excelize.CellTypeInlineString, "B2": excelize.CellTypeUnset} {
		if got, err := book.GetCellType("Lab A B", cell); err != nil || got != want {
			t.Errorf("%s has type %v, want %v (error: %v)", cell, got, want, err)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(someStrings, someCells+`<mergeCell ref="B2:B4"/>`)
	f.Fuzz(func(t *testing.T, shared, cells string) {
		// Read recovers from panics for the sake of excelize; none should come from these parts.
		if _, err := xlsx.Read("a.xlsx", workbook(shared, cells)); err != nil && strings.Contains(err.Error(), "runtime error") {
			t.Fatal(err)
		}
	})
}
