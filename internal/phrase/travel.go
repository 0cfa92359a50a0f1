package phrase

import (
	"math"
	"strings"

	"rounds/internal/english"
	"rounds/internal/job"
	"rounds/internal/when"
	"rounds/solver"
)

// Hours writes opening hours as a clock shows them, also those that were given in plain minutes.
func Hours(hours solver.Hours) string {
	var ranges []string
	for _, window := range hours.Windows() {
		ranges = append(ranges, Window(window))
	}
	return strings.Join(ranges, ", ")
}

// Window writes one range of opening hours, or a shift: "08:00–12:00", or "from 08:00".
func Window(window solver.Window) string {
	switch {
	case math.IsInf(window.Closes, 1):
		return "from " + Clock(window.Opens)
	case window.Daily:
		return strings.ReplaceAll(when.FormatShift(window), "-", "–")
	}
	return Span(window.Opens, window.Closes)
}

// Travel says what is known about some routes besides their cost:
// "Distance 312 km · time out 14 h 20 min, of which 9 h driving and 25 min waiting". It may be empty.
func Travel(network *job.Network, problem *solver.Problem, routes ...solver.Route) string {
	if len(routes) == 0 {
		return ""
	}
	totals := network.TotalsOf(problem, routes...)
	shown := TotalsToShow(network, problem)
	time := ""
	if shown.Duration && !math.IsNaN(totals.Duration()) {
		time = timeOut(totals)
	}
	switch distance := "Distance " + Cost(totals.Distance, network.UnitOfDistance()); {
	case shown.Distance && !math.IsNaN(totals.Distance) && time != "":
		return distance + " · time out " + time
	case shown.Distance && !math.IsNaN(totals.Distance):
		return distance
	case time != "":
		return "Time out " + time
	}
	return ""
}

func timeOut(totals job.Totals) string {
	text := english.Duration(totals.Duration())
	if totals.Visiting+totals.Waiting > 0 {
		text += ", of which " + english.Duration(totals.Driving) + " driving"
	}
	if totals.Waiting > 0 {
		text += " and " + english.Duration(totals.Waiting) + " waiting"
	}
	return text
}

// ShownTotals says which of job.Totals are known, and tell more than the cost does.
type ShownTotals struct {
	Distance, Duration bool
}

// TotalsToShow returns what is worth showing beside the costs of a problem's routes.
func TotalsToShow(network *job.Network, problem *solver.Problem) ShownTotals {
	return ShownTotals{
		Distance: network.HasDistances() && !network.CostsAreDistances(),
		Duration: problem.HasClock() || network.Times != nil,
	}
}
