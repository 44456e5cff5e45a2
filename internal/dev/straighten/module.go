// Package straighten speeds up WebAssembly built by Go.
//
// So that a goroutine can resume in the middle of a function, Go compiles every
// jump as a trip through one dispatch table at the function's top. Browsers then
// see no loops to optimise, and take large functions for hot ones. This package
// makes every jump a plain branch, with a small table for each loop. It also gives chosen
// functions a copy with no tables, which runs on every ordinary call. The rare resumed call
// is handed on to the original, whose many ways in would make the copy slow to compile.
package straighten

import (
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
)

const (
	customSection   = 0
	importSection   = 2
	functionSection = 3
	codeSection     = 10
	// functionNames is the subsection of the name section that names functions.
	functionNames = 1
	header        = "\x00asm\x01\x00\x00\x00"
)

type section struct {
	id      byte
	content []byte
}

// Module nests the loops of all functions, copies those whose names are chosen,
// drops the names, and returns how many it copied. A function of a shape it does not know stays as it is.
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
	types, code := find(sections, functionSection), find(sections, codeSection)
	if types == nil || code == nil {
		return nil, 0, errors.New("the module has no functions")
	}
	copied, err := rewrite(types, code, imported, func(index uint64) bool { return chosen(names[index]) })
	out := []byte(header)
	for _, s := range slices.DeleteFunc(sections, isNames) {
		out = appendSized(append(out, s.id), s.content)
	}
	return out, copied, err
}

// rewrite puts a straight copy in the place of each chosen function, and the original after all the rest.
func rewrite(types, code *section, imported uint64, chosen func(index uint64) bool) (copied int, err error) {
	signatures, bodies := &reader{data: types.content}, &reader{data: code.content}
	count := min(signatures.number(), bodies.number())
	allTypes, total := slices.Clone(signatures.data), count
	var inPlace, originals []byte
	for index := range count {
		signature, body := signatures.number(), bodies.sized()
		l, known := readLayout(body)
		if known {
			body = l.nest()
		}
		if known && chosen(imported+index) {
			if straight, ok := l.straightCopy(imported + total); ok {
				allTypes, originals = binary.AppendUvarint(allTypes, signature), appendSized(originals, body)
				body, total = straight, total+1
			}
		}
		inPlace = appendSized(inPlace, body)
	}
	length := binary.AppendUvarint(nil, total)
	types.content, code.content = slices.Concat(length, allTypes), slices.Concat(length, inPlace, originals)
	return int(total - count), errors.Join(signatures.err, bodies.err)
}

func find(sections []section, id byte) *section {
	if i := slices.IndexFunc(sections, func(s section) bool { return s.id == id }); i >= 0 {
		return &sections[i]
	}
	return nil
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
