// Package exhaustive solves tiny instances under every rule, by a depth-first search over all routes
// with an exact timetable at each leaf. It covers the rules that the dynamic program of package exact
// cannot, because they tie routes together or depend on their order.
package exhaustive

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
	"rounds/solver/internal/timetable"
)

// Supports is the rules that Solve keeps.
const Supports = model.RouteRules | model.RuleEnds | model.RuleOtherLoads | model.RuleSkills |
	model.RuleShifts | model.RuleHours | model.RuleApart | model.RuleDays | model.RuleMissed | model.RuleLocks

const (
	// maxVisits is the most visits for which the search has a fair chance to finish.
	maxVisits = 12
	// quickBudget is about 30 ms of work.
	quickBudget = 3_000_000
	// tolerance is the relative rounding error allowed at a limit.
	tolerance = 1e-11
)

// Fits reports whether Solve is worth trying.
func Fits(in *model.Instance) bool {
	return in.HasOnly(Supports) && in.Depots > 0 && in.TotalVisits <= maxVisits
}

// Solve looks for the best plan that beats a known score, for some hundredths of a second. The plan has
// no routes if it found none. If complete is true, it has seen all that there are.
func Solve(in *model.Instance, known model.Score) (plan model.Plan, complete bool) {
	s := &search{
		in:        in,
		budget:    quickBudget,
		bestScore: known,
		routes:    make([][]int, len(in.Vehicles)),
		left:      slices.Clone(in.Visits),
		tallies:   make([]model.Tally, in.N),
		owner:     make([]int, in.N),
		leastIn:   slices.Repeat([]float64{math.Inf(1)}, in.N),
		twin:      slices.Repeat([]int{-1}, len(in.Vehicles)),
	}
	for u := range in.N {
		for v, cost := range in.Row(u) {
			s.leastIn[v] = min(s.leastIn[v], cost)
		}
	}
	s.findTwins()
	s.begin(0, model.Score{})
	return s.best, s.budget >= 0
}

type search struct {
	in     *model.Instance
	budget int

	best      model.Plan
	bestScore model.Score

	routes [][]int
	// These are by site: the visits still to make, the days and the driver of the others, and the cost
	// of its cheapest leg in.
	left    []int64
	tallies []model.Tally
	owner   []int
	leastIn []float64
	// twin is, by shift, the last earlier one that could trade any route with it, or -1.
	twin []int
}

// A path is a route that is not yet closed.
type path struct {
	at         int
	cost, load float64
	otherLoads [model.OtherLoads]float64
	// free is when the vehicle can drive on at the earliest, and busy for how long it has been driving
	// and visiting.
	free, busy float64
}

func (s *search) findTwins() {
	if s.in.SameDriver {
		return
	}
	type kindAndDay struct {
		vehicle   model.Vehicle
		kind, day int
	}
	last := map[kindAndDay]int{}
	for shift, rules := range s.in.Shifts {
		key := kindAndDay{s.in.Vehicles[shift], rules.Kind, rules.Day}
		if twin, found := last[key]; found {
			s.twin[shift] = twin
		}
		last[key] = shift
	}
}

// begin tries every route for a shift and all later ones. closed is the score of the earlier routes.
func (s *search) begin(shift int, closed model.Score) {
	if shift == len(s.routes) {
		s.judge(closed)
		return
	}
	s.extend(shift, path{at: s.in.Vehicles[shift].Depot, free: s.in.Shifts[shift].Opens}, closed)
	if !s.in.UseAll && s.budget >= 0 {
		s.begin(shift+1, closed)
	}
}

// extend tries every way to go on from a path.
func (s *search) extend(shift int, p path, closed model.Score) {
	s.budget -= 3 * s.in.N
	if s.budget < 0 || !s.promising(s.with(closed, p.cost)) {
		return
	}

	for site := s.in.Depots; site < s.in.N; site++ {
		if !s.mayVisit(shift, site) {
			continue
		}
		if longer, ok := s.visit(shift, p, site); ok {
			s.note(shift, site, 1)
			s.routes[shift] = append(s.routes[shift], site)
			s.extend(shift, longer, closed)
			s.routes[shift] = s.routes[shift][:len(s.routes[shift])-1]
			s.note(shift, site, -1)
		}
	}
	if len(s.routes[shift]) > 0 {
		s.close(shift, p, closed)
	}
}

func (s *search) note(shift, site int, change int32) {
	s.left[site] -= int64(change)
	s.tallies[site].Add(s.in.Shifts[shift].Day, change)
	s.owner[site] = s.in.Shifts[shift].Driver
}

// with returns a score with one more route.
func (s *search) with(score model.Score, cost float64) model.Score {
	score.Total += cost
	score.Objective = max(score.Objective, cost)
	if !s.in.Longest {
		score.Objective = score.Total
	}
	return score
}

// promising reports whether routes with this score may yet become a better plan.
func (s *search) promising(score model.Score) bool {
	if s.bestScore.Missed > 0 {
		return true
	}
	for site, left := range s.left {
		if left > 0 {
			score.Total += float64(left) * s.leastIn[site]
		}
	}
	return s.with(score, 0).Beats(s.bestScore)
}

// mayVisit reports whether a shift may make one more of a site's visits.
func (s *search) mayVisit(shift, site int) bool {
	in := s.in
	driver := in.Shifts[shift].Driver
	route := s.routes[shift]
	// Twins take their routes in the order of their first sites.
	if twin := s.twin[shift]; twin >= 0 && len(route) == 0 && (len(s.routes[twin]) == 0 || site < s.routes[twin][0]) {
		return false
	}

	owned := in.Has(model.RuleExclusive) && s.left[site] < in.Visits[site]
	return s.left[site] > 0 &&
		in.SiteRules[site].Admits(driver) &&
		(!owned || s.owner[site] == driver) &&
		(!in.Spread || !slices.Contains(route, site)) &&
		in.OpenDays(site, &s.tallies[site]).Has(in.Shifts[shift].Day)
}

// visit returns a path with one more visit, or false if no route that begins so keeps the rules.
func (s *search) visit(shift int, p path, site int) (path, bool) {
	in := s.in
	rules := &in.SiteRules[site]
	limits := in.Vehicles[shift].Limits
	p.cost += in.Cost(p.at, site)
	p.load += in.LoadOn(site, in.Shifts[shift].Day)
	ok := float64(len(s.routes[shift])) < limits.Visits && within(p.cost, limits.Cost) && within(p.load, limits.Load)
	for kind, capacity := range in.Shifts[shift].OtherCapacities {
		p.otherLoads[kind] += rules.OtherLoads[kind]
		ok = ok && within(p.otherLoads[kind], capacity)
	}

	if in.Has(model.RuleShifts) {
		drive := in.Time(p.at, site)
		p.free = model.FirstOpen(rules.Windows, p.free+drive) + rules.Duration
		p.busy += drive + rules.Duration
		ok = ok && s.inTime(shift, p.free, p.busy)
	}
	p.at = site
	return p, ok
}

func within(total, limit float64) bool { return total <= limit*(1+tolerance) && !math.IsInf(total, 1) }

func (s *search) inTime(shift int, at, busy float64) bool {
	rules := &s.in.Shifts[shift]
	return at <= rules.Closes+model.TimeTolerance && busy <= rules.MaxDuration+model.TimeTolerance &&
		!math.IsInf(at, 1)
}

// close ends a route, and goes on with the next shift.
func (s *search) close(shift int, p path, closed model.Score) {
	cost := p.cost + s.in.EndCost(shift, p.at)
	if !within(cost, s.in.Vehicles[shift].Limits.Cost) {
		return
	}
	if s.in.Has(model.RuleShifts) {
		if drive := s.in.Shifts[shift].End.Times[p.at]; !s.inTime(shift, p.free+drive, p.busy+drive) {
			return
		}
	}
	s.begin(shift+1, s.with(closed, cost))
}

// judge keeps the routes if they are a better plan.
func (s *search) judge(score model.Score) {
	for site, left := range s.left {
		score.Missed += float64(left) * s.in.SiteRules[site].Priority
	}
	if score.Missed > 0 && !s.in.MayMiss || !score.Beats(s.bestScore) {
		return
	}

	if s.in.Has(model.RuleLocks) {
		s.budget -= 100
		if !s.keepsLocks() {
			return
		}
	}

	var plan model.Plan
	for _, route := range s.routes {
		plan.Routes = append(plan.Routes, slices.Clone(route))
	}
	if s.in.Has(model.RuleShifts) {
		s.budget -= 100
		plan.Times = timetable.Find(s.in.SiteRules, timetable.RoutesOf(s.in, plan.Routes), &s.budget)
		if plan.Times == nil {
			return
		}
	}
	s.best = plan
	s.bestScore = score
}
