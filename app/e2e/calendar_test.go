//go:build !js

package e2e

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io/fs"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

func TestCalendarsHaveTheBrowsersZoneAndUpdateAfterAReload(t *testing.T) {
	p := newPage(t)
	_, err := chromedp.Call(p.Context, emulation.SetTimezoneOverride, emulation.SetTimezoneOverrideParams{TimezoneID: "Australia/Adelaide"})
	p.must(err)
	p.open(serve(t, built))
	p.drop(writeFile(t, "rooms.csv", []byte("room,capacity\nHörsaal,50\nLab,40\n")), writeFile(t, "enrolments.csv", []byte("student,course\n1,MATH101\n")),
		writeFile(t, "courses.csv", []byte("course,meetings\nMATH101,1\n")))
	p.waitState("ready")
	place := func(csv []byte, unplaced string) {
		p.drop(writeFile(t, "timetable.csv", csv))
		p.wait(query("#status") + ".dataset.unplaced === '" + unplaced + "'")
	}
	calendars := func() (hall, lab []byte) {
		_, data := p.download("One each (.zip)")
		archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
		p.must(err)
		hall, err = fs.ReadFile(archive, "Hörsaal.ics")
		p.must(err)
		lab, err = fs.ReadFile(archive, "Lab.ics")
		p.must(err)
		return hall, lab
	}
	start := func(date string) {
		p.wait(fmt.Sprintf("Object.assign(%s, {value: %q}).dispatchEvent(new Event('change'))", query("#term-start"), date))
	}
	expect := func(calendar []byte, lines ...string) {
		t.Helper()
		for _, line := range lines {
			if !bytes.Contains(calendar, []byte(line+"\r\n")) {
				t.Errorf("no %s in:\n%s", line, calendar)
			}
		}
	}
	place([]byte("course,day,start,end,room\nMATH101,Monday,09:00,10:00,Hörsaal\n"), "0")
	p.click("Export")
	start("2027-03-15")
	first, _ := calendars()
	expect(first, "DTSTART;TZID=Australia/Adelaide:20270315T090000", "UNTIL=20270606T142959Z", "TZOFFSETFROM:+1030", "T030000", "BYMONTH=4;BYDAY=1SU")
	p.clickOn("#panel summary")
	p.checkAccess("the calendar's settings")
	p.screenshot("calendar-exports")

	// The page's own CSV, with its mark, moves the class.
	_, list := p.download("CSV list")
	place([]byte("course,day,start,end,room\nMATH101,,,,\n"), "1")
	place(bytes.Replace(list, []byte("Hörsaal"), []byte("Lab"), 1), "0")
	p.waitSaved()
	p.reload()
	p.wait(query("#status") + "?.dataset.unplaced === '0'")
	p.click("Export")
	start("2027-03-29")
	p.choose("#time-zone", "America/St Johns")
	hall, lab := calendars()
	expect(lab, "DTSTART;TZID=America/St_Johns:20270329T090000", "TZOFFSETTO:-0230")
	was, left, now := readCalendar(t, first)[0], readCalendar(t, hall)[0], readCalendar(t, lab)[0]
	if left["UID"] != was["UID"] || now["UID"] != was["UID"] || left["STATUS"] != "CANCELLED" || left["DTSTAMP"] <= was["DTSTAMP"] {
		t.Errorf("%v became %v and %v", was, left, now)
	}
}
