package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEncodingFlag(t *testing.T) {
	path := filepath.Join(t.TempDir(), "autumn.csv")
	// The teacher is Физик in Windows-1251.
	if err := os.WriteFile(path, []byte("Course,Section,Days,Start,End,Room,Instructor\nART 1,1,MW,9:00,9:50,Hall,\xd4\xe8\xe7\xe8\xea\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for flags, want := range map[string]string{"": "add --encoding NAME", "--encoding cp1253": "Τθηθκ", "--encoding runes": "expected one of Windows-1252"} {
		var said strings.Builder
		run(append([]string{"check", path}, strings.Fields(flags)...), &console{out: &said, err: &said})
		if !strings.Contains(said.String(), want) {
			t.Errorf("%q: got %s, want %q", flags, said.String(), want)
		}
	}
}
