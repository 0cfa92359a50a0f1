package graph

// DisjointSets is a union-find structure over the nodes 0 to n-1.
type DisjointSets[Node int | int32] []Node

// NewDisjointSets returns n sets of one node each.
func NewDisjointSets[Node int | int32](n int) DisjointSets[Node] {
	sets := make(DisjointSets[Node], n)
	for v := range sets {
		sets[v] = Node(v)
	}
	return sets
}

// Find returns the representative of v's set.
func (s DisjointSets[Node]) Find(v Node) Node {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

// Union puts v's set into u's, whose representative survives, and reports whether they were apart.
func (s DisjointSets[Node]) Union(u, v Node) bool {
	u = s.Find(u)
	v = s.Find(v)
	s[v] = u
	return u != v
}
