// Package chart draws line charts as SVG.
//
// Colours are attributes, so a file looks right in any viewer. Classes (paper,
// ink, rule, series-0 and up) let a page's style sheet replace them.
package chart

import (
	"bytes"
	"fmt"
	"html"
	"strings"
	"unicode"
)

// Chart is one or more panels side by side, with a title and a shared legend.
type Chart struct {
	Title  string
	Legend []Key
	Panels []Panel
}

// Key names a line. Style picks its colour and dashes.
type Key struct {
	Label string
	Style int
}

// Panel is a pair of axes, with one line for each key of the legend.
type Panel struct {
	XLabel, YLabel string
	// Logarithmic applies to both axes. Every x must then be positive.
	Logarithmic bool
	Lines       [][]Point
}

// Point is a corner of a line.
type Point struct{ X, Y float64 }

const (
	width, height = 760, 340
	// The margins of a panel.
	left, right, top, bottom = 68, 22, 64, 46
)

// Dashes tell the lines apart without colour.
var styles = []struct{ colour, dashes string }{
	{"#181c25", "none"}, {"#2857d6", "none"}, {"#c2410c", "7 4"}, {"#0f766e", "2 3"}, {"#9333ea", "9 3 2 3"},
}

type canvas struct{ bytes.Buffer }

func (c *canvas) printf(format string, args ...any) { fmt.Fprintf(c, format+"\n", args...) }

func (c *canvas) text(x, y float64, attributes, text string) {
	c.printf(`<text class="ink" fill="#181c25" x="%.1f" y="%.1f" %s>%s</text>`, x, y, attributes, escape(text))
}

func (c *canvas) line(style int, points string) {
	style %= len(styles)
	c.printf(`<polyline class="series-%d" fill="none" stroke="%s" stroke-width="1.8" stroke-linejoin="round" stroke-dasharray="%s" points="%s"/>`,
		style, styles[style].colour, styles[style].dashes, points)
}

// escape also drops the characters that XML cannot hold.
func escape(text string) string {
	return html.EscapeString(strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, text))
}

// SVG draws the chart.
func (chart Chart) SVG() []byte {
	var c canvas
	c.printf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" width="%[1]d" height="%[2]d" font-family="system-ui, sans-serif" font-size="12" role="img" aria-label="%s">`,
		width, height, escape(chart.Title))
	c.printf(`<rect class="paper" fill="#ffffff" width="%d" height="%d"/>`, width, height)
	c.text(12, 22, `font-size="14" font-weight="600"`, chart.Title)
	x := 12.0
	for _, key := range chart.Legend {
		const sample, characterWidth = 28, 6.8
		c.line(key.Style, fmt.Sprintf("%.1f,42 %.1f,42", x, x+sample))
		c.text(x+sample+6, 46, "", key.Label)
		x += 2*sample + characterWidth*float64(len([]rune(key.Label)))
	}
	panelWidth := float64(width) / float64(len(chart.Panels))
	for i, panel := range chart.Panels {
		c.panel(panel, chart.Legend, float64(i)*panelWidth+left, float64(i+1)*panelWidth-right)
	}
	c.WriteString("</svg>")
	return c.Bytes()
}

func (c *canvas) panel(panel Panel, legend []Key, x0, x1 float64) {
	const y0, y1 = float64(height - bottom), float64(top)
	xAxis, yAxis := panel.axes()
	rule := func(xa, ya, xb, yb float64) {
		c.printf(`<path class="rule" stroke="#dadde5" d="M%.1f %.1fL%.1f %.1f"/>`, xa, ya, xb, yb)
	}
	for _, tick := range xAxis.ticks {
		x := xAxis.position(tick, x0, x1)
		rule(x, y0, x, y1)
		c.text(x, y0+16, `text-anchor="middle"`, xAxis.label(tick))
	}
	for _, tick := range yAxis.ticks {
		y := yAxis.position(tick, y0, y1)
		rule(x0, y, x1, y)
		c.text(x0-6, y+4, `text-anchor="end"`, yAxis.label(tick))
	}
	c.text((x0+x1)/2, height-10, `text-anchor="middle"`, panel.XLabel)
	c.text(-(y0+y1)/2, x0-50, `text-anchor="middle" transform="rotate(-90)"`, panel.YLabel)
	for i, line := range panel.Lines {
		var points []string
		for _, point := range line {
			points = append(points, fmt.Sprintf("%.1f,%.1f", xAxis.position(point.X, x0, x1), yAxis.position(point.Y, y0, y1)))
		}
		c.line(legend[i].Style, strings.Join(points, " "))
	}
}
