package model

import "math"

// A Neighbour is the far end of a leg, with the key by which the leg was ranked.
type Neighbour struct {
	Node int32
	Key  float64
}

// Neighbours lists for each node its best legs, best first: Out[u] from u, In[v] into v.
// On a symmetric instance both are the same.
type Neighbours struct {
	Out, In [][]Neighbour
}

// A Shortlist keeps, for each node, the few legs of least key among those offered.
type Shortlist struct {
	Lists [][]Neighbour
	// Worst[u] is the key that a leg must beat to enter u's list.
	Worst []float64
}

// NewShortlist returns n empty lists of the given capacity, for keys below the ceiling.
func NewShortlist(n, size int, ceiling float64) *Shortlist {
	s := &Shortlist{Lists: make([][]Neighbour, n), Worst: make([]float64, n)}
	store := make([]Neighbour, n*size)
	for u := range n {
		s.Lists[u] = store[u*size : u*size : (u+1)*size]
		s.Worst[u] = ceiling
	}
	return s
}

// Offer enters v in u's list if its key is good enough.
func (s *Shortlist) Offer(u, v int, key float64) {
	if key < s.Worst[u] {
		s.insert(u, Neighbour{Node: int32(v), Key: key})
	}
}

func (s *Shortlist) insert(u int, entry Neighbour) {
	list := s.Lists[u]
	if len(list) < cap(list) {
		list = append(list, entry)
	}

	i := len(list) - 1
	for ; i > 0 && list[i-1].Key > entry.Key; i-- {
		list[i] = list[i-1]
	}
	s.Lists[u] = list
	list[i] = entry
	if len(list) == cap(list) {
		s.Worst[u] = list[len(list)-1].Key
	}
}

// Nearest returns the cheapest legs between each node and others, keyed by cost.
func (in *Instance) Nearest(size int) Neighbours {
	out := NewShortlist(in.N, size, math.Inf(1))
	into := out
	if !in.Symmetric {
		into = NewShortlist(in.N, size, math.Inf(1))
	}

	for u := range in.N {
		row := in.Row(u)
		// Starting after u breaks ties differently in every row, so that equal costs
		// do not make the same few nodes everyone's neighbours.
		for step := 1; step < in.N; step++ {
			v := u + step
			if v >= in.N {
				v -= in.N
			}
			out.Offer(u, v, row[v])
			if !in.Symmetric {
				into.Offer(v, u, row[v])
			}
		}
	}
	return Neighbours{Out: out.Lists, In: into.Lists}
}

// First returns the lists cut to a length.
func (n Neighbours) First(size int) Neighbours {
	cut := func(lists [][]Neighbour) [][]Neighbour {
		short := make([][]Neighbour, len(lists))
		for u, list := range lists {
			short[u] = list[:min(size, len(list))]
		}
		return short
	}
	return Neighbours{Out: cut(n.Out), In: cut(n.In)}
}
