//go:build js && wasm

// Command worker is web/solver.wasm, which does the page's long jobs in a Web Worker.
package main

import (
	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/serve"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver/diagnose"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func main() {
	serve.Handle(protocol.Search, search)
	serve.Handle(protocol.Study, runStudy)
	serve.Handle(protocol.Sample, func(_ serve.Call, id string) (*model.Problem, error) { return generate.FromSample(id) })
	serve.Handle(protocol.SampleSchedule, sampleSchedule)
	serve.Handle(protocol.Diagnose, func(_ serve.Call, p *model.Problem) (diagnose.Report, error) {
		// A browser lets a worker that never pauses run on for seconds after it is terminated.
		return diagnose.ExamineWithPauses(p, webapi.Pace()), nil
	})
	serve.Handle(protocol.Advise, func(_ serve.Call, r protocol.AdviseRequest) (diagnose.Advice, error) {
		return diagnose.Advise(r.Problem, r.Timetable), nil
	})
	serve.Handle(protocol.Read, read)
	serve.Handle(protocol.Export, export)
	serve.Handle(protocol.Share, share)
	serve.Forever()
}
