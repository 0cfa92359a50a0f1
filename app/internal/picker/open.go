package picker

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"rounds/app/internal/look"
)

// Open asks for one or more files that exist.
type Open struct {
	Title, Help, Folder string
	// Extensions, in lower case and with the dot, are those of the files that are listed.
	Extensions []string
	OnChosen   func(paths []string)
}

// Show opens the dialog.
func (o Open) Show(c fyne.Canvas) {
	d := look.NewDialog()
	b := newBrowser(c, o.Extensions)
	b.isChosen = func(name string) bool { return slices.Contains(splitNames(b.name.Text), name) }
	b.onFile = func(name string) {
		// Names that were ticked in another folder mean nothing in this one.
		names := slices.DeleteFunc(splitNames(b.name.Text), func(other string) bool {
			return other == name || !slices.Contains(b.items, item{name: other})
		})
		if !b.isChosen(name) {
			names = append(names, name)
		}
		b.name.SetText(joinNames(names))
		c.Focus(b.name)
	}
	b.accept = func() {
		entered := b.enterTyped()
		if entered {
			return
		}
		paths, err := b.typedPaths()
		look.SetError(b.complaint, err)
		if err == nil {
			d.Close()
			o.OnChosen(paths)
		}
	}
	b.name.OnChanged = func(string) { b.list.Refresh() }

	b.start(o.Folder)
	body := container.NewVBox(look.Inset(-6, 0, look.Caption(o.Help)), b.build(nil))
	d.Show(c, o.Title, dialogWidth, body, d.Button("Cancel", nil), look.NewButton("Open", nil, b.accept).Primary())
	c.Focus(b.name)
}

func (b *browser) typedPaths() ([]string, error) {
	var paths []string
	for _, name := range splitNames(b.name.Text) {
		if _, err := os.Stat(b.resolve(name)); err != nil {
			return nil, fmt.Errorf("There is no file “%s” here.", name)
		}
		paths = append(paths, b.resolve(name))
	}
	if len(paths) == 0 {
		return nil, errors.New("Tick a file, or type its name.")
	}
	return paths, nil
}

// splitNames reads one bare name, or several in double quotes as on Windows.
func splitNames(text string) []string {
	var names []string
	for name := range strings.SplitSeq(text, `"`) {
		name = strings.TrimSpace(name)
		if name != "" {
			names = append(names, name)
		}
	}
	return names
}

func joinNames(names []string) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return `"` + strings.Join(names, `" "`) + `"`
}
