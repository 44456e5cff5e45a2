package bitsliced

import (
	"slices"

	"slotwise/solver/model"
)

// block is up to 64 students, each given by their events and standing for weight people.
type block struct {
	weight   int
	students [][]int
}

// studentBlocks merges students with the same events and packs them into
// blocks. Sorting keeps like students together, so an event touches few blocks.
func studentBlocks(p *model.Problem) []block {
	events := p.EventsByStudent()
	order := make([]int, len(events))
	for student := range order {
		order[student] = student
	}
	slices.SortStableFunc(order, func(a, b int) int { return slices.Compare(events[a], events[b]) })

	// A head count is split into powers of two, since a block has a single weight.
	var byDigit [64][][]int
	people := 0
	for i, student := range order {
		people += p.Students[student].Count
		if i+1 < len(order) && slices.Equal(events[student], events[order[i+1]]) {
			continue
		}
		for digit := 0; people > 0; digit, people = digit+1, people>>1 {
			if people&1 != 0 && len(events[student]) > 0 {
				byDigit[digit] = append(byDigit[digit], events[student])
			}
		}
	}
	var blocks []block
	for digit, students := range byDigit {
		for chunk := range slices.Chunk(students, 64) {
			blocks = append(blocks, block{weight: 1 << digit, students: chunk})
		}
	}
	return blocks
}
