package routemap

import (
	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/internal/routemap/internal/plane"
	"rounds/solver"
)

const (
	panelsAcross = 3
	panelHeight  = 340
	panelCaption = 28
)

// daysDriven returns the days on which a plan has a route.
func daysDriven(plan solver.Plan) solver.DaySet {
	var days solver.DaySet
	for _, route := range plan.Routes {
		days |= dayOf(route)
	}
	return days
}

// panelsHeight returns the height that a small map for each of the days takes.
func panelsHeight(days solver.DaySet) float64 {
	rows := (days.Len() + panelsAcross - 1) / panelsAcross
	return float64(rows) * panelHeight
}

// drawPanels draws a small map of each day below the page's own.
func (p page) drawPanels(days solver.DaySet, dark bool) {
	size := plane.Pt(p.size.X/panelsAcross, panelHeight)
	drawn := 0
	for day := range days.All() {
		corner := plane.Pt(float64(drawn%panelsAcross)*size.X, p.size.Y+float64(drawn/panelsAcross)*size.Y)
		p.drawPanel(Rect{Min: corner, Max: corner.Add(size)}, day, dark)
		drawn++
	}
}

func (p page) drawPanel(panel Rect, day int, dark bool) {
	content := p.Content
	content.Day = day
	content.Missed = nil // which belong to no day
	scene := tracedScene(content)
	area := Rect{Min: panel.Min.Add(plane.Pt(0, panelCaption)), Max: panel.Max}
	view := View{Viewport: p.Fit(area.Size()), Dark: dark, hasLegend: true, isInset: true}
	p.drawWhole(p.canvas.Part(area), scene, view)

	var cost float64
	var visits int64
	for _, route := range scene.routes {
		cost += route.Cost
		visits += route.Visits
	}
	caption := scene.DayNames(solver.NewDaySet(day)) + " · " + phrase.Cost(cost, phrase.Spoken(p.Network.Unit)) +
		" · " + english.Counted(visits, "visit")
	p.writeLine(p.bold, caption, 13, panel.Min.Add(plane.Pt(keyMargin, panelCaption/2+2)), p.colors.ink)

	p.canvas.Rule(panel.Min, plane.Pt(panel.Max.X, panel.Min.Y), p.divider())
	p.canvas.Rule(plane.Pt(panel.Max.X-1, panel.Min.Y), plane.Pt(panel.Max.X-1, panel.Max.Y), p.divider())
}
