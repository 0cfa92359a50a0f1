package search

import (
	"math"
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/model"
)

const (
	// Populations double in size from the first to the largest, or to maxPopulationNodes in all.
	firstPopulation    = 8
	maxPopulation      = 512
	maxPopulationNodes = 4_000_000
	// offspringPerPair is how many improving offspring of each pair compete.
	offspringPerPair = 20
	// maxStagnation is how many generations in a row may change nothing.
	maxStagnation = 3
	// maxESet is how many AB-cycles one offspring may take from its second parent.
	maxESet = 6
	// noiseRange is the spread of noise over a population's starting tours.
	noiseRange = 0.5
)

// An Evolution is a genetic algorithm with edge assembly crossover. It restarts with ever larger
// populations, and crosses each converged population into the best tour so far.
type Evolution struct {
	*space
	flows     []model.Flow
	random    *rand.Rand
	builder   *builder
	descent   *descent
	crossover *crossover
	trial     *exchange
	size      int
	minNoise  float64
	best      *tour
	offer     func(model.Plan)
	bestCost  float64
}

// NewEvolution prepares a search that hands each better plan to offer.
func NewEvolution(
	in *model.Instance, clock *model.Clock, guide Guide, seed uint64, offer func(model.Plan),
) *Evolution {
	s := guide.space(in, clock)
	random := rand.New(rand.NewPCG(seed, 3))
	return &Evolution{
		space:     s,
		flows:     guide.Flows,
		random:    random,
		size:      firstPopulation,
		offer:     offer,
		best:      s.newTour(),
		bestCost:  math.Inf(1),
		builder:   s.newBuilder(random),
		descent:   s.newDescent(),
		crossover: s.newCrossover(random),
		trial:     s.newExchange(),
	}
}

// RunPopulation takes one population from its start until it stops improving or the clock expires.
//
// Tours that start close to the relaxation's solution converge soonest, but may all lack a leg that
// the optimum needs. So a population that brings nothing new is followed by one with more noise.
func (v *Evolution) RunPopulation() {
	population := make([]*tour, v.size)
	before := v.bestCost
	for i := range population {
		population[i] = v.newTour()
		noise := v.minNoise + noiseRange*float64(i)/float64(len(population))
		v.builder.build(population[i], v.flows, noise)
		v.descent.run(population[i], shortChains)
		v.recordIfBest(population[i])
		if v.clock.Expired() {
			return
		}
	}

	v.converge(population)
	v.mergeIntoBest(population)
	if v.bestCost == before && v.minNoise == 0 {
		v.minNoise = 1 - noiseRange
	} else {
		v.minNoise = 0
		v.size = max(firstPopulation, min(2*v.size, maxPopulation, maxPopulationNodes/int(v.nodes())))
	}
}

// mergeIntoBest crosses a converged population with the best tour.
func (v *Evolution) mergeIntoBest(population []*tour) {
	if v.clock.Expired() {
		return
	}

	// The best tour joins late, or it would crowd out the others' good parts.
	finalists := population[:min(len(population), 2*firstPopulation)]
	finalists[0].copyFrom(v.best)
	v.converge(finalists)
	for _, t := range population {
		for !v.clock.Expired() && v.cross(v.best, t, nil, true) {
			v.recordIfBest(v.best)
		}
	}
	v.descent.run(v.best, longChains)
	v.recordIfBest(v.best)
}

// recordIfBest keeps and offers a tour if it is the best so far.
func (v *Evolution) recordIfBest(t *tour) {
	if total := t.total(); total < v.bestCost*(1-gainTolerance) {
		v.best.copyFrom(t)
		v.bestCost = total
		v.offer(t.plan())
	}
}

// converge runs generations until they stop improving. In each, every tour is crossed with the next
// in a random ring. Offspring take a single AB-cycle at first, and an E-set of several once fewer
// than half of the tours improve.
func (v *Evolution) converge(population []*tour) {
	frequencies := v.newLegFrequencies(population)
	useESets := false
	for stagnant := 0; stagnant < maxStagnation && !v.clock.Expired(); {
		v.random.Shuffle(len(population), func(i, j int) {
			population[i], population[j] = population[j], population[i]
		})

		best := population[0]
		least := math.Inf(1)
		improved := 0
		for i, t := range population {
			if !v.clock.Expired() && v.cross(t, population[(i+1)%len(population)], frequencies, useESets) {
				improved++
			}
			if total := t.total(); total < least {
				best = t
				least = total
			}
		}
		v.recordIfBest(best)

		useESets = useESets || 2*improved < len(population)
		stagnant++
		if improved > 0 {
			stagnant = 0
		}
	}
}

// cross replaces parent a by its best offspring with b, and reports whether any was cheaper than a.
func (v *Evolution) cross(a, b *tour, frequencies *legFrequencies, useESets bool) bool {
	x := v.trial
	x.tour = a
	cycles := v.crossover.abCycles(a, b)

	var best []relink
	bestMerit := 0.0
	offspring := 0
	for i := 0; i < len(cycles) && offspring < offspringPerPair; i++ {
		v.clock.Spend(20 * len(cycles[i]))
		x.applyAlternating(cycles[i])
		if useESets {
			v.growESet(cycles, i)
		}
		// Patching seldom lowers the cost, so only cycles that gain by themselves are patched.
		if x.improves() {
			offspring++
			if x.patchSubtours() && x.improves() {
				if merit := x.merit(frequencies); merit > bestMerit {
					best = append(best[:0], x.log...)
					bestMerit = merit
				}
			}
		}
		x.undo()
	}
	if best == nil {
		return false
	}

	for _, r := range best {
		x.link(r.ends[0], r.ends[1])
	}
	if frequencies != nil {
		frequencies.record(x.log)
	}
	x.commit()
	return true
}

// merit ranks an offspring by its gain per entropy that the population would lose (Nagata and
// Kobayashi), or by its gain alone if frequencies is nil.
func (x *exchange) merit(frequencies *legFrequencies) float64 {
	const minLoss = 1e-9
	if frequencies == nil {
		return x.gain
	}
	loss := -frequencies.record(x.log)
	frequencies.retract(x.log)
	return x.gain / max(loss, minLoss)
}

// growESet adds to the trial exchange, which holds cycles[first], random AB-cycles that lead out of
// its smallest subtour. The subtours are then reconnected by the second parent's legs and not by
// patches.
func (v *Evolution) growESet(cycles [][]end, first int) {
	x := v.trial
	taken := []int{first}
	for len(taken) < maxESet && x.findPieces() {
		subtour := x.smallestSubtour()
		if subtour < 0 {
			return
		}

		x.markPiece(subtour)
		next := -1
		count := 0
		for i, cycle := range cycles {
			if x.straddles(cycle) && !slices.Contains(taken, i) {
				count++
				if v.random.IntN(count) == 0 { // reservoir sampling
					next = i
				}
			}
		}

		if next < 0 {
			return
		}
		x.applyAlternating(cycles[next])
		taken = append(taken, next)
	}
}

// straddles reports whether a cycle has ends both in and outside the piece last marked.
func (x *exchange) straddles(cycle []end) bool {
	x.clock.Spend(len(cycle))
	inside := x.mark[cycle[0].node()] == x.stamp
	return slices.ContainsFunc(cycle, func(e end) bool { return (x.mark[e.node()] == x.stamp) != inside })
}
