package field

import "rounds/solver"

// Vehicles is every field of solver.Vehicle. Where a setting has the same key, it holds for each
// vehicle whose own value is empty.
var Vehicles = List[solver.Vehicle]{
	VehicleName,
	VehicleDepot,
	{
		Key: "max_visits", Header: "Max visits", Since: 1,
		Value: limit(count(solver.MaxTotalVisits, func(v *solver.Vehicle) *int64 { return &v.Limits.Visits })),
		Noun:  "limit on visits",
		Label: "Most visits",
		Help:  "The most visits that its route may make. An empty cell means no limit.",
	},
	{
		Key: "max_cost", Header: "Max cost", Since: 1,
		Value: limit(amount(CostUnit, func(v *solver.Vehicle) *float64 { return &v.Limits.Cost })),
		Noun:  "limit on cost",
		Label: "Highest cost",
		Help:  "The most that its route may cost. An empty cell means no limit.",
	},
	{
		Key: "capacity", Header: "Capacity", Since: 1,
		Value: limit(amount(LoadUnit, func(v *solver.Vehicle) *float64 { return &v.Limits.Load })),
		Help:  "The most load that it carries. An empty cell means no limit.",
	},
}

// PerVehicle returns the field by which a vehicle departs from a setting, or nil if none can.
func PerVehicle(setting *Setting) *Vehicle { return Vehicles.ByKey(setting.Key) }

// The fields of a vehicle that some code treats in a way of their own.
var (
	VehicleName = &Vehicle{
		Key: "name", Header: "Vehicle", Since: 1,
		Value: name(func(v *solver.Vehicle) *string { return &v.Name }),
		Help:  "Its name, or its driver's, or a day of the week.",
	}
	VehicleDepot = &Vehicle{
		Key: "depot", Header: "Depot", Since: 1,
		Value: place(func(v *solver.Vehicle) *int { return &v.Depot }),
		Help:  "The site where it starts and ends.",
	}
)
