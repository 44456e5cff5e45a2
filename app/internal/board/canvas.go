//go:build js && wasm

package board

import (
	"strconv"

	"slotwise/internal/bridge/webapi"
)

// canvas is the surface that the overview is drawn on.
type canvas struct {
	element, context, newPath webapi.Value
	// texts holds each label as a JavaScript string: converting it is most of the price of a call.
	texts         map[string]*label
	width, height int

	frame int
	// fresh counts the present pen's labels that the last frame did not have.
	fresh int
	// unfinished is set if the frame left labels to the next.
	unfinished bool
}

type label struct {
	value webapi.Value
	// frame is the last one that it was written in.
	frame int
}

// mostFresh labels are written with one pen in one frame. Browsers keep the shapes
// of the text that they last drew, and shaping a thousand anew would hold up the page.
const mostFresh = 200

func newCanvas(element webapi.Value) *canvas {
	return &canvas{
		element: element, context: element.Call("getContext", "2d", map[string]any{"alpha": false}),
		newPath: webapi.Global("Path2D"), texts: map[string]*label{},
	}
}

// begin prepares a frame of a size in CSS pixels.
func (c *canvas) begin(width, height int) error {
	const mostTexts = 10_000
	if len(c.texts) > mostTexts {
		clear(c.texts)
	}
	c.frame, c.unfinished = c.frame+1, false
	scale := number(webapi.Global("devicePixelRatio"))
	if width, height := int(float64(width)*scale+0.5), int(float64(height)*scale+0.5); width != c.width || height != c.height {
		c.width, c.height = width, height
		c.element.Set("width", width).Set("height", height)
	}
	return c.context.Set("textBaseline", "middle").Call("setTransform", scale, 0, 0, scale, 0, 0).Err()
}

// ems measures a text in a font family. Where it cannot, it gives the usual width.
func (c *canvas) ems(text, family string) float64 {
	const size, usual = 100, 0.55
	if width := c.context.Set("font", strconv.Itoa(size)+"px "+family).Call("measureText", text).Get("width"); width.Truthy() {
		return number(width) / size
	}
	return usual * float64(len(text))
}

func (c *canvas) Fill(colour, path string) {
	c.context.Set("fillStyle", colour).Call("fill", c.newPath.New(path))
}

func (c *canvas) Stroke(colour, path string) {
	c.context.Set("strokeStyle", colour).Call("stroke", c.newPath.New(path))
}

func (c *canvas) Pen(colour, font, align string) {
	c.fresh = 0
	c.context.Set("fillStyle", colour).Set("font", font).Set("textAlign", align)
}

func (c *canvas) Text(text string, x, y, width int) {
	known := c.texts[text]
	if known == nil || known.frame < c.frame-1 {
		if c.fresh++; c.fresh > mostFresh {
			c.unfinished = true
			return
		}
	}
	if known == nil {
		known = &label{value: webapi.Of(text)}
		c.texts[text] = known
	}
	known.frame = c.frame
	c.context.Call("fillText", known.value, x, y, width)
}
