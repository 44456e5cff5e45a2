package printable

import (
	"bufio"
	_ "embed"
	"io"
	"math"
	"slices"
	"strings"

	"slotwise/internal/audit"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

//go:embed audit.css
var auditStyle string

// WriteAudit writes an audit that prints on at most two pages. The findings are cut
// to fit one and the rest to fit another, and the rest moves up if there is space.
func WriteAudit(w io.Writer, p *model.Problem, t model.Timetable) error {
	g, a := page{out: bufio.NewWriter(w), problem: p}, audit.Of(p, t)
	g.begin("audit", auditStyle)
	findings := a.Findings()
	g.bands(pageLines-g.headlines(a, findings), findings, 1)
	rest := slices.DeleteFunc(slices.Concat(a.Usage(), a.Accounts()), func(l audit.List) bool { return l.Len == 0 || l.Kind == audit.HourUse })
	g.bands(pageLines-g.heat(a), rest, 2)
	return g.end()
}

// headlines returns the lines that it took.
func (g page) headlines(a *audit.Audit, findings []audit.List) int {
	const titleLines, figureLines = 2, 4
	g.printf("<h1>%s <span>audit</span></h1>\n", g.problem.Name)
	lines := g.text(strings.TrimSpace(a.Size()+" "+a.RowsSummary()), pageLetters)
	g.printf("<dl>\n")
	for _, l := range findings {
		class := ""
		if l.Count > 0 && l.Kind != audit.OffPatterns {
			class = "fault"
		}
		g.printf("<div class=\"%s\"><dt>%s</dt><dd>%s</dd></div>\n", class, l.Title, l.Figure())
	}
	g.printf("</dl>\n")
	return titleLines + lines + figureLines
}

// text writes a paragraph that cannot outgrow the lines that it returns.
func (g page) text(text string, letters int) int {
	lines := textLines(text, letters)
	g.printf("<p style=\"--lines:%d\">%s</p>\n", lines, text)
	return lines
}

// bands writes lists, so many abreast, in at most so many lines.
func (g page) bands(lines int, lists []audit.List, abreast int) {
	var bands []band
	for some := range slices.Chunk(lists, abreast) {
		bands = append(bands, band{lists: some})
	}
	fit(lines, bands)
	for _, b := range bands {
		g.printf("<div class=\"band\">\n")
		for _, l := range b.lists {
			g.excerpt(b.cut(l))
		}
		g.printf("</div>\n")
	}
}

func (g page) excerpt(e excerpt) {
	g.printf("<section><h2>%s</h2>\n", e.Title)
	g.text(e.Summary, e.letters)
	if len(e.shown) > 0 {
		g.table(e)
	}
	if e.left() > 0 {
		g.printf("<p class=\"more\">and %s more, in the audit's CSV file</p>\n", words.Thousands(e.left()))
	}
	g.printf("</section>\n")
}

func (g page) table(e excerpt) {
	aligned := make([]string, len(e.Header))
	g.printf("<table>\n<thead><tr>")
	for column, name := range e.Header {
		if column > 0 && audit.Numeric(name) {
			aligned[column] = "figure"
		}
		g.printf("<th class=\"%s\" style=\"width:%.1f%%\">%s</th>", aligned[column], 100*float64(e.widths[column])/float64(e.width()), name)
	}
	g.printf("</tr></thead>\n")
	for _, cells := range e.shown {
		g.printf("<tr style=\"--lines:%d\">", e.rowLines(cells))
		for column, cell := range cells {
			g.printf("<td class=\"%s\"><div>%s</div></td>", aligned[column], cell)
		}
		g.printf("</tr>\n")
	}
	g.printf("</table>\n")
}

// heat writes the use by hour, shaded up to the busiest, and returns the lines that it took.
func (g page) heat(a *audit.Audit) int {
	const shades = 5
	if a.Use.Rooms == 0 {
		return 0
	}
	g.printf("<div class=\"band\"><section><h2>Share of the rooms in use, by hour</h2>\n")
	lines := g.text(a.UseSummary(), pageLetters)
	g.printf("<table class=\"heat\">\n<thead><tr><td></td>")
	for _, hour := range a.Use.Hours {
		g.printf("<th>%02d</th>", hour)
	}
	g.printf("</tr></thead>\n")
	_, _, peak := a.Use.Peak()
	for _, day := range a.Use.Days {
		g.printf("<tr><th>%s</th>", day.Day.String()[:3])
		for _, share := range day.Shares {
			if share == 0 {
				g.printf("<td></td>")
			} else {
				g.printf("<td class=\"h%.0f\">%s</td>", math.Ceil(shades*(share/peak)), audit.Percent(share))
			}
		}
		g.printf("</tr>\n")
	}
	g.printf("</table>\n</section></div>\n")
	return headingLines + lines + 1 + (3*len(a.Use.Days)+1)/2
}
