package straighten

import "slices"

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

// function returns a function's body with the straight copy put in.
func function(body []byte) ([]byte, bool) {
	r := &reader{data: body}
	for range r.number() {
		r.number()
		r.byte()
	}
	dispatch := len(body) - len(r.data)
	for in := r.instruction(); in.op != opLoop; in = r.instruction() {
		if r.err != nil || in.op == opIf || in.op == opEnd {
			return nil, false
		}
		dispatch = len(body) - len(r.data)
	}
	segments, ok := readSegments(r)
	if !ok {
		return nil, false
	}
	straight, ok := structure(segments)
	if !ok {
		return nil, false
	}
	onOrdinaryCall := []byte{opLocalGet, 0, opI32Eqz, opIf, noResult}
	return slices.Concat(body[:dispatch], onOrdinaryCall, straight, []byte{opEnd}, body[dispatch:]), true
}

// readSegments reads the inside of the dispatch loop.
func readSegments(r *reader) ([][]instruction, bool) {
	count, in := 0, r.instruction()
	for ; in.op == opBlock; in = r.instruction() {
		count++
	}
	table := r.instruction()
	if in.op != opLocalGet || in.operand != 0 || table.op != opBrTable || table.labels[0] != 0 || r.instruction().op != opEnd {
		return nil, false
	}
	segments := make([][]instruction, count)
	for index := range segments {
		code, ok := readSegment(r, uint64(count-1-index), table.labels)
		if !ok {
			return nil, false
		}
		if last := len(code) - 1; last < 0 || !slices.Contains([]byte{opJump, opReturn, opUnreachable}, code[last].op) {
			next := instruction{op: opJump, operand: uint64(index + 1)}
			if index == count-1 {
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
		case in.op == opBr && in.operand == depth+blocks && n >= 2 &&
			code[n-2].op == opI32Const && code[n-1].op == opLocalSet && code[n-1].operand == 0:
			in = instruction{op: opJump, operand: table[min(code[n-2].operand, uint64(len(table)-1))]}
			code = code[:n-2]
		case in.op == opBrTable, (in.op == opBr || in.op == opBrIf) && in.operand >= depth:
			return nil, false
		}
		code = append(code, in)
	}
	return nil, false
}
