package window

import (
	"errors"

	"rounds/app/internal/fault"
	"rounds/app/internal/look"
)

// guard runs the part of an action that is on the window's goroutine, such as showing what was read.
func (w *window) guard(action string, run func()) {
	err := fault.Catch(func() error {
		run()
		return nil
	})
	if f, panicked := errors.AsType[*fault.Error](err); panicked {
		w.showFault(action, f)
	}
}

// showFault reports that an action, such as "Writing week.xlsx", ended in a panic.
func (w *window) showFault(action string, f *fault.Error) {
	text := "This is a fault in Rounds, and no mistake of yours. Nothing has been lost."
	d := look.NewDialog()
	d.Show(w.canvas(), action+" failed", look.DialogWidth,
		look.Paragraph(text+" Please report it, and paste the details into your message."),
		d.Button("Close", nil),
		d.Button("Copy the details", func() { w.copyDetails(f) }).Primary())
}

// postFault reports a panic in the background, without taking the keyboard from the user.
func (w *window) postFault(consequence string, f *fault.Error) {
	w.work.space.Post(look.Notice{
		Severity: look.Warning,
		Text:     "Rounds has a fault. " + consequence + " Please report it with the details.",
		Remedies: []look.Remedy{{Label: "Copy the details", Apply: func() { w.copyDetails(f) }}},
	})
}

func (w *window) copyDetails(f *fault.Error) {
	w.app.Clipboard().SetContent("Rounds " + w.app.Metadata().Version + "\n" + f.Details)
}
