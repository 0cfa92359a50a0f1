package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// A scroller is a pair of scroll bars with no content. It is laid over a sketch, which draws
// what is in view at the scroller's Offset.
type scroller struct {
	*container.Scroll
	extent *extent
}

// An extent is invisible. It stands in for the content, to give the scroll bars their range.
type extent struct {
	widget.BaseWidget
	least fyne.Size
	// view, if set, gets the drags that begin beside the scroll bars. Fyne's Scroll would swallow them.
	view draggableWidget
}

type draggableWidget interface {
	fyne.Widget
	fyne.Draggable
}

func (e *extent) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewWithoutLayout())
}

// MinSize is never empty, since the scroll bars divide by it.
func (e *extent) MinSize() fyne.Size { return e.least.Max(fyne.NewSquareSize(1)) }

func (e *extent) Dragged(event *fyne.DragEvent) {
	inView := *event
	inView.Position = event.AbsolutePosition.Subtract(cornerOf(e.view))
	e.view.Dragged(&inView)
}

func (e *extent) DragEnd() { e.view.DragEnd() }

// passDrags hands a view the drags over the scroller.
func (s scroller) passDrags(view draggableWidget) {
	s.extent.view = view
	s.extent.Show()
}

func newScroller(onScrolled func()) scroller {
	content := &extent{}
	content.ExtendBaseWidget(content)
	content.Hide()
	s := scroller{Scroll: container.NewScroll(content), extent: content}
	s.OnScrolled = func(fyne.Position) { onScrolled() }
	return s
}

// arrange fits the scroll bars to a view and to the size of the content. It does not fire OnScrolled.
func (s scroller) arrange(view box, content fyne.Size) {
	sameView := s.Position() == fyne.NewPos(view.x, view.y) && s.Size() == fyne.NewSize(view.w, view.h)
	if sameView && content == s.extent.least {
		return
	}

	callback := s.OnScrolled
	s.OnScrolled = nil
	s.extent.least = content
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

// scrollAt scrolls a little towards the edge of the view that a point is near, and reports whether it moved.
func (s scroller) scrollAt(p fyne.Position) bool {
	const edge, step = 14, 8
	towards := func(at, length float32) float32 {
		switch {
		case at < 0 || at > length:
			return 0
		case at < edge:
			return -step
		case at > length-edge:
			return step
		}
		return 0
	}
	before := s.Offset
	p = p.Subtract(s.Position())
	s.scrollBy(towards(p.X, s.Size().Width), towards(p.Y, s.Size().Height))
	return s.Offset != before
}
