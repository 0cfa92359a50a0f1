package widgets

import (
	"image"
	"image/color"
	"math"
)

// A brush paints upright boxes on an opaque image, with their edges on whole pixels.
type brush struct {
	image *image.RGBA
	// scale is the pixels in one of Fyne's units.
	scale float32
	clip  image.Rectangle
}

// within returns a brush that paints nothing outside a box.
func (b brush) within(area box) brush {
	b.clip = b.pixels(area)
	return b
}

func (b brush) pixels(area box) image.Rectangle {
	if area.w <= 0 || area.h <= 0 {
		return image.Rectangle{}
	}
	at := func(x float32) int { return int(math.Round(float64(x * b.scale))) }
	return image.Rect(at(area.x), at(area.y), at(area.right()), at(area.bottom())).Intersect(b.clip)
}

func (b brush) fill(area box, ink color.NRGBA) {
	r := b.pixels(area)
	if r.Empty() {
		return
	}
	for x := r.Min.X; x < r.Max.X; x++ {
		b.image.SetRGBA(x, r.Min.Y, color.RGBA(ink))
	}
	first := b.image.Pix[b.image.PixOffset(r.Min.X, r.Min.Y):][:4*r.Dx()]
	for y := r.Min.Y + 1; y < r.Max.Y; y++ {
		copy(b.image.Pix[b.image.PixOffset(r.Min.X, y):], first)
	}
}

// hatch draws slanted stripes, one unit wide and so many apart. Those of neighbouring boxes line up.
func (b brush) hatch(area box, apart float32, ink color.NRGBA) {
	r := b.pixels(area)
	width := max(int(b.scale), 1)
	period := max(int(apart*b.scale), 2)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			if (x+y)%period < width {
				b.image.SetRGBA(x, y, color.RGBA(ink))
			}
		}
	}
}

// dots draws a level line of square dots.
func (b brush) dots(line box, ink color.NRGBA) {
	for x := line.x + line.h; x+line.h <= line.right(); x += 2 * line.h {
		b.fill(box{x: x, y: line.y, w: line.h, h: line.h}, ink)
	}
}
