package solver

import (
	"fmt"
	"math"
	"slices"

	"rounds/internal/english"
	"rounds/solver/internal/model"
)

// A resource is something that visits use up, and of which each route has only so much.
type resource struct {
	// perVisit returns what a visit to a site uses at least: on a day, or on any if that is 0.
	perVisit func(site, day int) float64
	room     func(shift int) float64
	// tooMuch says that an amount is more than there is room for, without the words for whom.
	tooMuch func(total float64) string
	// more names what else would help, besides vehicles.
	more string
}

const higherLimit = "a higher limit"

func (c *compiled) resources() []resource {
	in := c.in
	resources := []resource{{
		perVisit: func(int, int) float64 { return 1 },
		room:     func(shift int) float64 { return in.Vehicles[shift].Limits.Visits },
		tooMuch: func(total float64) string {
			visits := english.Counted(int64(total), "visit")
			return fmt.Sprintf("The %s are more than the limit on visits per route allows", visits)
		},
		more: higherLimit,
	}, {
		perVisit: func(site, day int) float64 {
			if day == 0 {
				return in.Loads[site]
			}
			return in.LoadOn(site, day)
		},
		room: func(shift int) float64 { return in.Vehicles[shift].Limits.Load },
		tooMuch: func(total float64) string {
			return fmt.Sprintf("The load of %s in all is more than the capacity allows", amount(total))
		},
		more: higherLimit,
	}}

	for kind := range OtherLoads {
		resources = append(resources, resource{
			perVisit: func(site, _ int) float64 { return in.SiteRules[site].OtherLoads[kind] },
			room:     func(shift int) float64 { return in.Shifts[shift].OtherCapacities[kind] },
			tooMuch: func(total float64) string {
				const format = "The %s comes to %s in all, more than the capacity allows"
				return fmt.Sprintf(format, c.otherLoadName(kind), amount(total))
			},
			more: higherLimit,
		})
	}
	if in.Has(model.RuleShifts) {
		resources = append(resources, c.workingTime())
	}
	return resources
}

// workingTime is the resource of a shift's minutes. A visit takes its duration, and the shortest drive to it.
func (c *compiled) workingTime() resource {
	in := c.in
	shortest := slices.Repeat([]float64{math.Inf(1)}, in.N)
	for u := range in.N {
		for v, cost := range in.Row(u) {
			if minutes := in.Time(u, v); minutes < shortest[v] && cost <= math.MaxFloat64 {
				shortest[v] = minutes
			}
		}
	}
	return resource{
		perVisit: func(site, _ int) float64 { return in.SiteRules[site].Duration + min(shortest[site], maxMinutes) },
		room: func(shift int) float64 {
			return min(in.Shifts[shift].Closes-in.Shifts[shift].Opens, in.Shifts[shift].MaxDuration)
		},
		tooMuch: func(total float64) string {
			const format = "The visits and the shortest drives to them take %s, more than the shifts allow"
			return fmt.Sprintf(format, english.Duration(total))
		},
		more: "longer shifts",
	}
}

// fleetTooSmall compares what the visits use with the room in the whole fleet. Under a calendar it also
// does so for each day, with the visits that can be on no other.
func (c *compiled) fleetTooSmall() *NoPlanError {
	in := c.in
	for _, r := range c.resources() {
		for day := 0; day <= in.Period; day++ {
			total := 0.0
			for site := in.Depots; site < in.N; site++ {
				total += float64(c.visitsDue(site, day)) * r.perVisit(site, day)
			}
			if err := c.shortfall(r, total, day); err != nil {
				return err
			}
		}
	}
	return nil
}

// visitsDue returns the visits that a site must get on a day, or on all days if that is 0.
func (c *compiled) visitsDue(site, day int) int64 {
	due := c.in.Visits[site]
	if day == 0 {
		return due
	}
	for _, quota := range c.in.SiteRules[site].Quotas {
		if !quota.Days.Has(day) {
			return 0
		}
		due = min(due, int64(quota.Share))
	}
	return due
}

// shortfall returns an error if the fleet has no room for a total on a day, or on all days if that is 0.
// The error says how many vehicles it would take, if those added had the most room on every day.
func (c *compiled) shortfall(r resource, total float64, day int) *NoPlanError {
	var room, largest float64
	var days model.Days
	drivers := map[int]bool{}
	for s, shift := range c.in.Shifts {
		if day == 0 || shift.Day == day {
			room += r.room(s)
			largest = max(largest, r.room(s))
			days |= model.Day(shift.Day)
			drivers[shift.Driver] = true
		}
	}
	const slack = 1 - 1e-9 // limits are met up to rounding error
	if room >= total*slack {
		return nil
	}

	if day == 0 && c.in.Period > 0 {
		days = c.Calendar.Allowed(0).internal()
	}
	more := max(math.Ceil((total-room)/(largest*float64(days.Len()))-1e-9), 1)
	needed := len(c.Vehicles) + int(min(more, MaxTotalVisits))
	cause := fmt.Sprintf("%s for %s.", r.tooMuch(total), english.Counted(len(drivers), "vehicle"))
	if day > 0 {
		cause = fmt.Sprintf("Too many visits must be%s. %s", c.onDay(day), cause)
	}
	return &NoPlanError{
		Cause:          cause,
		Remedy:         fmt.Sprintf("This needs at least %s, or %s.", english.Counted(needed, "vehicle"), r.more),
		VehiclesNeeded: needed,
	}
}

// costShortfall returns an error if the fleet's limits on cost cannot hold a bound on the total.
func (c *compiled) costShortfall(bound float64) *NoPlanError {
	cost := resource{
		room: func(shift int) float64 { return c.in.Vehicles[shift].Limits.Cost },
		tooMuch: func(total float64) string {
			const format = "The routes cost at least %s in all, more than the limit on a route's cost allows"
			return fmt.Sprintf(format, amount(total))
		},
		more: higherLimit,
	}
	return c.shortfall(cost, bound, 0)
}
