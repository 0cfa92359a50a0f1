package solver

import (
	"math"
	"slices"
)

// hasDepotRules reports whether any of the rules that need a depot is in force.
func (p *Problem) hasDepotRules() bool {
	needsSkills := func(place Place) bool { return place.Needs != Skills{} }
	isSpecial := func(vehicle Vehicle) bool {
		return vehicle.End != BackAtStart || vehicle.OtherCapacities != [OtherLoads]float64{}
	}
	return p.Calendar.Period > 0 || p.Missed == AllowMissed || p.HasClock() ||
		slices.ContainsFunc(p.Places, needsSkills) || slices.ContainsFunc(p.Vehicles, isSpecial)
}

// validateDepotRules checks the fields of the clock, the calendar and the mixed fleet.
func (p *Problem) validateDepotRules() error {
	switch {
	case !within(p.Missed, AllowMissed):
		return badInput("Missed has an unknown value.")
	case !within(p.Calendar.Period, MaxDays):
		return badInput("The period has %s days, and the limit is %d.", amount(p.Calendar.Period), MaxDays)
	case p.Times != nil && !isSquare(p.Times, len(p.Places)):
		return badInput("The times must have one row and one column for each of the %d places.", len(p.Places))
	case !validAmount(p.Pace):
		return badInput("The pace must be a number from 0 to 10^15.")
	case p.Vehicles[0].Depot == NoDepot && p.hasDepotRules():
		return badInput("Times, days, skills, other ends or loads, and missed visits need a depot. Choose one.")
	}

	for _, place := range p.Places {
		if err := place.validateRules(); err != nil {
			return err
		}
	}
	for _, vehicle := range p.Vehicles {
		if err := p.validateVehicleRules(vehicle); err != nil {
			return err
		}
	}
	return nil
}

func (p Place) validateRules() error {
	switch {
	case !validMinutes(p.Duration) || !validMinutes(p.Apart) || p.DaysApart < 0:
		return badInput("The duration of a visit to %s, and the time and days between its visits, "+
			"must be numbers from 0 to 10^8.", p.Name)
	case !validAmount(p.Priority) || !validAmounts(p.OtherLoads[:]) || !validAmounts(p.WeekdayLoads[:]):
		return badInput("The priority and loads of %s must be numbers from 0 to 10^15.", p.Name)
	}
	for _, window := range p.Hours.Windows() {
		if !window.valid() || window.Daily && (window.Opens >= minutesPerDay || window.Closes > 2*minutesPerDay) {
			return badInput("The hours of %s must open from midnight on, and close no sooner. "+
				"Daily ones must open on the first day and close by the end of the second.", p.Name)
		}
	}
	return nil
}

func (p *Problem) validateVehicleRules(vehicle Vehicle) error {
	end, endsAtPlace := vehicle.End.Place()
	switch {
	case vehicle.End < Anywhere || end >= len(p.Places):
		return badInput("%s ends at an unknown place.", vehicle.Name)
	case endsAtPlace && p.Places[end].Visits != 0:
		return badInput("%s is where %s ends, so it cannot take visits.", p.Places[end].Name, vehicle.Name)
	case !vehicle.Shift.valid():
		return badInput("The shift of %s must start from midnight on, and end no sooner.", vehicle.Name)
	case !(vehicle.MaxDuration >= 0) || !validAmounts(vehicle.OtherCapacities[:]):
		return badInput("The limits of %s must not be negative.", vehicle.Name)
	}
	return nil
}

func (w Window) valid() bool {
	return validMinutes(w.Opens) && w.Opens <= w.Closes && (validMinutes(w.Closes) || math.IsInf(w.Closes, 1))
}

func validMinutes(x float64) bool { return 0 <= x && x <= maxMinutes }

func validAmounts(amounts []float64) bool {
	return !slices.ContainsFunc(amounts, func(x float64) bool { return !validAmount(x) })
}
