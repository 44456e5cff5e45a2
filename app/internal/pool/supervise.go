//go:build js && wasm

package pool

import (
	"context"
	"time"

	"slotwise/internal/bridge/protocol"
)

// A worker that the browser kills fires no event, so silence counts as a crash.
// It is counted in ticks, not by the clock, which jumps when a laptop wakes.
const (
	silentSeconds         = 15
	silentSecondsStarting = 120
)

// supervise returns once every search has ended, ending them when the context does.
func (r *run) supervise(ctx context.Context, done <-chan struct{}) {
	ticker := time.NewTicker(time.Second)
	defer ticker.Stop()
	stop := ctx.Done()
	var late <-chan time.Time
	for {
		select {
		case <-done:
			return
		case <-ticker.C:
			r.eachRunning((*search).checkPulse)
		case <-stop:
			stop, late = nil, time.After(stopGrace)
			r.eachRunning(func(s *search) { s.send(protocol.Frame{Kind: protocol.Stop}) })
		case <-late:
			r.eachRunning(func(s *search) { s.end(errTooSlow) })
		}
	}
}

func (r *run) eachRunning(do func(*search)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, s := range r.searches {
		if !s.ended {
			do(s)
		}
	}
}

func (s *search) checkPulse() {
	s.silence++
	if s.silence > silentSecondsStarting || s.steps > 0 && s.silence > silentSeconds {
		s.fail("it stopped answering")
	}
}
