package solver

import (
	"math"

	"rounds/solver/internal/model"
)

// An obstacle proves that a site cannot get all its visits, even if it were the only one.
type obstacle struct {
	place int
	// possible is the most visits that it can get.
	possible      int64
	cause, remedy string
}

// A daySupply is what the vehicles together offer a site on one day.
type daySupply struct {
	// byRoom, byRanges and byApart each cap its visits.
	byRoom, byRanges, byApart int64
	starts                    []model.Window
}

func (d daySupply) visits() int64 { return min(d.byRoom, d.byRanges, d.byApart) }

func (s *survey) supply(site, day int, accesses []access) daySupply {
	var d daySupply
	for _, a := range accesses {
		if a.bar != noBar || !a.days.Has(day) {
			continue
		}
		routes := s.fleet[a.vehicle]
		if s.Sharing == Exclusive {
			routes = 1
		}
		d.byRoom += routes * s.room(a.vehicle, site, day)
		d.starts = append(d.starts, a.starts...)
	}
	model.SortWindows(d.starts)

	rules := &s.rules[site]
	wanted := s.Places[site].Visits
	d.byRanges = wanted
	d.byApart = wanted
	if rules.EachWindow {
		d.byRanges = int64(len(rangesOf(d.starts)))
	}
	if rules.Apart > 0 {
		d.byApart = mostApart(d.starts, rules.Apart, wanted)
	}
	return d
}

func rangesOf(windows []model.Window) map[int]bool {
	ranges := map[int]bool{}
	for _, window := range windows {
		ranges[window.Range] = true
	}
	return ranges
}

// mostApart returns how many starts, up to a number wanted, fit into windows at some distance from each
// other. Taking each as early as it can be is best.
func mostApart(windows []model.Window, apart float64, wanted int64) (count int64) {
	for at := model.FirstOpen(windows, 0); !math.IsInf(at, 1) && count < wanted; count++ {
		at = model.FirstOpen(windows, at+apart-model.TimeTolerance)
	}
	return count
}

// possible returns the most visits that some vehicles can make to a site. It also returns the most that
// they could if its days did not have to be apart.
func (s *survey) possible(site int, accesses []access) (visits, unspaced int64) {
	if s.Calendar.Period == 0 {
		visits = min(s.supply(site, 0, accesses).visits(), s.Places[site].Visits)
		return visits, visits
	}

	rules := &s.rules[site]
	var offered [MaxDays + 1]int64
	for day := range rules.Days.All() {
		offered[day] = s.supply(site, day, accesses).visits()
	}
	for _, quota := range rules.Quotas {
		var shares, spare int64
		var served model.Days
		for day := range quota.Days.All() {
			shares += min(offered[day], int64(quota.Share))
			if offered[day] > int64(quota.Share) {
				spare++
			}
			if offered[day] > 0 {
				served |= model.Day(day)
			}
		}
		filled := shares + min(spare, int64(quota.Spare))
		spaced := int64(mostSpaced(served, rules.DaysApart, s.Calendar.Period)) * int64(quota.MostPerDay())
		unspaced = max(unspaced, filled)
		visits = max(visits, min(filled, spaced))
	}
	return visits, unspaced
}

// mostSpaced returns the most of these days that are all a gap from each other, in a period that repeats.
// From a given first day, taking each next one as early as it can be is best.
func mostSpaced(days model.Days, gap, period int) (most int) {
	if gap <= 1 {
		return days.Len()
	}
	for first := range days.All() {
		count := 1
		last := first
		for day := range days.All() {
			if day >= last+gap && day+gap <= first+period {
				count++
				last = day
			}
		}
		most = max(most, count)
	}
	return most
}

// obstacles returns the sites that cannot get all their visits.
func (s *survey) obstacles() []obstacle {
	var obstacles []obstacle
	for site, place := range s.Places {
		if place.Visits == 0 || s.firstVehicleSuffices(site) {
			continue
		}
		if possible, _ := s.bestTeam(site, s.directTrip); possible == place.Visits {
			continue
		}
		if possible, team := s.bestTeam(site, s.shortest); possible < place.Visits {
			cause, remedy := s.explain(site, possible, team)
			obstacles = append(obstacles, obstacle{place: site, possible: possible, cause: cause, remedy: remedy})
		}
	}
	return obstacles
}

// firstVehicleSuffices is a shortcut for the usual case, where there are many kinds of vehicle.
func (s *survey) firstVehicleSuffices(site int) bool {
	for _, vehicle := range s.kinds {
		if a := s.access(vehicle, site, s.directTrip); a.bar == noBar {
			possible, _ := s.possible(site, []access{a})
			return possible == s.Places[site].Visits
		}
	}
	return false
}

// bestTeam returns the most visits that a site can get, and from which vehicles: all, or under
// Exclusive the one that can do most.
func (s *survey) bestTeam(site int, find tripFinder) (possible int64, team []access) {
	all := make([]access, len(s.kinds))
	for i, vehicle := range s.kinds {
		all[i] = s.access(vehicle, site, find)
	}
	if s.Sharing != Exclusive {
		possible, _ = s.possible(site, all)
		return possible, all
	}

	team = all
	for i := range all {
		if alone, _ := s.possible(site, all[i:i+1]); alone > possible {
			possible = alone
			team = all[i : i+1]
		}
	}
	return possible, team
}

// uselessShift returns a vehicle and a day on which it can visit no site, if there is any.
func (s *survey) uselessShift() (vehicle, day int, found bool) {
	for _, vehicle := range s.kinds {
		var idle model.Days
		for day := range s.routeDays(s.Vehicles[vehicle]) {
			idle |= model.Day(day)
		}
		for _, find := range []tripFinder{s.directTrip, s.shortest} {
			for site := 0; site < len(s.Places) && idle != 0; site++ {
				if s.Places[site].Visits == 0 {
					continue
				}
				if a := s.access(vehicle, site, find); a.bar == noBar {
					idle &^= a.days
				}
			}
		}
		for day := range idle.All() {
			return vehicle, day, true
		}
	}
	return 0, 0, false
}
