//go:build !(js && wasm)

package overview

import (
	"errors"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Canvas exists outside a browser only so that the page's packages compile there.
type Canvas struct{}

// NewCanvas returns a canvas that cannot draw.
func NewCanvas(app.Value) *Canvas { return &Canvas{} }

// Show fails outside a browser.
func (*Canvas) Show(*Palette, *Layout, *Scene, Rect, float64) error { return errors.ErrUnsupported }
