package field

import (
	"slices"

	"rounds/solver"
)

// Vehicles is every field of solver.Vehicle. Where a setting has the same key, it holds for each
// vehicle whose own value is empty.
var Vehicles = slices.Concat(
	List[solver.Vehicle]{VehicleName, VehicleDepot, VehicleMaxVisits, VehicleMaxCost, VehicleCapacity},
	VehicleOtherCapacities,
	List[solver.Vehicle]{VehicleShift, VehicleMaxDuration, VehicleEnd, VehicleDays, VehicleSkills},
)

// PerVehicle returns the field by which a vehicle departs from a setting, or nil if none can.
func PerVehicle(setting *Setting) *Vehicle { return Vehicles.ByKey(setting.Key) }

// The fields of a vehicle.
var (
	VehicleName = &Vehicle{
		Key: "name", Header: "Vehicle", Since: 1,
		Value: name(func(v *solver.Vehicle) *string { return &v.Name }),
		Help:  "What the plan calls it, such as its number or the name of the one who drives it.",
	}
	VehicleDepot = &Vehicle{
		Key: "depot", Header: "Depot", Since: 1,
		Value: place(func(v *solver.Vehicle) *int { return &v.Depot }),
		Help:  "The site where it starts and, as a rule, ends.",
	}
	VehicleMaxVisits = &Vehicle{
		Key: "max_visits", Header: "Max visits", Since: 1,
		Value: limit(count(solver.MaxTotalVisits, func(v *solver.Vehicle) *int64 { return &v.Limits.Visits })),
		Noun:  "limit on visits",
		Label: "Most visits",
		Help:  "The most visits that its route may make. An empty cell means no limit.",
	}
	VehicleMaxCost = &Vehicle{
		Key: "max_cost", Header: "Max cost", Since: 1,
		Value: limit(amount(CostUnit, func(v *solver.Vehicle) *float64 { return &v.Limits.Cost })),
		Noun:  "limit on cost",
		Label: "Highest cost",
		Help:  "The most that its route may cost. An empty cell means no limit.",
	}
	VehicleCapacity = &Vehicle{
		Key: "capacity", Header: "Capacity", Since: 1,
		Value: limit(amount(LoadUnit, func(v *solver.Vehicle) *float64 { return &v.Limits.Load })),
		Help:  "The most load that it carries. An empty cell means no limit.",
	}
	// VehicleOtherCapacities is parallel to job.Network.LoadNames.
	VehicleOtherCapacities = otherLoads(VehicleCapacity,
		"The most that it carries of a further kind of load. An empty cell means no limit.",
		func(v *solver.Vehicle) *[solver.OtherLoads]float64 { return &v.OtherCapacities })

	VehicleShift = &Vehicle{
		Key: "shift", Header: "Shift", Since: 2,
		Value: ofKind(Window, func(v *solver.Vehicle) *solver.Window { return &v.Shift }),
		Help:  "It leaves and returns within this time, such as 08:00-17:00 or 22:00-06:00.",
	}
	VehicleMaxDuration = &Vehicle{
		Key: "max_duration", Header: "Max duration", Since: 2,
		Value: limit(ofKind(Duration, func(v *solver.Vehicle) *float64 { return &v.MaxDuration })),
		Noun:  "limit on duration",
		Label: "Longest time out",
		Help:  "The most time from leaving to returning, waiting included, such as 8 h.",
	}
	VehicleEnd = &Vehicle{
		Key: "end", Header: "End at", Since: 2,
		Value: ofKind(End, func(v *solver.Vehicle) *solver.End { return &v.End }),
		Noun:  "end",
		Help:  "Another place where it ends, which then takes no visits. Write anywhere to end at the last visit.",
	}
	VehicleDays = &Vehicle{
		Key: "days", Header: "Days", Since: 2,
		Value: ofKind(Days, func(v *solver.Vehicle) *solver.DaySet { return &v.Days }),
		Noun:  "choice of days",
		Help:  "The days on which it works, such as Mon-Thu. An empty cell means all.",
	}
	VehicleSkills = &Vehicle{
		Key: "skills", Header: "Skills", Since: 2,
		Value: ofKind(Skills, func(v *solver.Vehicle) *solver.Skills { return &v.Skills }),
		Noun:  "list of skills",
		Help:  "What it offers to the sites that have needs, with commas between them.",
	}
)
