//go:build js && wasm

package pool

import (
	"context"

	"slotwise/internal/bridge/protocol"
	"slotwise/solver/diagnose"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
	"slotwise/solver/study"
)

// Sample generates one of the samples that package generate lists.
func Sample(ctx context.Context, id string) (*model.Problem, error) {
	return do(ctx, protocol.Sample, id, nil, nil)
}

// SampleSchedule generates a file of the sample schedule; see [protocol.SampleSchedule].
func SampleSchedule(ctx context.Context, table sheet.Kind) ([]byte, error) {
	return do(ctx, protocol.SampleSchedule, table, nil, nil)
}

// Diagnose is [diagnose.Examine] in a worker.
func Diagnose(ctx context.Context, p *model.Problem) (diagnose.Report, error) {
	return do(ctx, protocol.Diagnose, p, nil, nil)
}

// Advise is [diagnose.Advise] in a worker.
func Advise(ctx context.Context, p *model.Problem, t model.Timetable) (diagnose.Advice, error) {
	return do(ctx, protocol.Advise, protocol.AdviseRequest{Problem: p, Timetable: t}, nil, nil)
}

// Read is [input.Read] in a worker, which brings its own workbook reader.
func Read(ctx context.Context, files []protocol.File, options input.Options) (input.Result, error) {
	var found []input.Found
	result, err := do(ctx, protocol.Read, options, files, func(part input.Result) { found = append(found, part.Found...) })
	result.Found = found
	return result, err
}

// Export is [output.Write] in a worker.
func Export(ctx context.Context, request output.Request) ([]byte, error) {
	return do(ctx, protocol.Export, request, nil, nil)
}

// Share writes the project file of a saved page; see [protocol.Share].
func Share(ctx context.Context, request protocol.ShareRequest) (input.File, error) {
	return do(ctx, protocol.Share, request, nil, nil)
}

// Study does one run of a study on one worker.
func Study(ctx context.Context, p *model.Problem, job study.Job) (study.Result, error) {
	return do(ctx, protocol.Study, protocol.StudyRequest{Problem: p, Job: job}, nil, nil)
}
