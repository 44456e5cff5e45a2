// Package model describes a timetabling problem, a timetable for it, and the
// plain scorer that every faster evaluation is checked against.
//
// A [Course] meets one or more times a week; each meeting is an [Event]. A slot
// is an index into the periods of the [Week]. A [Timetable] gives each event a
// starting slot and a room, or leaves it unplaced. Everything refers to
// everything else by its index in the [Problem].
//
// A real term adds to that, through fields whose zero values change nothing. A
// course may list its own times, which its slots then index, and its own rooms,
// or need none; [Problem.When] says when any event meets. An [Offering] groups
// courses as the sections that students are shared among, and a [Sectioning]
// says who is in which. A [Rule] is a must or a weighted wish.
package model
