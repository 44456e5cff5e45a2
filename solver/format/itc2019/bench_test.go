package itc2019_test

import (
	"fmt"
	"strings"
	"testing"
)

// largeTerm is about as large as the largest public term in each respect.
func largeTerm() string {
	const rooms, classes, times, students, weeks = 750, 9000, 40, 38_000, "111111111111111111"
	var file strings.Builder
	write := func(layout string, args ...any) { fmt.Fprintf(&file, layout+"\n", args...) }
	write(`<problem name="large" nrDays="7" slotsPerDay="288" nrWeeks="%d">`, len(weeks))
	write(`<optimization time="1" room="1" distribution="1" student="1"/><rooms>`)
	for room := range rooms {
		write(`    <room id="%d" capacity="50">`, room)
		for to := 0; to < room; to += 3 {
			write(`      <travel room="%d" value="2"/>`, to)
		}
		write(`    </room>`)
	}
	write(`</rooms><courses>`)
	for class := range classes {
		write(`<course id="%d"><config id="%[1]d"><subpart id="%[1]d"><class id="%[1]d" limit="50">`, class)
		for i := range times {
			write(`            <room id="%d" penalty="0"/>`, (class+i)%rooms)
			write(`            <time days="1010100" start="%d" length="10" weeks="%s" penalty="0"/>`, 90+3*i, weeks)
		}
		write(`</class></subpart></config></course>`)
	}
	write(`</courses><students>`)
	for student := range students {
		write(`    <student id="%d">`, student)
		for i := range 5 {
			write(`      <course id="%d"/>`, (student+7*i)%classes)
		}
		write(`    </student>`)
	}
	write(`</students></problem>`)
	return file.String()
}

func BenchmarkReadLargeTerm(b *testing.B) {
	content := largeTerm()
	b.SetBytes(int64(len(content)))
	for b.Loop() {
		_, _ = read(b, content)
	}
}
