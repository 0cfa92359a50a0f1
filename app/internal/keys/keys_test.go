package keys

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"rounds/app/internal/look"
)

func TestOnEveryKeyboard(t *testing.T) {
	ctrlAltE := &desktop.CustomShortcut{KeyName: fyne.KeyE, Modifier: fyne.KeyModifierControl | fyne.KeyModifierAlt}
	for shortcut, want := range map[fyne.Shortcut]bool{
		ZoomIn.Main:          true,
		ZoomOut.Main:         true,
		Stop.Main:            true,
		ctrl(fyne.Key0):      true,
		ctrl(fyne.KeyEqual):  false, // Shift+0 in Germany
		ctrl(fyne.KeyMinus):  false, // the 6 in France
		ctrl(fyne.KeyPeriod): false, // Shift+; in France
		ctrlAltE:             false, // types €
	} {
		if got := OnEveryKeyboard(shortcut.(fyne.KeyboardShortcut)); got != want {
			t.Errorf("%s: got %v, want %v", shortcut.ShortcutName(), got, want)
		}
	}
}

// Fyne gives a shortcut that is in no menu only to the focused widget, which must pass it on.
func TestAliasesWorkWhileTyping(t *testing.T) {
	test.NewTempApp(t)
	for _, focused := range []interface {
		fyne.CanvasObject
		fyne.Shortcutable
	}{look.NewEntry(""), look.NewField("", nil)} {
		c := test.NewTempWindow(t, focused).Canvas()
		zooms := 0
		ZoomIn.AddAliases(c, fyne.NewMenuItem("Zoom in", func() { zooms++ }))

		focused.TypedShortcut(ctrl(fyne.KeyPlus))       // a German keyboard, or the number pad
		focused.TypedShortcut(ctrlShift(fyne.KeyEqual)) // + on a French or an American one
		focused.TypedShortcut(ctrl(fyne.KeyMinus))
		if zooms != 2 {
			t.Errorf("%T: zoomed in %d times, want 2", focused, zooms)
		}
	}
}
