package main

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"slotwise/solver/format"
	"slotwise/solver/format/input"
)

// encodingName is a flag for one of the [format.Encodings].
type encodingName string

func encodingFlag(flags *pflag.FlagSet, name *encodingName) {
	flags.Var(name, "encoding", "encoding of the CSV files that are not Unicode, such as windows-1250 or shift_jis (default: a guess)")
}

func (e *encodingName) Set(text string) error {
	encoding, known := format.EncodingNamed(text)
	if !known {
		var names []string
		for _, encoding := range format.Encodings() {
			names = append(names, encoding.Name)
		}
		return fmt.Errorf("expected one of %s", strings.Join(names, ", "))
	}
	*e = encodingName(encoding.Name)
	return nil
}

func (e *encodingName) String() string { return string(*e) }
func (e *encodingName) Type() string   { return "NAME" }

// files is [input.Paths] for files in this encoding.
func (e *encodingName) files(paths ...string) ([]input.File, error) {
	files, err := input.Paths(paths...)
	for i := range files {
		files[i].Encoding = string(*e)
	}
	return files, err
}
