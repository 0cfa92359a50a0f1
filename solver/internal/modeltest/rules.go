package modeltest

import (
	"math"
	"math/rand/v2"
	"slices"

	"rounds/solver/internal/model"
)

// AddDays gives every vehicle of an instance with depots a shift on each day of a period, and the sites
// random days, patterns and spacing.
func AddDays(in *model.Instance, random *rand.Rand, period int) {
	in.Period = period
	drivers := in.Vehicles
	in.Vehicles = nil
	for driver, vehicle := range drivers {
		shift := model.FreeShift(driver)
		for shift.Day = 1; shift.Day <= period; shift.Day++ {
			in.Vehicles = append(in.Vehicles, vehicle)
			in.Shifts = append(in.Shifts, shift)
		}
	}

	someDays := func() model.Days { return model.Days(1+random.IntN(1<<period-1)) << 1 }
	in.SiteRules = slices.Repeat([]model.SiteRules{model.FreeSite()}, in.N)
	for site := in.Depots; site < in.N; site++ {
		rules := &in.SiteRules[site]
		for range 1 + random.IntN(2) {
			rules.Quotas = append(rules.Quotas, model.NewQuota(someDays(), in.Visits[site]))
		}
		rules.DaysApart = random.IntN(3)
	}
}

// AddClock gives an instance with depots shifts of a day, and the sites random durations, hours and
// spacing. A leg takes a minute for each 50 that it costs. Call it after AddDays.
func AddClock(in *model.Instance, random *rand.Rand) {
	in.Prepare()
	in.Times = in.Costs
	in.Pace = 0.02
	for s := range in.Shifts {
		shift := &in.Shifts[s]
		shift.Kind = shift.Driver
		shift.Opens = 400 + 20*float64(shift.Driver)
		shift.Closes = 1200
		shift.MaxDuration = []float64{math.Inf(1), 600}[shift.Driver%2]
		shift.End = &model.End{Costs: make([]float64, in.N), Times: make([]float64, in.N)}
		for site := in.Depots; site < in.N; site++ {
			shift.End.Costs[site] = in.Cost(site, in.Vehicles[s].Depot)
			shift.End.Times[site] = in.Time(site, in.Vehicles[s].Depot)
		}
	}

	for site := in.Depots; site < in.N; site++ {
		rules := &in.SiteRules[site]
		rules.Duration = float64(random.IntN(6))
		rules.Apart = float64(random.IntN(3) * 40)
		if opens := 400 + 300*random.Float64(); random.IntN(2) == 0 {
			rules.Windows = nil
			for i := range int(in.Visits[site]) {
				window := model.Window{Opens: opens + 110*float64(i), Range: i}
				window.Closes = window.Opens + 60 + 80*random.Float64()
				rules.Windows = append(rules.Windows, window)
			}
			rules.EachWindow = random.IntN(2) == 0
		}
	}
}
