package routemap

import (
	"image/color"

	"rounds/internal/routemap/internal/paint"
)

// A palette is the map's colours in light or dark.
type palette struct {
	background, grid color.RGBA
	// ink is for names and depots, and faint for less important text and symbols.
	ink, faint color.RGBA
	// added and dropped mark legs in a comparison.
	added, dropped color.RGBA
	// missed marks the sites that lack visits.
	missed color.RGBA
	// vehicles are based on Okabe and Ito's colours for colour-blind readers. Their yellow and black
	// are hard to see on a light or a dark background, so two other colours replace them.
	vehicles [8]color.RGBA
}

var (
	lightPalette = palette{
		background: rgb(0xfafbfc), grid: rgb(0xeceff3), ink: rgb(0x1f2937), faint: rgb(0x687385),
		added: rgb(0xffe873), dropped: rgb(0xb3261e), missed: rgb(0xc0172b),
		vehicles: [...]color.RGBA{
			rgb(0x0072b2), rgb(0xd55e00), rgb(0x009e73), rgb(0xcc79a7),
			rgb(0xe6a700), rgb(0x332288), rgb(0x56b4e9), rgb(0x6b3410),
		},
	}
	darkPalette = palette{
		background: rgb(0x14181f), grid: rgb(0x1e242e), ink: rgb(0xe8ecf2), faint: rgb(0x97a1b1),
		added: rgb(0x665a12), dropped: rgb(0xff8a80), missed: rgb(0xff6b6b),
		vehicles: [...]color.RGBA{
			rgb(0x3d9bf0), rgb(0xf0762b), rgb(0x35d6a0), rgb(0xcf6f9f),
			rgb(0xf5dc4a), rgb(0x7a55e8), rgb(0xc8f0ff), rgb(0x9c6b3c),
		},
	}
)

func rgb(hex uint32) color.RGBA {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

func paletteFor(dark bool) *palette {
	if dark {
		return &darkPalette
	}
	return &lightPalette
}

// VehicleColor returns the colour of a vehicle, by its place in the row that job.Colours gives.
// After eight vehicles the hues come again in other shades, and on the map with other dashes.
func VehicleColor(vehicle int, dark bool) color.RGBA { return paletteFor(dark).vehicle(vehicle) }

func (p *palette) vehicle(vehicle int) color.RGBA {
	hue := p.vehicles[vehicle%len(p.vehicles)]
	switch vehicle / len(p.vehicles) % 3 {
	case 1:
		return paint.Mix(hue, p.ink, 0.3)
	case 2:
		return paint.Mix(hue, p.background, 0.22)
	default:
		return hue
	}
}

// pen returns the pen for a vehicle's lines. Three shades and four dashes give 96 different ones.
func (p *palette) pen(vehicle int, width float64) paint.Pen {
	dashes := [...]struct{ dash, gap float64 }{{0, 0}, {3.5, 2.2}, {0.1, 1.7}, {1.4, 2.2}}
	style := dashes[vehicle/len(p.vehicles)%len(dashes)]
	return paint.Pen{Ink: p.vehicle(vehicle), Width: width, Dash: style.dash * width, Gap: style.gap * width}
}

// faded mixes a colour with this fraction of the background.
func (p *palette) faded(ink color.RGBA, by float64) color.RGBA {
	return paint.Mix(ink, p.background, by)
}
