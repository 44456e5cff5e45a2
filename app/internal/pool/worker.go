//go:build js && wasm

package pool

import (
	"context"
	"fmt"
	"strings"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/webapi"
)

// worker is the page's end of one Web Worker.
type worker struct {
	program protocol.Program
	js      webapi.Value
	frames  chan protocol.Frame
	ready   chan struct{}
	// life ends with the worker; its cause says why.
	life context.Context
	end  context.CancelCauseFunc
}

func startWorker(program protocol.Program) *worker {
	w := &worker{program: program, frames: make(chan protocol.Frame), ready: make(chan struct{})}
	w.life, w.end = context.WithCancelCause(context.Background())
	go w.live()
	return w
}

func (w *worker) live() {
	w.js = webapi.Global("slotwise").Call("startWorker", string(w.program)).Await()
	if err := w.js.Err(); err != nil {
		w.fail(err.Error())
		return
	}
	defer w.js.Call("terminate")
	defer w.js.On("message", w.receive)()
	defer w.js.On("messageerror", func(webapi.Value) { w.fail("a message was lost") })()
	defer w.js.On("error", func(event webapi.Value) {
		event.Call("preventDefault")
		w.fail(event.Get("message").String())
	})()
	<-w.life.Done()
}

func (w *worker) fail(reason string) {
	if reason = strings.TrimPrefix(reason, "Uncaught "); reason != "" {
		reason = " (" + reason + ")"
	}
	select {
	case <-w.ready:
		w.end(fmt.Errorf("the %s worker crashed%s; try again", w.program, reason))
	default:
		w.end(fmt.Errorf("the %s worker could not be loaded%s; try again, or reload the page", w.program, reason))
	}
}

func (w *worker) receive(event webapi.Value) {
	frame, err := protocol.Received(event)
	switch {
	case err != nil:
		w.fail(err.Error())
	case frame.Kind == protocol.Ready:
		close(w.ready)
	default:
		// A listener must not block. Blocked senders are served in order.
		go func() {
			select {
			case w.frames <- frame:
			case <-w.life.Done():
			}
		}()
	}
}

// send posts a frame, unless the worker is still starting and so has no job.
func (w *worker) send(frame protocol.Frame) {
	select {
	case <-w.ready:
		if err := frame.Post(w.js); err != nil {
			w.fail(err.Error())
		}
	default:
	}
}

// do runs a job and returns its last frame. The worker then goes back to the
// pool, or is terminated if it did not get that far.
func (w *worker) do(ctx context.Context, call protocol.Frame, progress func(protocol.Frame) error) (protocol.Frame, error) {
	defer context.AfterFunc(ctx, func() { w.end(context.Cause(ctx)) })()
	select {
	case <-w.ready:
		w.send(call)
	case <-w.life.Done():
	}
	for {
		select {
		case <-w.life.Done():
			return protocol.Frame{}, context.Cause(w.life)
		case frame := <-w.frames:
			switch frame.Kind {
			case protocol.Progress:
				if err := progress(frame); err != nil {
					w.end(err)
				}
			case protocol.Call:
				w.send(w.delegate(frame))
			default:
				release(w, frame.Memory)
				return frame, nil
			}
		}
	}
}

// delegate runs a job that the worker asked for in another one.
func (w *worker) delegate(call protocol.Frame) protocol.Frame {
	result, err := acquire(call.Program).do(w.life, call, nil)
	if err != nil {
		return protocol.Fail(err)
	}
	return result
}
