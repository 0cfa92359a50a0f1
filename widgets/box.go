package widgets

import "fyne.io/fyne/v2"

// A box is a rectangle by its top left corner and its size.
type box struct{ x, y, w, h float32 }

func boxOf(size fyne.Size) box { return box{x: 0, y: 0, w: size.Width, h: size.Height} }

func boxAround(centre fyne.Position, w, h float32) box {
	return box{x: centre.X - w/2, y: centre.Y - h/2, w: w, h: h}
}

func (b box) right() float32        { return b.x + b.w }
func (b box) bottom() float32       { return b.y + b.h }
func (b box) centre() fyne.Position { return fyne.NewPos(b.x+b.w/2, b.y+b.h/2) }

func (b box) contains(p fyne.Position) bool {
	return b.x <= p.X && p.X < b.right() && b.y <= p.Y && p.Y < b.bottom()
}

func (b box) overlaps(other box) bool {
	return b.x < other.right() && other.x < b.right() && b.y < other.bottom() && other.y < b.bottom()
}

// inset returns b with a margin taken off all sides. A negative margin enlarges it.
func (b box) inset(dx, dy float32) box {
	return box{x: b.x + dx, y: b.y + dy, w: b.w - 2*dx, h: b.h - 2*dy}
}

// cutLeft removes a strip from b's left side and returns the strip. The other cuts do likewise.
func (b *box) cutLeft(w float32) box {
	b.x += w
	b.w -= w
	return box{x: b.x - w, y: b.y, w: w, h: b.h}
}

func (b *box) cutRight(w float32) box {
	b.w -= w
	return box{x: b.right(), y: b.y, w: w, h: b.h}
}

func (b *box) cutTop(h float32) box {
	b.y += h
	b.h -= h
	return box{x: b.x, y: b.y - h, w: b.w, h: h}
}

func (b *box) cutBottom(h float32) box {
	b.h -= h
	return box{x: b.x, y: b.bottom(), w: b.w, h: h}
}

// intersection returns the part of b that is inside another box. If there is none, a side is not positive.
func (b box) intersection(other box) box {
	x := max(b.x, other.x)
	y := max(b.y, other.y)
	return box{x: x, y: y, w: min(b.right(), other.right()) - x, h: min(b.bottom(), other.bottom()) - y}
}

// within returns b moved as little as possible to lie inside another box.
func (b box) within(outer box) box {
	b.x = max(min(b.x, outer.right()-b.w), outer.x)
	b.y = max(min(b.y, outer.bottom()-b.h), outer.y)
	return b
}

// setBounds moves and resizes an object to fill a box.
func setBounds(object fyne.CanvasObject, b box) {
	object.Move(fyne.NewPos(b.x, b.y))
	object.Resize(fyne.NewSize(b.w, b.h))
}
