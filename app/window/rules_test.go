package window

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"rounds/app/internal/look"
	"rounds/internal/field"
)

// set types a setting into the field beside its label, which must be in view on the Rules tab.
func (u *user) set(setting *field.Setting, text string) {
	u.t.Helper()
	objects := visible[fyne.CanvasObject](u.top())
	at := slices.IndexFunc(objects, func(o fyne.CanvasObject) bool {
		label, ok := o.(*widget.Label)
		return ok && label.Text == setting.Heading(u.work.doc.Network())
	})
	if at < 0 {
		u.t.Fatalf("%s is not among\n%s", setting.Header, u.screen())
	}
	before := slices.DeleteFunc(objects[:at], func(o fyne.CanvasObject) bool {
		_, ok := o.(*look.Field)
		return !ok
	})
	u.fill(len(before), text)
}
