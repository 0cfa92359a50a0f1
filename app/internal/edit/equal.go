package edit

import (
	"maps"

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

// OnlyLabels reports whether two setups differ at most in what things are called, so that a plan for
// one is a plan for the other.
func OnlyLabels(a, b job.Setup) bool {
	for _, setting := range field.Settings {
		if setting.Effect == field.OnLabels {
			setting.Set(&a.Settings, setting.Get(&b.Settings))
		}
	}
	return Equal(a, b)
}

// SameRules reports whether two setups have the same settings and vehicles, and so differ at most
// in their sites and costs.
func SameRules(a, b job.Setup) bool {
	return sameSettings(a.Settings, b.Settings) && SameFleet(a.Vehicles(), b.Vehicles())
}
