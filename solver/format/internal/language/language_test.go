package language

import (
	"strings"
	"testing"
	"time"
)

func TestEveryTermIsOneThatEnglishHas(t *testing.T) {
	if len(All()) < 8 {
		t.Fatalf("got %d languages", len(All()))
	}
	for _, l := range All() {
		for name, words := range l.words {
			if English().words[name] == nil {
				t.Errorf("%s: there is no term %v", l.Code, name)
			}
			for _, word := range words {
				if word == "" {
					t.Errorf("%s: %v has an empty word", l.Code, name)
				}
			}
		}
		for day := time.Sunday; day <= time.Saturday; day++ {
			if l.Words(Days, day.String()) == nil {
				t.Errorf("%s has no %s", l.Code, day)
			}
		}
	}
}

func TestDays(t *testing.T) {
	for _, c := range []struct{ cell, signs, want string }{
		{"Mon-Wed; Fri.", "", "Mo Tu We Fr"},
		{"Sat to Mon", "", "Sa Su Mo"},
		{"Mon-Wed-Fri", "", "Mo We Fr"},
		{"Mo. bis Mi. und Freitag", "", "Mo Tu We Fr"},
		{"du mardi au jeudi", "", "Tu We Th"},
		{"MIERCOLES y sábado", "", "We Sa"},
		{"segunda-feira a quarta-feira", "", "Mo Tu We"},
		{"terça-feira, 5.ª", "", "Tu Th"},
		{"lunedì/giovedi", "", "Mo Th"},
		{"ma t/m wo", "", "Mo Tu We"},
		{"od poniedziałku do środy", "", "Mo Tu We"},
		{"Mar", "", "Tu"},
		{"Do", "", ""},
		{"Do", "Mo|Di|Mi", "Th"},
		{"Do", "Lu|Ju", "Su"},
		{"Di", "Jour|Début", "Su"},
		{"Di", "Tag|Beginn", "Tu"},
		{"Ma", "wo|vr", "Mo"},
		{"Ma", "Giorno", "Tu"},
		{"So", "Pt|Śr", "Sa"},
		{"So", "Sperrzeiten", "Su"},
		{"Friday", "Tag", "Fr"},
		{"jeudi", "Tag", "Th"},
		{"Tues. / Weds; Thursdays", "", "Tu We Th"},
		{"Month", "", ""},
		{"1", "", ""},
		{"Mon-", "", ""},
		{"M", "", ""},
		{"and", "", ""},
	} {
		days, _ := DayReader{}.Given(strings.Split(c.signs, "|")).Read(c.cell)
		var got []string
		for _, day := range days {
			got = append(got, day.String()[:2])
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%q beside %q: got %v, want %q", c.cell, c.signs, got, c.want)
		}
	}
}
