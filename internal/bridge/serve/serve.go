//go:build js && wasm

// Package serve is the worker's end of the protocol: it runs the jobs that the
// page calls for, one at a time.
package serve

import (
	"fmt"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/webapi"
)

// Call is a job in progress.
type Call struct {
	protocol.Frame
	// Inbox holds the frames that have come since. They arrive only while the
	// job blocks, as it does in [webapi.Yield].
	Inbox <-chan protocol.Frame
}

var handlers = map[string]func(Call) (protocol.Frame, error){}

// Handle sets the function that does a job.
func Handle[In, Out any](job protocol.Job[In, Out], do func(Call, In) (Out, error)) {
	handlers[job.Name] = func(call Call) (protocol.Frame, error) {
		in, err := protocol.Open[In](call.Frame)
		if err != nil {
			return protocol.Frame{}, err
		}
		out, err := do(call, in)
		if err != nil {
			return protocol.Frame{}, err
		}
		return protocol.NewFrame(protocol.Result, out)
	}
}

// Forever does jobs until the page ends the worker. A panic ends the program,
// which the page hears of as a crash.
func Forever() {
	inbox := make(chan protocol.Frame)
	webapi.Self().On("message", func(event webapi.Value) {
		frame, err := protocol.Received(event)
		if err != nil {
			panic(err)
		}
		// A listener must not block. Blocked senders are served in order.
		go func() { inbox <- frame }()
	})
	post(protocol.Frame{Kind: protocol.Ready})
	for frame := range inbox {
		// Anything but a call was meant for a job that has ended.
		if frame.Kind == protocol.Call {
			post(answer(Call{Frame: frame, Inbox: inbox}))
		}
	}
}

func answer(call Call) protocol.Frame {
	handle, ok := handlers[call.Job]
	if !ok {
		return protocol.Fail(fmt.Errorf("the worker has no job %q; reload the page", call.Job))
	}
	result, err := handle(call)
	if err != nil {
		return protocol.Fail(err)
	}
	return result
}

func post(frame protocol.Frame) {
	frame.Memory = webapi.Global("slotwiseMemory").Get("buffer").Get("byteLength").Int()
	if err := frame.Post(webapi.Self()); err != nil {
		panic(err)
	}
}

// Report sends the page the result so far of the job in progress.
func Report[Out any](out Out) error {
	frame, err := protocol.NewFrame(protocol.Progress, out)
	if err == nil {
		post(frame)
	}
	return err
}

// Delegate has the page run a job of another program, and waits for its result.
func Delegate[In, Out any](call Call, job protocol.Job[In, Out], in In) (Out, error) {
	frame, err := job.Call(in)
	if err != nil {
		var none Out
		return none, err
	}
	post(frame)
	return protocol.Open[Out](<-call.Inbox)
}
