package graph

import (
	"context"
	"math"
	"slices"

	"rounds/solver/internal/model"
)

const (
	// nearPlaces is how many places, by each of two measures, a node has candidate edges to at first.
	nearPlaces = 6
	// costBits is the precision of the whole-number costs. Duals are sums of costs along paths,
	// so this leaves room in an int64 for 2^19 nodes.
	costBits = 41
)

// PerfectMatching returns a minimum-cost perfect matching of a graph with an even number of nodes.
//
// The blossom algorithm runs on a few candidate edges for each node. Its duals are then checked
// against all pairs, and edges that violate them join the candidates until none does, which proves
// the matching optimal. Arithmetic is exact, on costs cut to 2^-41 of the dearest: that changes no
// whole number below 2^41.
func PerfectMatching(ctx context.Context, g Complete) ([]Edge, error) {
	p := pricer{
		g:      g,
		known:  make(map[arc]bool, nearPlaces*len(g.Places)),
		copies: make([][]int, g.Stride),
		joined: map[arc]bool{},
	}
	if err := p.seed(ctx); err != nil {
		return nil, err
	}

	for {
		m, err := matchSparse(ctx, len(g.Places), p.links)
		if err != nil {
			return nil, err
		}
		if err := p.addViolated(ctx, m); err != nil {
			return nil, err
		}
		if len(p.links) > len(m.links) {
			continue
		}

		var matching []Edge
		for u, v := range m.mate {
			if u < v {
				matching = append(matching, Edge{U: u, V: v, Weight: g.Cost(u, v)})
			}
		}
		return matching, nil
	}
}

// A pricer keeps the candidate edges of a complete graph.
type pricer struct {
	g     Complete
	scale float64 // a power of two
	links []link
	known map[arc]bool
	// copies lists the nodes by place, and joined the pairs of places that joinPlaces has seen.
	copies [][]int
	joined map[arc]bool
}

func (p *pricer) integerCost(cost float64) int64 { return costUnit * int64(cost*p.scale) }

func (p *pricer) add(u, v int) {
	if key := (arc{min(u, v), max(u, v)}); u != v && !p.known[key] {
		p.known[key] = true
		p.links = append(p.links, link{u: u, v: v, cost: p.integerCost(p.g.Cost(u, v))})
	}
}

// seed fixes the scale and chooses the first candidates. Neighbours are counted in places,
// so that the copies of one cannot crowd out the rest.
func (p *pricer) seed(ctx context.Context) error {
	places, copies := p.g.groups()
	mean := make([]float64, len(places))
	maxCost := 0.0
	for i := range places {
		if err := ctx.Err(); err != nil {
			return err
		}
		p.copies[places[i]] = copies[i]
		sum, most := p.sumAndMax(places, i, len(copies[i]) > 1)
		mean[i] = sum / float64(len(places))
		maxCost = max(maxCost, most)
	}
	_, exponent := math.Frexp(maxCost)
	p.scale = math.Ldexp(1, min(costBits-exponent, 1023))

	// A charge on all edges at a place, such as a service cost, does not change the best matching,
	// but it would make the same few places nearest to all. Taking off the mean cost removes it.
	plain := model.NewShortlist(len(places), nearPlaces, math.Inf(1))
	centred := model.NewShortlist(len(places), nearPlaces, math.Inf(1))
	for i, own := range copies {
		if err := ctx.Err(); err != nil {
			return err
		}
		row := p.g.row(places[i])
		// Starting after i breaks ties differently in every row.
		for _, span := range [2][2]int{{i + 1, len(places)}, {0, i}} {
			for j := span[0]; j < span[1]; j++ {
				plain.Offer(i, j, row[places[j]])
				centred.Offer(i, j, row[places[j]]-mean[j])
			}
		}
		p.join(own, own, 1)
		p.join(own, own, 2)
		for _, near := range slices.Concat(plain.Lists[i], centred.Lists[i]) {
			p.join(own, copies[near.Node], 0)
		}
	}
	for u := 0; u < len(p.g.Places); u += 2 {
		p.add(u, u+1) // so that there is a perfect matching at all
	}
	return nil
}

// join gives each copy in from an edge to one in to, taking those in turn.
func (p *pricer) join(from, to []int, shift int) {
	for c, u := range from {
		p.add(u, to[(c+shift)%len(to)])
	}
}

// joinPlaces adds edges between the copies at the places of two nodes, the first time that pricing
// adds one such edge. Otherwise the others would follow at one round of pricing each.
func (p *pricer) joinPlaces(u, v int) {
	from, to := p.g.Places[u], p.g.Places[v]
	if key := (arc{min(from, to), max(from, to)}); !p.joined[key] {
		p.joined[key] = true
		p.join(p.copies[from], p.copies[to], 0)
		p.join(p.copies[to], p.copies[from], 0)
	}
}

// sumAndMax returns the sum and the maximum of the costs from places[i]. The diagonal counts only if
// there are copies to use it.
func (p *pricer) sumAndMax(places []int, i int, copied bool) (sum, most float64) {
	row := p.g.row(places[i])
	for j, place := range places {
		if j == i && !copied {
			continue
		}
		sum += row[place]
		if row[place] > most {
			most = row[place]
		}
	}
	return sum, most
}

// A pricedNode is a node in an order that keeps every blossom together.
type pricedNode struct {
	node, place int
	dual        int64
	// shared sums the duals of the blossoms around both this node and the one before. For any two
	// nodes, that sum is the least of these between them.
	shared int64
	// slack is the lowest below zero so far, on the edge to partner.
	slack   int64
	partner int
}

// addViolated adds, for each node, the edge that violates the matcher's duals most.
func (p *pricer) addViolated(ctx context.Context, m *matcher) error {
	nodes := p.inBlossomOrder(m)
	for i := range nodes {
		if err := ctx.Err(); err != nil {
			return err
		}

		u := &nodes[i]
		shared := int64(math.MaxInt64)
		row := p.g.row(u.place)
		later := nodes[i+1:]
		for j := range later {
			v := &later[j]
			shared = min(shared, v.shared)
			slack := p.integerCost(row[v.place]) - u.dual - v.dual + 2*shared
			if slack >= 0 {
				continue
			}
			if slack < u.slack {
				u.slack = slack
				u.partner = v.node
			}
			if slack <= v.slack { // the closest in order wins a tie, which spreads the edges
				v.slack = slack
				v.partner = u.node
			}
		}

		if u.slack < 0 {
			p.add(u.node, u.partner)
			p.joinPlaces(u.node, u.partner)
		}
	}
	return nil
}

func (p *pricer) inBlossomOrder(m *matcher) []pricedNode {
	nodes := make([]pricedNode, 0, m.n)
	var list func(b int, around, shared int64)
	list = func(b int, around, shared int64) {
		if b < m.n {
			nodes = append(nodes, pricedNode{node: b, place: p.g.Places[b], dual: m.dual(b), shared: shared})
			return
		}
		around += m.dual(b)
		for _, child := range m.blossoms[b].children {
			list(child, around, shared)
			shared = around
		}
	}

	for v, b := range m.top {
		if m.blossoms[b].base == v {
			list(b, 0, 0)
		}
	}
	return nodes
}
