//go:build !js

package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"time"

	"slotwise/internal/dev/site"
)

// usage is what one run of the command took.
type usage struct {
	cpu time.Duration
	// peak is its resident memory in megabytes, or 0 where the system does not say.
	peak float64
}

// growth runs the command, from reading to writing, on a university and on one ten times its size.
func (b *bench) growth(ctx context.Context) error {
	const small, large = 3000, 30_000
	root, err := site.Root()
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "slotwise-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	program := filepath.Join(dir, "slotwise.exe")
	if _, err = measure(ctx, root, "go", "build", "-o", program, "./solver/cmd/slotwise"); err != nil {
		return err
	}
	file := func(meetings int) string { return strconv.Itoa(meetings) + ".slotwise" }
	for _, meetings := range []int{small, large} {
		if _, err = measure(ctx, dir, program, "generate", "--university", "--seed", "1", "-o", file(meetings),
			"--events", strconv.Itoa(meetings), "--rooms", strconv.Itoa(meetings/20), "--students", strconv.Itoa(meetings*20/3)); err != nil {
			return err
		}
	}
	fmt.Print("\n## Growth from 3,000 meetings to 30,000, one worker\n\n| Run | CPU time | Ratio | Peak memory | Ratio |\n|---|---|--:|---|--:|\n")
	for _, run := range []struct{ name, flag string }{{"Until feasible", "--goal=feasible"}, {"Best in 5 s", "--time=5s"}} {
		var took [2]usage
		for i, meetings := range []int{small, large} {
			if took[i], err = b.medianSolve(ctx, dir, program, file(meetings), run.flag); err != nil {
				return err
			}
		}
		fmt.Printf("| %s | %.2f s, %.2f s | %.1f | %.0f MB, %.0f MB | %.1f |\n", run.name,
			took[0].cpu.Seconds(), took[1].cpu.Seconds(), took[1].cpu.Seconds()/took[0].cpu.Seconds(), took[0].peak, took[1].peak, took[1].peak/took[0].peak)
	}
	return nil
}

// medianSolve solves once for each seed. The command fails unless its timetable is feasible.
func (b *bench) medianSolve(ctx context.Context, dir, program, file, flag string) (usage, error) {
	var times []time.Duration
	var peaks []float64
	for _, seed := range b.seeds {
		took, err := measure(ctx, dir, program, "solve", file, flag, "--workers=1", fmt.Sprint("--seed=", seed), "-o", "timetable.csv")
		if err != nil {
			return usage{}, err
		}
		times, peaks = append(times, took.cpu), append(peaks, took.peak)
	}
	slices.Sort(times)
	slices.Sort(peaks)
	return usage{times[len(times)/2], peaks[len(peaks)/2]}, nil
}

func measure(ctx context.Context, dir, program string, args ...string) (usage, error) {
	command := exec.CommandContext(ctx, program, args...)
	command.Dir = dir
	if output, err := command.CombinedOutput(); err != nil {
		return usage{}, fmt.Errorf("%s: %w\n%s", command, err, output)
	}
	state := command.ProcessState
	took := usage{cpu: state.UserTime() + state.SystemTime()}
	// Not every system has the field. macOS counts it in bytes, and the others in kilobytes.
	if peak := reflect.Indirect(reflect.ValueOf(state.SysUsage())).FieldByName("Maxrss"); peak.IsValid() {
		if took.peak = float64(peak.Int()) / 1024; runtime.GOOS == "darwin" {
			took.peak /= 1024
		}
	}
	return took, nil
}
