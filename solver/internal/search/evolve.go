package search

import (
	"math"
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/model"
)

const (
	// Populations double in size from the first to the largest, or to maxPopulationNodes in all.
	firstPopulation, maxPopulation = 8, 512
	maxPopulationNodes             = 4_000_000
	// offspringPerPair is how many improving children of each pair compete.
	offspringPerPair = 20
	// maxStagnation is how many generations in a row may change nothing.
	maxStagnation = 3
	// maxESet is how many alternating cycles one child may take from its second parent.
	maxESet = 6
	// noiseRange is the spread of noise over a population's starting tours.
	noiseRange = 0.5
)

// An Evolution breeds ever larger populations, each from scratch, and crosses what each has learnt
// into the best tour so far.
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
func NewEvolution(in *model.Instance, clock *model.Clock, guide Guide, seed uint64, offer func(model.Plan)) *Evolution {
	s, random := guide.space(in, clock), rand.New(rand.NewPCG(seed, 3))
	return &Evolution{
		space: s, flows: guide.Flows, random: random, size: firstPopulation, offer: offer, best: s.newTour(), bestCost: math.Inf(1),
		builder: s.newBuilder(random), descent: s.newDescent(), crossover: s.newCrossover(random), trial: s.newExchange(),
	}
}

// RunPopulation takes one population from its start until it stops improving or the clock expires.
//
// Tours that start close to the relaxation's solution converge soonest, but may all lack a leg that
// the optimum needs. So a population that brings nothing new is followed by a wilder one.
func (v *Evolution) RunPopulation() {
	population, before := make([]*tour, v.size), v.bestCost
	for i := range population {
		population[i] = v.newTour()
		v.builder.build(population[i], v.flows, v.minNoise+noiseRange*float64(i)/float64(len(population)))
		v.descent.run(population[i], shortChains)
		if v.recordIfBest(population[i]); v.clock.Expired() {
			return
		}
	}
	v.converge(population)
	v.mergeIntoBest(population)
	if v.bestCost == before && v.minNoise == 0 {
		v.minNoise = 1 - noiseRange
	} else {
		v.minNoise, v.size = 0, max(firstPopulation, min(2*v.size, maxPopulation, maxPopulationNodes/int(v.nodes())))
	}
}

// mergeIntoBest crosses a converged population with the champion.
func (v *Evolution) mergeIntoBest(population []*tour) {
	if v.clock.Expired() {
		return
	}
	// The champion joins late, or it would crowd out the others' good parts.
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

// converge crosses the population in a ring, by single cycles while they gain and then by blocks.
func (v *Evolution) converge(population []*tour) {
	frequencies, blocks := v.newLegFrequencies(population), false
	for idle := 0; idle < maxStagnation && !v.clock.Expired(); idle++ {
		v.random.Shuffle(len(population), func(i, j int) { population[i], population[j] = population[j], population[i] })
		best, least, improved := population[0], math.Inf(1), 0
		for i, t := range population {
			if !v.clock.Expired() && v.cross(t, population[(i+1)%len(population)], frequencies, blocks) {
				idle, improved = -1, improved+1
			}
			if total := t.total(); total < least {
				best, least = t, total
			}
		}
		blocks = blocks || 2*improved < len(population)
		v.recordIfBest(best)
	}
}

// cross replaces a by one of its children with b, and reports whether any was cheaper. It prefers
// the child that gains most per entropy lost (Nagata and Kobayashi) or, without a census, outright.
func (v *Evolution) cross(a, b *tour, frequencies *legFrequencies, blocks bool) bool {
	const minLoss = 1e-9
	x := v.trial
	x.tour = a
	var best []relink
	bestMerit, tried, cycles := 0.0, 0, v.crossover.abCycles(a, b)
	for i := 0; i < len(cycles) && tried < offspringPerPair; i++ {
		v.clock.Spend(20 * len(cycles[i]))
		if x.applyAlternating(cycles[i]); blocks {
			v.growESet(cycles, i)
		}
		// Patches seldom save anything, so cycles that do not gain are not worth them.
		if x.improves() {
			if tried++; x.patchSubtours() && x.improves() {
				merit := x.gain
				if frequencies != nil {
					merit /= max(-frequencies.record(x.log), minLoss)
					frequencies.retract(x.log)
				}
				if merit > bestMerit {
					best, bestMerit = append(best[:0], x.log...), merit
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

// growESet adds to the exchange other cycles that reconnect its strays, as the second parent does.
func (v *Evolution) growESet(cycles [][]end, first int) {
	x, taken := v.trial, []int{first}
	for len(taken) < maxESet && x.findPieces() {
		subtour := x.smallestSubtour()
		if subtour < 0 {
			return
		}
		x.markPiece(subtour)
		next, count := -1, 0
		for i, cycle := range cycles {
			if x.straddles(cycle) && !slices.Contains(taken, i) {
				if count++; v.random.IntN(count) == 0 {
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
