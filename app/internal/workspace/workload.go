package workspace

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"

	"rounds/app/internal/look"
	"rounds/internal/workload"
	"rounds/solver"
	"rounds/widgets"
)

// A workloadChart compares the vehicles by a measure of the user's choice.
type workloadChart struct {
	*Workspace
	content fyne.CanvasObject
	choice  *look.Choice
	chart   *widgets.BarChart

	measures []workload.Measure
	// routes has those that are shown, by vehicle.
	routes [][]solver.Route
}

func newWorkloadChart(w *Workspace) *workloadChart {
	c := &workloadChart{Workspace: w, chart: widgets.NewBarChart()}
	c.choice = look.NewChoice(nil, func(int) { c.showBars() })
	c.chart.OnSelected = w.selectVehicle
	c.content = look.Column(look.Inset(3, 0, c.choice), c.chart, nil)
	return c
}

func (c *workloadChart) show(routes [][]solver.Route) {
	c.routes = routes
	c.measures = workload.Measures(c.doc.Network(), c.doc.Problem())
	c.choice.Options = nil
	for _, measure := range c.measures {
		_, initial := utf8.DecodeRuneInString(measure.Name)
		c.choice.Options = append(c.choice.Options, strings.ToUpper(measure.Name[:initial])+measure.Name[initial:])
	}
	c.choice.SetIndex(max(slices.Index(c.choice.Options, c.choice.Selected), 0))
	c.showBars()
}

// showBars sums each vehicle's routes, and sets them against its limits on all the days that are shown.
func (c *workloadChart) showBars() {
	problem := c.doc.Problem()
	measure := c.measures[c.choice.SelectedIndex()]
	var bars []widgets.Bar
	for v, routes := range c.routes {
		if len(routes) == 0 {
			continue
		}
		vehicle := problem.Vehicles[v]
		bar := widgets.Bar{Vehicle: v, Name: vehicle.Name, Limit: measure.Limit(v)}
		if routes[0].Day != c.day {
			bar.Limit *= float64(problem.Calendar.Allowed(vehicle.Days).Len())
		}
		for _, route := range routes {
			bar.Value += measure.Of(route)
		}
		bars = append(bars, bar)
	}
	c.chart.SetBars(bars, measure.Unit)
}
