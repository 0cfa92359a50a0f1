package pipeline

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
	"rounds/solver/internal/recreate"
)

const (
	// An instance with at most fewVisits visits, plus four for each site, needs no bulk.
	fewVisits = 1000
	// maxRoutedVisits is the most visits that are ever placed one by one.
	maxRoutedVisits = 50_000
	// keptVisits is how many visits a site keeps when the rest go to the bulk.
	keptVisits = 3
)

func (s *shared) hasFewVisits() bool { return s.in.TotalVisits <= int64(fewVisits+4*s.in.Sites()) }

// repair fits a draft to the instance, and reports false if that leaves too many visits to place
// one by one. The result may still break limits or lack roads.
func (s *shared) repair(clock *model.Clock, draft model.Plan) (model.Plan, bool) {
	if s.in.PerVisitRules() || s.hasFewVisits() {
		return recreate.Repair(s.in, clock, s.nearest, s.in.Visits, draft.Unrolled(2*maxRoutedVisits)), true
	}
	if s.needsTerritories() {
		draft.Bulk = recreate.SplitFamilies(s.in, draft.Bulk)
	}
	visits, bulk := s.fitBulk(draft)
	if sumVisits(visits) > maxRoutedVisits {
		return model.Plan{}, false
	}
	return recreate.Repair(s.in, clock, s.nearest, visits, model.Plan{Routes: draft.Routes, Bulk: bulk}), true
}

func sumVisits(visits []int64) (sum int64) {
	for _, count := range visits {
		sum += count
	}
	return sum
}

// fitBulk keeps as much of a draft's bulk as the visits allow, and adds shuttles and repeats for
// large counts that are left. It also returns the visits that then fall to the routes.
func (s *shared) fitBulk(draft model.Plan) (visits []int64, bulk []model.Circuit) {
	visits = slices.Clone(s.in.Visits)
	if s.hasFewVisits() {
		return visits, nil
	}

	setAside := func(circuit model.Circuit) {
		if circuit.Times > 0 {
			bulk = append(bulk, circuit)
			for _, site := range circuit.Sites {
				visits[site] -= circuit.Times
			}
		}
	}
	for _, circuit := range draft.Bulk {
		setAside(model.Circuit{Sites: circuit.Sites, Times: s.timesThatFit(circuit, visits)})
	}

	spare := draft.RoutedVisits(s.in.N)
	for site, routed := range spare {
		spare[site] = max(visits[site]-routed-keptVisits, 0)
	}
	if !s.needsTerritories() { // shuttles would tie them together
		for _, circuit := range shuttles(s.in, spare) {
			setAside(circuit)
		}
	}

	for site, times := range spare {
		if s.in.MayRepeat(site) {
			setAside(model.Circuit{Sites: []int{site}, Times: times})
		}
	}
	return visits, bulk
}

// timesThatFit returns how often a circuit can still be driven, if every site is to keep a visit for
// the routes.
func (s *shared) timesThatFit(circuit model.Circuit, visits []int64) int64 {
	if math.IsInf(s.in.RouteCost(-1, circuit.Sites), 1) {
		return 0 // a road has been closed
	}
	times := circuit.Times
	passes := map[int]int64{}
	for _, site := range circuit.Sites {
		passes[site]++
		times = min(times, (visits[site]-1)/passes[site])
	}
	return times
}

// shuttles pairs the spare visits of sites that may not repeat with those of the nearest other sites,
// and subtracts both from spare. The busiest site goes first. If no road is missing, the visits left
// over are the fewest that any pairing leaves.
func shuttles(in *model.Instance, spare []int64) []model.Circuit {
	var waiting []int
	for site, count := range spare {
		if count > 0 && !in.MayRepeat(site) {
			waiting = append(waiting, site)
		}
	}
	busiest := func(except ...int) (site int, most int64) {
		for _, v := range waiting {
			if spare[v] > most && !slices.Contains(except, v) {
				site = v
				most = spare[v]
			}
		}
		return site, most
	}
	var circuits []model.Circuit
	for site, most := busiest(); most > 0; site, most = busiest() {
		partner := site
		least := math.Inf(1)
		for v, there := range in.Row(site) {
			if spare[v] > 0 && there < least && there+in.Cost(v, site) < least {
				partner = v
				least = there + in.Cost(v, site)
			}
		}
		if partner == site {
			waiting = slices.DeleteFunc(waiting, func(v int) bool { return v == site })
			continue
		}

		// Leave enough visits to keep those of the next busiest site apart.
		_, third := busiest(site, partner)
		times := min(most, spare[partner], max(sumVisits(spare)/2-third, 1))
		spare[site] -= times
		spare[partner] -= times
		circuits = append(circuits, model.Circuit{Sites: []int{site, partner}, Times: times})
	}
	return circuits
}
