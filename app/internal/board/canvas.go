//go:build js && wasm

package board

import (
	"slotwise/internal/webapi"
)

// canvas is the surface that the overview is drawn on.
type canvas struct {
	element, context, newPath webapi.Value
	// texts holds each label as a JavaScript string: converting it is most of the price of a call.
	texts         map[string]webapi.Value
	width, height int
}

func newCanvas(element webapi.Value) *canvas {
	return &canvas{
		element: element, context: element.Call("getContext", "2d", map[string]any{"alpha": false}),
		newPath: webapi.Global("Path2D"), texts: map[string]webapi.Value{},
	}
}

// begin prepares a frame of a size in CSS pixels.
func (c *canvas) begin(width, height int) error {
	const mostTexts = 10_000
	if len(c.texts) > mostTexts {
		clear(c.texts)
	}
	scale := number(webapi.Global("devicePixelRatio"))
	if width, height := int(float64(width)*scale+0.5), int(float64(height)*scale+0.5); width != c.width || height != c.height {
		c.width, c.height = width, height
		c.element.Set("width", width).Set("height", height)
	}
	return c.context.Set("textBaseline", "middle").Call("setTransform", scale, 0, 0, scale, 0, 0).Err()
}

func (c *canvas) Fill(colour, path string) {
	c.context.Set("fillStyle", colour).Call("fill", c.newPath.New(path))
}

func (c *canvas) Stroke(colour, path string) {
	c.context.Set("strokeStyle", colour).Call("stroke", c.newPath.New(path))
}

func (c *canvas) Pen(colour, font, align string) {
	c.context.Set("fillStyle", colour).Set("font", font).Set("textAlign", align)
}

func (c *canvas) Text(text string, x, y, width int) {
	value, known := c.texts[text]
	if !known {
		value = webapi.Of(text)
		c.texts[text] = value
	}
	c.context.Call("fillText", value, x, y, width)
}
