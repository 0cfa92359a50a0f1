package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// pointerOutside is the pointer's position while it is not over a widget.
var pointerOutside = fyne.NewPos(-1e6, -1e6)

// A base is what all widgets share: the sketch that draws them, and the keyboard focus.
type base struct {
	widget.BaseWidget
	self    focusableWidget
	sketch  *sketch
	content fyne.CanvasObject
	focused bool
}

type focusableWidget interface {
	fyne.Widget
	fyne.Focusable
}

func (b *base) extend(self focusableWidget, draw func(*sketch)) {
	b.self = self
	b.sketch = newSketch(draw)
	b.content = clipped(b.sketch)
	b.ExtendBaseWidget(self)
}

func clipped(content fyne.CanvasObject) fyne.CanvasObject {
	clip := container.NewClip(content)
	clip.ExtendBaseWidget(clip) // without this, its first Resize does not reach the content
	return clip
}

// CreateRenderer implements fyne.Widget.
func (b *base) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(b.content) }

// Refresh draws the widget again from its data.
func (b *base) Refresh() { b.sketch.Refresh() }

// FocusGained implements fyne.Focusable.
func (b *base) FocusGained() {
	b.focused = true
	b.sketch.Refresh()
}

// FocusLost implements fyne.Focusable.
func (b *base) FocusLost() {
	b.focused = false
	b.sketch.Refresh()
}

// TypedRune implements fyne.Focusable.
func (b *base) TypedRune(rune) {}

// canvas is nil until the widget is shown.
func (b *base) canvas() fyne.Canvas { return fyne.CurrentApp().Driver().CanvasForObject(b.self) }

func (b *base) focus(target fyne.Focusable) {
	if c := b.canvas(); c != nil && c.Focused() != target {
		c.Focus(target)
	}
}

// forwardKey hands the window a key that the widget does not use, such as F5.
func (b *base) forwardKey(key *fyne.KeyEvent) {
	if c := b.canvas(); c != nil && c.OnTypedKey() != nil {
		c.OnTypedKey()(key)
	}
}

func (b *base) drawFocus(s *sketch) {
	if b.focused {
		s.shape(boxOf(s.Size()), shape{edge: mix(s.background, s.accent, 0.6), width: 1, radius: 3})
	}
}

func isEnter(key *fyne.KeyEvent) bool {
	return key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter
}

// fire calls a callback, if it is set.
func fire[T any](callback func(T), value T) {
	if callback != nil {
		callback(value)
	}
}
