package solver

import (
	"math"
	"slices"
	"strings"

	"rounds/solver/internal/model"
)

// vehicleKinds numbers the vehicles so that those with the same rules have the same number, which is
// the index of the first of them.
func (p *Problem) vehicleKinds() []int {
	var needs []string
	for _, place := range p.Places {
		needs = append(needs, place.Needs.Names()...)
	}
	slices.Sort(needs)
	needs = slices.Compact(needs)

	kinds := make([]int, len(p.Vehicles))
	first := map[Vehicle]int{}
	for v, vehicle := range p.Vehicles {
		key := vehicle
		if !slices.ContainsFunc(needs, func(need string) bool { return strings.EqualFold(need, vehicle.Name) }) {
			key.Name = ""
		}
		if p.isLocked(v) {
			kinds[v] = v
			continue
		}
		if _, known := first[key]; !known {
			first[key] = v
		}
		kinds[v] = first[key]
	}
	return kinds
}

// timingRules returns, by place, the rules that a timetable depends on.
func (p *Problem) timingRules() []model.SiteRules {
	rules := make([]model.SiteRules, len(p.Places))
	for v, ranges := range p.Openings() {
		place := &p.Places[v]
		rules[v] = model.FreeSite()
		if place.Visits == 0 {
			continue
		}

		rules[v].Duration = place.Duration
		if place.Visits > 1 {
			rules[v].Apart = place.Apart
		}
		if len(ranges) > 0 {
			rules[v].Windows = siteWindows(ranges)
			rules[v].EachWindow = place.EachWindow
		}
	}
	return rules
}

func siteWindows(ranges [][]Window) []model.Window {
	var windows []model.Window
	for i, recurrences := range ranges {
		for _, window := range recurrences {
			windows = append(windows, model.Window{Opens: window.Opens, Closes: window.Closes, Range: i})
		}
	}
	model.SortWindows(windows)
	return windows
}

// siteRules returns, by place, all that it asks of its visits.
func (p *Problem) siteRules() []model.SiteRules {
	rules := p.timingRules()
	qualified := map[Skills][]bool{{}: nil}
	for v, place := range p.Places {
		if place.Visits == 0 {
			continue
		}
		if _, known := qualified[place.Needs]; !known {
			qualified[place.Needs] = p.qualifiedFor(place.Needs)
		}
		rules[v].Qualified = qualified[place.Needs]
		rules[v].OtherLoads = place.OtherLoads
		rules[v].Priority = place.weight()
		if p.Calendar.Period > 0 {
			p.addDayRules(&rules[v], place)
		}
	}
	return rules
}

// qualifiedFor returns which vehicles have some skills, or nil if all do.
func (p *Problem) qualifiedFor(needs Skills) []bool {
	qualified := make([]bool, len(p.Vehicles))
	for v, vehicle := range p.Vehicles {
		qualified[v] = len(vehicle.Lacks(needs)) == 0
	}
	if !slices.Contains(qualified, false) {
		return nil
	}
	return qualified
}

func (p *Problem) addDayRules(rules *model.SiteRules, place Place) {
	allowed := p.Calendar.Allowed(place.Days)
	rules.Days = allowed.internal()
	patterns := place.Patterns.Sets()
	if patterns == nil && allowed != 0 {
		rules.Quotas = []model.Quota{model.NewQuota(rules.Days, place.Visits)}
		rules.DaysApart = min(place.DaysApart, p.Calendar.Period)
	}
	for _, pattern := range patterns {
		days := pattern & (1<<p.Calendar.Period - 1)
		if days != 0 && int64(days.Len()) <= place.Visits {
			rules.Quotas = append(rules.Quotas, model.NewQuota(days.internal(), place.Visits))
		}
	}

	// Where no day gets two visits, nothing is left to keep apart.
	if !rules.MayRecurInADay() {
		rules.Apart = 0
		rules.EachWindow = false
	}
	if place.WeekdayLoads != [daysPerWeek]float64{} {
		rules.DayLoads = make([]float64, p.Calendar.Period+1)
		for day := range rules.DayLoads {
			rules.DayLoads[day] = place.LoadOn(day)
		}
	}
}

// internal returns the set as the stages number its bits.
func (s DaySet) internal() model.Days { return model.Days(s) << 1 }

func daySetOf(days model.Days) DaySet { return DaySet(days >> 1) }

// leastLoad returns the least that a visit to a place can load.
func (p *Problem) leastLoad(place Place) float64 {
	if p.Calendar.Period == 0 || place.WeekdayLoads == [daysPerWeek]float64{} {
		return place.Load
	}
	least := MaxCost
	for day := range p.Calendar.Allowed(place.Days).All() {
		least = min(least, place.LoadOn(day))
	}
	return least
}

// fillTimes builds the instance's matrix of times, unless its costs can serve.
func (c *compiled) fillTimes() {
	in := c.in
	in.Pace = c.pace()
	paysService := slices.ContainsFunc(c.placeOf, func(place int) bool { return c.Places[place].Service > 0 })
	if c.Times == nil && !paysService {
		in.Times = in.Costs
		return
	}

	matrix := c.Times
	if matrix == nil {
		matrix = c.Costs
	}
	in.Times = make([]float64, in.N*in.N)
	for u, from := range c.placeOf {
		times := in.Times[u*in.N:][:in.N]
		for v, to := range c.placeOf {
			times[v] = matrix[from][to]
		}
		if c.Times == nil {
			times[u] = c.Places[from].RepeatCost
		}
		for v, minutes := range times {
			if minutes > MaxCost {
				in.Row(u)[v] = math.Inf(1) // a leg that takes for ever has no road
			}
		}
	}
}

// fillEnds gives each shift its last legs, and makes each leg into a depot the cheapest of those.
func (c *compiled) fillEnds(step *granularity) {
	in := c.in
	type depotAndEnd struct {
		depot int
		end   End
	}
	ends := map[depotAndEnd]*model.End{}
	merged := make([]bool, in.Depots)
	for s := range in.Shifts {
		vehicle := c.Vehicles[in.Shifts[s].Driver]
		key := depotAndEnd{vehicle.Depot, vehicle.End}
		if ends[key] == nil {
			ends[key] = c.newEnd(vehicle, step)
			depot := in.Vehicles[s].Depot
			for site := in.Depots; site < in.N; site++ {
				if cost := ends[key].Costs[site]; !merged[depot] || cost < in.Cost(site, depot) {
					in.Row(site)[depot] = cost
				}
			}
			merged[depot] = true
		}
		in.Shifts[s].End = ends[key]
	}
}

func (c *compiled) newEnd(vehicle Vehicle, step *granularity) *model.End {
	in := c.in
	last, hasLeg := vehicle.End.From(vehicle.Depot)
	end := &model.End{
		Costs:     make([]float64, in.N),
		Times:     make([]float64, in.N),
		Elsewhere: !hasLeg || last != vehicle.Depot,
	}
	for site := in.Depots; site < in.N; site++ {
		place := c.placeOf[site]
		if hasLeg {
			end.Costs[site] = c.Costs[place][last]
			step.refine(end.Costs[site])
		}
		if hasLeg && in.Times != nil {
			end.Times[site] = c.LegTime(Leg{place, last})
		}
		end.Costs[site] += c.Places[place].Service / 2
		if math.IsInf(end.Times[site], 1) {
			end.Costs[site] = math.Inf(1)
		}
	}
	return end
}
