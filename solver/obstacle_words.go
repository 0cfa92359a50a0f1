package solver

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"rounds/internal/english"
	"rounds/solver/internal/model"
)

// explain says why a team of vehicles can make only so many of a site's visits, and what would help.
func (s *survey) explain(site int, possible int64, team []access) (cause, remedy string) {
	place := s.Places[site]
	rules := &s.rules[site]
	visits := english.Counted(place.Visits, "visit")
	switch {
	case s.Calendar.Period > 0 && rules.Days == 0:
		return place.Name + " may be visited only on days that the plan does not have.",
			"Change its days, or add those days to the plan."
	case s.Calendar.Period > 0 && len(rules.Quotas) == 0:
		return fmt.Sprintf("%s has %s, but none of its day patterns has so few days in the plan's period.",
			place.Name, visits), "Change its visits or its day patterns."
	}

	nearest := slices.MaxFunc(team, func(a, b access) int { return cmp.Compare(a.bar, b.bar) })
	if nearest.bar != noBar {
		return s.explainBar(site, nearest)
	}
	if s.Calendar.Period == 0 {
		return s.explainDay(site, 0, place.Visits, team)
	}
	return s.explainDays(site, possible, team)
}

// explainBar words what keeps even the best suited vehicle from a site.
func (s *survey) explainBar(site int, a access) (cause, remedy string) {
	place := s.Places[site]
	vehicle := s.Vehicles[a.vehicle]
	anyVehicle := "vehicle"
	if s.rules[site].Qualified != nil {
		anyVehicle = "vehicle with the skills for it"
	}

	switch a.bar {
	case barSkills:
		return fmt.Sprintf("%s needs %s, which no one vehicle has.", place.Name, listNames(place.Needs.Names())),
			"Add that to a vehicle's skills, or change what the site needs."
	case barDays:
		return fmt.Sprintf("%s may be visited only on %s, when no %s works.",
				place.Name, s.dayList(daySetOf(s.rules[site].Days)), anyVehicle),
			"Change its days, or let a vehicle work then."
	case barLoad:
		return fmt.Sprintf("One visit to %s has more %s than any %s can carry.",
				place.Name, s.loadInTheWay(place, vehicle), anyVehicle),
			"Raise a capacity, or split the load over more visits."
	case barRoad:
		return fmt.Sprintf("%s is cut off: for no %s do roads lead there and on to its end.", place.Name, anyVehicle),
			"Add the missing costs."
	case barCost:
		return fmt.Sprintf("%s is too far: a route there costs at least %s, and %s may spend %s.",
			place.Name, amount(a.trip.cost), vehicle.Name, amount(vehicle.Limits.Cost)), "Raise the limit on cost."
	case barDuration:
		busy := a.trip.there + place.Duration + a.trip.back
		return fmt.Sprintf("%s is too far: a route there takes at least %s, and %s may be out for %s.",
				place.Name, english.Duration(math.Ceil(busy)), vehicle.Name, english.Duration(vehicle.MaxDuration)),
			"Allow a longer duration."
	}
	return s.explainHours(site, place.Hours.Windows(), a)
}

// loadInTheWay names the kind of load of which one visit has too much for a vehicle.
func (s *survey) loadInTheWay(place Place, vehicle Vehicle) string {
	for kind, load := range place.OtherLoads {
		if exceeds(load, vehicle.OtherCapacities[kind]) {
			return s.otherLoadName(kind)
		}
	}
	return "load"
}

// explainHours words why no shift can serve a site within some of its windows, by one vehicle's example.
func (s *survey) explainHours(site int, windows []Window, a access) (cause, remedy string) {
	place := s.Places[site]
	name := s.Vehicles[a.vehicle].Name
	shift := s.shifts[a.vehicle]
	earliest := shift.Opens + a.trip.there
	latest := shift.Closes - place.Duration - a.trip.back
	if shift.Closes < shift.Opens {
		return fmt.Sprintf("No shift can serve %s: that of %s is outside its depot's hours.", place.Name, name),
			"Move the shift, or change the depot's hours."
	}
	if latest < earliest {
		return fmt.Sprintf("No shift is long enough for %s: that of %s, %s, is %s too short.",
			place.Name, name, shift.text(), english.Duration(math.Ceil(earliest-latest))), "Lengthen a shift."
	}

	var hours []string
	for _, window := range windows {
		hours = append(hours, window.text())
	}
	reach := Window{Opens: earliest, Closes: latest}
	return fmt.Sprintf("No shift can serve %s in its hours %s. %s could start a visit there only %s.",
			place.Name, listNames(hours), name, reach.phrase()),
		"Change those hours, or move or add a shift."
}

// explainDay words why a site cannot get so many visits on one day.
func (s *survey) explainDay(site, day int, wanted int64, team []access) (cause, remedy string) {
	place := s.Places[site]
	supply := s.supply(site, day, team)
	has := fmt.Sprintf("%s has %s%s", place.Name, english.Counted(wanted, "visit"), s.onDay(day))
	windows := place.Hours.Windows()

	switch supply.visits() {
	case 0:
		return has + ", but no vehicle can serve it then.", "Change its days, or let a vehicle work then."
	case supply.byRoom:
		return s.explainRoom(has, supply.byRoom)
	case supply.byRanges:
		if int64(len(windows)) < wanted {
			return fmt.Sprintf("%s, one in each window, but only %s.", has, english.Counted(len(windows), "window")),
				"Add a window to its hours, or lower its visits."
		}
		reached := rangesOf(supply.starts)
		var unreached []Window
		for i, window := range windows {
			if !reached[i] {
				unreached = append(unreached, window)
			}
		}
		example := team[slices.IndexFunc(team, func(a access) bool { return a.bar == noBar })]
		return s.explainHours(site, unreached, example)
	}

	reach := Window{Opens: supply.starts[0].Opens}
	for _, window := range supply.starts {
		reach.Closes = max(reach.Closes, window.Closes)
	}
	cause = fmt.Sprintf("%s that must be %s apart, but its hours and the shifts let them start only %s, "+
		"which leaves room for %s.", has, english.Duration(place.Apart), reach.phrase(), amount(supply.byApart))
	remedy = "Lengthen a shift or its hours, or lower its visits."
	if apart := widestApart(supply.starts, wanted, place.Apart); apart > 0 {
		remedy = fmt.Sprintf("Keep them %s apart, or lengthen a shift or its hours.", english.Duration(apart))
	}
	return cause, remedy
}

func (s *survey) explainRoom(has string, room int64) (cause, remedy string) {
	switch s.Sharing {
	case Spread:
		return fmt.Sprintf("%s, each on another route, but only %s can go there.", has, english.Counted(room, "route")),
			"Add a vehicle, or let a route visit a site twice."
	case Exclusive:
		return fmt.Sprintf("%s by one vehicle, but none has room for more than %s.", has, amount(room)),
			"Raise a limit or capacity, or let vehicles share sites."
	}
	return fmt.Sprintf("%s, but the vehicles have room for only %s.", has, amount(room)),
		"Raise a limit or capacity, or add a vehicle."
}

// widestApart returns the most whole minutes, below a number that is too many, at which so many starts
// fit into the windows.
func widestApart(windows []model.Window, wanted int64, tooMany float64) float64 {
	fits := 0.0
	for tooMany = math.Ceil(tooMany); tooMany-fits > 1; {
		if middle := math.Floor((fits + tooMany) / 2); mostApart(windows, middle, wanted) == wanted {
			fits = middle
		} else {
			tooMany = middle
		}
	}
	return fits
}

// explainDays words why a site cannot get all its visits within the period.
func (s *survey) explainDays(site int, possible int64, team []access) (cause, remedy string) {
	place := s.Places[site]
	rules := &s.rules[site]
	var served DaySet
	for day := range rules.Days.All() {
		if s.supply(site, day, team).visits() > 0 {
			served |= NewDaySet(day)
		}
	}
	has := fmt.Sprintf("%s has %s", place.Name, english.Counted(place.Visits, "visit"))
	if _, unspaced := s.possible(site, team); unspaced == place.Visits {
		return fmt.Sprintf("%s that must be %d days apart, also from one period to the next. On %s there is "+
				"room for %s.", has, place.DaysApart, s.dayList(served), amount(possible)),
			"Lower its days apart or its visits, or give it more days."
	}

	const moreDays = "Change its days, or let a vehicle work on more."
	if place.Patterns != (DayPatterns{}) && len(rules.Quotas) > 1 {
		return fmt.Sprintf("%s can be served on %s, where none of its day patterns fits.",
			place.Name, s.dayList(served)), moreDays
	}
	quota := rules.Quotas[0]
	for _, wanted := range []int64{int64(quota.Share), int64(quota.MostPerDay())} {
		for day := range quota.Days.All() {
			if offered := s.supply(site, day, team).visits(); offered < wanted && quota.Share > 0 {
				return s.explainDay(site, day, wanted, team)
			}
		}
	}
	return fmt.Sprintf("%s, each on another day, but can be served only on %s.", has, s.dayList(served)), moreDays
}
