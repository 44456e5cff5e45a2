package straighten

import (
	"encoding/binary"
	"slices"
)

// nesting lays a function's segments out in their own order, with a loop round
// each stretch that a jump goes back over. Every loop starts with a dispatch table
// of its own, so a resumed call can still reach any segment.
type nesting struct {
	*layout
	writer[stretch]
	// loopEnd holds, for each segment that starts a loop, the segment after the loop, and otherwise 0.
	loopEnd []int
}

// stretch is the segments from first up to end. A branch leads forward to its start, unless back is set.
type stretch struct {
	first, end int
	back       bool
}

// nest returns the function's body with plain branches, and loops no longer than they need be.
func (l *layout) nest() []byte {
	n := &nesting{layout: l, loopEnd: make([]int, len(l.segments))}
	for source, segment := range l.segments {
		for _, in := range segment {
			if in.op == opJump && int(in.operand) <= source {
				n.loopEnd[in.operand] = source + 1
			}
		}
	}
	// A loop that starts inside another must end there too.
	for head := len(l.segments) - 1; head >= 0; head-- {
		for inner := head + 1; inner < n.loopEnd[head]; inner++ {
			n.loopEnd[head] = max(n.loopEnd[head], n.loopEnd[inner])
		}
	}
	n.writeStretch(stretch{0, len(l.segments), false})
	return slices.Concat(l.before, n.out, l.after)
}

// writeStretch writes the whole function, or the inside of a loop.
func (n *nesting) writeStretch(whole stretch) {
	var parts []stretch
	for first := whole.first; first < whole.end; first = parts[len(parts)-1].end {
		part := stretch{first: first, end: first + 1}
		if !whole.back || first > whole.first {
			part.end = max(part.end, n.loopEnd[first])
		}
		parts = append(parts, part)
	}
	for _, part := range slices.Backward(parts) {
		n.enter(opBlock, part)
	}
	n.writeDispatch(parts)
	for _, part := range parts {
		n.leave()
		if n.loopEnd[part.first] == 0 || whole.back && part.first == whole.first {
			n.writeCode(n.segments[part.first], func(to, depth int, last bool) { n.writeJump(part.first, to, depth, last) })
			continue
		}
		part.back = true
		n.enter(opLoop, part)
		n.writeStretch(part)
		n.leave()
	}
}

// writeDispatch branches to the part that local 0 is in, or to the first if that is 0.
func (n *nesting) writeDispatch(parts []stretch) {
	if len(parts) == 1 {
		return
	}
	start, end := n.counterOf(parts[1].first), n.counterOf(parts[len(parts)-1].end)
	n.out = append(appendConstant(append(n.out, opLocalGet, 0), start), opI32Sub, opBrTable)
	n.out = binary.AppendUvarint(n.out, uint64(end-start))
	for counter, part := start, 1; counter < end; counter++ {
		for int(n.table[counter]) >= parts[part].end {
			part++
		}
		n.out = binary.AppendUvarint(n.out, uint64(part))
	}
	n.out = append(n.out, 0)
}

// counterOf gives the first value of local 0 that stands for a segment.
func (n *nesting) counterOf(segment int) int {
	counter, _ := slices.BinarySearch(n.table, uint64(segment))
	return counter
}

// appendConstant appends an i32.const, whose operand is signed.
func appendConstant(out []byte, value int) []byte {
	for out = append(out, opI32Const); value >= 0x40; value >>= 7 {
		out = append(out, byte(value)|0x80)
	}
	return append(out, byte(value))
}

// writeJump sets local 0 only if the jump leads through a loop's dispatch table.
func (n *nesting) writeJump(from, to, depth int, last bool) {
	level := len(n.open) - 1
	for !n.open[level].leadsTo(from, to) {
		level--
	}
	if first := n.open[level].first; to != first {
		n.out = append(appendConstant(n.out, n.counterOf(to)), opLocalSet, 0)
	} else if n.loopEnd[first] > 0 {
		n.out = append(appendConstant(n.out, 0), opLocalSet, 0)
	}
	if !last || to != from+1 {
		n.branch(level, depth)
	}
}

func (s stretch) leadsTo(from, to int) bool {
	if to <= from {
		return s.back && s.first == to
	}
	return !s.back && s.first <= to && to < s.end
}
