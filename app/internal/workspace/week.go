package workspace

import (
	"slices"

	"rounds/internal/week"
	"rounds/widgets"
)

// A weekPage feeds the week.
type weekPage struct {
	*Workspace
	view  *widgets.Week
	shown showing
}

func newWeekPage(w *Workspace) *weekPage {
	p := &weekPage{Workspace: w, view: widgets.NewWeek()}
	p.view.OnSelected = func(vehicle, day, stop int) {
		w.chooseDay(day)
		w.pick(pick{vehicle, day, stop})
	}
	return p
}

// offer puts the tab next to that of the map, or takes it away.
func (p *weekPage) offer(offered bool) {
	page := p.pages[WeekTab]
	if slices.Contains(page.tabs.Items, page.item) == offered {
		return
	}

	inFront := page.tabs.Selected()
	items := slices.Clone(page.tabs.Items)
	afterMap := slices.Index(items, p.pages[MapTab].item) + 1
	if offered {
		items = slices.Insert(items, afterMap, page.item)
	} else {
		items = slices.Delete(items, afterMap, afterMap+1)
	}
	if inFront == page.item {
		inFront = p.pages[MapTab].item
	}

	// The tabs keep their selection by position, so for a moment another is in front.
	onSelected := page.tabs.OnSelected
	page.tabs.OnSelected = nil
	page.tabs.SetItems(items)
	page.tabs.Select(inFront)
	page.tabs.OnSelected = onSelected
}

func (p *weekPage) refresh() {
	next := p.showing()
	next.day = 0
	if p.doc.Outdated() != nil && p.shown.result != nil {
		p.view.Dim()
		p.shown.problem = nil // an undo may bring the same plan back
		return
	}
	if next == p.shown {
		return
	}
	p.shown = next
	content := week.Content{Network: p.doc.Network(), Problem: next.problem, Settings: p.doc.Setup().Settings}
	if next.result != nil {
		content.Plan = next.result.Plan
		content.Marks = p.planMarks()
	}
	p.view.SetContent(content)
}
