//go:build js && wasm

package ui

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/input"
)

// alike is the files of an intake that were read in one encoding.
type alike []format.Decoding

func (in *intake) byEncoding() (groups []alike) {
	for _, d := range in.Decodings {
		if at := slices.IndexFunc(groups, func(g alike) bool { return g[0].Encoding == d.Encoding }); at >= 0 {
			groups[at] = append(groups[at], d)
		} else {
			groups = append(groups, alike{d})
		}
	}
	return groups
}

func (g alike) files() string {
	return words.List(g, 2, func(d format.Decoding) string { return path.Base(d.File) })
}

// otherNotes leaves out those on encodings, which have a notice of their own.
func (in *intake) otherNotes() format.Errors {
	return slices.DeleteFunc(slices.Clone(in.Notes), func(note *format.Error) bool {
		return slices.ContainsFunc(in.Decodings, func(d format.Decoding) bool {
			return d.File == note.File && strings.HasPrefix(note.Message, "read as "+d.Encoding)
		})
	})
}

// noteEncodings says how the files that are not Unicode were read, and leads to the choice.
func (s *Shell) noteEncodings() {
	var sentences []string
	for _, g := range s.intake.byEncoding() {
		encoding, _ := format.EncodingNamed(g[0].Encoding)
		sentences = append(sentences, fmt.Sprintf("Read %s as %v: “%s”.", g.files(), encoding, g[0].Previews[encoding.Name][0]))
	}
	if sentences != nil && s.screen != importScreen {
		s.notify(notice{key: "encoding", text: strings.Join(sentences, " "), action: "Choose another encoding", do: func() {
			s.reviewImport()
			s.ctx.Defer(func(app.Context) { element("encoding-0").Call("focus") })
		}})
	}
}

func (s *Shell) encodingCards() app.UI {
	var cards []app.UI
	for i, g := range s.intake.byEncoding() {
		cards = append(cards, s.encodingCard(fmt.Sprint("encoding-", i), g))
	}
	return app.Div().Class("stack").Hidden(cards == nil).Body(cards...)
}

// encodingCard previews some files in the encoding that is picked, before they are read again.
func (s *Shell) encodingCard(id string, g alike) app.UI {
	const mostLines = 8
	current := g[0].Encoding
	picked := cmp.Or(s.intake.picked[id], current)
	var choices []choice
	for _, encoding := range format.Encodings() {
		choices = append(choices, choice{encoding.Name, encoding.Script + ": " + encoding.Name})
	}
	var rows []app.UI
	for _, d := range g[:min(len(g), mostLines)] {
		lines := d.Previews[picked]
		for _, line := range lines[:min(len(lines), mostLines/min(len(g), mostLines))] {
			rows = append(rows, app.Tr().Body(app.Td().Text(path.Base(d.File)), app.Td().Dir("auto").Text(line)))
		}
	}
	return app.Section().Class("card stack encoding").Body(
		app.H3().Text("Encoding of "+g.files()),
		hint("The text is not Unicode, and was read as "+current+". If the letters look wrong, pick the encoding in which they look right."),
		app.Div().Class("row").Body(
			field("Encoding", s.dropdown(id, picked, choices, func(name string) { s.intake.picked[id] = name })),
			s.button("Read with this encoding", func() { s.decode(g, picked) }, id, picked, g.files()).Class("primary").Disabled(picked == current),
		),
		app.Table().ID(id+"-preview").Class("data").Body(
			app.THead().Body(app.Tr().Body(app.Th().Text("File"), app.Th().Text("Preview"))), app.TBody().Aria("live", "polite").Body(rows...),
		),
	)
}

// decode reads the files again, with some in another encoding. What they had opened is replaced, unless it has been worked on.
func (s *Shell) decode(g alike, encoding string) {
	in := s.intake
	s.load("Reading…", func() task {
		next, base, rebuilt := in.with(nil, nil), s.current, s.rebuildable()
		next.files = in.given
		for _, d := range g {
			next.encodings[d.File] = encoding
		}
		if base != nil && base == in.into && in.openedSchedule && base.untouched() {
			rebuilt = base
		}
		options := against(base)
		if rebuilt != nil || in.built != nil {
			options = input.Options{}
		}
		return func() func() {
			next.read(options, nil)
			return func() { s.settle(next, base, rebuilt) }
		}
	})
}
