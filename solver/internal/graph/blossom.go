package graph

import (
	"context"
	"iter"
	"math"
	"slices"
)

// This file is Edmonds' primal-dual algorithm for a minimum-cost perfect matching of a sparse graph.
//
// Every unmatched node is the root of an alternating tree of tight edges. One clock moves the duals
// of all trees at once: up in outer blossoms, down in inner ones. A heap holds the times at which an
// edge becomes tight or an inner blossom's dual reaches zero. An augmentation ends only the two
// trees that it joins, so the work stays local.

// A link is an edge of the sparse graph. Its cost is a multiple of costUnit.
type link struct {
	u, v int
	cost int64
}

// costUnit makes the starting duals even. All nodes in trees then keep one parity, so that the
// slack between two outer nodes can be halved exactly.
const costUnit = 4

// An arc is an edge with a direction.
type arc struct{ from, to int }

func (a arc) reversed() arc { return arc{a.to, a.from} }

// A label is the rate at which a dual changes with the clock.
type label = int64

const (
	inner      label = -1
	unlabelled label = 0
	outer      label = 1
)

// A blossom is a node, or an odd cycle of blossoms in which all nodes but the base are matched
// to one another.
type blossom struct {
	parent, base int
	// cycle[i] leads from children[i] to the next child. The first child holds the base,
	// so the arcs at odd positions are matched.
	children []int
	cycle    []arc
	// first and last delimit its nodes in the list matcher.next.
	first, last int

	// The dual is offset + label × clock. A node's dual includes those of the blossoms around it,
	// and so it has the label of the outermost. Other enclosed blossoms are unlabelled.
	offset int64
	label  label

	root  int // of its tree, unless unlabelled
	entry arc // from its parent in the tree, if inner
	mark  int // the latest search for a common ancestor to pass it
}

type matcher struct {
	n     int
	links []link
	at    [][]int // by node: its links

	blossoms []blossom // the nodes come first
	unused   []int     // numbers for new blossoms
	mate     []int
	top      []int   // by node: the outermost blossom around it
	next     []int   // by node: see blossom.first
	members  [][]int // by root: every node that has been in its tree

	clock     int64
	events    heap[int64] // a link, or the complement of a blossom
	searches  int
	unmatched int
}

// matchSparse solves a graph that has a perfect matching.
func matchSparse(ctx context.Context, n int, links []link) (*matcher, error) {
	m := newMatcher(n, links)
	m.matchGreedily()
	for v, mate := range m.mate {
		if mate == none {
			m.unmatched++
			m.addToTree(v, outer, v)
		}
	}

	for m.unmatched > 0 {
		time, event := m.events.pop()
		if time != m.eventTime(event) {
			continue
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		m.clock = time
		if event < 0 {
			m.expand(^event)
		} else {
			m.onTightLink(links[event])
		}
	}
	return m, nil
}

func newMatcher(n int, links []link) *matcher {
	m := &matcher{
		n:        n,
		links:    links,
		blossoms: make([]blossom, n+n/2),
		mate:     slices.Repeat([]int{none}, n),
		top:      make([]int, n),
		next:     make([]int, n),
		members:  make([][]int, n),
		events:   make(heap[int64], 0, 2*len(links)),
	}

	edges := make([]Edge, len(links))
	for i, l := range links {
		edges[i] = Edge{U: l.u, V: l.v}
	}

	m.at = incidence(n, edges)
	for v := range n {
		m.blossoms[v] = blossom{parent: none, base: v, first: v, last: v}
		m.top[v] = v
	}
	for b := n; b < len(m.blossoms); b++ {
		m.unused = append(m.unused, b)
	}
	return m
}

// matchGreedily starts each node's dual at half of its cheapest link. Then it raises one after
// the other until a link is tight, and matches along that link if it can.
func (m *matcher) matchGreedily() {
	for v, at := range m.at {
		cheapest := int64(math.MaxInt64)
		for _, i := range at {
			cheapest = min(cheapest, m.links[i].cost)
		}
		m.blossoms[v].offset = cheapest / 2
	}

	for v, at := range m.at {
		room := int64(math.MaxInt64)
		for _, i := range at {
			room = min(room, m.slack(m.links[i]))
		}
		m.blossoms[v].offset += room
		for _, i := range at {
			if l := m.links[i]; m.mate[l.u] == none && m.mate[l.v] == none && m.slack(l) == 0 {
				m.mate[l.u] = l.v
				m.mate[l.v] = l.u
			}
		}
	}
}

func (m *matcher) dual(b int) int64 { return m.blossoms[b].offset + m.blossoms[b].label*m.clock }

// slack is right for a link between two outermost blossoms.
func (m *matcher) slack(l link) int64 { return l.cost - m.dual(l.u) - m.dual(l.v) }

const never = math.MaxInt64

// eventTime returns the time of an event if all labels stay as they are.
func (m *matcher) eventTime(event int) int64 {
	if event < 0 {
		if m.blossoms[^event].label != inner {
			return never
		}
		return m.clock + m.dual(^event)
	}
	l := m.links[event]
	rate := m.blossoms[l.u].label + m.blossoms[l.v].label
	if rate <= 0 || m.top[l.u] == m.top[l.v] {
		return never
	}
	return m.clock + m.slack(l)>>(rate-1) // slack / rate, for a rate of 1 or 2
}

func (m *matcher) nodes(b int) iter.Seq[int] {
	return func(yield func(int) bool) {
		v, last := m.blossoms[b].first, m.blossoms[b].last
		for yield(v) && v != last {
			v = m.next[v]
		}
	}
}

// setRate changes the label of one dual and keeps its value.
func (m *matcher) setRate(b int, to label) {
	m.blossoms[b].offset += (m.blossoms[b].label - to) * m.clock
	m.blossoms[b].label = to
}

func (m *matcher) relabel(b int, to label) {
	m.setRate(b, to)
	for v := range m.nodes(b) {
		m.setRate(v, to)
	}
}

// schedule enters the events of the links at a blossom whose label has risen.
func (m *matcher) schedule(b int) {
	for v := range m.nodes(b) {
		for _, i := range m.at[v] {
			if time := m.eventTime(i); time != never {
				m.events.push(time, i)
			}
		}
	}
}

// addToTree puts an outermost blossom into a tree.
func (m *matcher) addToTree(b int, as label, root int) {
	m.relabel(b, as)
	m.blossoms[b].root = root
	m.members[root] = slices.AppendSeq(m.members[root], m.nodes(b))
	if as == outer {
		m.schedule(b)
	} else if b >= m.n {
		m.events.push(m.eventTime(^b), ^b)
	}
}

// onTightLink acts on a link that has become tight. One of its ends is outer, and the other not inner.
func (m *matcher) onTightLink(l link) {
	a := arc{l.u, l.v}
	if m.blossoms[a.from].label != outer {
		a = a.reversed()
	}

	near := &m.blossoms[m.top[a.from]]
	far := &m.blossoms[m.top[a.to]]
	switch {
	case far.label == unlabelled:
		far.entry = a
		m.addToTree(m.top[a.to], inner, near.root)
		m.addToTree(m.top[m.mate[far.base]], outer, near.root)
	case far.root == near.root:
		m.shrink(a)
	default:
		m.augment(a)
		m.augment(a.reversed())
		m.dissolveTrees(near.root, far.root)
		m.unmatched -= 2
	}
}

// up returns the arc from a blossom to its parent in the tree. At the root it leads to none.
func (m *matcher) up(b int) arc {
	if m.blossoms[b].label == inner {
		return m.blossoms[b].entry.reversed()
	}
	return arc{m.blossoms[b].base, m.mate[m.blossoms[b].base]}
}

// augment matches a.from along the arc, and flips the path from there to the root of its tree.
func (m *matcher) augment(a arc) {
	for {
		above := m.up(m.top[a.from]).to
		m.rematch(m.top[a.from], a)
		if above == none {
			return
		}
		a = m.blossoms[m.top[above]].entry
		m.rematch(m.top[above], a.reversed())
	}
}

// dissolveTrees makes the blossoms of the trees unlabelled.
func (m *matcher) dissolveTrees(roots ...int) {
	var freed []int
	for _, root := range roots {
		for _, v := range m.members[root] {
			if b := m.top[v]; m.blossoms[b].label != unlabelled && m.blossoms[b].root == root {
				m.relabel(b, unlabelled)
				freed = append(freed, b)
			}
		}
		m.members[root] = nil
	}
	for _, b := range freed {
		m.schedule(b)
	}
}
