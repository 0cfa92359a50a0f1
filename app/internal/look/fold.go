package look

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A Fold is a part of a form that stays behind its title until it is wanted. While it is closed,
// a summary says what holds inside. Unlike Fyne's accordion it works from the keyboard.
type Fold struct {
	View *fyne.Container
	// Title opens and closes the fold.
	Title *Button
	// OnToggled, if set, is called when the user has opened or closed it.
	OnToggled func()

	summary *widget.Label
	body    fyne.CanvasObject
}

// NewFold returns a closed fold.
func NewFold(title string, body fyne.CanvasObject) *Fold {
	f := &Fold{summary: Caption(""), body: body}
	f.Title = NewButton(title, nil, f.toggle).Quiet()
	f.Title.Alignment = widget.ButtonAlignLeading
	f.Title.IconPlacement = widget.ButtonIconTrailingText
	f.View = container.NewVBox(Explained(f.Title, f.summary), body)
	f.SetOpen(false)
	return f
}

func (f *Fold) toggle() {
	f.SetOpen(!f.body.Visible())
	if f.OnToggled != nil {
		f.OnToggled()
	}
}

// SetOpen shows the body or the summary.
func (f *Fold) SetOpen(open bool) {
	f.Title.SetIcon(theme.MenuExpandIcon())
	if open {
		f.Title.SetIcon(theme.MenuDropDownIcon())
	}
	SetVisible(f.body, open)
	SetVisible(f.summary, !open)
}

// SetSummary changes what is shown while the fold is closed.
func (f *Fold) SetSummary(text string) { SetText(f.summary, text) }
