package workspace

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/document"
	"rounds/app/internal/look"
	"rounds/internal/english"
	"rounds/internal/field"
	"rounds/internal/phrase"
)

// A footer is the last line. It has the selected sites or else the small print, and any passing message.
type footer struct {
	*Workspace
	content fyne.CanvasObject

	message, smallPrint *widget.Label
	notes               *widget.Hyperlink
	// links follow the message.
	links *fyne.Container
	// about is the revision that the message is for. It goes with the next action.
	about document.Revision
}

func newFooter(w *Workspace) *footer {
	f := &footer{
		Workspace:  w,
		message:    look.OneLine(look.Strong("")),
		smallPrint: look.OneLine(look.Caption("")),
		links:      container.NewHBox(),
		notes:      &widget.Hyperlink{SizeName: theme.SizeNameCaptionText, OnTapped: w.ShowNotes},
	}
	f.message.SizeName = theme.SizeNameCaptionText
	bar := w.selection
	line := container.New(f, bar.title, bar.buttons, bar.detail, f.message, f.links, f.smallPrint)
	f.content = look.Sized(0, look.LineHeight, look.Row(nil, line, container.NewCenter(f.notes)))
	return f
}

// MinSize implements fyne.Layout.
func (f *footer) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

// Layout implements fyne.Layout. A message takes the place of the selection's details and, if it needs the
// room, of all else.
func (f *footer) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const titleWidth, hintWidth = 200, 320 // fixed, so that the buttons stay under the pointer
	bar := f.selection
	widths := map[fyne.CanvasObject]float32{}
	var message float32
	if f.message.Text != "" {
		widths[f.links] = f.links.MinSize().Width
		widths[f.message] = min(look.TextWidth(f.message), size.Width-widths[f.links])
		message = widths[f.message] + widths[f.links]
	}

	room := size.Width - message
	buttons, smallPrint := bar.buttons.MinSize().Width, look.TextWidth(f.smallPrint)
	if len(bar.places) > 0 && titleWidth+buttons <= room {
		widths[bar.title] = titleWidth
		widths[bar.buttons] = buttons
		room -= titleWidth + buttons
	}
	if len(bar.places) > 0 {
		smallPrint += look.TextWidth(bar.detail)
	}
	if smallPrint <= room {
		widths[f.smallPrint] = look.TextWidth(f.smallPrint)
		room -= widths[f.smallPrint]
	}
	if message == 0 && (len(bar.places) > 0 || room >= hintWidth) {
		widths[bar.detail] = room
	}

	var left float32
	for _, object := range objects {
		width := widths[object]
		height := object.MinSize().Height
		if object == bar.buttons {
			height = size.Height
		}
		if object == f.smallPrint {
			left = size.Width - width
		}
		look.SetVisible(object, width > 0)
		if width > 0 {
			object.Move(fyne.NewPos(left, float32(int((size.Height-height)/2))))
			object.Resize(fyne.NewSize(width, height))
		}
		left += width
	}
}

// Say shows a message, and any links after it, until the next edit or selection.
func (w *Workspace) Say(message string, links ...look.Remedy) {
	f := w.footer
	f.about = w.doc.Revision()
	f.message.SetText(message)
	f.links.Objects = nil
	for _, link := range links {
		f.links.Add(&widget.Hyperlink{Text: link.Label, OnTapped: link.Apply, SizeName: theme.SizeNameCaptionText})
	}
	f.content.Refresh()
}

func (f *footer) refresh() {
	if f.about != f.doc.Revision() {
		look.SetText(f.message, "")
	}
	settings := f.doc.Setup().Settings
	text := field.Method.Statement(f.doc.Network(), &settings)
	if result := f.doc.Result(); result != nil {
		if formal := phrase.SmallPrint(result); formal != "" {
			text += " · " + formal
		}
		if result.LowerBound > 0 {
			text += " · lower bound " + phrase.Bound(result, f.unit()) + phrase.ForLocks(result)
		}
	}
	look.SetText(f.smallPrint, text)
}

// setNotes says how many notices there are.
func (f *footer) setNotes(count int) {
	if text := english.Counted(count, "note"); text != f.notes.Text {
		f.notes.SetText(text)
		look.SetVisible(f.notes, count > 0)
		f.content.Refresh()
	}
}
