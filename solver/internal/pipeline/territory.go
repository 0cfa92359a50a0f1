package pipeline

import (
	"cmp"
	"math"
	"slices"
	"time"

	"rounds/solver/internal/model"
)

const (
	// territoryWork, plus a millisecond for every five places, goes to planning within territories.
	territoryWork = 10 * time.Millisecond
	// disruptionShare is the share of a territory's cost that the other sites are taken to lose with it,
	// beyond what the relaxation's duals say. It favours sites with few visits.
	disruptionShare = 0.25
)

// needsTerritories reports whether every vehicle must have sites of its own.
func (s *shared) needsTerritories() bool { return s.in.Exclusive && s.in.UseAll }

// planTerritories finds a first plan where every vehicle needs sites of its own, and those must keep
// each other's visits apart. The relaxation's shuttles then tie too many sites together for local
// search to separate them. So it clusters first and routes second: it partitions the sites, and solves
// the instance again without the roads between territories.
func (c *coordinator) planTerritories() {
	duals := c.tracker.Status().ExtraVisit
	if c.incumbent.valid() || !c.needsTerritories() || c.in.PerVisitRules() || duals == nil {
		return
	}

	territory := newPartition(c.in, c.nearest, duals).territories()
	if territory == nil {
		return
	}

	divided := *c.in
	divided.Exclusive = false
	divided.Costs = slices.Clone(c.in.Costs)
	for u := divided.Depots; u < divided.N; u++ {
		for v := divided.Depots; v < divided.N; v++ {
			if territory[u] != territory[v] {
				divided.Row(u)[v] = math.Inf(1)
			}
		}
	}

	tracker := NewTracker()
	work := territoryWork + time.Duration(divided.N/5)*time.Millisecond
	task := Task{Instance: divided.Prepare(), Evaluate: c.Evaluate, Seed: c.Seed, Work: work}
	Best(c.clock.Context, task, tracker)
	if status := tracker.Status(); status.Fault != nil {
		c.tracker.update(func(s *Status) { s.Fault = status.Fault })
	} else if status.HasPlan() {
		c.updateIncumbent(scoredPlan{plan: status.Plan, score: status.Score})
	}
}

// A partition gives every vehicle but the last a territory of up to three sites, and the last one the
// rest. Plans of least total cost tend to look like that.
type partition struct {
	in      *model.Instance
	nearest model.Neighbours
	// duals is what a visit to each site costs in the relaxation.
	duals []float64
	// territory is by site. Territories count from 1, and 0 is the last vehicle's.
	territory []int
}

// A siteGroup is a possible territory, with an estimate of what it adds to the relaxation's cost.
type siteGroup struct {
	sites  []int
	excess float64
}

func newPartition(in *model.Instance, nearest model.Neighbours, duals []float64) *partition {
	return &partition{in: in, nearest: nearest, duals: duals, territory: make([]int, in.N)}
}

// territories greedily makes territories of the cheapest groups, and returns the territory of each
// site. It returns nil if there are too few groups.
func (p *partition) territories() []int {
	for assigned, before := 0, -1; assigned > before; {
		before = assigned
		for _, group := range p.candidateGroups() {
			if !p.leavesEnough(group.sites) {
				continue
			}
			assigned++
			for _, site := range group.sites {
				p.territory[site] = assigned
			}
			if assigned == len(p.in.Vehicles)-1 {
				return p.territory
			}
		}
	}
	return nil
}

// free returns the sites that are still the last vehicle's.
func (p *partition) free() (sites []int) {
	for site := p.in.Depots; site < p.in.N; site++ {
		if p.territory[site] == 0 {
			sites = append(sites, site)
		}
	}
	return sites
}

// leavesEnough reports whether the sites are free, and the other free ones can make a route.
func (p *partition) leavesEnough(sites []int) bool {
	free := p.free()
	rest := slices.DeleteFunc(free, func(site int) bool { return slices.Contains(sites, site) })
	return len(rest) == len(free)-len(sites) && len(rest) > 0 && p.canKeepApart(rest)
}

// canKeepApart reports whether one route through the sites has enough other stops for each of them.
func (p *partition) canKeepApart(sites []int) bool {
	stops, busiest := int64(min(p.in.Depots, 1)), int64(0)
	for _, site := range sites {
		stops += p.in.Visits[site]
		if !p.in.MayRepeat(site) {
			busiest = max(busiest, p.in.Visits[site])
		}
	}
	return 2*busiest <= stops
}

// candidateGroups returns each free site's cheapest group among its neighbours, the cheapest first.
func (p *partition) candidateGroups() []siteGroup {
	var groups []siteGroup
	for _, site := range p.free() {
		best := siteGroup{excess: math.Inf(1)}
		trip := p.roundTrip(site)
		try := func(sites ...int) {
			if excess := trip + p.excess(sites); excess < best.excess {
				best = siteGroup{sites: slices.Clone(sites), excess: excess}
			}
		}

		try(site)
		var others []int
		for _, neighbour := range p.nearest.Out[site] {
			if second := int(neighbour.Node); second >= p.in.Depots && p.territory[second] == 0 {
				try(site, second)
				for _, third := range others {
					try(site, second, third)
				}
				others = append(others, second)
			}
		}

		if best.sites != nil {
			groups = append(groups, best)
		}
	}
	slices.SortStableFunc(groups, func(a, b siteGroup) int { return cmp.Compare(a.excess, b.excess) })
	return groups
}

// roundTrip returns the cost of driving to a site and back from the nearest depot, if there is any.
func (p *partition) roundTrip(site int) float64 {
	if p.in.Depots == 0 {
		return 0
	}
	least := math.Inf(1)
	for depot := range p.in.Depots {
		least = min(least, p.in.Cost(depot, site)+p.in.Cost(site, depot))
	}
	return least
}

// excess estimates what a group adds, or is +Inf or NaN if one route cannot make its visits.
func (p *partition) excess(sites []int) float64 {
	if !p.canKeepApart(sites) {
		return math.Inf(1)
	}
	excess := (1 + disruptionShare) * p.bulkCost(sites)
	for _, site := range sites {
		excess -= float64(p.in.Visits[site]) * p.duals[site]
	}
	return excess
}

// bulkCost returns about the cost of repeats at one site, or of shuttles between each two.
func (p *partition) bulkCost(sites []int) float64 {
	var cost, all float64
	for _, site := range sites {
		all += float64(p.in.Visits[site])
	}
	if len(sites) == 1 && p.in.MayRepeat(sites[0]) {
		return all * p.in.Cost(sites[0], sites[0])
	}

	for i, u := range sites {
		for _, v := range sites[:i] {
			laps := math.Abs(float64(p.in.Visits[u]+p.in.Visits[v]) - all/2)
			cost += laps * (p.in.Cost(u, v) + p.in.Cost(v, u))
		}
	}
	return cost
}
