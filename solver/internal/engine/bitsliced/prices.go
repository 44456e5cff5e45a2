package bitsliced

const (
	// meanPrice is the unit of energy: what an average event pays for waiting.
	meanPrice = 1 << 16
	// cheapPrice is a low but common price, to guess how many events a sum could push out.
	cheapPrice = meanPrice * 8 / 10
	// pinnedPrice is so high that only another pinned event can pay it.
	pinnedPrice = 1 << 30
	lowestPrice = meanPrice / 10
	topPrice    = meanPrice * 200
	// lesson is the size of one change of price.
	lesson = meanPrice / 100
)

// resetPrices prices each event by the number of events that it clashes with.
func (w *walk) resetPrices() {
	total := 0
	for _, degree := range w.degrees {
		total += degree
	}
	for event, degree := range w.degrees {
		w.setPrice(event, meanPrice*degree*len(w.degrees)/total)
	}
}

func (w *walk) setPrice(event, price int) {
	price = min(max(price, lowestPrice), topPrice)
	if w.pinnedInTime(event) {
		price = pinnedPrice
	}
	w.events[event].price = int32(price)
}

// learn makes one waiting event dearer, as the paper's shoved index does, and
// some other event cheaper, so that the mean price stays where it is.
func (w *walk) learn() {
	dearer, cheaper := w.pick(w.waiting), w.random.Below(len(w.events))
	w.setPrice(dearer, int(w.events[dearer].price)+lesson)
	price := int(w.events[cheaper].price)
	w.setPrice(cheaper, price-price*lesson/meanPrice)
}
