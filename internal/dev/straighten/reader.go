package straighten

import (
	"encoding/binary"
	"errors"
	"fmt"
)

// The instructions that matter here.
const (
	opUnreachable = 0x00
	opBlock       = 0x02
	opLoop        = 0x03
	opIf          = 0x04
	opEnd         = 0x0b
	opBr          = 0x0c
	opBrIf        = 0x0d
	opBrTable     = 0x0e
	opReturn      = 0x0f
	opCall        = 0x10
	opLocalGet    = 0x20
	opLocalSet    = 0x21
	opI32Const    = 0x41
	opI32Sub      = 0x6b
	// noResult is the type of a block that leaves nothing on the stack.
	noResult = 0x40
)

// reader consumes WebAssembly's binary encoding. After an error it is empty.
type reader struct {
	data []byte
	err  error
}

func (r *reader) fail(err error) { r.data, r.err = nil, errors.Join(r.err, err) }

func (r *reader) take(n uint64) []byte {
	if n > uint64(len(r.data)) {
		r.fail(errors.New("the module ends early"))
		return nil
	}
	taken := r.data[:n]
	r.data = r.data[n:]
	return taken
}

func (r *reader) byte() byte {
	if taken := r.take(1); taken != nil {
		return taken[0]
	}
	return 0
}

// number reads a LEB128 number; a negative one is skipped correctly, but its value is wrong.
func (r *reader) number() uint64 {
	length := 0
	for length < len(r.data) && r.data[length]&0x80 != 0 {
		length++
	}
	value, _ := binary.Uvarint(r.take(uint64(length) + 1))
	return value
}

func (r *reader) sized() []byte { return r.take(r.number()) }

// instruction is one decoded instruction, with its encoding.
type instruction struct {
	op      byte
	operand uint64
	// labels is a br_table's targets, the default last.
	labels []uint64
	code   []byte
}

func (r *reader) instruction() instruction {
	start := r.data
	in := instruction{op: r.byte()}
	switch op := in.op; {
	case op <= 0x01, op == 0x05, op == opEnd, op == opReturn, op == 0x1a, op == 0x1b, op >= 0x45 && op <= 0xc4:
		// No operand: else, drop, select and arithmetic.
	case op <= opIf, op == opBr, op == opBrIf, op == opCall, op >= opLocalGet && op <= 0x24, op >= 0x3f && op <= 0x42:
		// One: blocks, branches, call, variables, memory size and integer constants.
		in.operand = r.number()
	case op == 0x11, op >= 0x28 && op <= 0x3e:
		// Two: call_indirect, loads and stores.
		r.number()
		r.number()
	case op == 0x43, op == 0x44:
		// Floating-point constants.
		r.take(4 << (op - 0x43))
	case op == opBrTable:
		for range r.number() + 1 {
			in.labels = append(in.labels, r.number())
		}
	case op == 0xfc:
		// Saturating conversions have no operand; memory.copy has two and memory.fill one.
		if kind := r.number(); kind == 10 || kind == 11 {
			r.take(12 - kind)
		} else if kind > 7 {
			r.fail(fmt.Errorf("unknown instruction fc %x", kind))
		}
	default:
		r.fail(fmt.Errorf("unknown instruction %x", op))
	}
	in.code = start[:len(start)-len(r.data)]
	return in
}

func (in instruction) opens() bool { return in.op >= opBlock && in.op <= opIf }
