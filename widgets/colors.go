package widgets

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"rounds/internal/job"
	"rounds/internal/routemap"
)

// isDark judges a theme by its background, since a theme may ignore the variant that it is asked for.
func isDark(background color.Color) bool {
	r, g, b, _ := background.RGBA()
	return r+g+b < 3*0x8000
}

// colors are what the widgets draw with, all derived from the theme.
type colors struct {
	dark bool
	// fleet is nil while the vehicles have their colours in order. It is a pointer, so that colors compare.
	fleet *job.Colours

	background color.NRGBA
	shaded     color.NRGBA // behind headers
	panel      color.NRGBA // behind cards and buttons
	selected   color.NRGBA // behind a selected row
	hovered    color.NRGBA // behind the row under the pointer

	ink     color.NRGBA // text
	faint   color.NRGBA // less important text
	divider color.NRGBA

	accent, onAccent          color.NRGBA
	success, warning, failure color.NRGBA
}

func colorsFor(w fyne.Widget) colors {
	themed := func(name fyne.ThemeColorName) color.NRGBA {
		c, _ := color.NRGBAModel.Convert(theme.ColorForWidget(name, w)).(color.NRGBA)
		return c
	}
	background := themed(theme.ColorNameBackground)
	ink := themed(theme.ColorNameForeground)
	accent := themed(theme.ColorNamePrimary)

	c := colors{
		dark:       isDark(background),
		background: background,
		shaded:     mix(background, ink, 0.06),
		panel:      background,
		selected:   mix(background, accent, 0.18),
		hovered:    mix(background, ink, 0.05),
		ink:        ink,
		faint:      mix(background, ink, 0.72),
		divider:    mix(background, ink, 0.15),
		accent:     accent,
		onAccent:   themed(theme.ColorNameForegroundOnPrimary),
		success:    themed(theme.ColorNameSuccess),
		warning:    themed(theme.ColorNameWarning),
		failure:    themed(theme.ColorNameError),
	}
	if c.dark {
		c.panel = mix(background, ink, 0.1)
		c.selected = mix(background, accent, 0.3)
	}
	return c
}

func (c colors) vehicle(vehicle int) color.NRGBA {
	return color.NRGBA(routemap.VehicleColor(c.placeInRow(vehicle), c.dark))
}

func (c colors) placeInRow(vehicle int) int {
	if c.fleet == nil {
		return vehicle
	}
	return c.fleet.Of(vehicle)
}

// SetColours says which colour each vehicle has.
func (b *base) SetColours(colours job.Colours) {
	if fleet := b.sketch.fleet; fleet == nil || !slices.Equal(*fleet, colours) {
		b.sketch.fleet = &colours
		b.self.Refresh()
	}
}

// inkOn returns black or white, whichever is easier to read on a colour.
func inkOn(fill color.NRGBA) color.NRGBA {
	if grey, _ := color.GrayModel.Convert(fill).(color.Gray); grey.Y > 0x88 {
		return color.NRGBA{A: 0xff}
	}
	return color.NRGBA{R: 0xff, G: 0xff, B: 0xff, A: 0xff}
}

// mix returns the opaque colour at the fraction t of the way from a to b.
func mix(a, b color.NRGBA, t float64) color.NRGBA {
	between := func(x, y uint8) uint8 { return uint8(float64(x)*(1-t) + float64(y)*t + 0.5) }
	return color.NRGBA{R: between(a.R, b.R), G: between(a.G, b.G), B: between(a.B, b.B), A: 0xff}
}
