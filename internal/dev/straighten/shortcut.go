package straighten

import (
	"encoding/binary"
	"slices"
)

// shortcut returns a function's body with each forward jump made a plain branch
// out of the blocks that are there already. A function of another shape stays as it is.
func shortcut(body []byte) []byte {
	r := &reader{data: body}
	if _, ok := findDispatch(r); !ok {
		return body
	}
	count, table, ok := readTable(r)
	if !ok {
		return body
	}
	out := append(make([]byte, 0, len(body)), body[:len(body)-len(r.data)]...)
	// The two instructions before the present one.
	var second, last instruction
	for segment, depth := uint64(0), uint64(0); segment < count; {
		in := r.instruction()
		switch {
		case r.err != nil:
			return body
		case in.op == opEnd && depth == 0:
			segment++
		case in.op == opEnd:
			depth--
		case in.opens():
			depth++
		case in.op == opBr && in.operand == depth+count-1-segment:
			if target, isJump := jumpTarget(second, last, table); isJump && target > segment {
				out = out[:len(out)-len(second.code)-len(last.code)]
				in.code = binary.AppendUvarint([]byte{opBr}, depth+target-segment-1)
			}
		}
		out, second, last = append(out, in.code...), last, in
	}
	return slices.Concat(out, r.data)
}
