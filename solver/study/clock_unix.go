//go:build unix

package study

import (
	"syscall"
	"time"
)

// startProcessorClock returns a clock of the processor time that the process uses from now on.
func startProcessorClock() (func() time.Duration, error) {
	used := func() time.Duration {
		var usage syscall.Rusage
		_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // It fails only on bad arguments.
		return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
	}
	before := used()
	return func() time.Duration { return used() - before }, nil
}
