package straighten

import (
	"encoding/binary"
	"slices"
)

// Go lays a function out as below, with one block for each segment. A jump is
// "i32.const pc; local.set 0; br $dispatch", and local 0 is 0 on an ordinary call.
//
//	block $unwind (if it makes calls)
//	  loop $dispatch
//	    block ... block
//	      local.get 0; br_table
//	    end; segment 0 ... end; last segment
//	  end
//	end

// Two pretend instructions stand for the branches that leave a segment.
const (
	// opJump goes to the segment in its operand.
	opJump = 0xf0 + iota
	// opUnwindIf is a br_if to $unwind.
	opUnwindIf
)

// layout is a function's body, taken apart.
type layout struct {
	// before and after are the code outside the dispatch loop.
	before, after []byte
	segments      [][]instruction
	// table gives the segment for each value of local 0.
	table []uint64
}

// readLayout fails on a function of another shape.
func readLayout(body []byte) (*layout, bool) {
	r := &reader{data: body}
	dispatch, ok := findDispatch(r)
	if !ok {
		return nil, false
	}
	count, table, ok := readTable(r)
	if !ok {
		return nil, false
	}
	segments, ok := readSegments(r, count, table)
	return &layout{before: body[:dispatch], after: r.data, segments: segments, table: table}, ok
}

// straightCopy returns a body with no dispatch tables. It hands a resumed call
// on to the function that has the given index.
func (l *layout) straightCopy(original uint64) ([]byte, bool) {
	straight, ok := structure(l.segments)
	handOn := binary.AppendUvarint([]byte{opLocalGet, 0, opIf, noResult, opLocalGet, 0, opCall}, original)
	return slices.Concat(l.before, handOn, []byte{opReturn, opEnd, opBlock, noResult}, straight, []byte{opEnd}, l.after), ok
}

// findDispatch reads a body into its dispatch loop, and returns where that starts.
func findDispatch(r *reader) (offset int, ok bool) {
	size := len(r.data)
	for range r.number() {
		r.number()
		r.byte()
	}
	for {
		offset = size - len(r.data)
		if in := r.instruction(); r.err != nil || in.op == opIf || in.op == opEnd || in.op == opLoop {
			return offset, r.err == nil && in.op == opLoop
		}
	}
}

// readTable reads the top of the dispatch loop: the number of segments, and the one for each value of local 0.
func readTable(r *reader) (count uint64, table []uint64, ok bool) {
	in := r.instruction()
	for ; in.op == opBlock; in = r.instruction() {
		count++
	}
	branch := r.instruction()
	ok = in.op == opLocalGet && in.operand == 0 && branch.op == opBrTable && branch.labels[0] == 0 && slices.IsSorted(branch.labels) && r.instruction().op == opEnd
	return count, branch.labels, ok
}

// jumpTarget gives the segment that two instructions choose before a branch to $dispatch.
func jumpTarget(value, set instruction, table []uint64) (segment uint64, isJump bool) {
	return table[min(value.operand, uint64(len(table)-1))], value.op == opI32Const && set.op == opLocalSet && set.operand == 0
}

// readSegments reads the inside of the dispatch loop.
func readSegments(r *reader, count uint64, table []uint64) ([][]instruction, bool) {
	segments := make([][]instruction, count)
	for index := range segments {
		code, ok := readSegment(r, count-1-uint64(index), table)
		if !ok {
			return nil, false
		}
		if last := len(code) - 1; last < 0 || !slices.Contains([]byte{opJump, opReturn, opUnreachable}, code[last].op) {
			next := instruction{op: opJump, operand: uint64(index + 1)}
			if index == len(segments)-1 {
				next = instruction{op: opUnreachable, code: []byte{opUnreachable}}
			}
			code = append(code, next)
		}
		segments[index] = code
	}
	return segments, true
}

// readSegment reads a segment that has so many blocks between it and $dispatch.
func readSegment(r *reader, blocks uint64, table []uint64) ([]instruction, bool) {
	var code []instruction
	for depth := uint64(0); r.err == nil; {
		in := r.instruction()
		switch n := len(code); {
		case in.op == opEnd && depth == 0:
			return code, true
		case in.op == opEnd:
			depth--
		case in.opens():
			depth++
		case in.op == opBrIf && in.operand == depth+blocks+1:
			in = instruction{op: opUnwindIf}
		case in.op == opBr && in.operand == depth+blocks && n >= 2:
			target, isJump := jumpTarget(code[n-2], code[n-1], table)
			if !isJump {
				return nil, false
			}
			in, code = instruction{op: opJump, operand: target}, code[:n-2]
		case in.op == opBrTable, (in.op == opBr || in.op == opBrIf) && in.operand >= depth:
			return nil, false
		}
		code = append(code, in)
	}
	return nil, false
}
