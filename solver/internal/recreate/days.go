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
		days := s.chooseDays(site, len(waiting), thoroughness)
		if days == 0 {
			return
		}
		for day := range days.All() {
			s.take(waiting[0], day)
			waiting = waiting[1:]
		}
	}
}

// chooseDays returns the days for up to so many visits to a site, one on each, with their offers in
// the query.
func (s *state) chooseDays(site int32, visits int, thoroughness float64) model.Days {
	s.ask(site)
	q := &s.query
	if q.days == 0 {
		return 0
	}
	if s.ownership != nil && !s.ownership.owned(site) {
		return s.chooseDriverAndDays(visits)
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
func (s *state) chooseDriverAndDays(visits int) model.Days {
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
		s.considerDriver(driver)
		if days, rise := s.cheapestDays(visits); isBetterChoice(days, rise, chosen, least) {
			chosen = days
			least = rise
			offers = q.best
		}
	}
	q.best = offers
	return chosen
}

// considerDriver replaces the offers by those of one driver.
func (s *state) considerDriver(driver int) {
	for day := range s.query.days.All() {
		s.query.best[day] = offer{route: none, rise: math.Inf(1)}
		for _, route := range s.routesOn[day] {
			if s.in.Shifts[route].Driver == driver {
				s.considerRoute(route)
			}
		}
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
		if isBetterChoice(days, rise, best, least) {
			best = days
			least = rise
		}
	}
	s.clock.Spend(30 * q.days.Len() * len(q.rules.Quotas))
	return best, least
}
