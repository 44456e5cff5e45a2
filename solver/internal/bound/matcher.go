package bound

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

// matchingBudget bounds the look-ups of one matching, to a second or two. Past
// it, the shortages found so far still hold.
const matchingBudget = 200_000_000

// demand asks for some cells, each a slot of a resource: a room, or one person's week.
type demand struct {
	event, units int
	slots        model.SlotSet
	resources    *compiled.RoomSet
}

// shortage is a set of demands that want more than all the cells they can reach.
type shortage struct {
	events, resources []int
	cells             int
	slots             model.SlotSet
}

// cells is a set of slots for each resource.
type cells struct {
	of []model.SlotSet
	// nonEmpty lets a demand pass over 64 resources at a time.
	nonEmpty compiled.Bitset
}

func newCells(resources int) cells {
	return cells{make([]model.SlotSet, resources), compiled.NewBitset(resources)}
}

func (c cells) set(resource int, slots model.SlotSet) {
	c.of[resource] = slots
	if c.nonEmpty.Add(resource); isEmpty(slots) {
		c.nonEmpty.Remove(resource)
	}
}

// matcher gives cells to demands along augmenting paths. Where it finds no path,
// what it has reached is a shortage (Hall's theorem).
type matcher struct {
	slots   int
	demands []demand
	// A cell is free, taken, or part of a shortage. The unseen ones are taken and
	// not yet crossed by the current search.
	free, taken, unseen cells
	short               []model.SlotSet
	owner               []int32
	// By demand: the step by which a search last reached it.
	via     []step
	stuck   []bool
	queue   []int32
	lookups int
}

// step says that a demand's cell is wanted by another demand.
type step struct {
	search, from, cell int32
}

func newMatcher(in *compiled.Instance) *matcher {
	return &matcher{slots: in.Slots, owner: make([]int32, max(in.Rooms, 1)*in.Slots)}
}

// shortages matches the demands to the open cells of each resource.
func (m *matcher) shortages(demands []demand, open []model.SlotSet) []shortage {
	slices.SortFunc(demands, func(a, b demand) int {
		return cmp.Or(len(a.resources.List)*a.slots.Len()-len(b.resources.List)*b.slots.Len(), a.event-b.event)
	})
	m.demands, m.lookups, m.short = demands, 0, make([]model.SlotSet, len(open))
	m.free, m.taken, m.unseen = newCells(len(open)), newCells(len(open)), newCells(len(open))
	m.via, m.stuck = make([]step, len(demands)), make([]bool, len(demands))
	for resource, slots := range open {
		m.free.set(resource, slots)
	}
	search := int32(0)
	for d, wants := range demands {
		for unit := 0; unit < wants.units && !m.stuck[d] && m.lookups < matchingBudget; unit++ {
			search++
			m.augment(int32(d), search)
		}
	}
	return m.collect()
}

// augment finds one more cell for a demand, breadth first, or marks a shortage.
func (m *matcher) augment(root, search int32) {
	m.via[root] = step{search: search, from: model.None}
	if m.takeFree(root) {
		return
	}
	copy(m.unseen.of, m.taken.of)
	copy(m.unseen.nonEmpty, m.taken.nonEmpty)
	m.queue = append(m.queue[:0], root)
	for next := 0; next < len(m.queue); { // expanding lengthens the queue
		if m.expand(m.queue[next], search) {
			return
		}
		next++
	}
	for _, d := range m.queue {
		m.stuck[d] = true
	}
	for resource, unseen := range m.unseen.of {
		m.short[resource] = m.short[resource].Union(without(m.taken.of[resource], unseen))
		m.taken.set(resource, unseen)
	}
}

// reach yields each resource in which a demand can use some of the cells, with those cells.
func (m *matcher) reach(d int32, among cells) iter.Seq2[int, model.SlotSet] {
	return func(yield func(int, model.SlotSet) bool) {
		m.lookups += len(among.nonEmpty)
		for i, word := range m.demands[d].resources.Bits {
			for word &= among.nonEmpty[i]; word != 0; word &= word - 1 {
				m.lookups++
				resource := i<<6 + bits.TrailingZeros64(word)
				if slots := both(m.demands[d].slots, among.of[resource]); !isEmpty(slots) && !yield(resource, slots) {
					return
				}
			}
		}
	}
}

// expand visits the owners of the cells that a demand could use, and reports
// whether one of them could move to a free cell.
func (m *matcher) expand(d, search int32) bool {
	for resource, slots := range m.reach(d, m.unseen) {
		m.unseen.set(resource, without(m.unseen.of[resource], slots))
		for slot := range slots.All() {
			cell := int32(resource*m.slots + slot)
			if owner := m.owner[cell]; m.via[owner].search != search {
				m.via[owner] = step{search: search, from: d, cell: cell}
				if m.takeFree(owner) {
					return true
				}
				m.queue = append(m.queue, owner)
			}
		}
	}
	return false
}

// takeFree gives a demand a free cell if it can use one, and then hands each
// cell on the path back to the demand that wanted it.
func (m *matcher) takeFree(d int32) bool {
	for resource, slots := range m.reach(d, m.free) {
		var cell model.SlotSet
		cell.Add(first(slots))
		m.free.set(resource, without(m.free.of[resource], cell))
		m.taken.set(resource, m.taken.of[resource].Union(cell))
		m.owner[resource*m.slots+first(slots)] = d
		for ; m.via[d].from != model.None; d = m.via[d].from {
			m.owner[m.via[d].cell] = m.via[d].from
		}
		return true
	}
	return false
}

// collect splits the stuck demands into shortages that share no resource.
func (m *matcher) collect() []shortage {
	parent := make([]int, len(m.short))
	for resource := range parent {
		parent[resource] = resource
	}
	root := func(resource int) int {
		for parent[resource] != resource {
			parent[resource] = parent[parent[resource]]
			resource = parent[resource]
		}
		return resource
	}
	homes, joined := map[int]int{}, map[*compiled.RoomSet]bool{}
	for d, wants := range m.demands {
		if !m.stuck[d] {
			continue
		}
		homes[wants.event] = int(wants.resources.List[0])
		if joined[wants.resources] {
			continue
		}
		joined[wants.resources] = true
		for _, resource := range wants.resources.List {
			parent[root(int(resource))] = root(homes[wants.event])
		}
	}
	if len(homes) == 0 {
		return nil
	}
	found := make([]shortage, len(parent))
	for event, home := range homes {
		s := &found[root(home)]
		s.events = append(s.events, event)
	}
	for resource, slots := range m.short {
		s := &found[root(resource)]
		s.resources, s.cells, s.slots = append(s.resources, resource), s.cells+slots.Len(), s.slots.Union(slots)
		slices.Sort(found[resource].events)
	}
	return slices.DeleteFunc(found, func(s shortage) bool { return len(s.events) == 0 })
}
