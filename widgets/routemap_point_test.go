package widgets

import (
	"math"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"rounds/internal/job"
	"rounds/internal/routemap"
)

func threeTowns(kind job.Coordinates, unit string) *job.Network {
	return &job.Network{
		Places: []job.Place{
			{Name: "A", X: -6.26, Y: 53.35}, {Name: "B", X: -8.47, Y: 51.9}, {Name: "C", X: -9, Y: 53},
		},
		Costs:       [][]float64{{0, 3, 2}, {3, 0, 1}, {2, 1, 0}},
		Coordinates: kind,
		Unit:        unit,
	}
}

func TestAClickGivesThePointThatWasAskedFor(t *testing.T) {
	for _, network := range []*job.Network{
		threeTowns(job.Planar, ""), threeTowns(job.Geographic, "km"), threeTowns(job.Geographic, "miles"),
	} {
		m := NewRouteMap()
		c := show(t, m, 600, 500)
		m.SetContent(routemap.Content{Network: network})
		var answers []job.Place
		answer := func(x, y float64) { answers = append(answers, job.Place{X: x, Y: y}) }

		m.AskForPoint("Click where it is", answer)
		wantText(t, m.sketch, "Click where it is")
		press(c, fyne.KeyEscape)
		test.TapAt(m, m.position(0))
		m.AskForPoint("Click where it is", answer)
		test.TapAt(m, m.position(1))
		want(t, "the selected site", m.site, 0)
		test.TapAt(m, m.position(2))

		if len(answers) != 1 || math.Hypot(answers[0].X+8.47, answers[0].Y-51.9) > 0.002 {
			t.Errorf("a click on B in %q gave %v", network.Unit, answers)
		}
	}
}

func TestASchematicMapHasNoPointsToGive(t *testing.T) {
	m := NewRouteMap()
	show(t, m, 600, 500)
	m.SetContent(routemap.Content{Network: threeTowns(job.NoCoordinates, "")})
	m.AskForPoint("Click where it is", func(x, y float64) { t.Errorf("it gave %v, %v", x, y) })
	test.TapAt(m, m.position(1))
	want(t, "the selected site", m.site, 1)
}

func TestAZoomedMapStaysPutWhenAPlaceGoes(t *testing.T) {
	m := NewRouteMap()
	show(t, m, 600, 500)
	network := threeTowns(job.Geographic, "km")
	m.SetContent(routemap.Content{Network: network})
	m.ZoomIn()
	before := m.position(1)

	fewer := *network
	fewer.Places = slices.Clone(network.Places[:2])
	fewer.Costs = [][]float64{{0, 3}, {3, 0}}
	m.SetContent(routemap.Content{Network: &fewer})
	if moved := toPoint(m.position(1)).Sub(toPoint(before)).Len(); moved > 5 {
		t.Errorf("B moved by %v", moved)
	}
}
