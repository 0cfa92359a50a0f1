package routemap

import (
	"image"

	"rounds/internal/routemap/internal/paint"
)

// Labels paints a frame and returns the boxes of its labels and of its markers.
func (p *Painter) Labels(scene *Scene, view View) (labels, markers []Rect) {
	size := view.Viewport.size
	target := image.NewRGBA(image.Rect(0, 0, int(size.X), int(size.Y)))
	d := p.draw(paint.Canvas{Image: target, Scale: 1}, scene, view)
	for _, m := range d.markers {
		markers = append(markers, m.box())
	}
	return d.written, markers
}

// MissedColor is the mark of missed visits on a light map.
var MissedColor = lightPalette.missed
