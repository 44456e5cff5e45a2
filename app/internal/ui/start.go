//go:build js && wasm

package ui

import (
	"fmt"
	"math/rand/v2"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/host"
	"slotwise/solver/generate"
)

func (s *Shell) start() app.UI {
	card := func(sample generate.Sample, picture int, open func()) app.UI {
		return s.button(sample.Title, open).Class("sample").DataSet("sample", sample.ID).Body(
			mosaic(picture), app.B().Text(sample.Title), app.Span().Class("muted").Text(sample.Description),
		)
	}
	samples := []app.UI{card(generate.ScheduleSample(), len(generate.Samples()), func() { s.takeSample(sampleFile, "") })}
	for i, sample := range generate.Samples() {
		samples = append(samples, card(sample, i, func() { s.openSample(sample) }))
	}
	template, example := s.starterButtons()
	return app.Div().Class("start").Body(
		app.Div().Class("hero").Body(
			app.Div().Class("stack").Body(
				app.H2().Text("A clash-free university timetable, in seconds"),
				app.P().Class("lead").Body(
					app.B().Text("Drop this term’s class schedule"),
					app.Text(", as your system exports it. See its double bookings and its use of rooms, close a building, and take it back with the changes made."),
				),
				app.P().Class("lead").Text("Or give Slotwise your rooms, courses and enrolments, and it finds a time and a room for every class."),
				app.P().Class("promise").Body(iconLock.render(), app.Text("It all runs in this browser. No data leaves your computer.")),
			),
			app.Div().Class("dropzone").Body(
				iconUpload.render(),
				app.H3().Text("Drop your files anywhere"),
				hint("A class schedule or your own tables, as Excel or CSV; a saved project; or a competition’s .xml, .ctt or .tim with or without its solution. Folders, .zip and .gz work too."),
				s.button("Choose files", chooseFiles).Class("primary"),
				app.Div().Class("row").Body(template, example),
			),
		),
		section("Or try a sample", app.Div().Class("samples").Body(samples...)),
		s.startFooter(),
	)
}

func chooseFiles() { element("files").Call("click") }

func (s *Shell) startFooter() app.UI {
	var single, offline, erase app.UI
	if address := host.SingleFile(); address != "" {
		single = app.Span().Body(
			app.A().Href(address).Attr("download", "slotwise.html").Text("Download Slotwise as one file"),
			app.Text(" to carry on a memory stick."),
		)
	}
	if s.offlineReady {
		offline = app.Span().Class("badge good").Text("✓ Ready to work offline")
	}
	if len(s.stored) > 0 {
		erase = s.button("Erase stored data", func() { s.openPanel(savedPanel); s.confirm(everything) }).Class("link")
	}
	return app.Footer().Class("row").Body(app.Div().Role("status").Body(offline), app.Div().Class("row").Body(single, erase, s.missingWork()))
}

// mosaic is a picture of a week, finer for the larger samples.
func mosaic(sample int) app.UI {
	const days, dayWidth, height = 5, 48.0, 64.0
	grains := [][2]int{{3, 5}, {3, 3}, {5, 6}, {8, 10}, {6, 8}}
	grain := grains[sample%len(grains)]
	width, tall := (dayWidth-3)/float64(grain[0]), height/float64(grain[1])
	random := rand.New(rand.NewPCG(uint64(sample), 1))
	var shades [4][]byte
	for cell := range days * grain[0] * grain[1] {
		column, row, shade := cell/grain[1], cell%grain[1], random.IntN(len(shades))
		x := float64(column/grain[0])*dayWidth + float64(column%grain[0])*width
		shades[shade] = fmt.Appendf(shades[shade], "M%.1f %.1fh%.1fv%.1fh%.1fz", x, float64(row)*tall, width-1.2, tall-1.2, 1.2-width)
	}
	svg := []byte(`<svg viewBox="0 0 236 63" aria-hidden="true">`)
	for shade, path := range shades {
		svg = fmt.Appendf(svg, `<path opacity="%.2f" d="%s"/>`, 0.12+0.24*float64(shade), path)
	}
	return app.Raw(string(svg) + "</svg>")
}
