package workspace

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"rounds/app/internal/look"
)

// A tabRow lays the day picker and the map's toolbar over the free end of the middle tabs' row or, where that
// is too short, above it. So they take no room from the map, and cover none of it.
type tabRow struct {
	*Workspace
	content fyne.CanvasObject

	tabs         *container.AppTabs
	days         *dayPicker
	toolbar      fyne.CanvasObject
	leastToolbar fyne.Size
}

func newTabRow(w *Workspace, tabs *container.AppTabs, days *dayPicker) *tabRow {
	r := &tabRow{Workspace: w, tabs: tabs, days: days}
	r.toolbar, r.leastToolbar = w.plan.view.DetachToolbar()
	r.content = container.New(r, tabs, days.content, r.toolbar)
	return r
}

func (r *tabRow) refresh() { look.SetVisible(r.toolbar, r.inView(MapTab)) }

// MinSize implements fyne.Layout.
func (r *tabRow) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// Layout implements fyne.Layout.
func (r *tabRow) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	var titles float32
	for _, item := range r.tabs.Items {
		titles += titleWidth(item.Text) + 2*theme.InnerPadding() + theme.Padding()
	}
	needed := titles + r.leastToolbar.Width
	if r.doc.Problem().Calendar.Period > 0 {
		needed += r.days.greatestWidth()
	}

	left := titles
	var tabsTop float32
	if needed > size.Width {
		left = 0
		tabsTop = r.leastToolbar.Height
	}
	r.tabs.Move(fyne.NewPos(0, tabsTop))
	r.tabs.Resize(size.SubtractWidthHeight(0, tabsTop))

	if picker := r.days.content; picker.Visible() {
		picker.Move(fyne.NewPos(left, 0))
		picker.Resize(picker.MinSize())
		left += picker.Size().Width
	}
	r.toolbar.Move(fyne.NewPos(left, 0))
	r.toolbar.Resize(fyne.NewSize(size.Width-left, r.leastToolbar.Height))
}
