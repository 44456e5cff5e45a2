//go:build !unix

package study

import (
	"errors"
	"time"
)

func startProcessorClock() (func() time.Duration, error) {
	return nil, errors.New("processor time can be measured only on Unix systems; use the wall clock")
}
