package routemap

import (
	"image"

	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goregular"

	"rounds/internal/routemap/internal/paint"
	"rounds/internal/routemap/internal/scenery"
)

// A Painter turns scenes into pixels. It keeps the text that it has drawn, so use one painter
// for one map, and on one goroutine at a time.
type Painter struct {
	regular, bold *paint.Typeface
	labels        labelMemory
}

// NewPainter returns a painter that writes in these TrueType fonts. For nil it takes its own,
// which have Latin, Greek and Cyrillic letters. Missing letters come from the system's fonts.
func NewPainter(regular, bold []byte) *Painter {
	return &Painter{regular: paint.NewTypeface(regular, goregular.TTF), bold: paint.NewTypeface(bold, gobold.TTF)}
}

// Paint draws the scene over the whole image, which may have any number of pixels per unit.
func (p *Painter) Paint(target *image.RGBA, scene *Scene, view View) {
	if !target.Rect.Empty() && view.Viewport.size.X > 0 {
		scale := float64(target.Rect.Dx()) / view.Viewport.size.X
		paint.Canvas{Image: target, Scale: scale}.InBands(func(canvas paint.Canvas) { p.draw(canvas, scene, view) })
	}
}

// A drawing is the state of painting one frame on a canvas.
type drawing struct {
	*Painter
	*frame
	canvas paint.Canvas
	colors *palette
	space  *space
	// written are the boxes of the labels so far.
	written []Rect
}

func (p *Painter) draw(canvas paint.Canvas, scene *Scene, view View) *drawing {
	d := &drawing{Painter: p, frame: newFrame(scene, view), canvas: canvas, colors: paletteFor(view.Dark)}
	if scene.Layout.HasStreets() {
		d.colors = new(*d.colors)
		d.colors.background = scenery.Land(view.Dark)
	}
	d.space = newSpace(view.Viewport.screen())
	d.drawBackground()
	if len(scene.sites) == 0 {
		return d
	}

	for _, place := range view.Marked {
		d.space.take(d.markers[place].box().Grow(cellSize))
	}

	d.drawRoutes()
	d.drawMarkers()
	d.drawOpenEnds()
	d.drawBadges()
	d.drawKey()
	d.drawLabels()
	d.drawMapNames()
	return d
}

// drawWhole draws a map for a picture, and takes the time that its background needs.
func (p *Painter) drawWhole(canvas paint.Canvas, scene *Scene, view View) *drawing {
	view.inPrint = true
	if scene.Layout.HasStreets() {
		view.Backdrop = newBackdrop(view, canvas.Scale, 0)
	}
	return p.draw(canvas, scene, view)
}
