package graph

import "slices"

// This file holds the matcher's operations on the inside of blossoms.

// shrink makes an outer blossom of the cycle that the arc closes in a tree.
func (m *matcher) shrink(a arc) {
	stem := m.commonAncestor(m.top[a.from], m.top[a.to])
	var cycle []arc
	for b := m.top[a.from]; b != stem; b = m.top[m.up(b).to] {
		cycle = append(cycle, m.up(b).reversed())
	}
	slices.Reverse(cycle)
	cycle = append(cycle, a)
	for b := m.top[a.to]; b != stem; b = m.top[m.up(b).to] {
		cycle = append(cycle, m.up(b))
	}

	b := m.unused[len(m.unused)-1]
	m.unused = m.unused[:len(m.unused)-1]
	whole := blossom{
		parent: none,
		base:   m.blossoms[stem].base,
		cycle:  cycle,
		first:  m.blossoms[stem].first,
		offset: -m.clock,
		label:  outer,
		root:   m.blossoms[stem].root,
	}
	var nowOuter []int
	for i, step := range cycle {
		child := m.top[step.from]
		whole.children = append(whole.children, child)
		if i > 0 {
			m.next[whole.last] = m.blossoms[child].first
		}
		whole.last = m.blossoms[child].last
		m.blossoms[child].parent = b
		if m.blossoms[child].label == inner {
			m.relabel(child, outer)
			nowOuter = append(nowOuter, child)
		}
		if child >= m.n {
			m.setRate(child, unlabelled)
		}
	}
	m.blossoms[b] = whole
	m.makeOutermost(b)
	for _, child := range nowOuter {
		m.schedule(child)
	}
}

// commonAncestor climbs from two outer blossoms in turn, so that it passes little more than their cycle.
func (m *matcher) commonAncestor(a, b int) int {
	m.searches++
	for ; ; a, b = b, a {
		if a == none {
			continue
		}
		if m.blossoms[a].mark == m.searches {
			return a
		}
		m.blossoms[a].mark = m.searches
		if above := m.up(a).to; above != none {
			a = m.top[m.up(m.top[above]).to]
		} else {
			a = none
		}
	}
}

func (m *matcher) makeOutermost(b int) {
	m.blossoms[b].parent = none
	for v := range m.nodes(b) {
		m.top[v] = b
	}
}

// expand dissolves an inner blossom whose dual is zero. The children on the even way round
// from its entry to its base stay in the tree, and the others become unlabelled.
func (m *matcher) expand(b int) {
	m.relabel(b, unlabelled)
	whole := m.blossoms[b]
	m.unused = append(m.unused, b)
	for _, child := range whole.children {
		m.makeOutermost(child)
	}

	size := len(whole.children)
	i := slices.Index(whole.children, m.top[whole.entry.to])
	forward := i%2 == 1
	for a, as := whole.entry, inner; ; as = -as {
		m.blossoms[whole.children[i]].entry = a
		m.addToTree(whole.children[i], as, whole.root)
		if i == 0 {
			break
		}
		if forward {
			a = whole.cycle[i]
			i = (i + 1) % size
		} else {
			a = whole.cycle[i-1].reversed()
			i--
		}
	}

	for _, child := range whole.children {
		if m.blossoms[child].label == unlabelled {
			m.schedule(child)
		}
	}
}

// rematch makes a.from the base of the blossom, and matches it along the arc.
func (m *matcher) rematch(b int, a arc) {
	for child := a.from; child != b; child = m.blossoms[child].parent {
		whole := &m.blossoms[m.blossoms[child].parent]
		size := len(whole.children)
		start := slices.Index(whole.children, child)
		for step := 1; step < size; step += 2 {
			if i := (start + step) % size; i%2 == 0 { // not matched so far
				m.rematch(whole.children[i], whole.cycle[i])
				m.rematch(whole.children[(i+1)%size], whole.cycle[i].reversed())
			}
		}
		rotate(whole.children, start)
		rotate(whole.cycle, start)
		whole.base = a.from
	}
	m.mate[a.from] = a.to
}

// rotate moves the first k elements to the end.
func rotate[T any](s []T, k int) {
	slices.Reverse(s[:k])
	slices.Reverse(s[k:])
	slices.Reverse(s)
}
