package timeline

import (
	"math"
	"slices"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/solver"
)

// VehicleName returns the name of a row's vehicle.
func (s *Scene) VehicleName(row int) string { return s.Problem.Vehicles[s.Rows[row].Vehicle].Name }

// routeName returns "Van 1" or, where there are days, "Van 1 on Tue".
func (s *Scene) routeName(row int) string {
	if day := s.Rows[row].Day; day > 0 {
		return s.VehicleName(row) + " on " + s.DayName(day)
	}
	return s.VehicleName(row)
}

// Describe puts a hit into words.
func (s *Scene) Describe(hit Hit) (title string, details []string) {
	if hit.Stop == None {
		return s.routeName(hit.Row), s.describeRow(&s.Rows[hit.Row])
	}

	stops := s.Rows[hit.Row].Stops
	stop := stops[hit.Stop]
	name := s.Network.Label(stop.Leg.To)
	switch hit.Activity {
	case Driving:
		before := stops[hit.Stop-1]
		from := "From " + s.Network.Label(before.Leg.To)
		return "Driving to " + name, []string{period(before.Leaves, stop.Arrives), from}
	case Waiting:
		return "Waiting at " + name, []string{period(stop.Arrives, stop.Starts), s.whyWait(stop)}
	}

	details = []string{period(stop.Starts, stop.Leaves), s.routeName(hit.Row) + " · stop " + english.Count(hit.Stop)}
	if turn := s.describeTurn(Visit{Row: hit.Row, Stop: hit.Stop}); turn != "" {
		details = append(details, turn)
	}
	return name, details
}

func (s *Scene) describeRow(row *Row) (details []string) {
	switch {
	case !math.IsInf(row.Shift.Closes, 1):
		details = append(details, "Shift "+period(row.Shift.Opens, row.Shift.Closes))
	case row.HasShift():
		details = append(details, "Shift from "+english.TimeOfDay(row.Shift.Opens))
	}
	if len(row.Stops) == 0 {
		return append(details, "Stays at home")
	}

	var driving, waiting float64
	for i, stop := range row.Stops[1:] {
		driving += stop.Arrives - row.Stops[i].Leaves
		waiting += stop.Starts - stop.Arrives
	}
	spent := "Drives " + english.Duration(driving)
	if waiting >= 1 {
		spent += ", waits " + english.Duration(waiting)
	}
	return append(details, "Out "+period(row.Stops[0].Starts, row.Stops[len(row.Stops)-1].Leaves), spent)
}

// whyWait names the rule that a visit would break if it started any earlier.
func (s *Scene) whyWait(stop job.Stop) string {
	const tolerance = 1e-6
	opensThen := func(window solver.Window) bool { return math.Abs(window.Opens-stop.Starts) < tolerance }
	if slices.ContainsFunc(s.Openings(stop.Leg.To), opensThen) {
		return "It opens at " + english.TimeOfDay(stop.Starts)
	}
	if apart := s.Problem.Places[stop.Leg.To].Apart; apart > 0 {
		return "Its visits must be " + english.Duration(apart) + " apart"
	}
	return "The visit starts at " + english.TimeOfDay(stop.Starts)
}

// describeTurn says which of its site's visits this is, unless it is the only one.
func (s *Scene) describeTurn(visit Visit) string {
	visits := s.Visits(s.Stop(visit).Leg.To)
	turn := slices.Index(visits, visit)
	if len(visits) < 2 || turn < 0 {
		return ""
	}
	text := "Visit " + english.Count(turn+1) + " of " + english.Count(len(visits))
	if s.Day > 0 {
		text += " that day"
	}
	if turn > 0 {
		if gap, sameDay := s.Gap(visits[turn-1], visit); sameDay {
			text += ", " + english.Duration(gap) + " after the one before"
		}
	}
	return text
}

// period writes "23:50–00:05 (15 min)", or a single time if it takes none.
func period(from, to float64) string {
	if to <= from {
		return english.TimeOfDay(from)
	}
	return english.TimeOfDay(from) + "–" + english.TimeOfDay(to) + " (" + english.Duration(to-from) + ")"
}
