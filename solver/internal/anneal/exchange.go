package anneal

// kempe exchanges between two slots an event and everything linked to it by clashes.
func (w *walk) kempe(event int) bool {
	from := int(w.events[event].slot)
	slots := w.scan(event, mostCounted+1)
	if slots.rest == 0 {
		return false
	}
	to := slots.next()
	if to == from {
		return false
	}
	chain := append(w.chosen[:0], int32(event))
	w.inChain[event] = true
	possible := true
	for next := 0; next < len(chain); next++ {
		member := int(chain[next])
		target := from + to - int(w.events[member].slot)
		if possible = w.events[member].length == 1 && w.mayStart(member, target); !possible {
			break
		}
		for _, other := range w.clashes.blockers(w.trial[:0], member, target) {
			if !w.inChain[other] {
				w.inChain[other] = true
				chain = append(chain, other)
			}
		}
	}
	for _, member := range chain {
		w.inChain[member] = false
	}
	return possible && w.exchange(chain, from, to)
}

// swapSlots exchanges all the events of two slots.
func (w *walk) swapSlots() bool {
	a, b := w.random.Below(w.in.Slots), w.random.Below(w.in.Slots)
	w.steps += int64(w.in.Rooms)
	group := w.chosen[:0]
	for _, slot := range [2]int{a, b} {
		for room := range w.in.Rooms {
			event := w.rooms.at(slot, room)
			if event == none {
				continue
			}
			if a == b || w.events[event].length > 1 || !w.mayStart(event, a+b-slot) {
				return false
			}
			group = append(group, int32(event))
		}
	}
	return w.exchange(group, a, b)
}

// exchange sends each event of a group, closed under clashes, to the other of two slots.
func (w *walk) exchange(group []int32, a, b int) bool {
	rise := 0
	for _, event := range group {
		from := int(w.events[event].slot)
		if w.events[event].linked && len(w.linkBreakers(w.trial[:0], int(event), a+b-from)) > 0 {
			return false
		}
		rise += w.soft.move(int(event), from, a+b-from)
	}
	if rise*w.softPrice > w.tolerance() {
		return false
	}
	origins := w.leavers[:0]
	for _, event := range group {
		origins = append(origins, int32(w.events[event].slot))
		w.take(int(event))
	}
	for i, event := range group {
		if to := a + b - int(origins[i]); w.rooms.reach(int(event), to) {
			w.put(int(event), to)
			continue
		}
		for _, moved := range group[:i] {
			w.take(int(moved))
		}
		for j, member := range group {
			w.put(int(member), int(origins[j]))
		}
		return false
	}
	return true
}
