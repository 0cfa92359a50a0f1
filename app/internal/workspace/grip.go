package workspace

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const gripHeight = 8

// A grip is the gap between two cards, which the pointer or the arrow keys move up and down. Fyne's own
// split keeps a ratio and not a height, cannot close a side, and takes no keys.
type grip struct {
	widget.BaseWidget
	// onMoved is told how far below the grip's middle that should now be.
	onMoved func(down float32)
	handle  *canvas.Rectangle
	focused bool
}

func newGrip(onMoved func(down float32)) *grip {
	g := &grip{onMoved: onMoved, handle: &canvas.Rectangle{CornerRadius: 2}}
	g.handle.SetMinSize(fyne.NewSize(44, 4))
	g.ExtendBaseWidget(g)
	g.Hide()
	return g
}

func (g *grip) CreateRenderer() fyne.WidgetRenderer {
	r := gripRenderer{WidgetRenderer: widget.NewSimpleRenderer(container.NewCenter(g.handle)), grip: g}
	r.Refresh()
	return r
}

type gripRenderer struct {
	fyne.WidgetRenderer
	grip *grip
}

func (r gripRenderer) Refresh() {
	r.grip.handle.FillColor = theme.Color(theme.ColorNameInputBorder)
	if r.grip.focused {
		r.grip.handle.FillColor = theme.Color(theme.ColorNamePrimary)
	}
	r.WidgetRenderer.Refresh()
}

var _ desktop.Cursorable = (*grip)(nil)

func (g *grip) Cursor() desktop.Cursor { return desktop.VResizeCursor }

var _ fyne.Draggable = (*grip)(nil)

func (g *grip) Dragged(event *fyne.DragEvent) {
	top := fyne.CurrentApp().Driver().AbsolutePositionForObject(g).Y
	g.onMoved(event.AbsolutePosition.Y - top - gripHeight/2)
}

func (g *grip) DragEnd() {}

var _ fyne.Focusable = (*grip)(nil)

func (g *grip) FocusGained() {
	g.focused = true
	g.Refresh()
}

func (g *grip) FocusLost() {
	g.focused = false
	g.Refresh()
}

func (g *grip) TypedRune(rune) {}

// TypedKey moves the grip by enough to open or to close the timeline.
func (g *grip) TypedKey(key *fyne.KeyEvent) {
	const step = 66
	switch key.Name {
	case fyne.KeyUp:
		g.onMoved(-step)
	case fyne.KeyDown:
		g.onMoved(step)
	}
}
