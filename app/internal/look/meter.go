package look

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

const meterHeight = 3

// A Meter is a thin line that grows with progress. Unlike a spinner it repaints only when it is
// set, and so takes no time from the work that it shows.
type Meter struct {
	View  *fyne.Container
	share float64
}

// NewMeter returns a meter at 0, where it cannot be seen.
func NewMeter() *Meter {
	m := &Meter{}
	m.View = container.New(m, newBackdrop(theme.ColorNamePrimary, meterHeight/2.0))
	return m
}

// Set fills a share of the width, from 0 to 1.
func (m *Meter) Set(share float64) {
	if m.share != share {
		m.share = share
		m.View.Refresh()
	}
}

// MinSize implements fyne.Layout.
func (m *Meter) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(0, meterHeight) }

// Layout implements fyne.Layout. The line lies in the margin above its room, which is thus free for other things.
func (m *Meter) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	objects[0].Move(fyne.NewPos(0, -theme.Padding()))
	objects[0].Resize(fyne.NewSize(size.Width*float32(m.share), meterHeight))
	SetVisible(objects[0], m.share > 0)
}
