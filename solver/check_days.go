package solver

import (
	"fmt"
	"slices"

	"rounds/internal/english"
)

// A dayTally counts a site's visits on each day. Index 0 is not used.
type dayTally [MaxDays + 1]int64

func (t *dayTally) days() (days DaySet) {
	for day, visits := range t {
		if visits > 0 {
			days |= NewDaySet(day)
		}
	}
	return days
}

// checkDays checks the vehicles' working days, and the days of each site's visits.
func (c *checker) checkDays(plan Plan) {
	tallies := make([]dayTally, len(c.p.Places))
	for r, route := range plan.Routes {
		vehicle := c.p.Vehicles[route.Vehicle]
		if !c.p.Calendar.Allowed(vehicle.Days).Has(route.Day) {
			at := spot{route: r, visit: -1, place: -1}
			c.breach(at, "day off", "%s does not work%s", vehicle.Name, c.p.onDay(route.Day))
		}
		for _, step := range route.Steps {
			for _, stop := range step.Stops {
				tallies[stop][route.Day] += step.Times
			}
		}
	}

	for v, place := range c.p.Places {
		if place.Visits > 0 && c.visits[v] > 0 {
			c.checkSiteDays(v, &tallies[v])
		}
	}
}

func (c *checker) checkSiteDays(site int, tally *dayTally) {
	place := &c.p.Places[site]
	calendar := c.p.Calendar
	allowed := calendar.Allowed(place.Days)
	visited := tally.days()
	for day := range (visited &^ allowed).All() {
		c.breach(atSite(site), "not to be visited"+c.p.onDay(day), "%s is visited%s, which is not one of its days",
			place.Name, c.p.onDay(day))
	}

	if patterns := place.Patterns.Sets(); patterns != nil {
		follows := func(pattern DaySet) bool {
			days := pattern & (1<<calendar.Period - 1)
			return visited&^days == 0 && int64(days.Len()) <= place.Visits && tally.isEven(days, place.Visits)
		}
		if !slices.ContainsFunc(patterns, follows) {
			c.breach(atSite(site), "not one of its day patterns",
				"%s is visited on %s, which follows none of its day patterns", place.Name, c.p.dayList(visited))
		}
		return
	}

	if allowed != 0 && !tally.isEven(allowed, place.Visits) {
		busiest := slices.Index(tally[:], slices.Max(tally[:]))
		c.breach(atSite(site), "too often"+c.p.onDay(busiest),
			"%s is visited %s%s, but its visits must be shared evenly among its days",
			place.Name, english.Counted(tally[busiest], "time"), c.p.onDay(busiest))
	}
	c.checkDaysApart(site, slices.Collect(visited.All()))
}

// isEven reports whether the tally is, or is part of, an even sharing of so many visits among the days.
func (t *dayTally) isEven(days DaySet, visits int64) bool {
	share := visits / int64(days.Len())
	spare := visits % int64(days.Len())
	for day := range days.All() {
		if t[day] > share+1 {
			return false
		}
		if t[day] > share {
			spare--
		}
	}
	return spare >= 0
}

func (c *checker) checkDaysApart(site int, days []int) {
	place := &c.p.Places[site]
	if len(days) < 2 {
		return
	}
	period := c.p.Calendar.Period
	for i, day := range days {
		next := days[(i+1)%len(days)]
		if gap := (next - day + period) % period; gap < place.DaysApart {
			c.breach(atSite(site), fmt.Sprintf("%s apart, not %d", english.Counted(gap, "day"), place.DaysApart),
				"%s is visited%s and %s later%s, but its visits must be %d days apart",
				place.Name, c.p.onDay(day), english.Counted(gap, "day"), c.p.onDay(next), place.DaysApart)
		}
	}
}
