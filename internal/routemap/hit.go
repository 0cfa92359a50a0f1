package routemap

import (
	"fmt"
	"strings"

	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/solver"
)

const (
	// hitTolerance is how far from a marker or a line the pointer still counts as on it.
	hitTolerance = 5
	// maxDetails is the greatest length of each list in a description.
	maxDetails = 5
)

// A Hit is what lies under the pointer: a place, a vehicle's leg, or nothing.
type Hit struct {
	// Place is None unless a place was hit, and Vehicle is None unless a leg was.
	Place, Vehicle int
	// Title and Details describe it in words.
	Title   string
	Details []string
	// From and To span a leg's visible part. For a place or a loop both are its middle,
	// and Radius is its size.
	From, To Point
	Radius   float64
}

// At returns what is drawn at a point of the screen. A place wins over the lines that meet at it.
func (s *Scene) At(view View, p Point) Hit {
	f := newFrame(s, view)
	place, placeDistance := f.nearestPlace(p)
	nearest, strokeDistance := f.nearestStroke(p)

	onLoop := nearest.radius > 0 && strokeDistance == 0 && placeDistance > 1
	switch {
	case place != None && !onLoop:
		return s.Place(view, place)
	case strokeDistance < hitTolerance:
		title, details := s.describeLine(nearest.line)
		return Hit{
			Place:   None,
			Vehicle: nearest.vehicle,
			Title:   title,
			Details: details,
			From:    nearest.from,
			To:      nearest.to,
			Radius:  nearest.radius,
		}
	default:
		return Hit{Place: None, Vehicle: None}
	}
}

// nearestPlace returns the place whose marker is nearest to p, or None if none is within hitTolerance.
func (f *frame) nearestPlace(p Point) (place int, distance float64) {
	place = None
	distance = hitTolerance
	for _, v := range f.byImportance {
		// A marker is a level segment, thickened by half the marker's height.
		m := f.markers[v]
		half := Point{X: (m.size.X - m.size.Y) / 2}
		if d := p.DistanceToSegment(m.at.Sub(half), m.at.Add(half)) - m.size.Y/2; d < distance {
			place = v
			distance = d
		}
	}
	return place, distance
}

// nearestStroke returns the stroke nearest to p. If there is none within hitTolerance, that is the distance.
func (f *frame) nearestStroke(p Point) (nearest stroke, distance float64) {
	distance = hitTolerance
	for _, candidate := range f.strokes {
		if d := candidate.distanceTo(p); d < distance {
			nearest = candidate
			distance = d
		}
	}
	return nearest, distance
}

// Place returns the hit for a place, wherever the pointer is.
func (s *Scene) Place(view View, place int) Hit {
	f := frame{Scene: s, View: view, room: view.Viewport.roominess()}
	m := f.marker(place)
	return Hit{
		Place:   place,
		Vehicle: None,
		Title:   s.Network.Label(place),
		Details: s.describePlace(place),
		From:    m.at,
		To:      m.at,
		Radius:  m.size.X / 2,
	}
}

func (s *Scene) describePlace(place int) []string {
	var details []string
	site := s.sites[place]
	switch {
	case site.depot:
		details = append(details, "Depot")
	case site.off():
		details = append(details, "Not visited")
	default:
		details = append(details, english.Counted(site.visits, "visit"))
	}
	if !s.Outdated {
		details = append(details, s.describeVisitors(site)...)
	}

	limit := len(details) + maxDetails
	cells := s.Network.Places[place].Details
	for i, header := range s.Network.DetailHeaders {
		if i < len(cells) && cells[i] != "" && len(details) < limit {
			details = append(details, header+": "+strings.Join(strings.Fields(cells[i]), " "))
		}
	}
	if s.Layout.guessed[place] {
		details = append(details, "No coordinates: the position is a guess")
	}
	return details
}

func (s *Scene) describeVisitors(site site) []string {
	var details []string
	for i, c := range site.visitors {
		switch {
		case i == maxDetails:
			return append(details, "and "+english.Counted(len(site.visitors)-i, "more vehicle"))
		case site.depot || len(site.visitors) == 1:
			details = append(details, s.VehicleName(c.vehicle))
		default:
			details = append(details, s.VehicleName(c.vehicle)+": "+english.Counted(c.times, "visit"))
		}
	}
	return details
}

func (s *Scene) describeLine(l line) (title string, details []string) {
	details = []string{s.VehicleName(l.vehicle), s.describeCost(l.Leg, l.times-l.back)}
	if l.back > 0 {
		details = append(details, "And back: "+s.describeCost(reversed(l.Leg), l.back))
	}
	switch {
	case s.Outdated:
		details = append(details, "From before the last change")
	case l.change == added:
		details = append(details, "Added since the baseline")
	case l.change == dropped:
		details = append(details, "Dropped since the baseline")
	}
	return s.legTitle(l.Leg), details
}

func (s *Scene) describeCost(leg solver.Leg, times int64) string {
	cost := s.Problem.LegCost(leg)
	text := phrase.Cost(cost, s.Network.Unit)
	if times > 1 {
		text += " × " + english.Count(times) + " = " + phrase.Cost(cost*float64(times), s.Network.Unit)
	}
	return text
}

func (s *Scene) legTitle(leg solver.Leg) string {
	if leg.From == leg.To {
		return "Repeat at " + s.Network.Label(leg.To)
	}
	return s.Network.Label(leg.From) + " to " + s.Network.Label(leg.To)
}

// VehicleName returns a vehicle's name. A vehicle of an outdated plan or of a baseline that is no
// longer in the fleet is named by its number.
func (s *Scene) VehicleName(vehicle int) string {
	if vehicle < len(s.Problem.Vehicles) {
		return s.Problem.Vehicles[vehicle].Name
	}
	return fmt.Sprintf("Vehicle %d", vehicle+1)
}
