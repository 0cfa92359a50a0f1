package workspace

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/widgets"
)

// A missedRow is a site in a missedList. A visit to it can be dragged from there into a route.
type missedRow struct {
	widget.BaseWidget
	content             *fyne.Container
	name, count, reason *widget.Label

	owner *missedList
	index int
	// dragged is how far the current drag has gone, and lifted says that it has picked the visit up.
	dragged float64
	lifted  bool
}

func newMissedRow(owner *missedList) *missedRow {
	r := &missedRow{name: look.OneLine(look.Strong("")), count: look.Caption(""), reason: look.Caption("")}
	r.owner = owner
	r.count.Wrapping = fyne.TextWrapOff
	r.reason.Importance = widget.MediumImportance
	r.content = look.Lines(look.Row(nil, r.name, container.NewCenter(r.count)), r.reason)
	r.ExtendBaseWidget(r)
	return r
}

func (r *missedRow) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(r.content) }

func (r *missedRow) spot() widgets.Spot { return widgets.SiteSpot(r.owner.missed[r.index].Place) }

// Tapped does what the list would, which gets no click once its rows take right ones.
func (r *missedRow) Tapped(*fyne.PointEvent) {
	r.owner.canvas.Focus(r.owner.list)
	r.owner.list.Select(r.index)
}

func (r *missedRow) TappedSecondary(event *fyne.PointEvent) {
	r.owner.showMenu(r.spot(), event.AbsolutePosition)
}

// Dragged carries a missed visit, and brings up the routes on which it can be dropped. They appear under
// the pointer, so a shaky click must not count.
func (r *missedRow) Dragged(event *fyne.DragEvent) {
	const shake = 20
	hand := r.owner.mover.hand
	r.dragged += math.Hypot(float64(event.Dragged.DX), float64(event.Dragged.DY))
	if !r.lifted && r.dragged > shake {
		r.lifted = true
		r.owner.selectSpot(r.spot())
		r.owner.tabs.SelectIndex(routesTab)
		hand.Lift(r.spot())
	}
	hand.MoveTo(event.AbsolutePosition)
}

func (r *missedRow) DragEnd() {
	if r.lifted {
		r.owner.mover.hand.Drop()
		r.owner.ShowMissed()
	} else {
		r.Tapped(nil)
	}
	r.dragged = 0
	r.lifted = false
}
