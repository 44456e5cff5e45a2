// Package straighten speeds up WebAssembly built by Go.
//
// So that a goroutine can resume in the middle of a function, Go compiles every
// jump as a trip through one dispatch table at the function's top. Browsers then
// see no loops to optimise. This package gives chosen functions a second copy
// with real loops and branches, which runs on every ordinary call. The rare
// resumed call still takes the original.
package straighten

import (
	"bytes"
	"encoding/binary"
	"errors"
)

const (
	customSection = 0
	importSection = 2
	codeSection   = 10
	// functionNames is the subsection of the name section that names functions.
	functionNames = 1
	header        = "\x00asm\x01\x00\x00\x00"
)

type section struct {
	id      byte
	content []byte
}

// Module rewrites the functions whose names are chosen, drops the names, and
// returns how many it rewrote. A function of a shape it does not know stays as it is.
func Module(wasm []byte, chosen func(name string) bool) ([]byte, int, error) {
	rest, ok := bytes.CutPrefix(wasm, []byte(header))
	if !ok {
		return nil, 0, errors.New("not a WebAssembly module")
	}
	sections, err := split(rest)
	if err != nil {
		return nil, 0, err
	}
	var names map[uint64]string
	var imported uint64
	for _, s := range sections {
		r := &reader{data: s.content}
		if s.id == importSection {
			// Go imports nothing but functions.
			imported = r.number()
		} else if isNames(s) {
			r.sized()
			names = readNames(r.data)
		}
	}
	out, rewritten := []byte(header), 0
	for _, s := range sections {
		if s.id == codeSection {
			r := &reader{data: s.content}
			count := r.number()
			s.content = binary.AppendUvarint(nil, count)
			for index := range count {
				body := r.sized()
				if chosen(names[imported+index]) {
					if straight, ok := function(body); ok {
						body, rewritten = straight, rewritten+1
					}
				}
				s.content = appendSized(s.content, body)
			}
			err = r.err
		}
		if !isNames(s) {
			out = appendSized(append(out, s.id), s.content)
		}
	}
	return out, rewritten, err
}

func split(data []byte) ([]section, error) {
	var sections []section
	r := &reader{data: data}
	for len(r.data) > 0 {
		sections = append(sections, section{id: r.byte(), content: r.sized()})
	}
	return sections, r.err
}

func isNames(s section) bool {
	return s.id == customSection && bytes.HasPrefix(s.content, []byte("\x04name"))
}

func readNames(data []byte) map[uint64]string {
	names := map[uint64]string{}
	subsections, _ := split(data)
	for _, s := range subsections {
		if s.id != functionNames {
			continue
		}
		r := &reader{data: s.content}
		for range r.number() {
			index := r.number()
			names[index] = string(r.sized())
		}
	}
	return names
}

func appendSized(out, content []byte) []byte {
	return append(binary.AppendUvarint(out, uint64(len(content))), content...)
}
