//go:build js && wasm

// Command probe stands in for the app in benchmarks and tests. It gives package
// browser the pool as the global `probe`, with gob in base 64 both ways.
package main

import (
	"context"
	"encoding/base64"
	"errors"

	"slotwise/app/internal/pool"
	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver"
)

func main() {
	cancel := func() {}
	stop, _ := webapi.Func(func(webapi.Value) any { cancel(); return nil })
	start, _ := webapi.Func(func(request webapi.Value) any {
		var ctx context.Context
		ctx, cancel = context.WithCancel(context.Background())
		promise, resolve := webapi.NewPromise()
		go func() {
			outcome, err := solve(ctx, request.String())
			answer := map[string]any{"outcome": base64.StdEncoding.EncodeToString(outcome)}
			if err != nil {
				answer["failure"] = err.Error()
			}
			resolve(answer)
		}()
		return promise
	})
	pool.Warm()
	webapi.Self().Set("probe", map[string]any{"solve": start, "stop": stop})
	select {}
}

func solve(ctx context.Context, encoded string) ([]byte, error) {
	body, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		return nil, err
	}
	request, err := protocol.Decode[protocol.SearchRequest](body)
	if err != nil {
		return nil, err
	}
	probe := webapi.Global("probe").Set("steps", 0)
	request.Options.Progress = func(s solver.Snapshot) { probe.Set("steps", s.Steps) }
	outcome, failure := pool.Solve(ctx, request.Problem, request.Options)
	body, err = protocol.Encode(outcome)
	return body, errors.Join(failure, err)
}
