package solver

import (
	"math"
	"math/rand/v2"
)

// town returns scattered sites with so many vans at a depot in their middle. Crossing it takes about
// 40 minutes, and vans may stay at home.
func town(seed uint64, sites, vans int) *Problem {
	p := scattered(seed, sites+1, 1)
	central := 0
	for v := range p.Costs {
		if farthest(p, v) < farthest(p, central) {
			central = v
		}
	}
	p.Costs[0], p.Costs[central] = p.Costs[central], p.Costs[0]
	for _, row := range p.Costs {
		row[0], row[central] = row[central], row[0]
	}

	p.Pace = 0.004
	p.Use = UseAny
	return withFleet(p, 1, vans)
}

func farthest(p *Problem, from int) (cost float64) {
	for _, leg := range p.Costs[from] {
		cost = max(cost, leg)
	}
	return cost
}

// patrols returns a night with about so many visits: one to four a site, evenly apart. A quarter of the
// sites are open for only part of it. The fleet has about a quarter more time than it needs.
func patrols(seed uint64, visits int) *Problem {
	sites := visits * 2 / 5
	minutes := float64(visits) * (5 + 36/math.Sqrt(float64(sites)))
	p := town(seed, sites, int(1.25*minutes/440)+1)
	random := rand.New(rand.NewPCG(seed, 2))
	for v := range p.Vehicles {
		p.Vehicles[v].Shift = daily(22, 30)
	}
	for v := 1; v < len(p.Places); v++ {
		place := &p.Places[v]
		place.Visits = int64(1 + v%4)
		place.Duration = 5
		span := 8.0
		if random.IntN(4) == 0 {
			span = 5
			opens := oneOf(random, 22.0, 23, 0, 1)
			place.Hours = NewHours(daily(opens, opens+span))
		}
		place.Apart = 60 * span / float64(place.Visits+1)
	}
	return p
}

// deliveries returns single visits with loads, in windows of two hours. The fleet has room to spare.
func deliveries(seed uint64, sites int) *Problem {
	p := town(seed, sites, sites/14+2)
	random := rand.New(rand.NewPCG(seed, 3))
	for v := range p.Vehicles {
		p.Vehicles[v].Shift = daily(7, 18)
		p.Vehicles[v].MaxDuration = 8 * 60
		p.Vehicles[v].Limits.Load = 100
	}
	for v := 1; v < len(p.Places); v++ {
		opens := 8 + float64(random.IntN(15))/2
		p.Places[v].Hours = NewHours(daily(opens, opens+2))
		p.Places[v].Duration = 10
		p.Places[v].Load = float64(1 + random.IntN(9))
	}
	return p
}

// serviceWeeks returns sites with one to three visits in a single week, and on average one a week in
// a longer period. They are evenly apart, and a third of the sites close at one.
func serviceWeeks(seed uint64, sites, weeks, vans int) *Problem {
	p := town(seed, sites, vans)
	p.Calendar = Calendar{Period: 7 * weeks, Weekly: true}
	for week := range weeks {
		p.Calendar.Workdays |= workingWeek.Workdays << (7 * week)
	}
	for v := range p.Vehicles {
		p.Vehicles[v].Shift = daily(8, 16)
	}

	counts := []int{1, 1, 2, 3}
	if weeks > 1 {
		counts = []int{(weeks + 3) / 4, (weeks + 3) / 4, weeks / 2, weeks, weeks, weeks, 2 * weeks, 2 * weeks}
	}
	for v := 1; v < len(p.Places); v++ {
		place := &p.Places[v]
		visits := counts[v%len(counts)]
		place.Visits = int64(visits)
		place.DaysApart = p.Calendar.Period / visits
		place.Duration = 12
		if v%3 == 0 {
			place.Hours = NewHours(daily(8, 13))
		}
	}
	return p
}
