package field

import (
	"slices"

	"rounds/internal/job"
	"rounds/solver"
)

// SitesFor returns the fields of a site that are worth a column for some setups of a network: any
// that has a value, and those that could usefully get one. That leaves out loads that have no name,
// loads by weekday, and the second column for a visit's service.
func SitesFor(network *job.Network, setups ...job.Setup) List[job.Site] {
	needless := SiteService
	if network.ServiceIsTime() {
		needless = SiteDuration
	}
	return Sites.Where(func(f *Site) bool {
		offered := f != needless && !slices.Contains(SiteWeekdayLoads, f) && !f.lacksName(network)
		return offered || slices.ContainsFunc(setups, func(s job.Setup) bool { return f.GivenIn(s.Sites) })
	})
}

// VehiclesFor is SitesFor for the fields of a vehicle.
func VehiclesFor(network *job.Network, setups ...job.Setup) List[solver.Vehicle] {
	return Vehicles.Where(func(f *Vehicle) bool {
		given := slices.ContainsFunc(setups, func(s job.Setup) bool { return f.GivenIn(s.Fleet) })
		return given || !f.lacksName(network)
	})
}

// GivenIn reports whether any of the holders has a value for the field.
func (f *Field[T]) GivenIn(holders []T) bool {
	for i := range holders {
		if f.Get(&holders[i]) != nil {
			return true
		}
	}
	return false
}

// lacksName reports whether the field is about a further kind of load that the network does not have.
func (f *Field[T]) lacksName(network *job.Network) bool {
	return f.otherLoad > 0 && network.LoadNames[f.otherLoad-1] == ""
}
