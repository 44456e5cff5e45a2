package project

// file is the stored form. It is apart from the model so that the model can
// change. Numbers in lists are indexes from 0. Version 2 only adds to version 1:
// its fields are those after a blank line. Version 3 adds a [schedule] to the sheets.
type file struct {
	Format         string          `json:"format"`
	Version        int             `json:"version"`
	Name           string          `json:"name"`
	Numbered       bool            `json:"numbered,omitempty"`
	RankByDistance bool            `json:"rank_by_distance,omitempty"`
	Settings       Settings        `json:"settings"`
	Weights        weights         `json:"weights"`
	Week           records[period] `json:"week"`
	Features       []string        `json:"features,omitempty"`
	Rooms          records[room]   `json:"rooms,omitempty"`
	Teachers       records[person] `json:"teachers,omitempty"`
	Students       records[person] `json:"students,omitempty"`
	Courses        records[course] `json:"courses,omitempty"`
	Pins           records[pin]    `json:"pins,omitempty"`
	Timetable      *places         `json:"timetable,omitempty"`

	Weeks     int                 `json:"weeks,omitempty"`
	Curricula bool                `json:"curricula,omitempty"`
	Emphasis  *emphasis           `json:"emphasis,omitempty"`
	Times     records[span]       `json:"times,omitempty"`
	TimeLists records[optionList] `json:"time_lists,omitempty"`
	RoomLists records[optionList] `json:"room_lists,omitempty"`
	Offerings records[offering]   `json:"offerings,omitempty"`
	Rules     records[rule]       `json:"rules,omitempty"`
	Term      *dates              `json:"term,omitempty"`
	Holidays  records[dates]      `json:"holidays,omitempty"`
	Sheets    *sheets             `json:"sheets,omitempty"`
}

type dates struct {
	Name string `json:"name,omitempty"`
	From string `json:"from"`
	To   string `json:"to"`
}

type weights struct {
	InARow   int `json:"in_a_row"`
	Single   int `json:"single"`
	EndOfDay int `json:"end_of_day"`
}

// period has its day from 0 for Sunday, and its times in minutes after midnight.
type period struct {
	Day   int `json:"day"`
	Start int `json:"start"`
	End   int `json:"end"`
}

type room struct {
	Name        string `json:"name"`
	Capacity    int    `json:"capacity"`
	Features    []int  `json:"features,omitempty"`
	Unavailable []int  `json:"unavailable,omitempty"`

	Building string `json:"building,omitempty"`
	// Closed indexes the file's times.
	Closed []int  `json:"closed,omitempty"`
	Trips  *trips `json:"trips,omitempty"`
}

// trips has an entry for each trip in both lists.
type trips struct {
	Rooms   []int `json:"rooms"`
	Minutes []int `json:"minutes"`
}

// person, like course, leaves out a count of 1.
type person struct {
	Name        string `json:"name"`
	Count       int    `json:"count,omitempty"`
	Unavailable []int  `json:"unavailable,omitempty"`

	Cohort string `json:"cohort,omitempty"`
}

type course struct {
	Name        string `json:"name"`
	Title       string `json:"title,omitempty"`
	Meetings    int    `json:"meetings,omitempty"`
	Length      int    `json:"length,omitempty"`
	Size        int    `json:"size,omitempty"`
	Teachers    []int  `json:"teachers,omitempty"`
	Students    []int  `json:"students,omitempty"`
	Features    []int  `json:"features,omitempty"`
	After       []int  `json:"after,omitempty"`
	Unavailable []int  `json:"unavailable,omitempty"`

	Department string `json:"department,omitempty"`
	TimeList   *int   `json:"time_list,omitempty"`
	RoomList   *int   `json:"room_list,omitempty"`
	NoRoom     bool   `json:"no_room,omitempty"`
	Within     []int  `json:"within,omitempty"`
	Entry      *entry `json:"entry,omitempty"`
}

type pin struct {
	Event int `json:"event"`
	Slot  int `json:"slot"`
	Room  int `json:"room"`
}

// places has an entry for each event in both lists: -1 where it is unplaced.
type places struct {
	Slots []int `json:"slots"`
	Rooms []int `json:"rooms"`
}

type emphasis struct {
	Times int `json:"times"`
	Rooms int `json:"rooms"`
	Rules int `json:"rules"`
}

// span counts its days and times as period does. It leaves out its weeks if it has them all.
type span struct {
	Days  []int `json:"days"`
	Start int   `json:"start"`
	End   int   `json:"end"`
	Weeks []int `json:"weeks,omitempty"`
}

// optionList holds the times or the rooms that some courses may have. It leaves
// out its costs if they are all 0.
type optionList struct {
	Options []int `json:"options"`
	Costs   []int `json:"costs,omitempty"`
}

type offering struct {
	Name           string                 `json:"name"`
	Title          string                 `json:"title,omitempty"`
	Students       []int                  `json:"students,omitempty"`
	Configurations records[configuration] `json:"configurations"`
}

type configuration struct {
	Name  string        `json:"name,omitempty"`
	Parts records[part] `json:"parts"`
}

type part struct {
	Name     string           `json:"name,omitempty"`
	Sections records[section] `json:"sections"`
}

// section has its members in the students of its course.
type section struct {
	Name   string `json:"name,omitempty"`
	Course int    `json:"course"`
	Limit  int    `json:"limit"`
	Parent *int   `json:"parent,omitempty"`
	Kept   []int  `json:"kept,omitempty"`
}

type rule struct {
	Kind    string `json:"kind"`
	Values  []int  `json:"values,omitempty"`
	For     string `json:"for"`
	Of      []int  `json:"of,omitempty"`
	Sizes   []int  `json:"sizes,omitempty"`
	Periods []int  `json:"periods,omitempty"`
	Must    bool   `json:"must,omitempty"`
	Weight  int    `json:"weight,omitempty"`
}
