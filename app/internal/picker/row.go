package picker

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
)

// An itemRow is one line of the list. It handles its own clicks, because the list takes a double
// click for two clicks. Those would tick and untick a file, or enter a folder and then one inside it.
type itemRow struct {
	widget.BaseWidget
	icon  *widget.Icon
	label *widget.Label

	onTapped, onDoubleTapped func()
}

func (r *itemRow) Tapped(*fyne.PointEvent)       { r.onTapped() }
func (r *itemRow) DoubleTapped(*fyne.PointEvent) { r.onDoubleTapped() }

func newItemRow() fyne.CanvasObject {
	row := &itemRow{icon: widget.NewIcon(theme.FolderIcon()), label: look.OneLine(widget.NewLabel(""))}
	row.ExtendBaseWidget(row)
	return row
}

func (r *itemRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(look.Inset(-2, 4, look.Row(r.icon, r.label, nil)))
}
