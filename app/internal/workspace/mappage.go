package workspace

import (
	"rounds/app/internal/edit"
	"rounds/internal/job"
	"rounds/internal/routemap"
	"rounds/solver"
	"rounds/widgets"
)

// A mapPage feeds the map.
type mapPage struct {
	*Workspace
	view   *widgets.RouteMap
	layout *routemap.Layout
	drawn  drawing
}

// A drawing identifies what the map shows, so that it is redrawn only when that changes.
type drawing struct {
	showing
	baseline *solver.Result
	outdated bool
}

func newMapPage(w *Workspace, layout *routemap.Layout) *mapPage {
	p := &mapPage{Workspace: w, view: widgets.NewRouteMap(), layout: layout}
	p.view.OnSiteSelected = func(place int) {
		if place == widgets.None {
			w.selectSites(nil, p.view)
		} else {
			w.selectSites([]int{place}, p.view)
		}
	}
	p.view.OnVehicleSelected = w.selectVehicle
	p.view.OnStopSelected = func(vehicle, stop int) { w.pick(pick{vehicle, w.picked.day, stop}) }
	p.view.OnVisitsStepped = func(place, delta int) {
		w.try(func(s *job.Setup) error { return edit.AdjustVisits(s, []int{place}, edit.Add(int64(delta))) })
	}
	return p
}

func (p *mapPage) refresh() {
	next := drawing{showing: p.showing()}
	if outdated := p.doc.Outdated(); outdated != nil {
		next.result = outdated
		next.outdated = true
	} else if compared, _ := p.reference(); next.result != nil && p.change.mark.Checked {
		next.baseline = compared.Result
	}
	if next == p.drawn {
		return
	}
	p.drawn = next
	content := routemap.Content{
		Network:  p.doc.Network(),
		Layout:   p.layout,
		Problem:  next.problem,
		Outdated: next.outdated,
		Day:      next.day,
		Settings: p.doc.Setup().Settings,
	}
	if next.result != nil {
		content.Plan = next.result.Plan
		content.Missed = next.result.Missed
	}
	if next.baseline != nil {
		content.Baseline = &next.baseline.Plan
	}
	p.view.SetContent(content)
}
