//go:build !js

package main

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"slotwise/solver"
	"slotwise/solver/format/input"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

// set is a family of instances and the terms that it is run on.
type set struct {
	name      string
	goal      solver.Goal
	limit     time.Duration
	instances []instance
}

type instance struct {
	name string
	load func() (*model.Problem, error)
	// published is the best published mean, or empty.
	published string
	// bestKnown is set for a real term with a best known cost, and no published mean.
	bestKnown int
}

// findSets makes a set of each folder of instances. A set with published counts
// of unplaced events is run for feasibility, and any other for soft cost.
func findSets(dir string) ([]set, error) {
	if _, err := os.Stat(dir); os.IsNotExist(err) {
		fmt.Printf("\nThere is no folder %s, so the instances are generated.\n", dir)
		return generatedSets(), nil
	}
	unplaced, soft := readPublished(filepath.Join(dir, "published-unplaced.tsv")), readPublished(filepath.Join(dir, "published-soft.tsv"))
	maps.Copy(soft, readPublished(filepath.Join(dir, "published-curriculum.tsv")))
	bestKnown := readColumns(filepath.Join(dir, "published-itc2019.tsv"), func(column string) bool { return column == "best_known" })
	var sets []set
	err := filepath.WalkDir(dir, func(path string, _ fs.DirEntry, err error) error {
		file := strings.TrimSuffix(filepath.Base(path), ".gz")
		name := strings.TrimSuffix(file, filepath.Ext(file))
		if err != nil || !slices.Contains([]string{".tim", ".xml", ".ctt"}, filepath.Ext(file)) || strings.HasSuffix(filepath.Dir(path), "solutions") {
			return err
		}
		if folder := filepath.Base(filepath.Dir(path)); len(sets) == 0 || sets[len(sets)-1].name != folder {
			sets = append(sets, set{name: folder, goal: solver.GoalBest, limit: time.Minute})
		}
		s := &sets[len(sets)-1]
		if unplaced[name] != "" {
			s.goal, s.limit = solver.GoalFeasible, 30*time.Second
		}
		load := func() (*model.Problem, error) { return readInstance(path) }
		best, _ := strconv.Atoi(bestKnown[name])
		s.instances = append(s.instances, instance{name: name, load: load, published: cmp.Or(unplaced[name], soft[name]), bestKnown: best})
		return nil
	})
	for _, s := range sets {
		slices.SortFunc(s.instances, func(a, b instance) int {
			family := func(name string) string { return strings.TrimRight(name, "0123456789") }
			return cmp.Or(cmp.Compare(family(a.name), family(b.name)), cmp.Compare(len(a.name), len(b.name)), cmp.Compare(a.name, b.name))
		})
	}
	return sets, err
}

func readInstance(path string) (*model.Problem, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	result := input.Read([]input.File{{Name: filepath.Base(path), Data: data}}, input.Options{})
	if err := result.Err(); err != nil {
		return nil, err
	}
	return result.Found[0].Problem, nil
}

// readPublished returns the lowest mean in each row of a table, if there is one.
func readPublished(path string) map[string]string {
	return readColumns(path, func(column string) bool { return column != "best_known" && column != "lower_bound" })
}

// readColumns returns the lowest number in each row of a table, among some of its columns.
func readColumns(path string, wanted func(column string) bool) map[string]string {
	data, _ := os.ReadFile(path)
	reader := csv.NewReader(bytes.NewReader(data))
	reader.Comma = '\t'
	rows, _ := reader.ReadAll()
	best := map[string]string{}
	for i := 1; i < len(rows); i++ {
		var means []float64
		for column, text := range rows[i] {
			var mean float64
			if _, err := fmt.Sscan(text, &mean); err == nil && column > 0 && wanted(rows[0][column]) {
				means = append(means, mean)
			}
		}
		if len(means) > 0 {
			best[rows[i][0]] = fmt.Sprint(slices.Min(means))
		}
	}
	return best
}

func generatedSets() []set {
	planted := func(events, rooms, perStudent int) instance {
		return instance{name: fmt.Sprintf("%d events, %d a student", events, perStudent), load: func() (*model.Problem, error) {
			p, _, err := generate.Instance(generate.InstanceOptions{Events: events, Rooms: rooms, Students: events, EventsPerStudent: perStudent, Seed: 1})
			return p, err
		}}
	}
	return []set{
		{"generated-hard", solver.GoalFeasible, 30 * time.Second, []instance{planted(200, 5, 26), planted(400, 10, 26), planted(1000, 25, 24), planted(1000, 25, 26)}},
		{"generated-soft", solver.GoalBest, time.Minute, []instance{planted(200, 10, 13), planted(400, 10, 18), planted(400, 20, 21)}},
	}
}
