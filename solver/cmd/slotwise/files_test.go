package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"slotwise/solver"
	"slotwise/solver/model"
)

func TestAWriteIsWholeOrNotAtAll(t *testing.T) {
	dir := t.TempDir()
	path, link := filepath.Join(dir, "a.sln"), filepath.Join(dir, "link.sln")
	if err := errors.Join(os.WriteFile(path, []byte("old"), 0o600), os.Symlink(path, link)); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		failure error
		want    string
	}{{io.ErrShortWrite, "old"}, {nil, "new"}} {
		err := writeFile(link, func(w io.Writer) error {
			_, err := io.WriteString(w, "new")
			return errors.Join(err, c.failure)
		})
		content, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(dir)
		info, _ := os.Stat(path)
		if !errors.Is(err, c.failure) || string(content) != c.want || len(entries) != 2 || info.Mode().Perm() != 0o600 {
			t.Errorf("got %v, %q, %v, %v", err, content, entries, info.Mode())
		}
	}
}

func TestProgressSuitsATerminalOrALog(t *testing.T) {
	for columns, want := range map[int]string{
		0:  "5.0 s  unplaced 3  soft cost 7\nend\n",
		41: "\r[#####               ] 2.5 s  unplaced 3\r\r[##########          ] 5.0 s  unplaced 3\r\r" + strings.Repeat(" ", 40) + "\rend\n",
	} {
		var shown strings.Builder
		c := &console{err: &shown, columns: columns}
		report := progress(c, solver.Options{Time: 10 * time.Second})
		for _, elapsed := range []time.Duration{2500 * time.Millisecond, 5 * time.Second} {
			report(solver.Snapshot{Elapsed: elapsed, Score: model.Score{Unplaced: 3, Soft: 7}})
		}
		if c.notef("end\n"); shown.String() != want {
			t.Errorf("%d columns: got %q", columns, shown.String())
		}
	}
}
