package graph

import "slices"

// Representatives picks for as many sets as possible a member of its own, by a maximum bipartite
// matching (Kuhn). Members are below n. A set that goes without gets -1.
func Representatives(sets [][]int, n int) []int {
	chosen := slices.Repeat([]int{none}, len(sets))
	holder := slices.Repeat([]int{none}, n)
	tried := slices.Repeat([]int{none}, n) // by member: the latest search to reach it
	var augment func(set, search int) bool
	augment = func(set, search int) bool {
		for _, member := range sets[set] {
			if tried[member] == search {
				continue
			}
			tried[member] = search
			if holder[member] == none || augment(holder[member], search) {
				chosen[set] = member
				holder[member] = set
				return true
			}
		}
		return false
	}
	for set := range sets {
		augment(set, set)
	}
	return chosen
}
