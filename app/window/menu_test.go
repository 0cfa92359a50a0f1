package window

import (
	"testing"

	"fyne.io/fyne/v2"

	"rounds/app/internal/keys"
)

func TestEveryShortcutIsUniqueAndCanBeTypedOnAnyKeyboard(t *testing.T) {
	owners := map[string]string{}
	for _, menu := range newUser(t).frame.MainMenu().Items {
		for _, item := range menu.Items {
			shortcut, ok := item.Shortcut.(fyne.KeyboardShortcut)
			if !ok {
				continue
			}
			name := shortcut.ShortcutName()
			if !keys.OnEveryKeyboard(shortcut) {
				t.Errorf("%s has %s, which some keyboards cannot type", item.Label, name)
			}
			if owner, taken := owners[name]; taken {
				t.Errorf("%s and %s share %s", owner, item.Label, name)
			}
			owners[name] = item.Label
		}
	}
	if len(owners) == 0 {
		t.Error("the menus have no shortcuts")
	}
}
