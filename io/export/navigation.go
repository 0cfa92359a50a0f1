package export

import (
	"slices"

	"rounds/internal/english"
	"rounds/internal/roadmap"
	"rounds/io/internal/navlink"
)

// A navigation is a link that opens some of a route's stops in a phone's navigation app.
type navigation struct {
	navlink.Link // whose First and Last are indices of the route's stops
	// caption says which stops those are: "Stops 1 to 8".
	caption string
}

// navigations lead from wherever the driver is through all of a route's stops that can be looked up.
// They go through a fold once.
func (r *report) navigations(route *listing) (all []navigation) {
	targets := make([]navlink.Stop, len(route.stops))
	for i, s := range route.stops {
		targets[i] = r.target(s)
	}
	for _, link := range navlink.Through(targets) {
		all = append(all, navigation{link, r.caption(route.stops[link.First : link.Last+1])})
	}
	return all
}

// target is empty at a depot that the driver leaves, and at an end that is not driven to.
func (r *report) target(s stop) navlink.Stop {
	switch point := roadmap.PointOf(r.Network.Places[s.place]); {
	case s.kind == start, s.isOpenEnd():
		return ""
	case onEarth(r.Network, s.place):
		return navlink.At(point.Lat, point.Lon)
	}
	return navlink.Address(r.address(s.place))
}

func (r *report) caption(stops []stop) string {
	first, last := stops[0], stops[len(stops)-1]
	var caption string
	switch {
	case first.kind == end:
		return "To the end"
	case last.kind == end:
		caption = "Stop " + english.Count(first.order) + " to the end"
	case len(stops) == 1:
		caption = "Stop " + english.Count(first.order)
	default:
		caption = "Stops " + english.Count(first.order) + " to " + english.Count(last.order)
	}
	if slices.ContainsFunc(stops, func(s stop) bool { return s.foldSize > 0 }) {
		caption += ", without the repeats"
	}

	var unknown []string
	for _, s := range stops {
		if r.target(s) == "" {
			unknown = append(unknown, english.Count(s.order))
		}
	}
	if len(unknown) > 0 {
		const maxNamed = 5
		caption += ", without " + english.List(unknown, "and", maxNamed)
	}
	return caption
}
