package straighten

import "encoding/binary"

// writer emits nested blocks and loops. A T says where a branch to one leads.
type writer[T any] struct {
	out []byte
	// open lists the enclosing constructs, the outermost first.
	open []T
	// wrapping counts the blocks between those and $unwind.
	wrapping int
}

func (w *writer[T]) enter(op byte, target T) {
	w.out, w.open = append(w.out, op, noResult), append(w.open, target)
}

func (w *writer[T]) leave() { w.out, w.open = append(w.out, opEnd), w.open[:len(w.open)-1] }

// writeCode writes a segment. It leaves each jump to the caller, with the number of constructs round it.
func (w *writer[T]) writeCode(code []instruction, jump func(to, depth int, last bool)) {
	depth := len(w.open)
	for i, in := range code {
		switch {
		case in.op == opJump:
			jump(int(in.operand), depth, i == len(code)-1)
		case in.op == opUnwindIf:
			w.out = binary.AppendUvarint(append(w.out, opBrIf), uint64(depth+w.wrapping))
		case in.opens():
			depth++
		case in.op == opEnd:
			depth--
		}
		w.out = append(w.out, in.code...)
	}
}

// branch goes to an open construct from within depth of them.
func (w *writer[T]) branch(level, depth int) {
	w.out = binary.AppendUvarint(append(w.out, opBr), uint64(depth-1-level))
}
