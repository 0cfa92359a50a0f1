package routemap

import (
	"image/color"
	"math"
	"strings"
	"testing"

	"rounds/internal/job"
	"rounds/internal/routemap/internal/paint"
	"rounds/internal/routemap/internal/plane"
)

// network returns places at these coordinates, with the same cost between any two.
func network(kind job.Coordinates, cost float64, spots ...Point) *job.Network {
	n := &job.Network{Coordinates: kind}
	for u, spot := range spots {
		n.Places = append(n.Places, job.Place{X: spot.X, Y: spot.Y})
		n.Costs = append(n.Costs, make([]float64, len(spots)))
		for v := range spots {
			if u != v {
				n.Costs[u][v] = cost
			}
		}
	}
	return n
}

func TestProjectionKeepsProportionsAndBearings(t *testing.T) {
	const kmPerDegree = 111.195
	corners := map[string]Point{"equator": {X: 30}, "Oslo": {X: 10.7, Y: 60}, "date line": {X: 179.95, Y: -17}}
	for name, corner := range corners {
		east := plane.Pt(math.Remainder(corner.X+0.1, 360), corner.Y)
		points := NewLayout(network(job.Geographic, 1, corner, east, corner.Add(plane.Pt(0, 0.1)))).points
		wantEast := plane.Pt(0.1*kmPerDegree*math.Cos(corner.Y*math.Pi/180), 0)
		wantNorth := plane.Pt(0, -0.1*kmPerDegree)
		gotEast := points[1].Sub(points[0])
		gotNorth := points[2].Sub(points[0])
		if gotEast.Sub(wantEast).Len() > 0.02 || gotNorth.Sub(wantNorth).Len() > 0.02 {
			t.Errorf("%s: east is %v and north %v, want %v and %v", name, gotEast, gotNorth, wantEast, wantNorth)
		}
	}
}

func TestEveryPlaceGetsItsOwnSpotOnTheScreen(t *testing.T) {
	a, b := plane.Pt(1, 2), plane.Pt(4, 6)
	none := nowhere()
	for name, test := range map[string]struct {
		network *job.Network
		note    string
	}{
		"no places":            {network(job.Planar, 1), ""},
		"one place":            {network(job.Geographic, 1, a), ""},
		"one unlocated place":  {network(job.NoCoordinates, 1, a), "Schematic"},
		"all at one spot":      {network(job.Planar, 0, a, a, a, a), ""},
		"zero costs":           {network(job.NoCoordinates, 0, a, a, a), "Schematic"},
		"many at equal costs":  {network(job.NoCoordinates, 1, make([]Point, 70)...), "Schematic"},
		"no roads":             {network(job.NoCoordinates, math.Inf(1), a, a, a), "Schematic"},
		"one lacks them":       {network(job.Planar, 5, a, b, none), "guess (1 place)"},
		"nor has it a road":    {network(job.Planar, math.Inf(1), a, b, none), "guess (1 place)"},
		"latitude of 100":      {network(job.Geographic, 5, a, b, plane.Pt(0, 100)), "guess (1 place)"},
		"most lack them":       {network(job.Planar, 5, a, none, none), "Schematic"},
		"opposite ends of all": {network(job.Geographic, 5, plane.Pt(0, 0), plane.Pt(180, 0)), "near the middle"},
	} {
		layout := NewLayout(test.network)
		notes := strings.Join(layout.notes, " ")
		if !strings.Contains(notes, test.note) || test.note == "" && notes != "" {
			t.Errorf("%s: the notes are %q, want %q", name, notes, test.note)
		}
		view := View{Viewport: layout.Fit(plane.Pt(600, 400))}
		scene := NewScene(Content{Network: test.network, Layout: layout})
		for v := range test.network.Places {
			if at := view.Viewport.Position(v); !view.Viewport.screen().Contains(at) || scene.At(view, at).Place != v {
				t.Errorf("%s: place %d at %v cannot be clicked", name, v, at)
			}
		}
		if got := Picture(scene.Content, PictureOptions{Width: 150, Height: 100}); !got.Opaque() {
			t.Errorf("%s: the picture has holes", name)
		}
	}
}

func TestScaleBarIsRoundAndTrue(t *testing.T) {
	n := network(job.Geographic, 1, plane.Pt(0, 0), plane.Pt(1, 0))
	for unit, want := range map[string]string{"min": "20 km", "miles": "10 mi"} {
		n.Unit = unit
		viewport := NewLayout(n).Fit(plane.Pt(700, 400))
		if got := viewport.layout.distanceText(viewport.scaleStep()); got != want {
			t.Errorf("costs in %s: the bar says %q, want %q", unit, got, want)
		}
	}
	n.Unit = ""
	viewport := NewLayout(n).Fit(plane.Pt(700, 400)).Zoomed(100, Point{})
	bars := viewport.Position(1).Sub(viewport.Position(0)).Len() / (viewport.scaleStep() * viewport.zoom)
	if got := viewport.layout.distanceText(viewport.scaleStep()); got != "200 m" || math.Abs(bars*0.2-111.195) > 0.01 {
		t.Errorf("a degree is %.1f bars of %s", bars, got)
	}
}

func TestViewport(t *testing.T) {
	layout := NewLayout(network(job.Planar, 1, plane.Pt(0, 0), plane.Pt(9, 5), plane.Pt(3, 1)))
	fitted := layout.Fit(plane.Pt(600, 400))
	if fitted.Position(1).Y >= fitted.Position(0).Y {
		t.Error("Y does not point up")
	}
	zoomed := fitted.Zoomed(8, fitted.Position(2))
	if moved := zoomed.Position(2).Sub(fitted.Position(2)).Len(); moved > 1e-6 {
		t.Errorf("the place under the pointer moved by %g", moved)
	}
	if got := zoomed.Showing(1).Position(1); got != plane.Pt(300, 200) {
		t.Errorf("a place brought into view is at %v", got)
	}
	larger := plane.Pt(900, 700)
	if fitted.Resized(larger) != layout.Fit(larger) || zoomed.Resized(larger).zoom != zoomed.zoom {
		t.Error("resizing should fit a fitted map again, and keep the zoom of any other")
	}
	if got := fitted.Panned(plane.Pt(1e9, 0)).Position(0); !fitted.screen().Contains(got) {
		t.Errorf("the map was dragged out of sight, to %v", got)
	}
}

func TestShortCount(t *testing.T) {
	for count, want := range map[int64]string{
		2: "2", 999: "999", 1000: "1k", 1299: "1.2k", 12_900: "12k", 999_999: "999k",
		1e6: "1M", 25e8: "2.5B", 1e12: "1T",
	} {
		if got := shortCount(count); got != want {
			t.Errorf("shortCount(%d) = %q, want %q", count, got, want)
		}
	}
}

// seen returns a colour's Oklab coordinates as seen with some vision, given as a matrix on linear RGB.
func seen(c color.RGBA, vision [3][3]float64) [3]float64 {
	apply := func(m [3][3]float64, v [3]float64) (out [3]float64) {
		for i, row := range m {
			out[i] = row[0]*v[0] + row[1]*v[1] + row[2]*v[2]
		}
		return out
	}
	linear := func(x uint8) float64 { return math.Pow(float64(x)/255, 2.2) }
	cones := apply([3][3]float64{{0.4122, 0.5363, 0.0514}, {0.2119, 0.6807, 0.1074}, {0.0883, 0.2817, 0.6300}},
		apply(vision, [3]float64{linear(c.R), linear(c.G), linear(c.B)}))
	return apply([3][3]float64{{0.2105, 0.7936, -0.0041}, {1.9780, -2.4286, 0.4506}, {0.0259, 0.7828, -0.8087}},
		[3]float64{math.Cbrt(cones[0]), math.Cbrt(cones[1]), math.Cbrt(cones[2])})
}

func TestColoursStayApartForColourBlindReaders(t *testing.T) {
	// The matrices are those of Machado, Oliveira and Fernandes at full severity.
	visions := map[string][3][3]float64{
		"normal":       {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
		"protanopia":   {{0.152, 1.053, -0.205}, {0.115, 0.786, 0.099}, {-0.004, -0.048, 1.052}},
		"deuteranopia": {{0.367, 0.861, -0.228}, {0.280, 0.673, 0.047}, {-0.012, 0.043, 0.969}},
		"tritanopia":   {{1.256, -0.077, -0.179}, {-0.078, 0.931, 0.148}, {0.005, 0.691, 0.304}},
	}
	const minDifference = 0.07 // about three times what is just noticeable
	for name, vision := range visions {
		for _, colors := range []*palette{&lightPalette, &darkPalette} {
			inks := append([]color.RGBA{colors.background}, colors.vehicles[:]...)
			for i := range inks {
				for j := range i {
					a := seen(inks[i], vision)
					b := seen(inks[j], vision)
					difference := math.Hypot(a[0]-b[0], math.Hypot(a[1]-b[1], a[2]-b[2]))
					if difference < minDifference {
						t.Errorf("%s: %x and %x differ by only %.3f", name, inks[i], inks[j], difference)
					}
				}
			}
		}
	}
}

func TestManyVehiclesHaveDifferentPens(t *testing.T) {
	owner := map[paint.Pen]int{}
	for vehicle := range 96 {
		pen := lightPalette.pen(vehicle, 2)
		if other, taken := owner[pen]; taken {
			t.Errorf("vehicles %d and %d share a pen", other, vehicle)
		}
		owner[pen] = vehicle
	}
}
