package recreate

import (
	"math"
	"slices"

	"rounds/solver/internal/model"
)

// reinsertSite places a site's visits from the pool on the cheapest days that its rules allow. Routes
// on different days do not affect each other, so the days' offers simply add up.
func (s *state) reinsertSite(site int32, thoroughness float64) {
	var store [model.MaxDays]int32
	waiting := s.appendPooled(store[:0], site, site)
	for len(waiting) > 0 {
		// Visits with the same lock are placed together. Their days are chosen as if the others had that
		// lock too, which leaves room for those.
		alike := 1
		for alike < len(waiting) && s.lockOf(waiting[alike]) == s.lockOf(waiting[0]) {
			alike++
		}
		placed := 0
		for day := range s.chooseDays(waiting[0], len(waiting), thoroughness).All() {
			if placed < alike {
				s.take(waiting[placed], day)
				placed++
			}
		}
		if placed == 0 {
			placed = alike // they stay in the pool
		}
		waiting = waiting[placed:]
	}
}

// chooseDays returns the days for up to so many visits like one from the pool, one on each, with their
// offers in the query.
func (s *state) chooseDays(node int32, visits int, thoroughness float64) model.Days {
	s.ask(node)
	q := &s.query
	if q.days == 0 {
		return 0
	}
	if s.ownership != nil && !s.ownership.owned(q.site) && q.lock.Driver == model.AnyDriver {
		return s.chooseDriverAndDays(node, visits)
	}

	s.gatherOffers()
	days, _ := s.cheapestDays(visits)
	doubtful := days
	if days.Len() < visits {
		doubtful = q.days
	}
	for day := range doubtful.All() {
		s.lookFurther(day, thoroughness)
	}
	if days.Len() < visits {
		days, _ = s.cheapestDays(visits)
	}
	return days
}

// chooseDriverAndDays is chooseDays for an exclusive site that has no driver yet. It compares the
// drivers who make the best offer on some day, and one more at random.
func (s *state) chooseDriverAndDays(node int32, visits int) model.Days {
	const maxDrivers = 4
	q := &s.query
	s.gatherOffers()
	drivers := []int{s.in.Shifts[s.random.IntN(len(s.in.Shifts))].Driver}
	for day := range q.days.All() {
		s.lookFurther(day, 0)
		if route := q.best[day].route; route != none && !slices.Contains(drivers, s.in.Shifts[route].Driver) {
			drivers = append(drivers, s.in.Shifts[route].Driver)
		}
	}
	s.random.Shuffle(len(drivers), func(i, j int) { drivers[i], drivers[j] = drivers[j], drivers[i] })

	var chosen model.Days
	least := math.Inf(1)
	offers := q.best
	for _, driver := range drivers[:min(len(drivers), maxDrivers)] {
		s.ask(node)
		s.considerDriver(driver)
		if days, rise := s.cheapestDays(visits); isBetterChoice(days, rise, chosen, least) {
			chosen = days
			least = rise
			offers = q.best
		}
	}
	q.best = offers // their openings are still in the query, as no slot has changed
	return chosen
}

// considerDriver weighs every position on one driver's routes.
func (s *state) considerDriver(driver int) {
	for day := range s.query.days.All() {
		for _, route := range s.routesOn[day] {
			if s.in.Shifts[route].Driver == driver {
				s.considerRoute(route)
			}
		}
		s.query.seen[day] = math.MaxInt32
	}
}

// isBetterChoice prefers more days, and then a lower rise.
func isBetterChoice(days model.Days, rise float64, other model.Days, otherRise float64) bool {
	return days.Len() > other.Len() || days.Len() == other.Len() && rise < otherRise
}

// cheapestDays returns the best days for up to so many visits, given the offers, and their rise. Days
// that are owed a visit come before those that may have one more.
func (s *state) cheapestDays(visits int) (best model.Days, least float64) {
	q := &s.query
	var offered model.Days
	var rises dayPrices
	for day := range q.days.All() {
		if q.best[day].route != none {
			offered |= model.Day(day)
			rises[day] = q.best[day].rise
		}
	}

	// Where days get several visits, a pattern of fewer days is no less complete.
	anyNumber := len(q.rules.Quotas) > 1 && q.rules.MayRecurInADay() && s.random.IntN(2) == 0

	least = math.Inf(1)
	for _, quota := range q.rules.Quotas {
		vacancy := quota.Vacancy(&q.tally)
		candidates := vacancy.Owed & offered
		count := visits
		if candidates == 0 {
			candidates = vacancy.Optional & offered
			count = min(visits, int(vacancy.Spare))
		}
		days, rise := rises.cheapestSpaced(candidates, count, q.rules.DaysApart, s.in.Period)
		better := isBetterChoice(days, rise, best, least)
		if anyNumber && days != 0 && best != 0 {
			better = rise < least
		}
		if better {
			best = days
			least = rise
		}
	}
	s.clock.Spend(30 * q.days.Len() * len(q.rules.Quotas))
	return best, least
}
