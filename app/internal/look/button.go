package look

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A Button is Fyne's, but is also pressed by Enter, lets Escape close its dialog, and shows the
// focus by a ring, which can be seen on any colour.
type Button struct {
	widget.Button
	focused bool
}

// NewButton returns an ordinary button. The icon may be nil.
func NewButton(text string, icon fyne.Resource, onTapped func()) *Button {
	b := &Button{Button: widget.Button{Text: text, Icon: icon, OnTapped: onTapped}}
	b.ExtendBaseWidget(b)
	return b
}

// Primary highlights the button as the main action, and returns it.
func (b *Button) Primary() *Button {
	b.Importance = widget.HighImportance
	return b
}

// Quiet takes away the button's background, and returns it.
func (b *Button) Quiet() *Button {
	b.Importance = widget.LowImportance
	return b
}

// Relabel changes the text and the icon, unless the text is the same.
func (b *Button) Relabel(text string, icon fyne.Resource) {
	if b.Text != text {
		b.Text = text
		b.Icon = icon
		b.Refresh()
	}
}

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		b.Tapped(nil)
	case fyne.KeyEscape:
		Escape(canvasOf(b))
	default:
		b.Button.TypedKey(event)
	}
}

func canvasOf(object fyne.CanvasObject) fyne.Canvas {
	return fyne.CurrentApp().Driver().CanvasForObject(object)
}

// FocusGained implements fyne.Focusable.
func (b *Button) FocusGained() {
	b.focused = true
	b.Refresh()
}

// FocusLost implements fyne.Focusable.
func (b *Button) FocusLost() {
	b.focused = false
	b.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (b *Button) CreateRenderer() fyne.WidgetRenderer {
	r := &buttonRenderer{
		WidgetRenderer: b.Button.CreateRenderer(),
		button:         b,
		ring:           &canvas.Rectangle{StrokeWidth: 1, CornerRadius: 4},
	}
	r.refreshRing()
	return r
}

type buttonRenderer struct {
	fyne.WidgetRenderer
	button *Button
	ring   *canvas.Rectangle
}

func (r *buttonRenderer) Objects() []fyne.CanvasObject {
	return append(slices.Clip(r.WidgetRenderer.Objects()), r.ring)
}

func (r *buttonRenderer) Layout(size fyne.Size) {
	r.WidgetRenderer.Layout(size)
	r.ring.Move(fyne.NewSquareOffsetPos(2))
	r.ring.Resize(size.SubtractWidthHeight(4, 4))
}

func (r *buttonRenderer) Refresh() {
	r.WidgetRenderer.Refresh()
	r.refreshRing()
}

func (r *buttonRenderer) refreshRing() {
	r.ring.Hidden = !r.button.focused
	r.ring.StrokeColor = theme.Color(theme.ColorNamePrimary)
	if r.button.Importance == widget.HighImportance {
		r.ring.StrokeColor = theme.Color(theme.ColorNameForegroundOnPrimary)
	}
	r.ring.Refresh()
}

// NewMenuButton returns a button that drops a menu down.
func NewMenuButton(text string, c fyne.Canvas, menu func() *fyne.Menu) *Button {
	b := NewButton(text, theme.MenuDropDownIcon(), nil)
	b.IconPlacement = widget.ButtonIconTrailingText
	b.OnTapped = func() { widget.ShowPopUpMenuAtRelativePosition(menu(), c, fyne.NewPos(0, b.Size().Height), b) }
	return b
}
