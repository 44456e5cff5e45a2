package anneal

const (
	// pinnedPrice is so high that only another pinned event can pay it.
	pinnedPrice = 1 << 28
	topPrice    = 1 << 20
)

// setPrices gives the events prices around a mean: all alike, or in proportion
// to the number of events that each clashes with.
func (w *walk) setPrices(mean int, byDegree bool) {
	total := 0
	for _, degree := range w.degrees {
		total += degree
	}
	for event, degree := range w.degrees {
		price := mean
		if byDegree {
			price = mean * degree * len(w.degrees) / total
		}
		if w.pinnedInTime(event) {
			price = pinnedPrice
		}
		w.events[event].price = int32(price)
	}
	w.cheapPrice = mean * int(P.Cheap) / 100
}

// raisePrice makes an event that keeps waiting harder to leave out.
func (w *walk) raisePrice(event, rise int) {
	if e := &w.events[event]; e.price < topPrice {
		e.price += int32(rise)
	}
}
