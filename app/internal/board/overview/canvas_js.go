//go:build js && wasm

package overview

import (
	"github.com/hack-pad/safejs"
	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Canvas draws on a <canvas> element.
type Canvas struct {
	element, context safejs.Value
	// fillText is bound to the context, and texts holds each label as a
	// JavaScript string: converting strings is most of the price of a call.
	fillText, newPath safejs.Value
	texts             map[string]safejs.Value
	width, height     int
	err               error
}

// NewCanvas prepares an element for drawing.
func NewCanvas(element app.Value) *Canvas {
	c := &Canvas{element: safejs.Safe(app.JSValue(element)), texts: map[string]safejs.Value{}}
	c.context = c.keep(c.element.Call("getContext", "2d", map[string]any{"alpha": false}))
	c.fillText = c.keep(c.keep(c.context.Get("fillText")).Call("bind", c.context))
	c.newPath = c.keep(safejs.Global().Get("Path2D"))
	return c
}

func (c *Canvas) keep(value safejs.Value, err error) safejs.Value {
	c.note(err)
	return value
}

func (c *Canvas) note(err error) {
	if c.err == nil {
		c.err = err
	}
}

// Show draws the part of a scene that is in view, at scale device pixels to a
// CSS pixel. It returns the first error that the canvas ever met.
func (c *Canvas) Show(palette *Palette, layout *Layout, scene *Scene, view Rect, scale float64) error {
	const mostTexts = 10_000
	if len(c.texts) > mostTexts {
		clear(c.texts)
	}
	if width, height := int(float64(view.W)*scale+0.5), int(float64(view.H)*scale+0.5); width != c.width || height != c.height {
		c.width, c.height = width, height
		c.note(c.element.Set("width", width))
		c.note(c.element.Set("height", height))
	}
	c.keep(c.context.Call("setTransform", scale, 0, 0, scale, 0, 0))
	c.note(c.context.Set("textBaseline", "middle"))
	if c.err == nil {
		Draw(c, palette, layout, scene, view)
	}
	return c.err
}

// Fill fills a path.
func (c *Canvas) Fill(colour, path string) {
	c.note(c.context.Set("fillStyle", colour))
	c.keep(c.context.Call("fill", c.keep(c.newPath.New(path))))
}

// Stroke draws a path as a hairline.
func (c *Canvas) Stroke(colour, path string) {
	c.note(c.context.Set("strokeStyle", colour))
	c.keep(c.context.Call("stroke", c.keep(c.newPath.New(path))))
}

// Pen sets how text is written.
func (c *Canvas) Pen(colour, font, align string) {
	c.note(c.context.Set("fillStyle", colour))
	c.note(c.context.Set("font", font))
	c.note(c.context.Set("textAlign", align))
}

// Text writes one line.
func (c *Canvas) Text(text string, x, y, width int) {
	value, known := c.texts[text]
	if !known {
		value = c.keep(safejs.ValueOf(text))
		c.texts[text] = value
	}
	c.keep(c.fillText.Invoke(value, x, y, width))
}
