package graph

// OddNodes returns those of the n nodes that have an odd number of the edges.
func OddNodes(n int, edges []Edge) []int {
	var odd []int
	for v, at := range incidence(n, edges) {
		if len(at)%2 == 1 {
			odd = append(odd, v)
		}
	}
	return odd
}

// EulerTour returns a walk from start back to start that takes every edge once (Hierholzer).
// The edges must be connected and leave none of the n nodes odd. They may be parallel.
func EulerTour(n int, edges []Edge, start int) []int {
	at := incidence(n, edges)
	used := make([]bool, len(edges))
	tour := make([]int, 0, len(edges)+1)
	for trail := []int{start}; len(trail) > 0; {
		v := trail[len(trail)-1]
		if len(at[v]) == 0 {
			tour = append(tour, v)
			trail = trail[:len(trail)-1]
			continue
		}
		e := at[v][0]
		at[v] = at[v][1:]
		if !used[e] {
			used[e] = true
			trail = append(trail, edges[e].other(v))
		}
	}
	return tour
}
