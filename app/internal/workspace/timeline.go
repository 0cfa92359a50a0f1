package workspace

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"rounds/app/internal/look"
	"rounds/internal/timeline"
	"rounds/widgets"
)

// Until the user drags its edge, the timeline takes its usual share of the height, or up to the
// greatest if its rows need that. It leaves the map leastMapHeight in any case.
const usualShare, greatestShare, leastMapHeight = 0.28, 0.36, 200

// A timelinePane feeds the timeline, and shares the height with the tabs above it.
type timelinePane struct {
	*Workspace
	view  *widgets.Timeline
	split *fyne.Container
	above fyne.CanvasObject
	grip  *grip
	card  fyne.CanvasObject

	shown showing
	// dragged is the height that the user asked for, if wasDragged. Well under the least, it closes the pane.
	dragged    float32
	wasDragged bool
}

func newTimelinePane(w *Workspace) *timelinePane {
	p := &timelinePane{Workspace: w, view: widgets.NewTimeline()}
	p.card = look.Card(p.view)
	p.grip = newGrip(p.dragEdge)
	p.view.OnStopSelected = func(vehicle, day, stop int) {
		if vehicle == widgets.None {
			w.selectSites(nil, p.view)
		}
		w.pick(pick{vehicle, day, stop})
	}
	return p
}

// under returns a view with the timeline below it.
func (p *timelinePane) under(above fyne.CanvasObject) fyne.CanvasObject {
	p.above = above
	p.split = container.New(p, above, p.grip, p.card)
	return p.split
}

func (p *timelinePane) refresh() {
	next := p.showing()
	switch {
	case p.doc.Outdated() != nil && p.shown.result != nil && next.problem.HasClock():
		p.view.Dim()
		p.shown.problem = nil // an undo may bring the same plan back
	case next.result == nil || !next.problem.HasClock():
		p.shown = showing{}
	case next != p.shown:
		p.shown = next
		p.view.SetContent(timeline.Content{
			Network: p.doc.Network(),
			Problem: next.problem,
			Plan:    next.result.Plan,
			Marks:   p.planMarks(),
			Day:     next.day,
			DayName: p.doc.Setup().Settings.DayLabel,
		})
	}
	look.SetVisible(p.grip, p.shown.result != nil && p.planInView())
}

// dragEdge moves the timeline's upper edge to so far below the grip's middle.
func (p *timelinePane) dragEdge(down float32) {
	p.dragged = p.split.Size().Height - p.grip.Position().Y - gripHeight - down
	p.wasDragged = true
	look.Settle(p.split)
}

// MinSize implements fyne.Layout.
func (p *timelinePane) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// Layout implements fyne.Layout.
func (p *timelinePane) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	height := p.height(size.Height)
	look.SetVisible(p.card, height > 0)
	if !p.grip.Visible() {
		p.above.Resize(size)
		return
	}
	edge := size.Height - height
	p.above.Resize(fyne.NewSize(size.Width, edge-gripHeight))
	p.grip.Move(fyne.NewPos(0, edge-gripHeight))
	p.grip.Resize(fyne.NewSize(size.Width, gripHeight))
	if height > 0 {
		p.card.Move(fyne.NewPos(0, edge))
		p.card.Resize(fyne.NewSize(size.Width, height))
	}
}

func (p *timelinePane) height(available float32) float32 {
	least := p.card.MinSize().Height
	padding := least - p.view.MinSize().Height
	needed, useful := p.view.Heights()
	wanted := min(max(usualShare*available, needed+padding), useful+padding, greatestShare*available)
	if p.wasDragged {
		wanted = p.dragged
	}
	if !p.grip.Visible() || p.wasDragged && wanted < least/2 {
		return 0
	}
	return float32(int(max(min(wanted, available-leastMapHeight), least)))
}

// ShowTimeline opens the timeline, if the plan has times, and gives it the keyboard.
func (w *Workspace) ShowTimeline() {
	if !w.inView(WeekTab) {
		w.Show(MapTab)
	}
	if p := w.timeline; p.grip.Visible() {
		p.wasDragged = p.wasDragged && p.card.Visible()
		look.Settle(p.split)
		w.canvas.Focus(p.view)
	}
}
