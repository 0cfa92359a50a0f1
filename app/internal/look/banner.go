package look

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/internal/english"
)

// LineHeight is that of the lines that run across the whole window. It is less than their buttons ask for, since
// all of it is taken from the map.
const LineHeight = 26

// Banner returns the notice on one line, with as many of its remedies as fit. A button for showAll leads to
// what is cut off, and to so many other notices. There is a button to close it unless onDismiss is nil.
func (n Notice) Banner(others int, showAll, onDismiss func()) fyne.CanvasObject {
	l := &bannerLayout{
		text:      OneLine(widget.NewLabel(strings.ReplaceAll(n.Text, "\n", " "))),
		remedies:  n.buttons(),
		all:       NewButton("Details", nil, showAll).Quiet(),
		hasOthers: others > 0,
	}
	if l.hasOthers {
		l.all.Text = english.Count(others) + " more"
	}
	line := container.New(l, l.text)
	line.Objects = append(append(line.Objects, l.remedies...), l.all)

	var dismiss fyne.CanvasObject
	if onDismiss != nil {
		dismiss = NewButton("", theme.CancelIcon(), onDismiss).Quiet()
	}
	tint, icon := n.Severity.style()
	row := Row(Inset(4, 3, widget.NewIcon(icon)), line, dismiss)
	return Sized(0, LineHeight, container.NewStack(newBackdrop(tint, 6), Inset(0, 4, row)))
}

type bannerLayout struct {
	text      *widget.Label
	remedies  []fyne.CanvasObject
	all       *Button
	hasOthers bool
}

func (l *bannerLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// Layout leaves the text half of the line, if it needs that, and always shows the first remedy.
func (l *bannerLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	widthOf := func(button fyne.CanvasObject) float32 { return button.MinSize().Width + theme.Padding() }
	needed := TextWidth(l.text)
	room := size.Width
	var shown []fyne.CanvasObject
	for i, remedy := range l.remedies {
		fits := i == len(shown) && (i == 0 || room-widthOf(remedy)-widthOf(l.all) >= min(needed, size.Width/2))
		SetVisible(remedy, fits)
		if fits {
			shown = append(shown, remedy)
			room -= widthOf(remedy)
		}
	}
	SetVisible(l.all, l.hasOthers || needed > room || len(shown) < len(l.remedies))
	if l.all.Visible() {
		shown = append(shown, l.all)
		room -= widthOf(l.all)
	}

	l.text.Move(fyne.NewPos(0, float32(int((size.Height-l.text.MinSize().Height)/2))))
	l.text.Resize(fyne.NewSize(room, l.text.MinSize().Height))
	for _, button := range shown {
		button.Move(fyne.NewPos(room+theme.Padding(), 2))
		button.Resize(fyne.NewSize(button.MinSize().Width, size.Height-4))
		room += widthOf(button)
	}
}
