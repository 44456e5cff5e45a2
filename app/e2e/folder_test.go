//go:build !js

package e2e

import (
	"path/filepath"
	"testing"

	"slotwise/internal/dev/site"
)

func TestDroppedFolderIsWalked(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "autumn")
	if err := (site.Files{
		"rooms.csv":             []byte("room,capacity\nHall,10\n"),
		"courses.csv":           []byte("course\nART1\nART2\n"),
		"people/enrolments.csv": []byte("student,course\n01,ART1\n01,ART2\n"),
		".hidden/rooms.csv":     []byte("room,capacity\nHall,none\n"),
	}).Write(folder); err != nil {
		t.Fatal(err)
	}
	bothWays(t, func(t *testing.T, p *page) {
		p.drop(folder)
		p.wait("['ready', 'error'].includes(" + query("#status") + ".dataset.state)")
		if unplaced := p.status("unplaced"); unplaced != 2 {
			t.Errorf("%d classes are waiting for a place, want 2", unplaced)
		}
	})
}
