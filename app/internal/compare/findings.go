//go:build js && wasm

package compare

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/storage"
	"slotwise/solver"
	"slotwise/solver/study"
)

func (v *View) findings() app.UI {
	if len(v.results) == 0 {
		return introduction()
	}
	if v.report == nil {
		v.report = study.NewReport(v.results)
	}
	body := []app.UI{v.downloads(), v.chart()}
	note := "Bold marks the best mean on an instance, unless all algorithms share it. E counts those instances, and R the ones where every run placed every event."
	if v.report.Analysis() {
		note = "Repair is the number of events that a recombination leaves to be placed again. Distance to diversity counts the pairs of events " +
			"that could share a slot but do so in no timetable of the population. Run at rr = 1, mr = 1, lr = 0 and p = 40."
	}
	tables := []app.UI{}
	for _, t := range v.report.Tables() {
		tables = append(tables, table(t))
	}
	body = append(body, app.Div().Class("compare-tables card stack").Body(append(tables, app.P().Class("muted").Text(note))...))
	if !v.report.Analysis() && len(v.report.Algorithms()) > 1 {
		body = append(body, v.wilcoxon())
	}
	return app.Div().Class("stack").Body(body...)
}

func introduction() app.UI {
	return app.Div().Class("compare-intro stack").Body(
		app.H2().Text("Run the paper's study on any instances"),
		app.P().Text("Each algorithm runs on each instance until it has placed every event or its time is up. You get the table of "+
			"Figure 4 in Qaurooni's “A Memetic Algorithm for Course Timetabling”, a significance test, and curves of how fast each one got there."),
		app.P().Text("Or choose Recombination for its Figure 5: how much repair two ways of crossing timetables need, and how much variety they keep."),
		app.P().Class("muted").Text("Drop .tim files or a .zip of them on the page to add instances. Your timetable is not changed."),
	)
}

func (v *View) downloads() app.UI {
	buttons := []app.UI{app.Span().Class("muted").Text("Save as CSV:")}
	for _, file := range v.report.Sheets() {
		buttons = append(buttons, v.saveButton(file.Name, file.Name))
	}
	return app.Div().Class("row").Body(buttons...)
}

// saveButton looks its file up when pressed, since the report may have grown by then.
func (v *View) saveButton(label, name string) app.UI {
	return app.Button().Type("button").Class("small").Text(label).OnClick(func(app.Context, app.Event) {
		report := study.NewReport(v.results)
		for _, file := range append(report.Sheets(), report.Charts()...) {
			if file.Name == name {
				v.failure = storage.Download(name, file.Content())
			}
		}
	}, name)
}

func (v *View) chart() app.UI {
	instances := v.report.Instances()
	index := max(0, slices.Index(instances, v.charted))
	file := v.report.Charts()[index]
	return app.Div().Class("compare-chart card").Body(
		// The chart escapes the names in it.
		app.Div().Body(app.Raw(string(file.Content()))),
		app.Div().Class("stack").Body(
			selectField("Chart of", "charted", instances, index, func(i int) { v.charted = instances[i] }),
			v.saveButton("Save chart as SVG", file.Name),
		),
	)
}

func (v *View) wilcoxon() app.UI {
	algorithms := v.report.Algorithms()
	names := make([]string, len(algorithms))
	for i, algorithm := range algorithms {
		names[i] = string(algorithm)
	}
	var pair []solver.Algorithm
	var choices []app.UI
	for side, label := range []string{"A", "B"} {
		index := slices.Index(algorithms, v.tested[side])
		if index < 0 {
			index = side
		}
		pair = append(pair, algorithms[index])
		choices = append(choices, selectField("Algorithm "+label, "tested-"+label, names, index, func(i int) { v.tested[side] = algorithms[i] }))
	}
	return app.Div().Class("compare-test card stack").Body(
		app.Div().Class("row").Body(choices...),
		table(v.report.Wilcoxon(pair...)),
		app.P().Class("muted").Text("Two-sided, on each instance's mean (with one instance, on its runs). W+ sums the ranks where A left more unplaced. "+
			"It takes at least six unequal pairs to reach 5%."),
	)
}

func table(t study.Table) app.UI {
	header := make([]app.UI, len(t.Header))
	for i, text := range t.Header {
		header[i] = app.Th().Scope("col").Text(text)
	}
	return app.Div().Class("compare-scroll").Attr("role", "group").Aria("label", t.Title).Attr("tabindex", "0").Body(
		app.Table().Class("data").Body(
			app.Caption().Text(t.Title), app.THead().Body(app.Tr().Body(header...)),
			app.TBody().Body(rows(t.Rows)...), app.TFoot().Body(rows(t.Footer)...),
		),
	)
}

func rows(all [][]study.Cell) []app.UI {
	drawn := make([]app.UI, len(all))
	for i, row := range all {
		cells := []app.UI{app.Th().Scope("row").Text(row[0].Text)}
		for _, cell := range row[1:] {
			if cell.Marked {
				cells = append(cells, app.Td().Body(app.Strong().Text(cell.Text)))
			} else {
				cells = append(cells, app.Td().Text(cell.Text))
			}
		}
		drawn[i] = app.Tr().Body(cells...)
	}
	return drawn
}
