package routemap

import (
	"image"

	"rounds/internal/osm"
	"rounds/internal/routemap/internal/paint"
	"rounds/solver"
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

// Paths returns the lines of the routes as they are drawn.
func (s *Scene) Paths(view View) (paths [][]Point) {
	for _, stroke := range newFrame(s, view).strokes {
		paths = append(paths, stroke.path)
	}
	return paths
}

// PositionOf returns where on the screen a point of the streets is.
func (v Viewport) PositionOf(p osm.Point) Point { return v.sight().Position(p) }

// Credit returns what the map says of its streets.
func (l *Layout) Credit(inPrint bool) string { return l.credit(inPrint) }

// KeyTop returns the height at which the key begins.
func (v Viewport) KeyTop() float64 { return v.size.Y - v.layout.keyHeight() }

// Names returns those that could be written.
func (b *Backdrop) Names() (names []string) {
	for _, name := range b.names {
		names = append(names, name.Text)
	}
	return names
}

// Symbols returns the captions of the symbols that a picture's legend explains.
func Symbols(content Content) (captions []string) {
	for _, symbol := range (page{Scene: NewScene(content)}).symbols() {
		if symbol.used {
			captions = append(captions, symbol.caption)
		}
	}
	return captions
}

// StopNumbers returns the numbers in the markers of a route's picture by place, and the markers' boxes.
func StopNumbers(content Content, route solver.Route) (numbers map[int]string, boxes []Rect) {
	scene, bounds := routeScene(content, route)
	numbers = map[int]string{}
	for v, m := range newFrame(scene, View{Viewport: scene.Layout.fit(bounds, Point{X: 720, Y: 400})}).markers {
		if m.visible {
			numbers[v] = m.count
			boxes = append(boxes, m.box())
		}
	}
	return numbers, boxes
}

// MissedColor is the mark of missed visits on a light map.
var MissedColor = lightPalette.missed
