//go:build !unix

package main

import (
	"os"
	"syscall"
)

func stopSignals() []os.Signal { return []os.Signal{os.Interrupt, syscall.SIGTERM} }

// outliveClosedPipes has nothing to do where a closed pipe sends no signal.
func outliveClosedPipes() {}
