package grid

import "math/bits"

// AppendCommon appends the numbers that are in both sets.
func AppendCommon(list []int, a, b []uint64) []int {
	b = b[:len(a)]
	for i, word := range a {
		for word &= b[i]; word != 0; word &= word - 1 {
			list = append(list, i<<6+bits.TrailingZeros64(word))
		}
	}
	return list
}

// appendExcept appends the numbers that are in a and not in b.
func appendExcept(list []int, a, b []uint64) []int {
	b = b[:len(a)]
	for i, word := range a {
		for word &^= b[i]; word != 0; word &= word - 1 {
			list = append(list, i<<6+bits.TrailingZeros64(word))
		}
	}
	return list
}

// CountCommon counts the numbers that are in both sets.
func CountCommon(a, b []uint64) int {
	b = b[:len(a)]
	count := 0
	for i, word := range a {
		count += bits.OnesCount64(word & b[i])
	}
	return count
}

// Merge adds all of b to a.
func Merge(a, b []uint64) {
	b = b[:len(a)]
	for i := range a {
		a[i] |= b[i]
	}
}

func overlap(a, b []uint64) bool {
	b = b[:len(a)]
	for i, word := range a {
		if word&b[i] != 0 {
			return true
		}
	}
	return false
}

func isEmpty(set []uint64) bool {
	for _, word := range set {
		if word != 0 {
			return false
		}
	}
	return true
}
