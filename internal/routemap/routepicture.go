package routemap

import (
	"image"
	"math"
	"slices"
	"strconv"
	"strings"

	"rounds/internal/job"
	"rounds/internal/planmark"
	"rounds/internal/routemap/internal/paint"
	"rounds/internal/routemap/internal/plane"
	"rounds/solver"
)

// routePictureWidth is the width in screen units of the picture of a route. Printed across a page, its
// names are about 8 points high.
const routePictureWidth = 720

// RoutePicture draws one route of the content's plan for its driver: as large as fits, without the other
// places or a legend, and with the stops numbered as in its job.Itinerary. Where that has folds, the
// places show their numbers of visits instead. Width and height are in pixels.
// It is safe to call from any goroutine.
func RoutePicture(content Content, route solver.Route, width, height int) *image.RGBA {
	scene, bounds := routeScene(content, route)
	target := image.NewRGBA(image.Rect(0, 0, width, height))
	canvas := paint.Canvas{Image: target, Scale: float64(width) / routePictureWidth}
	size := plane.Pt(float64(width), float64(height)).Mul(1 / canvas.Scale)
	NewPainter(nil, nil).drawWhole(canvas, scene, View{Viewport: scene.Layout.fit(bounds, size)})
	return target
}

// routeScene returns a scene with only a route and its own places, and the part of the layout that it takes.
func routeScene(content Content, route solver.Route) (*Scene, Rect) {
	content.Plan = solver.Plan{Routes: []solver.Route{route}}
	content.Missed = nil
	content.Marks = planmark.Marks{}
	content.Baseline = nil
	s := tracedScene(content)

	orders := map[int][]int64{}
	depot := s.Problem.Vehicles[route.Vehicle].Depot
	stops := job.Itinerary(route, depot)
	bounds := plane.Bounds(s.Layout.points[stops[0].Leg.To])
	for _, stop := range stops {
		place := stop.Leg.To
		bounds = bounds.Union(plane.Bounds(s.Layout.points[place]))
		if stop.IsVisit() {
			orders[place] = append(orders[place], stop.Order)
		}
	}

	s.numbered = true
	for v := range s.sites {
		s.sites[v].absent = len(s.sites[v].visitors) == 0
		s.sites[v].numbers = listOrders(orders[v])
	}
	if slices.ContainsFunc(stops, func(stop job.Stop) bool { return stop.Fold.Times > 0 }) {
		for place, visits := range job.RouteVisits(route, depot) {
			s.sites[place].numbers = "×" + shortCount(visits)
		}
	}
	return s, s.withWays(bounds)
}

func listOrders(orders []int64) string {
	const mostListed = 3
	var texts []string
	for _, order := range orders[:min(len(orders), mostListed)] {
		if order < 10_000 {
			texts = append(texts, strconv.FormatInt(order, 10))
		} else {
			texts = append(texts, shortCount(order))
		}
	}
	if len(orders) > mostListed {
		texts[mostListed-1] = "…"
	}
	return strings.Join(texts, "·")
}

// separateMarkers moves each numbered marker that would cover another to the nearest spot that is free.
func (f *frame) separateMarkers() {
	const attempts = 120
	open := f.Viewport.screen()
	open.Max.Y -= keyMargin + keyRow/2 // the key is drawn over the markers
	var settled []Rect
	isFree := func(box Rect) bool {
		for _, other := range settled {
			if other.Overlaps(box) {
				return false
			}
		}
		return true
	}
	for _, v := range f.byImportance {
		m := &f.markers[v]
		if !m.visible {
			continue
		}
		for attempt := range attempts {
			at := m.at.Add(plane.Polar(float64(attempt)*goldenAngle, 5*math.Sqrt(float64(attempt))))
			if isFree(plane.Around(at, m.size)) && open.Grow(-m.size.X/2).Contains(at) {
				m.at = at
				break
			}
		}
		settled = append(settled, m.box())
	}
}
