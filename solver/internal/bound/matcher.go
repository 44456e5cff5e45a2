package bound

import (
	"slices"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

// matchingBudget bounds the look-ups of one matching, to about a second. Past
// it, the shortages found so far still hold.
const matchingBudget = 200_000_000

// demand asks for some cells, each a slot of a resource: a room, or one person's week.
type demand struct {
	event, units int
	slots        model.SlotSet
	resources    []int32
}

// shortage is a set of demands that want more than all the cells they can reach.
type shortage struct {
	events, resources []int
	cells             int
	slots             model.SlotSet
}

// matcher gives cells to demands along augmenting paths. Where it finds no path,
// what it has reached is a shortage (Hall's theorem).
type matcher struct {
	slots   int
	demands []demand
	// By resource: the cells with no owner, those that a path may cross, and
	// those that belong to a shortage.
	free, taken, short []model.SlotSet
	unseen             []model.SlotSet
	owner              []int32
	// By demand: the step by which the current search reached it.
	via     []step
	queue   []int32
	stuck   []bool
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
	slices.SortStableFunc(demands, func(a, b demand) int {
		return len(a.resources)*a.slots.Len() - len(b.resources)*b.slots.Len()
	})
	m.demands, m.free, m.lookups = demands, slices.Clone(open), 0
	m.taken, m.short = make([]model.SlotSet, len(open)), make([]model.SlotSet, len(open))
	m.via, m.stuck = make([]step, len(demands)), make([]bool, len(demands))
	search := int32(0)
	for d := range demands {
		for unit := 0; unit < demands[d].units && !m.stuck[d] && m.lookups < matchingBudget; unit++ {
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
	m.unseen = append(m.unseen[:0], m.taken...)
	m.queue = append(m.queue[:0], root)
	for next := 0; next < len(m.queue); next++ {
		if m.expand(m.queue[next], search) {
			return
		}
	}
	for _, d := range m.queue {
		m.stuck[d] = true
	}
	for resource, unseen := range m.unseen {
		m.short[resource] = m.short[resource].Union(without(m.taken[resource], unseen))
		m.taken[resource] = unseen
	}
}

// expand visits the owners of the cells that a demand could use, and reports
// whether one of them could move to a free cell.
func (m *matcher) expand(d, search int32) bool {
	wants := &m.demands[d]
	for _, resource := range wants.resources {
		cells := both(wants.slots, m.unseen[resource])
		m.unseen[resource] = without(m.unseen[resource], cells)
		for slot := range cells.All() {
			cell := resource*int32(m.slots) + int32(slot)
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
	wants := &m.demands[d]
	m.lookups += len(wants.resources)
	for _, resource := range wants.resources {
		slot := first(both(wants.slots, m.free[resource]))
		if slot == model.None {
			continue
		}
		m.free[resource].Remove(slot)
		m.taken[resource].Add(slot)
		m.owner[int(resource)*m.slots+slot] = d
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
	homes := map[int]int{}
	for d, wants := range m.demands {
		if !m.stuck[d] {
			continue
		}
		homes[wants.event] = int(wants.resources[0])
		for _, resource := range wants.resources {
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
	for resource, cells := range m.short {
		s := &found[root(resource)]
		s.resources, s.cells, s.slots = append(s.resources, resource), s.cells+cells.Len(), s.slots.Union(cells)
		slices.Sort(found[resource].events)
	}
	return slices.DeleteFunc(found, func(s shortage) bool { return len(s.events) == 0 })
}
