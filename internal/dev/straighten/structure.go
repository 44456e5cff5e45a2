package straighten

import "slices"

// flow is the graph of jumps between a function's segments.
type flow struct {
	writer[label]
	segments [][]instruction
	// order lists the reachable segments in reverse postorder, and rank is its inverse.
	order, rank []int
	sources     [][]int
	// dominator holds the nearest segment that every way to each one passes.
	dominator []int
	loopHead  []bool
}

type label struct {
	segment int
	loop    bool
}

// structure nests the segments along their dominator tree, so that every jump
// is a branch out of a block or back to the top of a loop. It fails on a loop
// with two ways in.
func structure(segments [][]instruction) ([]byte, bool) {
	n := len(segments)
	f := &flow{segments: segments, rank: make([]int, n), sources: make([][]int, n), dominator: make([]int, n), loopHead: make([]bool, n)}
	f.visit(0, make([]bool, n))
	slices.Reverse(f.order)
	for rank, segment := range f.order {
		f.rank[segment] = rank
	}
	// Jumps backwards cannot change a dominator unless a loop has two ways in.
	for _, segment := range f.order[1:] {
		forward := slices.DeleteFunc(slices.Clone(f.sources[segment]), func(source int) bool { return f.rank[source] >= f.rank[segment] })
		f.dominator[segment] = forward[0]
		for _, source := range forward[1:] {
			f.dominator[segment] = f.commonDominator(f.dominator[segment], source)
		}
	}
	for _, segment := range f.order {
		for _, source := range f.sources[segment] {
			if f.rank[source] < f.rank[segment] {
				continue
			}
			if f.commonDominator(segment, source) != segment {
				return nil, false
			}
			f.loopHead[segment] = true
		}
	}
	// $unwind lies just outside the block that holds this copy.
	f.wrapping = 1
	f.writeTree(0)
	return f.out, true
}

func (f *flow) visit(segment int, seen []bool) {
	seen[segment] = true
	for _, in := range f.segments[segment] {
		if in.op != opJump {
			continue
		}
		target := int(in.operand)
		f.sources[target] = append(f.sources[target], segment)
		if !seen[target] {
			f.visit(target, seen)
		}
	}
	f.order = append(f.order, segment)
}

func (f *flow) commonDominator(a, b int) int {
	for a != b {
		if f.rank[a] > f.rank[b] {
			a = f.dominator[a]
		} else {
			b = f.dominator[b]
		}
	}
	return a
}

// writeTree writes a segment, and after it those that it dominates.
func (f *flow) writeTree(segment int) {
	var children []int
	for _, other := range f.order[1:] {
		if f.dominator[other] == segment {
			children = append(children, other)
		}
	}
	if f.loopHead[segment] {
		f.enter(opLoop, label{segment, true})
		defer f.leave()
	}
	for _, child := range slices.Backward(children) {
		f.enter(opBlock, label{child, false})
	}
	f.writeCode(f.segments[segment], func(to, depth int, _ bool) {
		f.branch(slices.Index(f.open, label{to, f.rank[to] <= f.rank[segment]}), depth)
	})
	for _, child := range children {
		f.leave()
		f.writeTree(child)
	}
}
