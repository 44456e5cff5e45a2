//go:build js && wasm

// Package webapi chains safejs calls and turns promises and events into
// blocking calls. A [Value] carries the first error of its chain, so that a
// sequence of calls needs one check.
package webapi

import (
	"errors"
	"syscall/js"

	"github.com/hack-pad/safejs"
)

// Value is a JavaScript value, or the error met on the way to it.
type Value struct {
	js  safejs.Value
	err error
}

// Global returns a property of the global object.
func Global(name string) Value { return Self().Get(name) }

// Self returns the global object.
func Self() Value { return Value{js: safejs.Global()} }

// Of converts a Go value as [safejs.ValueOf] does. It may hold Values.
func Of(x any) Value {
	plain, err := unwrap(x)
	if err != nil {
		return Value{err: err}
	}
	return from(safejs.ValueOf(plain))
}

func from(result safejs.Value, err error) Value {
	if thrown, ok := errors.AsType[js.Error](err); ok && safejs.Safe(thrown.Value).Type() == safejs.TypeObject {
		// Without the Go stack that safejs adds, the message is fit to show.
		err = Value{js: safejs.Safe(thrown.Value)}.AsError()
	}
	return Value{js: result, err: err}
}

// Err returns the first error of the chain.
func (v Value) Err() error { return v.err }

// Get reads a property.
func (v Value) Get(name string) Value {
	if v.err != nil {
		return v
	}
	return from(v.js.Get(name))
}

// Set writes a property and returns v.
func (v Value) Set(name string, x any) Value {
	return v.with([]any{x}, func(args []any) (safejs.Value, error) { return v.js, v.js.Set(name, args[0]) })
}

// Call calls a method.
func (v Value) Call(method string, args ...any) Value {
	return v.with(args, func(args []any) (safejs.Value, error) { return v.js.Call(method, args...) })
}

// New calls v as a constructor.
func (v Value) New(args ...any) Value {
	return v.with(args, func(args []any) (safejs.Value, error) { return v.js.New(args...) })
}

func (v Value) with(args []any, use func([]any) (safejs.Value, error)) Value {
	if v.err != nil {
		return v
	}
	plain, err := unwrapAll(args)
	if err != nil {
		return Value{err: err}
	}
	return from(use(plain))
}

func unwrapAll(list []any) ([]any, error) {
	plain := make([]any, len(list))
	for i, x := range list {
		var err error
		if plain[i], err = unwrap(x); err != nil {
			return nil, err
		}
	}
	return plain, nil
}

func unwrap(x any) (any, error) {
	switch x := x.(type) {
	case Value:
		return safejs.Unsafe(x.js), x.err
	case []any:
		return unwrapAll(x)
	case map[string]any:
		plain := make(map[string]any, len(x))
		for key, field := range x {
			var err error
			if plain[key], err = unwrap(field); err != nil {
				return nil, err
			}
		}
		return plain, nil
	}
	return x, nil
}

// Truthy reports whether the chain held and its value counts as true.
func (v Value) Truthy() bool {
	truthy, _ := v.js.Truthy()
	return v.err == nil && truthy
}

// Int returns a number, and 0 for anything else.
func (v Value) Int() int {
	if v.js.Type() != safejs.TypeNumber {
		return 0
	}
	n, _ := v.js.Int()
	return n
}

// Float returns a number, and 0 for anything else.
func (v Value) Float() float64 {
	if v.js.Type() != safejs.TypeNumber {
		return 0
	}
	n, _ := v.js.Float()
	return n
}

// String returns a string, and "" for anything else.
func (v Value) String() string {
	if v.js.Type() != safejs.TypeString {
		return ""
	}
	s, _ := v.js.String()
	return s
}

// Items lists the elements of an array or the like.
func (v Value) Items() []Value {
	items := make([]Value, v.Get("length").Int())
	for i := range items {
		items[i] = from(v.js.Index(i))
	}
	return items
}

// NewBytes copies data into a new Uint8Array.
func NewBytes(data []byte) Value {
	array := Global("Uint8Array").New(len(data))
	if array.err == nil {
		_, array.err = safejs.CopyBytesToJS(array.js, data)
	}
	return array
}

// Bytes copies a Uint8Array.
func (v Value) Bytes() ([]byte, error) {
	data := make([]byte, v.Get("length").Int())
	_, err := v.CopyTo(data)
	return data, err
}

// CopyTo copies the start of a Uint8Array into data, and returns how many bytes that was.
func (v Value) CopyTo(data []byte) (int, error) {
	if v.err != nil {
		return 0, v.err
	}
	return safejs.CopyBytesToGo(data, v.js)
}
