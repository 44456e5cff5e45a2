package site

import (
	"encoding/binary"
	"slices"
)

const (
	opCall, opConst = 0x10, 0x42
	codeSection     = 10
	// more marks each byte of an operand but its last.
	more = 0x80
)

// The streams that operands are moved to. A resume point is a function's number
// and a place in it, so it is written as its difference from the last.
const (
	addresses = iota
	callees
	resumePoints
	streams
)

// hoist moves the long operands of a Go program's calls and constants out of its
// code, which the loader undoes. What is left repeats far more, within a program
// and between two. It does not parse the code: any byte that looks the part is
// taken for an instruction, which costs a little size and nothing else.
//
// The form is little-endian uint32s for the program's size, the end of its code
// and the start of each stream; then the program, with more plus the stream's
// number in place of each such operand; then the streams.
func hoist(program []byte) []byte {
	end, last := codeEnd(program), int64(0)
	var side [streams][]byte
	packed := make([]byte, 4*(2+streams), len(program))
	for at := 0; at < len(program); {
		op := program[at]
		packed, at = append(packed, op), at+1
		if at >= end || op != opCall && op != opConst || program[at] < more {
			continue
		}
		operand := program[at : at+1+slices.IndexFunc(program[at:], func(b byte) bool { return b < more })]
		stream := addresses
		switch value, _ := binary.Uvarint(operand); {
		case op == opCall:
			stream = callees
		case len(operand) == 5 && value < 1<<31:
			stream, side[resumePoints], last = resumePoints, binary.AppendVarint(side[resumePoints], int64(value)-last), int64(value)
		case len(operand) == 2 && operand[0] >= more+streams:
			continue
		}
		if packed, at = append(packed, more+byte(stream)), at+len(operand); stream != resumePoints {
			side[stream] = append(side[stream], operand...)
		}
	}
	binary.LittleEndian.PutUint32(packed, uint32(len(program)))
	binary.LittleEndian.PutUint32(packed[4:], uint32(end))
	for stream, operands := range side {
		binary.LittleEndian.PutUint32(packed[8+4*stream:], uint32(len(packed)))
		packed = append(packed, operands...)
	}
	return packed
}

// codeEnd returns where a module's code ends. Its last byte ends a function, and so any operand.
func codeEnd(module []byte) int {
	for at := 8; at < len(module); {
		size, width := binary.Uvarint(module[at+1:])
		section := module[at]
		if at += 1 + width + int(size); section == codeSection {
			return at
		}
	}
	return 0
}
