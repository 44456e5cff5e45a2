// Package baseline holds the three algorithms that the paper compares its own
// with: Lewis and Paechter's [Grouping] genetic algorithm and [Heuristic]
// search, and the [HybridSA] of Tuga, Berretta and Mendes. The paper only
// outlines them; docs/paper.md says what was reconstructed.
//
// All three place every event from the start, in as many slots as that takes,
// and then try to get by with the slots of the week.
package baseline
