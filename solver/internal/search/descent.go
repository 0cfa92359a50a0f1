package search

import "slices"

// A breadth says how many candidates each step of a chain tries. With k steps, a chain exchanges
// up to k+1 legs.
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

	// ends is the chain so far, in the form that applyAlternating takes.
	ends []end
	// queue holds the nodes still to start from. The others have their don't-look bit set.
	queue  []int32
	queued []bool
}

func (s *space) newDescent() *descent {
	return &descent{exchange: s.newExchange(), queued: make([]bool, s.nodes())}
}

// run improves a tour until no node starts an improving chain, or the clock expires.
func (d *descent) run(t *tour, b breadth) {
	d.tour = t
	d.breadth = b
	d.queue = d.queue[:0]
	clear(d.queued)
	for _, node := range t.order {
		d.enqueue(node)
	}

	for len(d.queue) > 0 && !d.clock.Expired() {
		node := d.queue[0]
		d.queue = d.queue[1:]
		d.queued[node] = false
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
		d.queued[node] = true
		d.queue = append(d.queue, node)
	}
}

// improveFrom looks for an improving chain that starts by breaking the link at e.
func (d *descent) improveFrom(e end) bool {
	d.ends = append(d.ends[:0], e, d.mate[e])
	return d.extend(d.length[e], d.breadth)
}

// extend links the chain's loose end to a candidate, breaks a link there, and closes or goes on.
// If it reports true, an improving exchange is waiting for commit.
func (d *descent) extend(gain float64, b breadth) bool {
	loose := d.ends[len(d.ends)-1]
	here := d.placeOf(loose)
	cameFrom := d.placeOf(d.mate[loose])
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
			if slices.Contains(tried, d.placeOf(f)) || slices.Contains(d.ends, e) {
				continue
			}
			if d.withinRoutes && !d.sameCycle(e, loose) {
				continue
			}

			tried = append(tried, d.placeOf(f))
			d.ends = append(d.ends, e, f)
			d.clock.Spend(40)
			total := gain - c.cost + d.length[e]
			if total > d.linkCost(f, d.ends[0]) && d.tryClosing() {
				return true
			}
			if len(b) > 1 && d.extend(total, b[1:]) {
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

// tryClosing applies the chain, closed back to its first end. It undoes it and reports false unless
// the result is a cheaper plan.
func (d *descent) tryClosing() bool {
	d.applyAlternating(d.ends)
	// Making a plan may splice in subtours, which changes the gain, so that is tested again.
	if d.improves() && d.makePlan() && d.improves() {
		return true
	}
	d.undo()
	return false
}

// makePlan reports whether the exchange gives a plan, after any splices that are allowed.
func (d *descent) makePlan() bool {
	if d.withinRoutes {
		return d.findPieces() && len(d.pieces) == 1
	}
	return d.spliceSubtours()
}
