package job

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"rounds/solver"
)

// A Spacing is how far apart a site's visits must be, in minutes or in days. The zero value is
// empty, which leaves it to the settings; AtLeast(0) overrides them.
type Spacing struct {
	// Least is the spacing as a number. It is 0 while Even.
	Least float64
	// Even leaves the number to Setup.InForce, which spreads the visits over the day or the period.
	Even  bool
	given bool
}

// AtLeast returns the spacing of so many minutes or days.
func AtLeast(least float64) Spacing { return Spacing{Least: least, given: true} }

// Evenly returns the spacing that spreads a site's visits over the time there is.
func Evenly() Spacing { return Spacing{Even: true, given: true} }

// applies reports whether the spacing asks for anything.
func (s Spacing) applies() bool { return s.Even || s.Least > 0 }

// settleApart gives each site with visits its Apart in minutes. One with a single visit a day keeps
// it too: that binds nothing, but makes a clock apply, as whoever asked for it expects.
func (s Setup) settleApart() {
	var spans []float64
	calendar := s.Settings.Calendar()
	for v := range s.Sites {
		site := &s.Sites[v]
		if site.Visits == 0 {
			site.Apart = Spacing{}
			continue
		}
		site.Apart = cmp.Or(site.Apart, s.Settings.Apart)
		if !site.Apart.Even {
			continue
		}
		if spans == nil {
			spans = s.spans()
		}
		site.Apart = AtLeast(spans[v] / float64(site.mostVisitsADay(calendar)+1))
	}
}

// mostVisitsADay returns the most visits that can fall on one day.
func (s Site) mostVisitsADay(calendar solver.Calendar) int64 {
	if calendar.Period == 0 {
		return s.Visits
	}
	days := calendar.Allowed(s.Days).Len()
	for _, pattern := range s.Patterns.Sets() {
		if own := calendar.Allowed(pattern).Len(); own > 0 {
			days = min(days, own)
		}
	}
	return (s.Visits-1)/int64(max(days, 1)) + 1
}

// spans returns, by place, the minutes from the first to the last moment at which its hours and
// the shifts overlap.
func (s Setup) spans() []float64 {
	p := &solver.Problem{Places: make([]solver.Place, len(s.Sites)), Vehicles: s.Fleet}
	for v, site := range s.Sites {
		p.Places[v].Hours = site.Hours
	}
	distinct := map[solver.Window]bool{}
	for _, shift := range p.Shifts() {
		distinct[shift] = true
	}
	shifts := slices.Collect(maps.Keys(distinct))

	spans := make([]float64, len(s.Sites))
	for v, openings := range p.Openings() {
		spans[v] = spanOfOverlap(slices.Concat(openings...), shifts)
	}
	return spans
}

// spanOfOverlap counts as 24 hours an overlap that has no end, or that recurs without end.
func spanOfOverlap(openings, shifts []solver.Window) float64 {
	if len(openings) == 0 {
		openings = []solver.Window{{Closes: math.Inf(1)}}
	}
	first, last := math.Inf(1), math.Inf(-1)
	endless := false
	for _, open := range openings {
		for _, shift := range shifts {
			from, to := max(open.Opens, shift.Opens), min(open.Closes, shift.Closes)
			if from > to {
				continue
			}
			first = min(first, from)
			last = max(last, to)
			endless = endless || math.IsInf(to, 1) || open.Daily && math.IsInf(shift.Closes, 1)
		}
	}
	if endless {
		return min(last-first, minutesPerDay)
	}
	return max(last-first, 0)
}

// settleDaysApart gives each site its DaysApart as a number, where there is a calendar.
func (s Setup) settleDaysApart() {
	calendar := s.Settings.Calendar()
	if calendar.Period == 0 {
		return
	}

	type demand struct {
		visits int64
		days   solver.DaySet
		needs  solver.Skills
	}
	known := map[demand]int{}
	for v := range s.Sites {
		site := &s.Sites[v]
		if site.Visits < 2 || site.Patterns != (solver.DayPatterns{}) {
			site.DaysApart = Spacing{}
			continue
		}
		site.DaysApart = cmp.Or(site.DaysApart, s.Settings.DaysApart, Evenly())
		if !site.DaysApart.Even {
			continue
		}
		key := demand{site.Visits, site.Days, site.Needs}
		if _, ok := known[key]; !ok {
			known[key] = s.evenDaysApart(*site, calendar)
		}
		site.DaysApart = AtLeast(float64(known[key]))
	}
}

// evenDaysApart returns the widest spacing on the days when the site is open and a vehicle that can
// serve it works. Under Exclusive, those must be the days of one vehicle.
func (s Setup) evenDaysApart(site Site, calendar solver.Calendar) int {
	var anyVehicle solver.DaySet
	choices := map[solver.DaySet]bool{}
	for _, vehicle := range s.Fleet {
		if len(vehicle.Lacks(site.Needs)) == 0 {
			days := calendar.Allowed(vehicle.Days) & calendar.Allowed(site.Days)
			choices[days] = true
			anyVehicle |= days
		}
	}
	if s.Settings.Sharing != solver.Exclusive {
		return widestSpacing(anyVehicle, site.Visits, calendar.Period)
	}

	widest := 0
	for days := range choices {
		widest = max(widest, widestSpacing(days, site.Visits, calendar.Period))
	}
	return widest
}

// widestSpacing returns the largest gap that so many of the days can all keep, also from one period
// to the next. It is 0 if there are too few days.
func widestSpacing(days solver.DaySet, visits int64, period int) int {
	if visits > int64(days.Len()) {
		return 0
	}
	for gap := period / int(visits); gap > 1; gap-- {
		for first := range days.All() {
			if daysThatFit(days, first, gap, period) >= visits {
				return gap
			}
		}
	}
	return 1
}

// daysThatFit counts the days that keep a gap, from a first one on. Taking each as early as it can
// come leaves most room for the rest.
func daysThatFit(days solver.DaySet, first, gap, period int) (count int64) {
	next := first
	for day := range days.All() {
		if day >= next && day+gap <= first+period {
			count++
			next = day + gap
		}
	}
	return count
}
