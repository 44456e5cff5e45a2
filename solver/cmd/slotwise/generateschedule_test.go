package main_test

import (
	"strings"
	"testing"
)

func TestAGeneratedScheduleSurvivesAProject(t *testing.T) {
	f := newFolder(t)
	f.run(2, "generate --schedule 50 -o spring.tim", "cannot hold a schedule")
	f.run(2, "generate --schedule 50 --rooms 3 -o spring", "does not go with")
	f.run(0, "generate --sample schedule -o spring")
	loose := f.run(1, "check spring/schedule.csv spring/rooms.csv spring/enrolments.csv --json -o spring.slotwise")
	f.sameScore(loose, f.run(1, "check spring --json"))
	f.sameScore(loose, f.run(1, "check spring.slotwise --json --rosters rosters.csv"))
	f.sameScore(loose, f.run(1, "check spring/schedule.csv spring/rooms.csv rosters.csv --json"))

	f.run(0, "generate --schedule 50 --seed 2 -o small.csv")
	if rows := strings.Count(f.read("small.csv"), "\n"); rows != 51 {
		t.Errorf("50 rows and a header came as %d", rows)
	}
}
