package edit

import (
	"fmt"
	"slices"

	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/solver"
)

// SetDayOff takes one day of the plan out of a vehicle's working days, or puts it back.
func SetDayOff(s *job.Setup, index, day int, off bool) error {
	calendar := s.Calendar()
	vehicle := OwnVehicles(*s)[index]
	days := calendar.Allowed(vehicle.Days)
	if off {
		days &^= solver.NewDaySet(day)
	} else {
		days |= solver.NewDaySet(day)
	}

	const oneWeek = 7
	switch {
	case days == 0: // which would mean every day
		return fmt.Errorf("%s works on no other day. Remove it from the vehicles instead.", vehicle.Name)
	case days == calendar.Allowed(0):
		vehicle.Days = 0
	case calendar.Weekly && calendar.Period == oneWeek:
		vehicle.Days = when.Weekdays(slices.Collect(days.All())...)
	default:
		vehicle.Days = days
	}
	return SetVehicle(s, index, vehicle)
}
