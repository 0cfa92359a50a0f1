// Package model holds the compact form of a problem and of a plan that the solver's stages share.
package model

import (
	"math"
	"slices"
	"sync"
)

// An Instance is a problem without its unused places. Nodes 0..Depots-1 are the depots, and the
// rest are sites with at least one visit. It is read-only once Prepare has run.
//
// Its first group of fields is a problem of its own, and a relaxation of the whole: every plan that
// misses no visit is a plan for it, at no higher cost. So a bound from those fields alone is proven.
type Instance struct {
	N, Depots int
	// Costs is the N×N matrix, row by row, with +Inf for no road. Half of a site's service cost is
	// part of every leg at it. The diagonal holds the repeat costs. Legs between depots are +Inf.
	// A leg into a depot costs the least that any of its vehicles pays to end its route from there.
	Costs []float64
	// Visits and Loads are by node, and 0 at depots.
	Visits   []int64
	Loads    []float64
	Vehicles []Vehicle

	UseAll, Exclusive, Spread, Longest bool

	// Granularity, if positive, divides the cost of every route, so bounds may be rounded up to it.
	Granularity float64

	// Shifts is parallel to Vehicles, and SiteRules is by node. Prepare fills in free ones if nil.
	Shifts    []Shift
	SiteRules []SiteRules
	// Locks is by node, or nil if there are none.
	Locks []SiteLocks
	// Times is a matrix like Costs, in units of Pace minutes, or nil if there is no clock.
	Times []float64
	Pace  float64
	// Period is the number of days, or 0 without a calendar.
	Period int
	// SameDriver is what exclusive sites ask under a calendar, where Exclusive, one route, would be too much.
	SameDriver bool
	MayMiss    bool

	// Prepare derives the rest.

	// Fleet counts the vehicles at each depot.
	Fleet       []int64
	TotalVisits int64
	// Symmetric: no leg's cost depends on its direction.
	Symmetric bool
	// TwoWay: between sites, neither cost nor time depends on the direction.
	TwoWay bool
	// Complete: every leg between two sites, or a site and a depot, has a road.
	Complete bool
	// MaxLegCost is the largest finite cost.
	MaxLegCost float64
	// Limited: some vehicle has a limit.
	Limited bool
	// fleetLimits[i] sums each kind of limit over the i+1 vehicles that have most of it.
	fleetLimits []Limits
	roundTrips  func() []float64
	rules       Rules
}

// A Vehicle drives at most one route. Under a calendar there is one for each day of each driver.
type Vehicle struct {
	// Depot is a node, or -1 for none.
	Depot  int
	Limits Limits
}

// Limits cap the visits, cost and load of one route. An absent limit is +Inf.
type Limits struct {
	Visits, Cost, Load float64
}

// Unlimited returns a vehicle without limits.
func Unlimited(depot int) Vehicle {
	inf := math.Inf(1)
	return Vehicle{Depot: depot, Limits: Limits{Visits: inf, Cost: inf, Load: inf}}
}

// Prepare derives the summary fields and returns the instance. It clears Exclusive where that
// is the same as sharing: with one vehicle, or one visit to every site.
func (in *Instance) Prepare() *Instance {
	in.fillDefaults()
	in.Fleet = make([]int64, in.Depots)
	in.Limited = false
	for _, vehicle := range in.Vehicles {
		if vehicle.Depot >= 0 {
			in.Fleet[vehicle.Depot]++
		}
		in.Limited = in.Limited || vehicle != Unlimited(vehicle.Depot)
	}

	in.TotalVisits = 0
	for _, visits := range in.Visits {
		in.TotalVisits += visits
	}
	in.Exclusive = in.Exclusive && len(in.Vehicles) > 1 && !in.SingleVisits()
	in.summariseCosts()
	in.sumFleetLimits()
	in.roundTrips = sync.OnceValue(in.findRoundTrips)
	in.rules = in.findRules()
	return in
}

func (in *Instance) fillDefaults() {
	if in.Loads == nil {
		in.Loads = make([]float64, in.N)
	}
	if in.SiteRules == nil {
		in.SiteRules = slices.Repeat([]SiteRules{FreeSite()}, in.N)
	}
	for v := len(in.Shifts); v < len(in.Vehicles); v++ {
		in.Shifts = append(in.Shifts, FreeShift(v))
	}
}

func (in *Instance) sumFleetLimits() {
	var visits, cost, load []float64
	for _, vehicle := range in.Vehicles {
		visits = append(visits, vehicle.Limits.Visits)
		cost = append(cost, vehicle.Limits.Cost)
		load = append(load, vehicle.Limits.Load)
	}
	slices.Sort(visits)
	slices.Sort(cost)
	slices.Sort(load)

	in.fleetLimits = nil
	var sum Limits
	for i := len(in.Vehicles) - 1; i >= 0; i-- {
		sum.Visits += visits[i]
		sum.Cost += cost[i]
		sum.Load += load[i]
		in.fleetLimits = append(in.fleetLimits, sum)
	}
}

// summariseCosts closes the legs between depots, and sets Complete, MaxLegCost and the symmetries.
func (in *Instance) summariseCosts() {
	for d := range in.Depots {
		for e := range in.Depots {
			in.Costs[d*in.N+e] = math.Inf(1)
		}
	}

	in.Complete = true
	in.MaxLegCost = 0
	for u := range in.N {
		for v, cost := range in.Row(u) {
			if cost <= in.MaxLegCost {
				continue
			}
			if !math.IsInf(cost, 1) {
				in.MaxLegCost = cost
			} else if u != v && max(u, v) >= in.Depots {
				in.Complete = false
			}
		}
	}
	in.TwoWay = in.isSymmetricAmongSites(in.Costs)
	in.Symmetric = in.TwoWay
	for depot := 0; depot < in.Depots && in.Symmetric; depot++ {
		for site := in.Depots; site < in.N; site++ {
			in.Symmetric = in.Symmetric && in.Cost(depot, site) == in.Cost(site, depot)
		}
	}
	in.TwoWay = in.TwoWay && (in.Times == nil || in.isSymmetricAmongSites(in.Times))
}

// isSymmetricAmongSites compares a matrix with its transpose in tiles that fit the cache.
func (in *Instance) isSymmetricAmongSites(matrix []float64) bool {
	const tile = 32
	for top := in.Depots; top < in.N; top += tile {
		for v := top; v < in.N; v++ {
			for u := top; u < min(top+tile, v); u++ {
				if matrix[u*in.N+v] != matrix[v*in.N+u] {
					return false
				}
			}
		}
	}
	return true
}

// Cost returns the cost of the leg from u to v.
func (in *Instance) Cost(u, v int) float64 { return in.Costs[u*in.N+v] }

// Row returns the costs of the legs from u.
func (in *Instance) Row(u int) []float64 { return in.Costs[u*in.N : (u+1)*in.N] }

// MayRepeat reports whether a site may be visited twice back to back.
func (in *Instance) MayRepeat(site int) bool { return !math.IsInf(in.Cost(site, site), 1) }

// Sites returns the number of sites.
func (in *Instance) Sites() int { return in.N - in.Depots }

// SingleVisits reports whether every site takes one visit.
func (in *Instance) SingleVisits() bool { return in.TotalVisits == int64(in.Sites()) }

// PerVisitRules reports whether a rule depends on which route makes which visit, so that no visits
// can be set aside in bulk.
func (in *Instance) PerVisitRules() bool { return !in.HasOnly(RuleExclusive) }

// DepotlessFleet reports whether there are several vehicles and no depot. Their routes need not
// connect.
func (in *Instance) DepotlessFleet() bool { return in.Depots == 0 && len(in.Vehicles) > 1 }

// LinkCost is Cost, but for a depot's leg to itself, which stands for a vehicle that stays at home.
func (in *Instance) LinkCost(u, v int) float64 {
	if u == v && u < in.Depots && !in.UseAll {
		return 0
	}
	return in.Cost(u, v)
}

// OutDegree returns how often routes leave a node, counting a vehicle that stays at home.
func (in *Instance) OutDegree(v int) int64 {
	if v < in.Depots {
		return in.Fleet[v]
	}
	return in.Visits[v]
}
