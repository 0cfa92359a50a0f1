package search

import "slices"

// breadth is how many candidates each step of a chain tries. Its length is the longest chain.
type breadth []int

var (
	// shortChains covers 2-opt, Or-opt and the other sequential exchanges of three legs.
	shortChains = breadth{8, 5}
	// longChains exchanges up to five legs.
	longChains = breadth{8, 5, 3, 3}
)

// A descent applies improving chains until it finds none. As in Lin and Kernighan's search a chain
// grows only while its gain is positive; as in Helsgaun's, only the closed chain need be a plan.
type descent struct {
	*exchange
	breadth breadth
	// withinRoutes keeps every visit on its route.
	withinRoutes bool

	ends   []end
	queue  []int32
	queued []bool
}

func (s *space) newDescent() *descent {
	return &descent{exchange: s.newExchange(), queued: make([]bool, s.nodes())}
}

// run improves a tour until no node starts an improving chain, or the clock expires.
func (d *descent) run(t *tour, b breadth) {
	d.tour, d.breadth, d.queue = t, b, d.queue[:0]
	clear(d.queued)
	for _, node := range t.order {
		d.enqueue(node)
	}
	for len(d.queue) > 0 && !d.clock.Expired() {
		node := d.queue[0]
		d.queue, d.queued[node] = d.queue[1:], false
		if d.improveFrom(entering(node)) || d.improveFrom(leaving(node)) {
			for _, e := range d.ends {
				d.enqueue(e.node())
			}
			d.commit()
		}
	}
}

func (d *descent) enqueue(node int32) {
	if !d.queued[node] {
		d.queued[node], d.queue = true, append(d.queue, node)
	}
}

func (d *descent) improveFrom(e end) bool {
	d.ends = append(d.ends[:0], e, d.mate[e])
	return d.extend(d.length[e], d.breadth)
}

// extend links the chain's loose end to a candidate, breaks a link there, and closes or goes on.
// If it reports true, an improving exchange is waiting for commit.
func (d *descent) extend(gain float64, b breadth) bool {
	loose := d.ends[len(d.ends)-1]
	here, cameFrom := d.placeOf(loose), d.placeOf(d.mate[loose])
	near := d.near[loose&1][here]
	for _, c := range near[:min(b[0], len(near))] {
		if c.cost >= gain {
			break
		}
		if c.place == cameFrom {
			continue // that would only put the same leg back
		}
		// Links to the same place are interchangeable, so one of each will do.
		var store [2*maxCopies + 1]int32
		tried := append(store[:0], here)
		from, to, step := d.partners(loose, c.place)
		for e := from; e < to; e += step {
			f := d.mate[e]
			if slices.Contains(tried, d.placeOf(f)) || slices.Contains(d.ends, e) || d.withinRoutes && !d.sameCycle(e, loose) {
				continue
			}
			tried, d.ends = append(tried, d.placeOf(f)), append(d.ends, e, f)
			d.clock.Spend(40)
			total := gain - c.cost + d.length[e]
			if total > d.linkCost(f, d.ends[0]) && d.tryClosing() || len(b) > 1 && d.extend(total, b[1:]) {
				return true
			}
			d.ends = d.ends[:len(d.ends)-2]
		}
	}
	return false
}

func (d *descent) sameCycle(e, f end) bool {
	return d.cycle[d.position[e.node()]] == d.cycle[d.position[f.node()]]
}

func (d *descent) tryClosing() bool {
	d.applyAlternating(d.ends)
	if d.improves() && d.givesPlan() && d.improves() {
		return true
	}
	d.undo()
	return false
}

func (d *descent) givesPlan() bool {
	if d.withinRoutes {
		return d.findPieces() && len(d.pieces) == 1
	}
	return d.spliceSubtours()
}
