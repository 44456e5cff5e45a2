package site

import (
	"encoding/binary"
	"hash/maphash"
)

// Shorter matches are left to gzip. One that carries on from the last costs
// almost nothing to write, so it may be much shorter.
const (
	minMatch     = 32
	minFollowing = 8
)

// delta writes target as literals and copies from base, which the loader undoes.
// Two Go programs share their runtime and much library code, differing only in
// addresses, and gzip's window is too small to see that.
//
// The form is the little-endian uint32 sizes of target and of the literals, the
// literals, and then varints in threes: literals to take, bytes to copy, and the
// signed change in how far the source of the copy is from its place in target.
func delta(base, target []byte) []byte {
	seed, starts := maphash.MakeSeed(), map[uint64]int{}
	for at := 0; at+minMatch <= len(base); at += 4 {
		starts[maphash.Bytes(seed, base[at:at+minMatch])] = at
	}
	var literals, steps []byte
	done, shift := 0, 0
	emit := func(at, length, newShift int) {
		literals = append(literals, target[done:at]...)
		steps = binary.AppendUvarint(binary.AppendUvarint(steps, uint64(at-done)), uint64(length))
		steps = binary.AppendVarint(steps, int64(newShift-shift))
		done, shift = at+length, newShift
	}
	for at := 0; at+minMatch <= len(target); at = max(at+1, done) {
		if length := common(base[min(at+shift, len(base)):], target[at:]); length >= minFollowing {
			emit(at, length, shift)
		} else if from, ok := starts[maphash.Bytes(seed, target[at:at+minMatch])]; ok {
			for at > done && from > 0 && base[from-1] == target[at-1] {
				at, from = at-1, from-1
			}
			emit(at, common(base[from:], target[at:]), from-at)
		}
	}
	emit(len(target), 0, shift)
	header := binary.LittleEndian.AppendUint32(binary.LittleEndian.AppendUint32(nil, uint32(len(target))), uint32(len(literals)))
	return append(append(header, literals...), steps...)
}

// common is the length of the prefix that a and b share.
func common(a, b []byte) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}
