package solver

import (
	"fmt"

	"rounds/internal/english"
	"rounds/solver/internal/model"
	"rounds/solver/internal/recreate"
)

// The reasons for a missed visit of which nothing more is known: in a plan from the search, and in
// one from elsewhere.
const (
	crowdedOut = "It did not fit beside the other visits."
	leftOut    = "This plan leaves it out. Solve again to fit it in, or to learn what is in the way."
)

// missedVisits lists the visits that are wanted but not made.
func (p *Problem) missedVisits(made []int64) []MissedVisits {
	var missed []MissedVisits
	for v, place := range p.Places {
		if made[v] < place.Visits && p.Missed == AllowMissed {
			missed = append(missed, MissedVisits{Place: v, Visits: place.Visits - made[v], Reason: leftOut})
		}
	}
	return missed
}

// missedWeight returns the priorities of the visits that a valid plan misses, beyond those that every
// plan must.
func (c *compiled) missedWeight(plan model.Plan) float64 {
	if !c.in.MayMiss {
		return 0
	}
	var weight model.CompensatedSum
	for node, made := range plan.RoutedVisits(c.in.N) {
		weight.Add(float64(c.in.Visits[node]-made) * c.in.SiteRules[node].Priority)
	}
	return weight.Value()
}

// giveReasons says why visits are missed: by the obstacle that no plan gets round, and by what keeps
// any further ones out of this plan. Hindrances are by node, and may be nil.
func (c *compiled) giveReasons(missed []MissedVisits, hindrances map[int]recreate.Hindrance) {
	obstacleAt := map[int]obstacle{}
	for _, o := range c.obstacles {
		obstacleAt[o.place] = o
	}

	for i := range missed {
		m := &missed[i]
		m.Reason = crowdedOut
		if hindrance, known := hindrances[c.nodeOf[m.Place]]; known {
			cause, remedy := c.describe("it", hindrance)
			m.Reason = cause + " " + remedy
		}
		o, blocked := obstacleAt[m.Place]
		switch {
		case !blocked:
		case m.Visits == c.Places[m.Place].Visits-o.possible:
			m.Reason = o.cause + " " + o.remedy
		default:
			m.Reason = o.cause + " " + o.remedy + " " + m.Reason
		}
	}
}

// describe words a hindrance to a visit to a site, and what would help.
func (c *compiled) describe(site string, h recreate.Hindrance) (cause, remedy string) {
	const moreRoom = "A higher limit or another vehicle would help."
	shift := c.in.Shifts[h.Shift]
	route := c.routeName(shift.Driver, shift.Day)
	switch h.Kind {
	case recreate.NoRoad:
		return fmt.Sprintf("No route can take %s in without a missing road, or two visits back to back.", site),
			"More roads, or allowing visits back to back, would help."
	case recreate.OverCargo:
		const format = "There is no room for %s: at best, %s would be over its capacity or its limit on visits."
		return fmt.Sprintf(format, site, route), moreRoom
	case recreate.OverCost:
		return fmt.Sprintf("At best, %s would put %s over its limit on cost.", site, route), moreRoom
	case recreate.Late:
		const format = "There is no time for %s: at best, %s would run %s late."
		return fmt.Sprintf(format, site, route, english.Duration(h.Minutes)),
			"A longer shift, wider hours or another vehicle would help."
	}
	return fmt.Sprintf("The other visits to %s leave no day, time or vehicle for one more.", site),
		"Visits less far apart, or more days or hours, would help."
}

// blockedSites reports the sites that cannot get all their visits, if they must.
func (c *compiled) blockedSites() *NoPlanError {
	nothingToDo := c.in.TotalVisits == 0 && c.Use == UseAll
	if len(c.obstacles) == 0 || c.Missed == AllowMissed && !nothingToDo {
		return nil
	}

	first := c.obstacles[0]
	err := &NoPlanError{Cause: first.cause, Remedy: first.remedy}
	var others []string
	for _, o := range c.obstacles {
		err.Places = append(err.Places, o.place)
		others = append(others, c.Places[o.place].Name)
	}
	if others = others[1:]; len(others) > 0 {
		err.Cause += " Not all visits can be made at " + listNames(others) + " either."
	}
	return err
}

// uselessVehicle reports a vehicle that must go out and can visit no site.
func (c *compiled) uselessVehicle() *NoPlanError {
	if c.survey == nil || c.Use != UseAll {
		return nil
	}
	vehicle, day, found := c.survey.uselessShift()
	if !found {
		return nil
	}
	return &NoPlanError{
		Cause: fmt.Sprintf("%s must go out%s, but its shift, skills and limits let it visit no site.",
			c.Vehicles[vehicle].Name, c.onDay(day)),
		Remedy: "Let vehicles stay at home, or change that vehicle.",
	}
}

// missEverything answers a problem of which not one visit can be made.
func (c *compiled) missEverything() (*Result, error) {
	if err := c.blockedSites(); err != nil {
		err.Proven = true
		return nil, err
	}
	result, err := c.solveWithoutVisits()
	if err == nil {
		c.giveReasons(result.Missed, nil)
	}
	return result, err
}
