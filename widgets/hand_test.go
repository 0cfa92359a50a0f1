package widgets

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/test"

	"rounds/internal/job"
	"rounds/internal/plantest"
	"rounds/internal/routemap"
	"rounds/solver"
)

// A parcel can land anywhere, and notes what it is asked.
type parcel struct {
	origin         Spot
	asked, dropped []solver.Position
}

func (p *parcel) Origin() Spot                { return p.origin }
func (p *parcel) Describe() Landing           { return Landing{Title: "Parcel"} }
func (p *parcel) Price(solver.Position) Price { return Price{} }
func (p *parcel) Drop(at solver.Position)     { p.dropped = append(p.dropped, at) }
func (p *parcel) Cancel()                     {}

func (p *parcel) Landing(at solver.Position) Landing {
	p.asked = append(p.asked, at)
	return Landing{Lands: true, At: at, After: None}
}

// showWithHand shows a view a little way from the window's corner.
func showWithHand(t *testing.T, view PlanView) (fyne.Canvas, *parcel) {
	carried := &parcel{}
	hand := NewHand(view)
	hand.OnLifted = func(spot Spot) Cargo {
		carried.origin = spot
		return carried
	}
	window := test.NewTempWindow(t, container.NewStack(container.New(layout.NewPaddedLayout(), view), hand))
	window.Resize(fyne.NewSize(700, 400))
	return window.Canvas(), carried
}

func dragAlong(view draggableWidget, path ...fyne.Position) {
	for i, p := range path[1:] {
		at := fyne.PointEvent{Position: p, AbsolutePosition: p.Add(cornerOf(view))}
		view.Dragged(&fyne.DragEvent{PointEvent: at, Dragged: fyne.NewDelta(p.Subtract(path[i]).Components())})
	}
	view.DragEnd()
}

func TestASiteIsDroppedOnALegAndTheRestOfTheMapPans(t *testing.T) {
	night := plantest.Night()
	for v, corner := range [][2]float64{{0, 0}, {0, 9}, {9, 9}, {12, 3}} {
		night.Network.Places[v].X = corner[0]
		night.Network.Places[v].Y = corner[1]
	}
	night.Network.Coordinates = job.Planar
	m := NewRouteMap()
	_, carried := showWithHand(t, m)
	m.SetContent(routemap.Content{Network: night.Network, Problem: night.Problem, Plan: night.Plan})

	before := m.viewport
	leg := m.position(plantest.Mill).AddXY(120, 3) // Heron's, from the mill to the farm
	dragAlong(m, m.position(plantest.Dock), leg, leg.AddXY(9, 0), leg.AddXY(20, 2))
	want(t, "what was picked up", carried.origin, SiteSpot(plantest.Dock))
	want(t, "what the solver was asked", carried.asked, []solver.Position{{Index: 1}})
	want(t, "where it was dropped", carried.dropped, carried.asked)
	want(t, "the view", m.viewport, before)

	depot := m.position(plantest.Yard)
	dragAlong(m, depot, depot.AddXY(30, 0))
	want(t, "the drops", len(carried.dropped), 1)
	if moved := m.position(plantest.Yard).X - depot.X; moved < 29 {
		t.Errorf("the map has moved by %v", moved)
	}
}

func TestTheTimelinePansWhereThereIsNoVisit(t *testing.T) {
	view := nightTimeline()
	c, carried := showWithHand(t, view)
	view.zoomBy(3)
	before := view.frame.offset.X
	at := cornerOf(view).Add(view.frame.row(2).centre()) // Merlin stays at home

	test.Drag(c, at, -40, 0)
	want(t, "the offset", view.frame.offset.X, before+40)
	want(t, "the drops", len(carried.dropped), 0)
}
