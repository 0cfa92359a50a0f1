package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
)

// A scroller is a pair of scroll bars with no content. It is laid over a sketch, which draws
// what is in view at the scroller's Offset.
type scroller struct {
	*container.Scroll
	// extent is invisible. It stands in for the content, to give the scroll bars their range.
	extent *canvas.Rectangle
}

func newScroller(onScrolled func()) scroller {
	extent := &canvas.Rectangle{}
	extent.Hide()
	s := scroller{Scroll: container.NewScroll(extent), extent: extent}
	s.OnScrolled = func(fyne.Position) { onScrolled() }
	return s
}

// arrange fits the scroll bars to a view and to the size of the content. It does not fire OnScrolled.
func (s scroller) arrange(view box, content fyne.Size) {
	sameView := s.Position() == fyne.NewPos(view.x, view.y) && s.Size() == fyne.NewSize(view.w, view.h)
	if sameView && content == s.extent.MinSize() {
		return
	}

	callback := s.OnScrolled
	s.OnScrolled = nil
	s.extent.SetMinSize(content)
	s.extent.Resize(content)
	setBounds(s.Scroll, view)
	s.Refresh()
	s.OnScrolled = callback
}

// reveal scrolls as little as possible to show a part of the content.
func (s scroller) reveal(part box) {
	if s.Size().Width <= 0 || s.Size().Height <= 0 {
		return
	}
	x := min(max(s.Offset.X, part.right()-s.Size().Width), part.x)
	y := min(max(s.Offset.Y, part.bottom()-s.Size().Height), part.y)
	s.ScrollToOffset(fyne.NewPos(x, y))
}

// scrollBy moves the view as far as the content allows, and fires OnScrolled if it has moved.
func (s scroller) scrollBy(dx, dy float32) {
	room := s.extent.MinSize().Subtract(s.Size())
	x := max(min(s.Offset.X+dx, room.Width), 0)
	y := max(min(s.Offset.Y+dy, room.Height), 0)
	if to := fyne.NewPos(x, y); to != s.Offset {
		s.ScrollToOffset(to)
		fire(s.OnScrolled, to)
	}
}
