package window

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
)

func cornerOf(object fyne.CanvasObject) fyne.Position {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(object)
}

// whereText returns a point on the first text of a widget that begins so.
func (u *user) whereText(w fyne.CanvasObject, beginning string) fyne.Position {
	u.t.Helper()
	texts := visible[*canvas.Text](w)
	i := slices.IndexFunc(texts, func(t *canvas.Text) bool { return strings.HasPrefix(t.Text, beginning) })
	if i < 0 {
		u.t.Fatalf("%T does not show %q", w, beginning)
	}
	return cornerOf(texts[i]).AddXY(4, 8)
}

// topmost returns the object of a type that the driver would send an event at a point.
func topmost[T any](u *user, at fyne.Position) (T, fyne.PointEvent) {
	u.t.Helper()
	for _, object := range slices.Backward(visible[fyne.CanvasObject](u.top())) {
		if match, ok := object.(T); ok {
			p := at.Subtract(cornerOf(object))
			if p.X >= 0 && p.Y >= 0 && p.X < object.Size().Width && p.Y < object.Size().Height {
				return match, fyne.PointEvent{Position: p, AbsolutePosition: at}
			}
		}
	}
	u.t.Fatalf("nothing at %v takes that event", at)
	panic("unreachable")
}

// A drag is the mouse while its button is held.
type drag struct {
	object fyne.Draggable
	last   fyne.PointEvent
}

// grab presses the button and moves a little way.
func (u *user) grab(at fyne.Position) *drag {
	u.t.Helper()
	d := &drag{}
	d.object, d.last = topmost[fyne.Draggable](u, at)
	return d.to(at.AddXY(25, 0))
}

func (d *drag) to(at fyne.Position) *drag {
	by := at.Subtract(d.last.AbsolutePosition)
	d.last = fyne.PointEvent{Position: d.last.Position.Add(by), AbsolutePosition: at}
	d.object.Dragged(&fyne.DragEvent{PointEvent: d.last, Dragged: fyne.NewDelta(by.X, by.Y)})
	return d
}

func (u *user) letGo(d *drag) {
	d.object.DragEnd()
	u.wait()
}

func (u *user) rightClick(at fyne.Position) {
	u.t.Helper()
	object, event := topmost[fyne.SecondaryTappable](u, at)
	object.TappedSecondary(&event)
}

// tapMenu taps an item of the menu that has popped up, by way of any submenus.
func (u *user) tapMenu(labels ...string) {
	u.t.Helper()
	for _, label := range labels {
		if menu := inView[*widget.PopUpMenu](u); label == labels[len(labels)-1] {
			test.TapCanvas(u.canvas(), u.whereText(menu, label))
		} else {
			test.MoveMouse(u.canvas(), u.whereText(menu, label))
		}
	}
	u.wait()
}
