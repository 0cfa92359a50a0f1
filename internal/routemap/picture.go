package routemap

import (
	"cmp"
	"image"
	"image/color"
	"math"
	"slices"

	"rounds/internal/english"
	"rounds/internal/phrase"
	"rounds/internal/routemap/internal/paint"
	"rounds/internal/routemap/internal/plane"
	"rounds/solver"
)

// PictureOptions shape a finished picture. The zero value is a light picture of 1800 × 1200 pixels.
type PictureOptions struct {
	// Width and Height are in pixels. Lines and letters grow with them.
	Width, Height int
	Dark          bool
	// Title and Subtitle, if any, stand above the map.
	Title, Subtitle string
	// EachDay adds a small map for each day of a plan that has several, below the Height.
	EachDay bool
}

const (
	// pictureArea is a picture's area in screen units, whatever its pixels.
	pictureArea   = 1080 * 720
	pictureMargin = 18
	legendWidth   = 210
	legendRow     = 20
)

// Picture draws the whole map with its legend, ready for png.Encode.
// It is safe to call from any goroutine.
func Picture(content Content, options PictureOptions) *image.RGBA {
	width := cmp.Or(max(options.Width, 0), 1800)
	height := cmp.Or(max(options.Height, 0), 1200)
	scale := math.Sqrt(float64(width) * float64(height) / pictureArea)
	var days solver.DaySet
	if driven := daysDriven(content.Plan); options.EachDay && driven.Len() > 1 {
		days = driven
	}
	bounds := image.Rect(0, 0, width, height+int(math.Ceil(scale*panelsHeight(days))))
	p := page{
		Painter: NewPainter(nil, nil),
		Scene:   tracedScene(content),
		canvas:  paint.Canvas{Image: image.NewRGBA(bounds), Scale: scale},
		colors:  paletteFor(options.Dark),
		size:    plane.Pt(float64(width), float64(height)).Mul(1 / scale),
	}
	p.canvas.Clear(p.colors.background)
	top := p.drawHeading(options)

	area := Rect{Min: plane.Pt(0, top), Max: p.size.Sub(plane.Pt(legendWidth, 0))}
	if min(area.Size().X, area.Size().Y) > 0 {
		view := View{Viewport: p.Fit(area.Size()), Dark: options.Dark, hasLegend: true}
		drawn := p.drawWhole(p.canvas.Part(area), p.Scene, view)
		p.markers = drawn.markers
		p.drawLegend(Rect{Min: plane.Pt(area.Max.X, area.Min.Y), Max: p.size})
	}
	p.drawPanels(days, options.Dark)
	return p.canvas.Image
}

// A page is a picture being put together.
type page struct {
	*Painter
	*Scene
	canvas  paint.Canvas
	colors  *palette
	size    Point
	markers []marker // as drawn
}

// fit shows all the days' routes, so that each small map has the same part of the layout.

// writeLine writes words from a point rightwards, within the page.
func (p page) writeLine(face *paint.Typeface, words string, size float64, at Point, ink color.RGBA) {
	text := face.Fit(words, size, p.size.X-at.X-pictureMargin/2)
	p.canvas.Text(text, at.Add(plane.Pt(text.Size.X/2, 0)), ink)
}

func (p page) divider() color.RGBA { return p.colors.faded(p.colors.faint, 0.7) }

// drawHeading writes the title and the subtitle, and returns their height.
func (p page) drawHeading(options PictureOptions) float64 {
	if options.Title == "" && options.Subtitle == "" {
		return 0
	}
	bottom := 12.0
	if options.Title != "" {
		p.writeLine(p.bold, options.Title, 18, plane.Pt(pictureMargin, bottom+12), p.colors.ink)
		bottom += 26
	}
	if options.Subtitle != "" {
		p.writeLine(p.regular, options.Subtitle, 13, plane.Pt(pictureMargin, bottom+9), p.colors.faint)
		bottom += 20
	}
	bottom += 10
	p.canvas.Rule(plane.Pt(0, bottom-1), plane.Pt(p.size.X, bottom-1), p.divider())
	return bottom
}

func (p page) drawLegend(area Rect) {
	p.canvas.Rule(area.Min, plane.Pt(area.Min.X, area.Max.Y), p.divider())
	area = area.Grow(-pictureMargin)
	symbolsTop := p.drawSymbols(area)
	area.Max.Y = symbolsTop - legendRow/2

	// If the vehicles do not fit, their details are left out, and then the last vehicles.
	fleet := p.fleetTotals()
	textX := area.Min.X + SampleWidth + 8
	const detailRow = 18
	detailed := float64(len(fleet))*(legendRow+detailRow) <= area.Size().Y
	y := area.Min.Y + legendRow/2
	for i, work := range fleet {
		if !detailed && i < len(fleet)-1 && y+1.5*legendRow > area.Max.Y {
			rest := "and " + english.Counted(len(fleet)-i, "more vehicle")
			p.writeLine(p.regular, rest, noteSize, plane.Pt(textX, y), p.colors.faint)
			return
		}

		sample := plane.Around(plane.Pt(area.Min.X+SampleWidth/2, y), plane.Pt(SampleWidth, legendRow))
		drawSample(p.canvas, sample, p.colors, p.Colours.Of(work.vehicle))
		p.writeLine(p.bold, p.VehicleName(work.vehicle), 12, plane.Pt(textX, y), p.colors.ink)
		if detailed {
			detail := phrase.Cost(work.cost, phrase.Spoken(p.Network.Unit)) + " · " +
				english.Counted(work.visits, "visit")
			p.writeLine(p.regular, detail, noteSize, plane.Pt(textX, y+15), p.colors.faint)
			y += detailRow
		}
		y += legendRow
	}
}

// A vehicleTotal sums up those of a vehicle's routes that are shown.
type vehicleTotal struct {
	vehicle int
	cost    float64
	visits  int64
}

func (s *Scene) fleetTotals() []vehicleTotal {
	var fleet []vehicleTotal
	for _, route := range s.routes {
		if len(fleet) == 0 || fleet[len(fleet)-1].vehicle != route.Vehicle {
			fleet = append(fleet, vehicleTotal{vehicle: route.Vehicle})
		}
		total := &fleet[len(fleet)-1]
		total.cost += route.Cost
		total.visits += route.Visits
	}
	return fleet
}

// drawSymbols explains the symbols in use, from the bottom of the area up, and returns their top.
func (p page) drawSymbols(area Rect) float64 {
	top := area.Max.Y
	for _, symbol := range slices.Backward(p.symbols()) {
		if symbol.used {
			top -= legendRow + 4
			middle := top + legendRow/2
			symbol.draw(plane.Pt(area.Min.X+SampleWidth/2, middle))
			p.writeLine(p.regular, symbol.caption, noteSize, plane.Pt(area.Min.X+SampleWidth+8, middle), p.colors.faint)
		}
	}
	return top
}

// A legendSymbol is something on the map that the legend explains, if it is used.
type legendSymbol struct {
	caption string
	used    bool
	draw    func(at Point)
}

func (p page) symbols() []legendSymbol {
	anyLine := func(test func(line) bool) bool {
		return slices.ContainsFunc(p.bundles, func(bundle []line) bool { return slices.ContainsFunc(bundle, test) })
	}
	var countInMarker, countAfterName bool
	for v, m := range p.markers {
		if m.count != "" {
			countInMarker = true
		} else if p.sites[v].visits > 1 && !p.unvisited(v) {
			countAfterName = true
		}
	}

	allMissed, someMissed := p.missedKinds()
	marks := p.allMarks()

	return []legendSymbol{
		{
			caption: "Depot",
			used:    slices.ContainsFunc(p.sites, func(s site) bool { return s.depot }),
			draw:    func(at Point) { drawDepot(p.canvas, plane.Around(at, plane.Pt(17, 17)), p.colors) },
		},
		{
			caption: "End of routes",
			used:    slices.ContainsFunc(p.sites, func(s site) bool { return s.end }),
			draw:    func(at Point) { drawEnd(p.canvas, plane.Around(at, plane.Pt(17, 17)), p.colors) },
		},
		{
			caption: "Last visit of a route",
			used:    slices.ContainsFunc(p.routes, func(r solver.Route) bool { return r.End == solver.Anywhere }),
			draw:    func(at Point) { drawFlag(p.canvas, at.Add(plane.Pt(-4, 8)), 16, p.colors.faint) },
		},
		{
			caption: allMissedCaption,
			used:    allMissed,
			draw:    func(at Point) { drawUnvisited(p.canvas, at, 7, p.colors) },
		},
		{
			caption: someMissedCaption,
			used:    someMissed,
			draw:    func(at Point) { drawPartlyMissed(p.canvas, at, p.colors) },
		},
		{
			caption: "Locked",
			used:    marks.Locked(),
			draw:    func(at Point) { drawPadlock(p.canvas, at, p.colors) },
		},
		{
			caption: "Breaks a rule",
			used:    marks.Broken(),
			draw:    func(at Point) { drawAlert(p.canvas, at, p.colors) },
		},
		{
			caption: "Site with 3 visits",
			used:    countInMarker,
			draw: func(at Point) {
				m := marker{at: at, size: plane.Pt(19, 19), count: "3"}
				drawSite(p.canvas, m, []color.RGBA{p.colors.faint}, p.colors.background)
				p.canvas.Text(p.bold.Text("3", countSize), at, p.colors.ink)
			},
		},
		{
			caption: "After a name: 3 visits",
			used:    countAfterName,
			draw:    func(at Point) { p.canvas.Text(p.regular.Text("(3)", labelSize), at, p.colors.ink) },
		},
		{
			caption: "Visits back to back",
			used:    anyLine(func(l line) bool { return l.From == l.To }),
			draw: func(at Point) {
				p.canvas.Ring(at.Add(plane.Pt(3, 0)), 6.5, paint.Pen{Ink: p.colors.faint, Width: 2})
				p.canvas.Disc(at.Sub(plane.Pt(5, 0)), 5, p.colors.faint)
			},
		},
		{
			caption: "Driven 2 times",
			used:    anyLine(p.isRepeated),
			draw:    func(at Point) { p.canvas.Text(p.bold.Text("×2", countSize), at, p.colors.faint) },
		},
		{
			caption: "Not visited",
			used:    slices.ContainsFunc(p.sites, func(s site) bool { return s.off() && !s.absent }),
			draw:    func(at Point) { drawSwitchedOff(p.canvas, at, 5, p.colors) },
		},
	}
}
