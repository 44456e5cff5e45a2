//go:build js && wasm

package webapi

import (
	"sync"
	"time"

	"github.com/hack-pad/safejs"
)

// Error is a JavaScript error, such as a DOMException.
type Error struct {
	Name, Message string
}

func (e Error) Error() string { return e.Message }

// AsError reads v as a JavaScript error.
func (v Value) AsError() Error {
	return Error{Name: v.Get("name").String(), Message: Self().Call("String", v.Get("message")).String()}
}

// Func wraps a Go function of one argument for JavaScript to call. It must not block.
func Func(f func(Value) any) (fn Value, release func()) {
	wrapped, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		var first Value
		if len(args) > 0 {
			first.js = args[0]
		}
		result, _ := unwrap(f(first))
		return result
	})
	return from(wrapped.Value(), err), wrapped.Release
}

// On calls handle, which must not block, for each such event until stop is called.
func (v Value) On(event string, handle func(Value)) (stop func()) {
	listener, release := Func(func(e Value) any { handle(e); return nil })
	v.Call("addEventListener", event, listener)
	return func() {
		v.Call("removeEventListener", event, listener)
		release()
	}
}

// Next blocks until v fires one of the events, and returns its name. The caller
// resumes while that event is being dispatched.
func (v Value) Next(events ...string) (string, error) {
	if v.err != nil {
		return "", v.err
	}
	fired := make(chan string, len(events))
	for _, event := range events {
		defer v.On(event, func(Value) { fired <- event })()
	}
	return <-fired, nil
}

// Await blocks until the promise settles. Like all that blocks, it must not be
// called from an event handler.
func (v Value) Await() Value {
	return Settle(func(resolve, reject Value) Value { return v.Call("then", resolve, reject) })
}

// Settle blocks until start has had one of its two callbacks called.
func Settle(start func(resolve, reject Value) Value) Value {
	settled := make(chan Value, 1)
	resolve, releaseResolve := Func(func(result Value) any { settled <- result; return nil })
	defer releaseResolve()
	reject, releaseReject := Func(func(reason Value) any { settled <- Value{err: reason.AsError()}; return nil })
	defer releaseReject()
	if started := start(resolve, reject); started.err != nil {
		return started
	}
	return <-settled
}

// NewPromise returns a pending promise and the function that fulfils it.
func NewPromise() (promise Value, resolve func(any)) {
	var fulfil Value
	keep, release := Func(func(f Value) any { fulfil = f; return nil })
	defer release()
	return Global("Promise").New(keep), func(result any) { fulfil.Call("call", nil, result) }
}

// yielder is a MessageChannel, since timers are clamped, and throttled in a background tab.
var yielder = sync.OnceValues(func() (Value, chan struct{}) {
	channel, turns := Global("MessageChannel").New(), make(chan struct{})
	channel.Get("port1").On("message", func(Value) { turns <- struct{}{} })
	channel.Get("port1").Call("start")
	return channel.Get("port2"), turns
})

// Yield lets the event loop run what is waiting, and continues in a new task.
func Yield() {
	if port, turns := yielder(); port.Call("postMessage", nil).err == nil {
		<-turns
	}
}

// Pace returns a function for long work to call often. It yields once the work
// has had about a quarter of a frame.
func Pace() func() {
	const turn = 4 * time.Millisecond
	resumed := time.Now()
	return func() {
		if time.Since(resumed) >= turn {
			Yield()
			resumed = time.Now()
		}
	}
}
