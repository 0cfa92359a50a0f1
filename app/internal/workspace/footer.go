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

// A footer holds a passing message on the left and the small print on the right.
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
		message:    look.Strong(""),
		smallPrint: look.OneLine(look.Caption("")),
		links:      container.NewHBox(),
		notes:      &widget.Hyperlink{SizeName: theme.SizeNameCaptionText, OnTapped: w.ShowNotes},
	}
	f.message.SizeName = theme.SizeNameCaptionText
	f.smallPrint.Alignment = fyne.TextAlignTrailing
	f.content = look.Inset(-5, 0, look.Row(container.NewHBox(f.message, f.links), f.smallPrint, f.notes))
	return f
}

// Say shows a message, and any links after it, until the next edit.
func (w *Workspace) Say(message string, links ...look.Remedy) {
	f := w.footer
	f.about = w.doc.Revision()
	f.message.SetText(message)
	f.links.Objects = nil
	for _, link := range links {
		f.links.Add(&widget.Hyperlink{Text: link.Label, OnTapped: link.Apply, SizeName: theme.SizeNameCaptionText})
	}
	look.SetVisible(f.links, len(links) > 0)
	f.content.Refresh()
}

func (f *footer) refresh() {
	if f.about != f.doc.Revision() {
		look.SetText(f.message, "")
		look.SetVisible(f.links, false)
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

// setNotes says how many notices are not in view.
func (f *footer) setNotes(count int) {
	if text := english.Counted(count, "note"); text != f.notes.Text {
		f.notes.SetText(text)
		look.SetVisible(f.notes, count > 0)
		f.content.Refresh()
	}
}
