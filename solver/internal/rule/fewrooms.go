package rule

// FewRooms counts the rooms in use beyond the first.
var FewRooms = Kind{
	Name: "one room", Rooms: true, Timeless: true,
	Demand: says("keep to one room"),
	Whole: func(all []Meeting, _ []int) int {
		rooms := 0
		for i := range all {
			first := 0
			for all[first].Room != all[i].Room {
				first++
			}
			if first == i {
				rooms++
			}
		}
		return max(0, rooms-1)
	},
}
