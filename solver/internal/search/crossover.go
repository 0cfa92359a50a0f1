package search

import (
	"math/rand/v2"
	"slices"
)

// A crossover finds the AB-cycles of two parents A and B, as in the edge assembly crossover (EAX) of
// Nagata and Kobayashi. An AB-cycle alternates between legs that only A drives and legs that only B
// drives, so applying one to A keeps every place's visits. Parents are compared by place and not by
// node, since it makes no difference which of a site's visits a leg leads to.
type crossover struct {
	*space
	random *rand.Rand
	// By port: the ends of the links that only A has, and the far ports of those that only B has.
	onlyA   [][]end
	onlyB   [][]int32
	starts  []int32 // a port for each link that only A has
	balance []int32 // by place, zero between uses

	path []step
	// onPath[side][port] is 1 + the index of a step of that parity at the port, or 0.
	onPath [2][]int32
	store  []end
}

// A step is a port on an alternating path, and A's end there once that is known.
type step struct {
	port int32
	end  end
}

func (s *space) newCrossover(random *rand.Rand) *crossover {
	ports := 2 * s.in.N
	return &crossover{
		space:   s,
		random:  random,
		onlyA:   make([][]end, ports),
		onlyB:   make([][]int32, ports),
		balance: make([]int32, s.in.N),
		onPath:  [2][]int32{make([]int32, ports), make([]int32, ports)},
	}
}

// abCycles returns the AB-cycles in random order, in the form that applyAlternating takes. They are
// valid until the next call.
func (c *crossover) abCycles(a, b *tour) [][]end {
	c.starts = c.starts[:0]
	c.store = c.store[:0]
	for place := range int32(c.in.N) {
		c.collectDifferences(a, b, place)
	}

	var cycles [][]end
	c.random.Shuffle(len(c.starts), func(i, j int) { c.starts[i], c.starts[j] = c.starts[j], c.starts[i] })
	for _, port := range c.starts {
		if len(c.onlyA[port]) > 0 {
			cycles = c.walk(a, port, cycles)
		}
	}
	c.random.Shuffle(len(cycles), func(i, j int) { cycles[i], cycles[j] = cycles[j], cycles[i] })
	c.clock.Spend(12*int(c.nodes()) + 100*len(c.starts))
	return cycles
}

// owns picks one end of every link, so that no link is counted twice. It reports whether that end is
// e.
func (c *crossover) owns(t *tour, e end) bool {
	here, there := c.placeOf(e), c.placeOf(t.mate[e])
	if here == there || !c.in.Symmetric {
		return e.leaves()
	}
	return here < there
}

// collectDifferences adds to onlyA and onlyB the legs owned at a place that one parent drives more
// often than the other.
func (c *crossover) collectDifferences(a, b *tour, place int32) {
	from := entering(c.first[place])
	to := entering(c.first[place+1])
	if to-from == 2 { // the usual case: one node, with the same neighbours in both parents
		inA := c.placeOf(a.mate[from])
		outA := c.placeOf(a.mate[from+1])
		inB := c.placeOf(b.mate[from])
		outB := c.placeOf(b.mate[from+1])
		if inA == inB && outA == outB || c.in.Symmetric && inA == outB && outA == inB {
			return
		}
	}

	// Count B's legs by their far place.
	for e := from; e < to; e++ {
		if c.owns(b, e) {
			c.balance[c.placeOf(b.mate[e])]++
		}
	}

	// Each of A's legs cancels one of them, or else is A's alone.
	for e := from; e < to; e++ {
		if !c.owns(a, e) {
			continue
		}
		f := a.mate[e]
		if c.balance[c.placeOf(f)] > 0 {
			c.balance[c.placeOf(f)]--
			continue
		}
		c.onlyA[c.port(e)] = append(c.onlyA[c.port(e)], e)
		c.onlyA[c.port(f)] = append(c.onlyA[c.port(f)], f)
		c.starts = append(c.starts, c.port(e))
	}

	// Those not cancelled are B's alone.
	for e := from; e < to; e++ {
		if f := b.mate[e]; c.owns(b, e) && c.balance[c.placeOf(f)] > 0 {
			c.balance[c.placeOf(f)]--
			c.onlyB[c.port(e)] = append(c.onlyB[c.port(e)], c.port(f))
			c.onlyB[c.port(f)] = append(c.onlyB[c.port(f)], c.port(e))
		}
	}
}

// walk follows random legs of onlyA and onlyB in turn. Whenever it returns to a port with the same
// parent's leg due next, it takes that AB-cycle off its path and appends it to cycles. Every port has
// as many legs of A as of B, so the walk can end only where it began.
func (c *crossover) walk(a *tour, start int32, cycles [][]end) [][]end {
	c.path = append(c.path[:0], step{port: start})
	c.onPath[0][start] = 1
	for len(c.path) > 1 || len(c.onlyA[start]) > 0 {
		last := &c.path[len(c.path)-1]
		var next step
		if len(c.path)%2 == 1 {
			last.end = removeRandom(&c.onlyA[last.port], c.random)
			next = step{port: c.port(a.mate[last.end]), end: a.mate[last.end]}
			remove(&c.onlyA[next.port], next.end)
		} else {
			next.port = removeRandom(&c.onlyB[last.port], c.random)
			remove(&c.onlyB[next.port], last.port)
		}

		side := len(c.path) % 2
		earlier := int(c.onPath[side][next.port])
		c.path = append(c.path, next)
		if earlier == 0 {
			c.onPath[side][next.port] = int32(len(c.path))
		} else {
			cycles = append(cycles, c.extractCycle(earlier-1))
		}
	}
	c.onPath[0][start] = 0
	return cycles
}

// extractCycle takes the cycle from a step to the path's end, which is at the same port, off the path.
func (c *crossover) extractCycle(first int) []end {
	begin := len(c.store)
	last := len(c.path) - 1
	for _, s := range c.path[first+first%2 : last+first%2] {
		c.store = append(c.store, s.end)
	}
	for i := first + 1; i < last; i++ {
		c.onPath[i%2][c.path[i].port] = 0
	}
	c.path = c.path[:first+1]
	return c.store[begin:]
}

func removeRandom[T any](list *[]T, random *rand.Rand) T {
	if len(*list) == 1 {
		return removeAt(list, 0)
	}
	return removeAt(list, random.IntN(len(*list)))
}

func remove[T comparable](list *[]T, item T) { removeAt(list, slices.Index(*list, item)) }

// removeAt removes and returns an item, and puts the last one in its place.
func removeAt[T any](list *[]T, i int) T {
	items := *list
	item := items[i]
	items[i] = items[len(items)-1]
	*list = items[:len(items)-1]
	return item
}
