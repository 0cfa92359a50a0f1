package edit

import (
	"maps"
	"reflect"
	"slices"

	"rounds/internal/field"
	"rounds/internal/job"
	"rounds/solver"
)

// Equal reports whether two setups of one network hold the same choices.
func Equal(a, b job.Setup) bool {
	return sameSettings(a.Settings, b.Settings) && SameFleet(a.Fleet, b.Fleet) && job.SameLocks(a, b) &&
		maps.Equal(a.CostEdits, b.CostEdits) && allSame(field.Sites, a.Sites, b.Sites)
}

// SameFleet reports whether two lists hold the same vehicles in the same order.
func SameFleet(a, b []solver.Vehicle) bool { return allSame(field.Vehicles, a, b) }

func allSame[T any](fields field.List[T], a, b []T) bool {
	if len(a) != len(b) {
		return false
	}
	for i := range a {
		if !fields.Same(&a[i], &b[i]) {
			return false
		}
	}
	return true
}

func sameSettings(a, b job.Settings) bool {
	// 0 vehicles means 1.
	a.Vehicles = max(a.Vehicles, 1)
	b.Vehicles = max(b.Vehicles, 1)
	return field.Settings.Same(&a, &b)
}

// OnlyVisits returns the site whose visit count is the one difference between two setups.
func OnlyVisits(a, b job.Setup) (place int, ok bool) {
	for place, site := range a.Sites {
		if site.Visits != b.Sites[place].Visits {
			b = b.Clone()
			b.Sites[place].Visits = site.Visits
			return place, Equal(a, b)
		}
	}
	return 0, false
}

// SameProblem reports whether two problems differ at most in what things are called, so that a plan and
// a bound for one hold for the other.
func SameProblem(a, b *solver.Problem) bool {
	if !reflect.DeepEqual(unnamed(a), unnamed(b)) {
		return false
	}
	// A vehicle's name is one of its skills.
	for v, place := range a.Places {
		if place.Needs == (solver.Skills{}) && b.Places[v].Needs == place.Needs {
			continue
		}
		for i, vehicle := range a.Vehicles {
			couldServe := len(vehicle.Lacks(place.Needs)) == 0
			canServe := len(b.Vehicles[i].Lacks(b.Places[v].Needs)) == 0
			if couldServe != canServe {
				return false
			}
		}
	}
	return true
}

// unnamed returns a problem without its names, among which are the skills.
func unnamed(named *solver.Problem) solver.Problem {
	p := *named
	p.LoadNames = [solver.OtherLoads]string{}
	p.Places = slices.Clone(p.Places)
	for v := range p.Places {
		p.Places[v].Name = ""
		p.Places[v].Needs = solver.Skills{}
	}
	p.Vehicles = slices.Clone(p.Vehicles)
	for i := range p.Vehicles {
		p.Vehicles[i].Name = ""
		p.Vehicles[i].Skills = solver.Skills{}
	}
	return p
}

// SameRules reports whether two setups have the same settings and vehicles, and so differ at most
// in their sites and costs.
func SameRules(a, b job.Setup) bool {
	return sameSettings(a.Settings, b.Settings) && SameFleet(a.Vehicles(), b.Vehicles())
}
