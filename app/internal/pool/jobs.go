//go:build js && wasm

package pool

import (
	"context"

	"slotwise/internal/protocol"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// Sample generates one of the samples that package generate lists.
func Sample(ctx context.Context, id string) (*model.Problem, error) {
	return do(ctx, protocol.Sample, id)
}

// Diagnose is [diagnose.Examine] in a worker.
func Diagnose(ctx context.Context, p *model.Problem) (diagnose.Report, error) {
	return do(ctx, protocol.Diagnose, p)
}
