//go:build unix

package main

import (
	"os"
	"os/signal"
	"syscall"
)

// stopSignals end a search and save its timetable. A closed terminal is one of them, except under nohup.
func stopSignals() []os.Signal {
	if signal.Ignored(syscall.SIGHUP) {
		return []os.Signal{os.Interrupt, syscall.SIGTERM}
	}
	return []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP}
}

// outliveClosedPipes keeps "slotwise solve … | head" from dying before it has written its timetable.
func outliveClosedPipes() { signal.Ignore(syscall.SIGPIPE) }
