package look

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Lines stacks labels as closely as lines of one text, by letting their own margins overlap.
func Lines(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(-9), objects...)
}

// Explained puts lines of help right under a control.
func Explained(control fyne.CanvasObject, help ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedVBoxLayout(-4), control, Lines(help...))
}

// Inset puts a margin around an object.
func Inset(vertical, horizontal float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), object)
}

// Row gives the middle object the room that those on its left and right leave. Either may be nil.
func Row(left, middle, right fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewBorderLayout(nil, nil, left, right), inTabOrder(left, middle, right)...)
}

// Column gives the middle object the room that those above and below leave. Either of those may be nil.
func Column(top, middle, bottom fyne.CanvasObject) *fyne.Container {
	border := layout.NewBorderLayout(top, bottom, nil, nil)
	return container.New(columnLayout{border: border, top: top}, inTabOrder(top, middle, bottom)...)
}

// inTabOrder returns the objects that are not nil, in the order in which Tab visits them.
// Fyne's own border container would put the middle one first.
func inTabOrder(objects ...fyne.CanvasObject) []fyne.CanvasObject {
	return slices.DeleteFunc(objects, func(o fyne.CanvasObject) bool { return o == nil })
}

// columnLayout is a border layout that runs again if the top's text has wrapped differently at its new width.
type columnLayout struct {
	border fyne.Layout
	top    fyne.CanvasObject
}

func (l columnLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return l.border.MinSize(objects)
}

func (l columnLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	l.border.Layout(objects, size)
	if l.top != nil && l.top.Visible() && l.top.MinSize().Height != l.top.Size().Height {
		l.border.Layout(objects, size)
	}
}

// Sized makes an object ask for a given size, whatever it holds. With a height of 0 it asks for
// the height that its text needs at that width.
func Sized(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(sizedLayout{Width: width, Height: height}, object)
}

type sizedLayout fyne.Size

func (s sizedLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (s sizedLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	if s.Height > 0 {
		return fyne.Size(s)
	}
	// Wrapped text knows its height only once it has been given a width.
	if objects[0].Size().Width == 0 {
		objects[0].Resize(fyne.NewSize(s.Width, objects[0].MinSize().Height))
	}
	return fyne.NewSize(s.Width, objects[0].MinSize().Height)
}

// Desk puts a view on the background from which its cards stand out.
func Desk(view fyne.CanvasObject) *fyne.Container {
	return container.NewStack(newBackdrop(deskColor, 0), view)
}

// Card puts an object on a rectangle with round corners, in the widgets' own background colour.
func Card(object fyne.CanvasObject) *fyne.Container { return tinted(theme.ColorNameBackground, object) }

func tinted(name fyne.ThemeColorName, object fyne.CanvasObject) *fyne.Container {
	return container.NewStack(newBackdrop(name, 8), container.NewPadded(object))
}

// A backdrop is a rectangle that follows the theme.
type backdrop struct {
	widget.BaseWidget
	color  fyne.ThemeColorName
	radius float32
}

func newBackdrop(color fyne.ThemeColorName, radius float32) *backdrop {
	b := &backdrop{color: color, radius: radius}
	b.ExtendBaseWidget(b)
	return b
}

func (b *backdrop) CreateRenderer() fyne.WidgetRenderer {
	rectangle := &canvas.Rectangle{FillColor: theme.Color(b.color), CornerRadius: b.radius}
	return backdropRenderer{WidgetRenderer: widget.NewSimpleRenderer(rectangle), rectangle: rectangle, color: b.color}
}

type backdropRenderer struct {
	fyne.WidgetRenderer
	rectangle *canvas.Rectangle
	color     fyne.ThemeColorName
}

func (r backdropRenderer) Refresh() {
	r.rectangle.FillColor = theme.Color(r.color)
	r.rectangle.Refresh()
}

// Reveal scrolls just far enough to show all of an object that is inside.
func Reveal(scroll *container.Scroll, object fyne.CanvasObject) {
	driver := fyne.CurrentApp().Driver()
	top := driver.AbsolutePositionForObject(object).Y - driver.AbsolutePositionForObject(scroll.Content).Y
	bottom := top + object.Size().Height
	offset := min(top, max(scroll.Offset.Y, bottom-scroll.Size().Height))
	scroll.ScrollToOffset(fyne.NewPos(0, offset))
}

// Settle lays out nested containers again after texts in them have grown or shrunk, which Fyne
// misses when several do at once. Unlike Refresh it repaints only what has to move.
func Settle(object fyne.CanvasObject) {
	// Text that has just been given a width may wrap anew, hence the second pass.
	arrange(object)
	arrange(object)
}

func arrange(object fyne.CanvasObject) {
	if c, ok := object.(*fyne.Container); ok && c.Visible() && !c.Size().IsZero() {
		c.Layout.Layout(c.Objects, c.Size())
		for _, child := range c.Objects {
			arrange(child)
		}
	}
}
