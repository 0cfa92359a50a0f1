// Package search lowers the total cost of plans by exchanging legs: Or-opt and Lin-Kernighan
// style chains, and edge assembly crossover on a population of plans.
//
// It works on the residual problem, with a node for each visit outside the bulk. It knows depots,
// fleet use, one-way costs and missing roads, but not limits or who may share a site.
//
// A place is a depot or site of the instance, and a node is one vehicle or visit there. A node has
// two ends, and a link joins two ends. A tour is a set of links that leaves no end free.
package search

import (
	"cmp"
	"slices"

	"rounds/solver/internal/model"
)

// maxCopies is how many of a place's nodes one step of a search looks at.
const maxCopies = 12

// An end is one of a node's two leg ends: 2×node is where the route enters, 2×node+1 where it leaves.
type end int32

func entering(node int32) end { return end(2 * node) }
func leaving(node int32) end  { return end(2*node + 1) }
func (e end) node() int32     { return int32(e >> 1) }
func (e end) leaves() bool    { return e&1 == 1 }
func (e end) opposite() end   { return e ^ 1 }

// A candidate is a place worth linking an end to, and the cost of that link.
type candidate struct {
	place int32
	cost  float64
}

// A space is the nodes that tours are made of: one per vehicle at a depot, then one per visit.
type space struct {
	in    *model.Instance
	clock *model.Clock
	bulk  []model.Circuit
	// The nodes of place p are first[p] to first[p+1]-1.
	place, first []int32
	vehicle      []int // by depot node
	// near[e&1][p] are the candidates for an end e at place p.
	near [2][][]candidate
	// bigM stands for the cost of a leg with no road. It exceeds that of any tour without one.
	bigM float64
	// hasCopies says that some place has several nodes.
	hasCopies bool
}

func newSpace(
	in *model.Instance, clock *model.Clock, visits []int64, bulk []model.Circuit, neighbours model.Neighbours,
) *space {
	s := &space{in: in, clock: clock, bulk: bulk, first: make([]int32, in.N+1)}
	for p := range in.N {
		count := visits[p]
		if p < in.Depots {
			count = in.Fleet[p]
		}
		s.place = append(s.place, slices.Repeat([]int32{int32(p)}, int(count))...)
		s.first[p+1] = int32(len(s.place))
		s.hasCopies = s.hasCopies || count > 1
	}

	s.vehicle = make([]int, s.first[in.Depots])
	next := slices.Clone(s.first[:in.Depots])
	for v, vehicle := range in.Vehicles {
		if vehicle.Depot >= 0 {
			s.vehicle[next[vehicle.Depot]] = v
			next[vehicle.Depot]++
		}
	}

	s.bigM = (in.MaxLegCost + 1) * float64(len(s.place)+1)
	s.near[1] = s.candidates(neighbours.Out, true)
	s.near[0] = s.near[1]
	if !in.Symmetric {
		s.near[0] = s.candidates(neighbours.In, false)
	}
	return s
}

// candidates prices the neighbours, adds each place's own loop where a tour can use it, and sorts
// them by cost so that a search can stop at the first that is too dear.
func (s *space) candidates(lists [][]model.Neighbour, outwards bool) [][]candidate {
	all := make([][]candidate, s.in.N)
	for p := range int32(s.in.N) {
		for _, neighbour := range lists[p] {
			from, to := p, neighbour.Node
			if !outwards {
				from, to = to, from
			}
			all[p] = append(all[p], candidate{place: neighbour.Node, cost: s.cost(from, to)})
		}
		mayLoop := s.copies(p) > 1 || s.in.DepotlessFleet() || int(p) < s.in.Depots
		if loop := s.cost(p, p); mayLoop && loop < s.bigM {
			all[p] = append(all[p], candidate{place: p, cost: loop})
		}
		slices.SortStableFunc(all[p], func(a, b candidate) int { return cmp.Compare(a.cost, b.cost) })
	}
	return all
}

func (s *space) nodes() int32 { return int32(len(s.place)) }

// copies returns the number of nodes at a place.
func (s *space) copies(place int32) int32 { return s.first[place+1] - s.first[place] }

func (s *space) isDepot(node int32) bool { return int(node) < len(s.vehicle) }

func (s *space) placeOf(e end) int32 { return s.place[e>>1] }

// cost returns the cost of a leg between two places, with bigM for no road.
func (s *space) cost(from, to int32) float64 {
	if c := s.in.Costs[int(from)*s.in.N+int(to)]; c < s.bigM {
		return c
	}
	return min(s.in.LinkCost(int(from), int(to)), s.bigM)
}

// linkCost returns the cost of joining two ends, in the direction that e implies.
func (s *space) linkCost(e, f end) float64 {
	if e.leaves() || s.in.Symmetric {
		return s.cost(s.placeOf(e), s.placeOf(f))
	}
	return s.cost(s.placeOf(f), s.placeOf(e))
}

// partners returns the ends at a place that e may be linked to: from, from+step, … below to.
// With one-way costs a leaving end needs an entering one, so no segment is ever driven backwards.
func (s *space) partners(e end, place int32) (from, to, step end) {
	first, last := s.first[place], s.first[place+1]
	if spare := last - first - maxCopies; spare > 0 {
		// Look at a window of the copies. It moves with the work done, so all get their turn.
		shift := e.node() + int32(s.clock.Work()>>10&0xffff)
		first += shift % (spare + 1)
		last = first + maxCopies
	}
	if s.in.Symmetric {
		return entering(first), entering(last), 1
	}
	return entering(first) + e.opposite()&1, entering(last), 2
}

// port numbers the groups of interchangeable ends: by place and, with one-way costs, by side.
func (s *space) port(e end) int32 { return s.portAt(s.placeOf(e), e.leaves()) }

func (s *space) portAt(place int32, leaves bool) int32 {
	if leaves && !s.in.Symmetric {
		return place + int32(s.in.N)
	}
	return place
}
