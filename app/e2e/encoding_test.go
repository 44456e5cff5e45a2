//go:build !js

package e2e

import (
	"testing"

	"golang.org/x/text/encoding/charmap"
)

func TestChoosingAnotherEncoding(t *testing.T) {
	stored := func(name string, page *charmap.Charmap, content string) string {
		data, err := page.NewEncoder().Bytes([]byte(content))
		if err != nil {
			t.Fatal(err)
		}
		return writeFile(t, name, data)
	}
	p := openServed(t)
	// One word in a rare code page passes for Western.
	p.drop(stored("autumn.csv", charmap.Windows1257, "Course,Section,Days,Start,End,Room,Instructor\nART 1,1,MWF,9:00,9:50,Telpa,Bērze\nART 2,1,MWF,9:00,9:50,Aula,Bērze\n"))
	p.waitText("Read autumn.csv as Windows-1252")
	p.screenshot("encoding-note")
	p.click("Choose another encoding")
	p.expectText("#encoding-0-preview", "Bçrze")
	p.choose("#encoding-0", "Baltic: Windows-1257")
	p.expectText("#encoding-0-preview", "Bērze")
	p.checkAccess("encoding")
	p.click("Read with this encoding")
	p.waitText("Read autumn.csv as Windows-1257")
	p.expectText("main", "Bērze")
	p.wait("!document.body.innerText.includes('Bçrze') && !document.body.textContent.includes('autumn (2)')")

	p.drop(stored("rooms.csv", charmap.Windows1251, "room;capacity\nБольшой зал;40\n"), stored("courses.csv", charmap.Windows1251, "course\nФизика\n"),
		stored("enrolments.csv", charmap.Windows1251, "student;course\nГруппа 1;Физика\n"))
	p.waitText("as Windows-1251 (Cyrillic)")
	p.click("Choose another encoding")
	p.choose("#encoding-0", "Greek: Windows-1253")
	p.screenshot("encoding-tables")
	p.click("Read with this encoding")
	p.waitText("as Windows-1253 (Greek)")
}
