package input

import (
	"cmp"
	"io"
	"maps"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/internal/text"
)

// guess is the encoding that a file's own words suggest.
type guess struct {
	file, encoding string
	sample         text.Sample
}

// addAll sorts the files. If they seem to be in different encodings, it weighs
// them together, since a short one says little, and may start again.
func addAll(files []File, options Options) *reader {
	add := func() *reader {
		r := &reader{options: options}
		for _, file := range files {
			r.add(file, 0)
		}
		return r
	}
	r := add()
	if len(r.guesses) < 2 {
		return r
	}
	samples := make([]text.Sample, len(r.guesses))
	for i, g := range r.guesses {
		samples[i] = g.sample
	}
	revised := map[string]string{}
	for i, encoding := range text.Guess(samples...) {
		if g := r.guesses[i]; encoding != g.encoding {
			revised[g.file] = encoding
		}
	}
	if len(revised) == 0 {
		return r
	}
	maps.Copy(revised, options.Encodings)
	options.Encodings = revised
	return add()
}

func (r *reader) addCSV(content io.Reader, file File) error {
	chosen := cmp.Or(r.options.Encodings[file.Name], file.Encoding)
	whole, err := text.ReadAll(content, format.MaxTableBytes, chosen)
	if err != nil {
		return err
	}
	if whole.Sample != nil {
		r.Notes = append(r.Notes, whole.Notes(file.Name)...)
		r.Decodings = append(r.Decodings, format.Decoding{File: file.Name, Encoding: whole.Encoding.Name, Previews: whole.Sample.Previews()})
		if chosen == "" {
			r.guesses = append(r.guesses, guess{file.Name, whole.Encoding.Name, whole.Sample})
		}
	}
	plain, err := tabular.SplitCSV(whole.Content, file.Name)
	if err == nil {
		r.addTables(file, plain)
	}
	return err
}
