// Package keys has the shortcuts that need care to work with every keyboard layout.
//
// Fyne names digits and keys such as Page Up by their position, and a letter by what it types or,
// in other alphabets, by its position. Those work everywhere. But it names a punctuation key by what
// that types without Shift. So a German keyboard has no Ctrl+=, and a French one has no Ctrl+. and
// reports Ctrl+- as Ctrl+6.
package keys

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// A Binding is the shortcuts of one command.
type Binding struct {
	// Main works on every keyboard, and is the one that menus show.
	Main fyne.Shortcut
	// Aliases are the shortcuts that other programs have taught, for the keyboards that can type them.
	Aliases []fyne.Shortcut
}

// The bindings of the commands whose usual shortcuts are punctuation.
var (
	ZoomIn = Binding{
		Main:    ctrl(fyne.KeyPageUp),
		Aliases: []fyne.Shortcut{ctrl(fyne.KeyPlus), ctrl(fyne.KeyEqual), ctrlShift(fyne.KeyEqual)},
	}
	ZoomOut = Binding{Main: ctrl(fyne.KeyPageDown), Aliases: []fyne.Shortcut{ctrl(fyne.KeyMinus)}}
	Stop    = Binding{Main: ctrlShift(fyne.KeyR), Aliases: []fyne.Shortcut{ctrl(fyne.KeyPeriod)}}
)

func ctrl(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func ctrlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

// AddAliases makes the aliases run an item's action, and returns the item. A menu item itself can
// have only one shortcut.
func (b Binding) AddAliases(c fyne.Canvas, item *fyne.MenuItem) *fyne.MenuItem {
	for _, alias := range b.Aliases {
		c.AddShortcut(alias, func(fyne.Shortcut) { item.Action() })
	}
	return item
}

// OnEveryKeyboard reports whether a shortcut can be typed whatever the layout.
func OnEveryKeyboard(shortcut fyne.KeyboardShortcut) bool {
	const punctuation = "[\\]',-./*`;+="
	// Windows reports AltGr, which types characters such as @ and €, as Ctrl+Alt.
	const altGr = fyne.KeyModifierControl | fyne.KeyModifierAlt
	return !strings.ContainsAny(string(shortcut.Key()), punctuation) && shortcut.Mod()&altGr != altGr
}
