package solver

import (
	"fmt"
	"math"
	"slices"
)

func badInput(format string, args ...any) error {
	return &InputError{Message: fmt.Sprintf(format, args...)}
}

// validateShape checks everything but the entries of Costs, in time linear in the places.
func (p *Problem) validateShape() error {
	n := len(p.Places)
	switch {
	case n > MaxPlaces:
		return badInput("There are %s places, and the limit is 5,000. Split the work by region.", amount(n))
	case len(p.Vehicles) > MaxVehicles:
		return badInput("There are %s vehicles, and the limit is 1,000.", amount(len(p.Vehicles)))
	case len(p.Vehicles) == 0:
		return badInput("There are no vehicles. Add at least one.")
	case !isSquare(p.Costs, n):
		return badInput("The costs must have one row and one column for each of the %d places.", n)
	case !within(p.Use, UseAny), !within(p.Sharing, Spread),
		!within(p.BackToBack, ForbidRepeats), !within(p.Objective, Longest):
		return badInput("Use, Sharing, BackToBack or Objective has an unknown value.")
	}

	if err := p.validatePlaces(); err != nil {
		return err
	}
	if err := p.validateVehicles(); err != nil {
		return err
	}
	if err := p.validateDepotRules(); err != nil {
		return err
	}
	return p.validateLocks()
}

func isSquare(matrix [][]float64, n int) bool {
	return len(matrix) == n && !slices.ContainsFunc(matrix, func(row []float64) bool { return len(row) != n })
}

func within[T ~int](value, last T) bool { return 0 <= value && value <= last }

func validAmount(x float64) bool { return 0 <= x && x <= MaxCost }

func validCost(x float64) bool { return validAmount(x) || math.IsInf(x, 1) }

func (p *Problem) validatePlaces() error {
	for _, place := range p.Places {
		if place.Visits < 0 || place.Visits > MaxSiteVisits {
			return badInput("%s has %s visits. A site takes from 0 to 1,000,000,000,000.",
				place.Name, amount(place.Visits))
		}
		if !validCost(place.RepeatCost) || !validAmount(place.Service) || !validAmount(place.Load) {
			return badInput("The repeat cost, service and load of %s must be numbers from 0 to 10^15.", place.Name)
		}
	}
	if total := p.totalVisits(); total > MaxTotalVisits {
		return badInput("There are %s visits in all, and the limit is 10^15.", amount(total))
	}
	return nil
}

func (p *Problem) validateVehicles() error {
	for _, vehicle := range p.Vehicles {
		switch depot := vehicle.Depot; {
		case depot < NoDepot || depot >= len(p.Places):
			return badInput("%s starts at an unknown place.", vehicle.Name)
		case (depot == NoDepot) != (p.Vehicles[0].Depot == NoDepot):
			return badInput("Of %s and %s, only one has a depot. Give every vehicle a depot, or none.",
				p.Vehicles[0].Name, vehicle.Name)
		case depot != NoDepot && p.Places[depot].Visits != 0:
			return badInput("%s is a depot, so it cannot take visits.", p.Places[depot].Name)
		case vehicle.Limits.Visits < 0 || !(vehicle.Limits.Cost >= 0) || !(vehicle.Limits.Load >= 0):
			return badInput("The limits of %s must not be negative.", vehicle.Name)
		}
	}
	return nil
}

// validate checks all that Solve relies on.
func (p *Problem) validate() error {
	if err := p.validateShape(); err != nil {
		return err
	}
	if total := p.totalVisits(); total > MaxPlacedVisits && p.hasPerVisitRules() {
		return badInput("There are %s visits in all. %s take at most 50,000: "+
			"lower the counts or drop those rules.", amount(total), p.perVisitRuleNames())
	}

	if err := p.validateMatrix("cost", p.Costs, false); err != nil {
		return err
	}
	return p.validateMatrix("time", p.Times, true)
}

func (p *Problem) perVisitRuleNames() string {
	if p.hasDepotRules() {
		return "Times, days, skills, other ends or loads, and missed visits"
	}
	if p.HasLocks() {
		return "Locks"
	}
	return "Balancing, route limits and spreading visits"
}

func (p *Problem) validateMatrix(noun string, matrix [][]float64, withDiagonal bool) error {
	for u, row := range matrix {
		for v, entry := range row {
			if !validCost(entry) && (u != v || withDiagonal) {
				return badInput("The %s from %s to %s is %v. It must be a number from 0 to 10^15, or no road.",
					noun, p.Places[u].Name, p.Places[v].Name, entry)
			}
		}
	}
	return nil
}

func (p *Problem) totalVisits() int64 {
	var total int64
	for _, place := range p.Places {
		total += place.Visits
	}
	return total
}

func (p *Problem) hasPerVisitRules() bool {
	return p.Sharing == Spread || p.Objective == Longest || p.hasDepotRules() || p.HasLocks() ||
		slices.ContainsFunc(p.Vehicles, func(v Vehicle) bool { return v.Limits != Limits{} })
}
